// The day of each row of freight.
import { InputError } from '../../engine/inputError';
import { isWeekday, MOST_DAYS } from '../../engine/network/history';
import { figure } from '../../wording/numbers';
import { quote } from '../../wording/text';
import { choice, Question } from '../corrections';
import { parseDay, readingsOf, withoutTime, type DateOrder, type WrittenDay } from '../dates';
import { isBlank } from '../numbers';
import { datePartColumns, dayInHeader, hasNumbersAsDates, periodInHeader } from '../recognise/dayColumns';
import type { Table } from '../recognise/table';
import { isTotalLabel } from '../recognise/vocabulary';
import { wordsOf } from '../units';
import type { ImportContext } from './context';
import { checkPeriods } from './daysCovered';
import type { PairRows } from './pairRows';

export const NO_DAY = -1;
const ORDERS: readonly DateOrder[] = ['day-first', 'month-first'];

export interface RowDays {
  readonly dates: readonly string[];
  /** An index into `dates`, or NO_DAY. */
  readonly indexAt: (row: number, column: number) => number;
}

export function checkDayCount(what: string, count: number): void {
  if (count <= MOST_DAYS) return;
  throw new InputError(`${what}: ${figure(count)} dates, and the limit is ${figure(MOST_DAYS)}. Keep the latest.`);
}

export function describeBadDate(table: Table, row: number): string {
  const text = table.sheet.text(row, table.columns.date);
  return `${table.at(row, table.columns.date)}: ${text ? `${quote(text)} is no date` : 'the date is missing'}. Write it such as 2026-03-17.`;
}

/** The order under which every date exists. Asks where both would do, or neither. */
function orderOf(table: Table, texts: readonly string[], days: readonly (WrittenDay | undefined)[]): DateOrder {
  const chosen = ORDERS.find((order) => order === table.setting('dates'));
  const differing = days.findIndex((day) => day && day['day-first'] !== day['month-first']);
  if (chosen || differing < 0) return chosen ?? 'day-first';
  const proofs = ORDERS.map((_, at) => days.findIndex((day) => day && !day[ORDERS[1 - at]]));
  const proven = ORDERS.filter((_, at) => proofs[at] >= 0);
  if (proven.length === 1) return proven[0];
  const doubt =
    proven.length === 0
      ? `${quote(texts[differing])} could be ${days[differing]?.['day-first']} or ${days[differing]?.['month-first']}`
      : `${quote(texts[proofs[0]])} has the day first, and ${quote(texts[proofs[1]])} the month`;
  throw new Question(`${table.at(undefined, table.columns.date)}: ${doubt}.`, [
    choice('The day comes first', table.sheet, 'dates', 'day-first'),
    choice('The month comes first', table.sheet, 'dates', 'month-first'),
  ]);
}

/** The distinct days among some texts, and for each text its index there. */
function daysAmong(
  table: Table,
  texts: readonly string[],
  numbersToo: boolean,
): { dates: string[]; indexes: number[] } {
  const written = texts.map((text) => parseDay(text, numbersToo));
  const order = orderOf(table, texts, written);
  const dates = [...new Set(written.flatMap((day) => day?.[order] ?? []))];
  checkDayCount(table.at(undefined, table.columns.date), dates.length);
  const indexOf = new Map(dates.map((date, index) => [date, index]));
  return { dates, indexes: written.map((day) => indexOf.get(day?.[order] ?? '') ?? NO_DAY) };
}

/** Reads each row's date as a text that is alike for all times of one day. */
function dateTextReader(table: Table, column: number, numbersToo: boolean): (row: number) => string {
  const { sheet } = table;
  const parts = datePartColumns(table);
  if (parts?.[2] === column && sheet.sample(column, table.headerRow, 20).every((text) => /^\d\d?$/.test(text)))
    return (row) => parts.map((part) => sheet.text(row, part)).join('-');
  return (row) => {
    const text = sheet.text(row, column);
    const isMoment = numbersToo && text.length > 5 && /^\d{5}[.,]\d+$|^\d{9,}$/.test(text);
    return isMoment ? (parseDay(text, true)?.['day-first'] ?? text) : withoutTime(text);
  };
}

/** Whether each date stands for a week or a month, by its header or by how far apart they lie. */
function periodOfDates(table: Table, header: string, dates: readonly string[]): string | undefined {
  if (dates.some(isWeekday) || table.setting('periods')) return undefined;
  const days = dates.map((date) => Date.parse(date) / 86_400_000).sort((first, second) => first - second);
  const gaps = days.slice(1).map((day, at) => day - days[at]);
  const named = gaps.every((gap) => gap >= 7) ? /\b(week|month|quarter|year)\b/.exec(wordsOf(header))?.[0] : undefined;
  if (named || dates.length < (table.dayColumns ? 2 : 3)) return named;
  const areFirsts = dates.every((date) => date.endsWith('-01'));
  const areLasts = days.every((day) => new Date((day + 1) * 86_400_000).getUTCDate() === 1);
  if (areFirsts || areLasts) return Math.min(...gaps) > 360 ? 'year' : Math.min(...gaps) > 88 ? 'quarter' : 'month';
  const isCleanForm = header === 'date' && table.headers[table.columns.packages ?? -1] === 'packages';
  return gaps.includes(7) && gaps.every((gap) => gap % 7 === 0) && !isCleanForm ? 'week' : undefined;
}

function daysOfColumns(table: Table, columns: readonly number[], context: ImportContext): RowDays | undefined {
  const { headers } = table;
  const texts = columns.map((column) => dayInHeader(headers[column]) ?? '');
  const { dates, indexes } = daysAmong(table, texts.includes('') ? [] : texts, false);
  const period =
    dates.length > 0 ? periodOfDates(table, table.called, dates) : periodInHeader(headers[columns[0]])?.period;
  if (period) return void checkPeriods(table, period, columns.length, dates.length > 0, context);
  const byColumn = headers.map((_, column) => indexes[columns.indexOf(column)]);
  return { dates, indexAt: (_, column) => byColumn[column] };
}

/** The days of a list's rows, or of its columns; nothing if it is undated. */
export function readDays(table: Table, rows: Uint32Array, context: ImportContext): RowDays | undefined {
  const { dayColumns, headers, sheet } = table;
  if (dayColumns) return daysOfColumns(table, dayColumns, context);
  const column = table.columns.date;
  if (column === undefined) return undefined;
  const numbersToo = hasNumbersAsDates(table, column) || table.isChosen('date');
  const textIn = dateTextReader(table, column, numbersToo);
  const distinct = new Map<string, number>();
  const textOfRow = new Uint32Array(sheet.rowCount);
  for (const row of rows) {
    const text = textIn(row);
    let index = distinct.get(text);
    if (index === undefined) distinct.set(text, (index = distinct.size));
    textOfRow[row] = index;
  }
  const texts = [...distinct.keys()];
  const { dates, indexes } = daysAmong(table, texts, numbersToo);
  const header = headers[column] ?? '';
  // `17 Mar` is a day, and `Mar 2026` a month.
  const written = /^\d\d?[- ]\p{L}/u.test(texts[0] ?? '') ? undefined : periodInHeader(texts[0] ?? '')?.period;
  const period = dates.length > 0 ? periodOfDates(table, header, dates) : (written ?? header);
  if (period !== undefined) {
    // How many days actuals cover is judged by their size.
    if (table.kind === 'actuals') return undefined;
    checkPeriods(
      table,
      period,
      dates.length || texts.filter((text) => !isBlank(text) && !isTotalLabel(text)).length,
      dates.length > 0,
      context,
    );
    return undefined;
  }
  if (!/^date$/i.test(header))
    context.notes.push(`${sheet.label}: column ${table.columnName(column)} was read as the day.`);
  return { dates, indexAt: (row) => indexes[textOfRow[row]] };
}

/** Undated tables that are each named for a day, such as the sheets `Monday` to `Friday`, hold the freight of those days. */
export function dateByTableNames(tables: readonly PairRows[], { notes }: ImportContext): void {
  const dayIn = (name: string): string | undefined => {
    const days = readingsOf(
      /\d{4}[-_.]?\d\d[-_.]?\d\d/.exec(name)?.[0].replaceAll('_', '-') ?? dayInHeader(name) ?? '',
      true,
    );
    return days.length === 1 ? days[0] : undefined;
  };
  const days = tables.map(({ table, dates }) => (dates.length > 0 ? undefined : table.names.map(dayIn).find(Boolean)));
  if (days.includes(undefined) || new Set(days).size < 2) return;
  tables.forEach((pairs, at) => (pairs.dates = [days[at] ?? '']));
  notes.push('Each table of freight was read as the day that it is named for.');
}
