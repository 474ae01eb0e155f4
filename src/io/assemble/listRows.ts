import { InputError } from '../../engine/inputError';
import { figure, formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { choice, Question } from '../corrections';
import { parseWritten } from '../numbers';
import { columnsOfEnd, ENDS, labelColumn, ONE_PER_ROW, type End } from '../recognise/fields';
import { endsOfLane } from '../recognise/pairTables';
import type { Table } from '../recognise/table';
import { isTotalLabel } from '../recognise/vocabulary';
import { warn, type ImportContext } from './context';
import { dataRows, describeOverlong, noteRows } from './dataRows';
import { settleLegs } from './legs';
import { mentionReader, type Mention } from './mention';
import { amountsReader, isNothing, PairRows, type CellReader } from './pairRows';
import { settleRepeats } from './repeats';
import { describeBadDate, NO_DAY, readDays } from './rowDays';
import { rowsByStatus } from './statuses';
import { settleUnitColumn } from './unitColumn';
import { noteUnusedColumns } from './unusedColumns';

const BLANK = -1;
const TOTAL = -2;

/** Gives each row's end as an index into `pairs.ends`, reading each distinct end once. */
function endReader(
  pairs: PairRows,
  end: End,
  rows: Uint32Array,
  isSite: (label: string) => boolean,
  context: ImportContext,
): (row: number) => number {
  const { table } = pairs;
  const columns = columnsOfEnd(table.columns, end);
  const used = Object.values(columns).filter((column) => column !== undefined);
  const written = mentionReader(table, columns, rows, context);
  const isLane = columns.id !== undefined && table.columns.origin === table.columns.destination;
  const mentionIn = (row: number): Mention => {
    const mention = written(row);
    return isLane ? { ...mention, id: endsOfLane(mention.id)?.[ENDS.indexOf(end)].trim() ?? mention.id } : mention;
  };
  const seen = new Map<string | number, number>();
  return (row) => {
    const key =
      used.length === 1
        ? table.sheet.cell(row, used[0])
        : used.map((column) => table.sheet.cell(row, column)).join('\t');
    let index = seen.get(key);
    if (index === undefined) {
      const label = table.sheet.text(row, labelColumn(columns));
      const lacksEnd = isLane && !endsOfLane(label) && !isTotalLabel(label);
      if (String(key).trim() === '' || lacksEnd) index = BLANK;
      else if (isTotalLabel(label) && !isSite(label) && !(used.length > 1 && hasOtherEnd(table, row))) index = TOTAL;
      else index = pairs.ends.push(mentionIn(row)) - 1;
      seen.set(key, index);
    }
    return index;
  };
}

/** A customer may be called Total: a row that names and places both its ends is no totals row. */
function hasOtherEnd({ sheet, columns }: Table, row: number): boolean {
  return ENDS.every((end) => {
    const label = sheet.text(row, labelColumn(columnsOfEnd(columns, end)));
    return label !== '' && !/^(grand )?totals?$/i.test(label);
  });
}

/** Tells which column was taken for the amount, unless its header leaves no doubt. */
function noteAmountColumns({ table, dates }: PairRows, { notes }: ImportContext): void {
  const { sheet, columns, dayColumns, headers, kind } = table;
  const column = columns.packages ?? ONE_PER_ROW;
  const names = dayColumns?.map((one) => table.columnName(one));
  if (names)
    notes.push(
      `${sheet.label}: each of the columns ${listed(names, 7)} was read as ${dates.length > 0 ? "a day's" : 'a part of the'} ${kind === 'actuals' ? 'trucks' : 'freight'}.`,
    );
  else if (kind === 'shipments' && column !== ONE_PER_ROW && !/^packages$/i.test(headers[column] ?? ''))
    notes.push(`${sheet.label}: column ${table.columnName(column)} was read as the amount of freight.`);
}

function checkStatedTotal(pairs: PairRows, totals: readonly number[], column: number, context: ImportContext): void {
  const { table } = pairs;
  const text = table.sheet.text(totals[0], column);
  const stated =
    totals.length === 1 && table.kind === 'shipments' && !table.dayColumns ? parseWritten(text) : undefined;
  if (!stated) return;
  const sum = pairs.amount.reduce((total, amount) => total + amount, pairs.badRows.freight);
  if ([stated.point, stated.comma].some((total = NaN) => Math.abs(total - sum) < 1)) return;
  warn(
    context,
    `${table.at(totals[0], column)} gives a total of ${text}, but the rows add up to ${figure(sum)}. Are some missing?`,
  );
}

function rejectMissingEnd(pairs: PairRows, end: End, row: number, amount: number): void {
  const { table } = pairs;
  const column = labelColumn(columnsOfEnd(table.columns, end));
  const describe = (): string =>
    `${table.at(row, column)}: the ${table.kind === 'load-plan' && end === 'origin' ? 'site' : end} is missing. Fill it in, or delete the row.`;
  if (end === 'origin' && pairs.count > 0) {
    pairs.badRows.choice ??= choice('An empty origin repeats the one above', table.sheet, 'blank-origins', 'repeat');
    if (table.kind !== 'shipments') throw new Question(describe(), [pairs.badRows.choice]);
  }
  pairs.reject(describe, amount);
}

function hasNegativeCube({ sheet, columns }: Table, row: number): boolean {
  if (columns.cube === undefined) return false;
  const text = sheet.text(row, columns.cube);
  const written = /[-−(]/.test(text) ? parseWritten(text) : undefined;
  return (written?.point ?? written?.comma ?? 0) < 0;
}

function rejectNegativeCube(pairs: PairRows, row: number, amount: number): void {
  const { table } = pairs;
  const { sheet, columns } = table;
  pairs.badRows.choice ??= choice('Leave the column of cube out', sheet, 'column', 'cube=');
  pairs.reject(
    () =>
      `${table.at(row, columns.cube)}: ${quote(sheet.text(row, columns.cube))} is negative. Correct it, or leave it empty.`,
    amount,
  );
}

/** Reads a list of origins, destinations and amounts. `isSite` keeps a site called Total from passing for a sum. */
export function readList(
  table: Table,
  isSite: (label: string) => boolean,
  context: ImportContext,
  cells?: CellReader,
): PairRows {
  const { sheet, columns, dayColumns } = table;
  const amountColumns = dayColumns ?? [
    columns.packages ?? columns.distance ?? columns.value ?? columns.next ?? ONE_PER_ROW,
  ];
  const { rows: all, unitsRow, overlong } = dataRows(table, undefined, context);
  const rows = rowsByStatus(table, all, context);
  const pairs = new PairRows(table, rows.length * amountColumns.length);
  if (rows.length < all.length) pairs.leftOut.push(`${formatCount(all.length - rows.length, 'row')} by status`);
  for (const row of overlong) pairs.reject(() => describeOverlong(table, row));
  const amounts = cells ?? amountsReader(table, [...amountColumns], rows, context);
  const [originIn, destinationIn] = ENDS.map((end) => endReader(pairs, end, rows, isSite, context));
  const days = table.kind === 'distances' ? undefined : readDays(table, rows, context);
  pairs.dates = days?.dates ?? [];
  const repeatsOrigins = table.setting('blank-origins') === 'repeat';
  const totals: number[] = [];
  const empty: number[] = [];
  let above = BLANK;
  for (const row of rows) {
    let from = originIn(row);
    const to = from === TOTAL ? TOTAL : destinationIn(row);
    if (to === TOTAL || (from === BLANK && to === BLANK && sheet.row(row).some(isTotalLabel))) {
      totals.push(row);
      continue;
    }
    above = from = from === BLANK && repeatsOrigins ? above : from;
    let blanks = 0;
    for (const column of amountColumns) {
      const amount = column === ONE_PER_ROW ? 1 : amounts.read(row, column);
      const day = days ? days.indexAt(row, column) : 0;
      if (Number.isNaN(amount)) {
        if (isNothing(table, sheet.text(row, column))) blanks++;
        else pairs.reject(() => amounts.notANumber(row, column));
      } else if (from === BLANK || to === BLANK) rejectMissingEnd(pairs, ENDS[Number(from !== BLANK)], row, amount);
      else if (day === NO_DAY) pairs.reject(() => describeBadDate(table, row), amount);
      else if (hasNegativeCube(table, row)) rejectNegativeCube(pairs, row, amount);
      else pairs.add(from, to, amount, row, column, day);
    }
    if (blanks === amountColumns.length) empty.push(row);
  }
  const [column] = amountColumns;
  if (pairs.count + pairs.badRows.count === 0 && empty.length > 0 && table.kind !== 'load-plan')
    throw new InputError(
      `${table.at(undefined, column)} has no values. Fill in the amounts, or choose another column.`,
    );
  noteAmountColumns(pairs, context);
  noteRows(table, totals, 'as totals', context);
  noteRows(table, empty, `for having no ${table.kind === 'load-plan' ? 'next stop' : 'amount'}`, context);
  noteUnusedColumns(table, context);
  if (empty.length > 0) pairs.leftOut.push(`${formatCount(empty.length, 'row')} with no amount`);
  if (rows.length === all.length) checkStatedTotal(pairs, totals, column, context);
  pairs.unitText = settleUnitColumn(pairs, context) ?? amounts.unit ?? sheet.text(unitsRow, column);
  if (table.kind !== 'shipments') return pairs;
  settleRepeats(pairs, context);
  settleLegs(pairs, context);
  return pairs;
}
