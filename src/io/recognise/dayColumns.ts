// Where a list of freight says which day it is for.
import { parseDay, parseWeekday } from '../dates';
import { isBlank, parseWritten } from '../numbers';
import { wordsOf } from '../units';
import type { Table } from './table';

const SAMPLE = 200;
const DATE_HEADER = /date|datum|fecha|tarih|time|stamp|\b(day|dt|dat|data|tag|jour|dia|shipped|picked|created)\b/;
const PERIOD_HEADER =
  /^(?:(?:ship|shipment|shipping|pickup|order|fiscal|calendar|iso|year) )?(date|day|weekday|day of week|dow|week|wk|kw|month|quarter|year|period|datum|tarih|fecha)(?: (?:no|nr|number|of|start|starting|ending|commencing))?$/;
/** Freight enters the network on the day it is picked up: the likeliest headers come first. */
const DEPARTURE = /pick|ship|depart|dispatch|send|sent|origin|collect|abhol|versand|^(date|day|datum)$/;
const OTHER_EVENT =
  /deliver|arriv|due|eta|dest|invoice|bill|paid|export|print|updat|modif|valid|effective|expir|zustell|liefer/;

/** Under such a header, a number such as 20260317 or 46098 is a date. */
export function isHeadedAsDate(header = ''): boolean {
  return DATE_HEADER.test(wordsOf(header));
}

/** The columns of a date that is given as year, month and day. */
export function datePartColumns({ headers }: Table): number[] | undefined {
  const columns = [/\b(year|yr|jahr)$/, /\b(month|monat)$/, /\b(day|day of month|tag)$/].map((part) =>
    headers.findIndex((header) => part.test(wordsOf(header))),
  );
  return columns.includes(-1) ? undefined : columns;
}

/** The column of dates or weekdays, by its cells; or else one whose header names a period, such as `Week`. */
export function findDateColumn(table: Table): number | undefined {
  const { sheet, headers, headerRow, columns } = table;
  const free = [...headers.keys()].filter((column) => !Object.values(columns).includes(column));
  const ranked = free.flatMap((column) => {
    const cells = sheet.sample(column, headerRow, SAMPLE).filter((text) => !isBlank(text));
    const isDated = isHeadedAsDate(headers[column]);
    const days = cells.filter((text) => parseDay(text, isDated));
    if (days.length === 0 || days.length < (isDated ? 0.5 : 0.8) * cells.length) return [];
    const words = wordsOf(headers[column]);
    const isWeekday = days.every(parseWeekday);
    // "SAT" or "MO" on every row is a service or a state.
    if (isWeekday && !isDated && new Set(days).size < 2) return [];
    return [{ column, rank: (OTHER_EVENT.test(words) ? 4 : DEPARTURE.test(words) ? 0 : 1) + (isWeekday ? 2 : 0) }];
  });
  const periods = free.filter((column) => PERIOD_HEADER.test(wordsOf(headers[column])));
  const variety = (column: number): number => new Set(sheet.sample(column, headerRow, 100 * SAMPLE)).size;
  return (
    ranked.toSorted((first, second) => first.rank - second.rank)[0]?.column ??
    datePartColumns(table)?.[2] ??
    periods.toSorted((first, second) => variety(second) - variety(first))[0]
  );
}

/** The day that a header such as `Mon`, `Monday pallets` or `2026-03-17` names, as it is written there. */
export function dayInHeader(header: string): string | undefined {
  if (parseDay(header)) return header;
  const weekdays = wordsOf(header)
    .split(' ')
    .filter((word) => word.length > 2 && parseWeekday(word));
  return weekdays.length === 1 && !/cost|rate|price|time|hours/i.test(header) ? weekdays[0] : undefined;
}

/** The columns of amounts, where each day has one. Of several measures by day, those of the first. */
export function findDayColumns(table: Table): number[] | undefined {
  const { sheet, headers, headerRow } = table;
  if (table.isChosen('packages')) return undefined;
  const isAmounts = (column: number): boolean => {
    const cells = sheet.sample(column, headerRow, SAMPLE).filter((text) => !isBlank(text));
    return cells.filter(parseWritten).length >= cells.length / 2;
  };
  const days = headers.map((header, column) => (isAmounts(column) ? dayInHeader(header) : undefined));
  const measureOf = (column: number): string => wordsOf(headers[column]).replace(wordsOf(days[column] ?? ''), '');
  const all = [...headers.keys()].filter((column) => days[column]);
  const columns = all.filter((column) => measureOf(column) === measureOf(all[0]));
  // Beside a column of amounts, ones and zeros under the weekdays say when a lane runs.
  const isTimetable =
    table.columns.packages !== undefined &&
    columns.every((column) => sheet.sample(column, headerRow, SAMPLE).every((text) => /^[01]$/.test(text)));
  return columns.length > 1 && !isTimetable ? columns : undefined;
}
