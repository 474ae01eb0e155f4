import { InputError } from '../../engine/inputError';
import { figure } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { choice, Question } from '../corrections';
import { foldText } from '../foldText';
import { parseWritten } from '../numbers';
import { columnsOfEnd, ENDS, labelColumn, ONE_PER_ROW, type End } from '../recognise/fields';
import type { Table } from '../recognise/table';
import { isTotalLabel } from '../recognise/vocabulary';
import { distanceUnitIn, freightUnitIn } from '../units';
import type { ImportContext } from './context';
import { dataRows, noteRows, noteUnusedColumns } from './dataRows';
import { mentionReader } from './mention';
import { amountsReader, isNothing, PairRows } from './pairRows';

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
  const mentionIn = mentionReader(table, columns, rows, context);
  const seen = new Map<string | number, number>();
  return (row) => {
    const key =
      used.length === 1
        ? table.sheet.cell(row, used[0])
        : used.map((column) => table.sheet.cell(row, column)).join('\t');
    let index = seen.get(key);
    if (index === undefined) {
      const label = table.sheet.text(row, labelColumn(columns));
      if (String(key).trim() === '') index = BLANK;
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

function distinctIn({ sheet }: Table, column: number | undefined, pairs: PairRows): string[] {
  if (column === undefined) return [];
  const texts = new Set<string>();
  for (const row of pairs.row.subarray(0, pairs.count)) texts.add(sheet.text(row, column));
  return [...texts].filter(Boolean);
}

function checkUnitsAndDates(pairs: PairRows, { notes }: ImportContext): string | undefined {
  const { table } = pairs;
  const { unit, date } = table.columns;
  const units = distinctIn(table, unit, pairs);
  if (new Set(units.map((text) => freightUnitIn(text) ?? distanceUnitIn(text) ?? foldText(text))).size > 1) {
    throw new Question(
      `${table.at(undefined, unit)} has more than one unit: ${listed(units.map(quote))}. Convert the amounts to one.`,
      [choice('Add them up as they are', table.sheet, 'column', 'unit=')],
    );
  }
  const dates = table.kind === 'distances' ? 0 : distinctIn(table, date, pairs).length;
  if (dates > 1) {
    notes.push(
      `${table.at(undefined, date)} has ${figure(dates)} different values. All their freight was added up as one day's: scale the freight if it is more.`,
    );
  }
  return units[0];
}

/** Reads a list of origins, destinations and amounts. `isSite` keeps a site called Total from passing for a sum. */
export function readList(table: Table, isSite: (label: string) => boolean, context: ImportContext): PairRows {
  const { sheet, columns } = table;
  const column = columns.packages ?? columns.distance ?? columns.value ?? ONE_PER_ROW;
  const { rows, unitsRow } = dataRows(table, undefined, context);
  const pairs = new PairRows(table, rows.length);
  const amounts = amountsReader(table, [column], rows, context);
  const [originIn, destinationIn] = ENDS.map((end) => endReader(pairs, end, rows, isSite, context));
  const repeatsOrigins = table.setting('blank-origins') === 'repeat';
  const totals: number[] = [];
  const empty: number[] = [];
  let [sum, above] = [0, BLANK];
  for (const row of rows) {
    let from = originIn(row);
    const to = from === TOTAL ? TOTAL : destinationIn(row);
    if (to === TOTAL || (from === BLANK && to === BLANK && sheet.row(row).some(isTotalLabel))) {
      totals.push(row);
      continue;
    }
    above = from = from === BLANK && repeatsOrigins ? above : from;
    const amount = column === ONE_PER_ROW ? 1 : amounts.read(row);
    if (Number.isNaN(amount)) {
      if (!isNothing(table, sheet.text(row, column))) throw amounts.notANumber(row, column);
      empty.push(row);
    } else if (from === BLANK || to === BLANK) {
      const end = from === BLANK ? 'origin' : 'destination';
      const fault = `${table.at(row, labelColumn(columnsOfEnd(columns, end)))}: the ${end} is missing. Fill it in, or delete the row.`;
      if (to === BLANK || pairs.count === 0) throw new InputError(fault);
      throw new Question(fault, [choice('An empty origin repeats the one above', sheet, 'blank-origins', 'repeat')]);
    } else {
      pairs.add(from, to, amount, row, column);
      sum += amount;
    }
  }
  if (pairs.count === 0 && empty.length > 0)
    throw new InputError(
      `${table.at(undefined, column)} has no values. Fill in the amounts, or choose another column.`,
    );
  noteRows(table, totals, 'as totals', context);
  noteRows(table, empty, 'for having no amount', context);
  noteUnusedColumns(table, context);
  const stated =
    totals.length === 1 && table.kind === 'shipments' ? parseWritten(sheet.text(totals[0], column)) : undefined;
  if (stated && ![stated.point, stated.comma].some((total = NaN) => Math.abs(total - sum) < 1)) {
    context.notes.push(
      `${table.at(totals[0], column)} gives a total of ${sheet.text(totals[0], column)}, but the rows add up to ${figure(sum)}. Are some missing?`,
    );
  }
  pairs.unitText = checkUnitsAndDates(pairs, context) ?? amounts.unit ?? sheet.text(unitsRow, column);
  return pairs;
}
