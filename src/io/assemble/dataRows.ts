import { InputError } from '../../engine/inputError';
import { formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { choice } from '../corrections';
import { foldText } from '../foldText';
import { isBlank } from '../numbers';
import type { Table } from '../recognise/table';
import { distanceUnitIn, freightUnitIn } from '../units';
import type { ImportContext } from './context';

const UNIT_WORD = /^(deg|degrees?|decimal degrees|[ne]|text|string|number|count|code|id|usd|eur|doors|)( (per )?\w+)?$/;
const REMARK = /^(#|\/\/|\*|\(|\W+$|```)|: /;

/** Such as `kg`, `(degrees)` or a dash under each header. */
function isUnitsRow({ sheet }: Table, row: number): boolean {
  return sheet.row(row).every((text) => {
    if (isBlank(text) || /^[([].*[)\]]$|^:?-+:?$/.test(text)) return true;
    return !/\d/.test(text) && (distanceUnitIn(text) ?? freightUnitIn(text) ?? UNIT_WORD.test(foldText(text)));
  });
}

/** Tells of rows that were passed over: `2 rows were left out as remarks (rows 4 and 9)`. */
export function noteRows(table: Table, rows: readonly number[], why: string, { notes }: ImportContext): void {
  if (rows.length === 0) return;
  const where = listed(
    rows
      .slice(0, 4)
      .map((row) => String(row + 1))
      .concat(rows.length > 4 ? ['others'] : []),
  );
  const [verb, noun] = rows.length === 1 ? ['was', 'row'] : ['were', 'rows'];
  notes.push(`${table.sheet.label}: ${formatCount(rows.length, 'row')} ${verb} left out ${why} (${noun} ${where}).`);
}

/** Tells of cells that were read although the workbook hides them. */
export function noteHiddenCells(
  table: Table,
  rows: Iterable<number>,
  columns: readonly number[],
  context: ImportContext,
): void {
  const { hidden, label } = table.sheet;
  const names = columns.filter((column) => hidden.columns.has(column)).map((column) => table.columnName(column));
  if (names.length > 0) context.notes.push(`${label}: hidden columns were read too: ${listed(names)}.`);
  const count = hidden.rows.size > 0 ? [...rows].filter((row) => hidden.rows.has(row)).length : 0;
  if (count === 0) return;
  const message = `${label}: its hidden or filtered rows were read too (${formatCount(count, 'row')}).`;
  if (table.matrix || table.setting('hidden-rows')) context.notes.push(message);
  else context.offers.push({ message, choices: [choice('Leave them out', table.sheet, 'hidden-rows', 'leave-out')] });
}

export function describeOverlong(table: Table, row: number): string {
  const { sheet, headerRow } = table;
  const { delimiter = '' } = sheet;
  return `${table.at(row)} has ${sheet.width(row)} values, and the header has ${sheet.width(headerRow)}: ${quote(sheet.row(row).join(delimiter))}. Put quotation marks around a value that has a ${quote(delimiter)} in it, or give the column a header.`;
}

export interface DataRows {
  readonly rows: Uint32Array;
  /** The row of units under the header, or -1. */
  readonly unitsRow: number;
  /** In a table of freight, rows with more values than the header. In any other they stop the import. */
  readonly overlong: readonly number[];
}

/** The rows of a list that hold data. One cell alone is a remark, unless it is a plain text in `soleColumn`. */
export function dataRows(table: Table, soleColumn: number | undefined, context: ImportContext): DataRows {
  const { sheet, headerRow } = table;
  const header = sheet.row(headerRow);
  const lastHeaded = table.headers.findLastIndex(Boolean);
  const firstHeaded = header.findIndex(Boolean);
  const rows = new Uint32Array(sheet.rowCount);
  const remarks: number[] = [];
  const headers: number[] = [];
  const hidden: number[] = [];
  const overlong: number[] = [];
  const leavesHiddenOut = table.setting('hidden-rows') === 'leave-out';
  let [count, unitsRow] = [0, -1];
  for (let row = headerRow + 1; row < sheet.rowCount; row++) {
    const filled = sheet.filled(row);
    if (filled === 0) continue;
    if (leavesHiddenOut && sheet.hidden.rows.has(row)) hidden.push(row);
    else if (row === headerRow + 1 && sheet.rowCount > row + 1 && isUnitsRow(table, row)) unitsRow = row;
    else if (filled === 1 && (sheet.cell(row, soleColumn) === '' || REMARK.test(sheet.text(row, soleColumn))))
      remarks.push(row);
    else if (
      firstHeaded >= 0 &&
      sheet.cell(row, firstHeaded) === header[firstHeaded] &&
      header.every((text, column) => sheet.text(row, column) === text)
    )
      headers.push(row);
    else if (
      sheet.delimiter &&
      lastHeaded >= 0 &&
      sheet.width(row) > header.length &&
      sheet.row(row).findLastIndex(Boolean) > lastHeaded
    ) {
      if (/^(#|\/\/)/.test(sheet.text(row, 0))) remarks.push(row);
      else if (table.kind === 'shipments') overlong.push(row);
      else throw new InputError(describeOverlong(table, row));
    } else rows[count++] = row;
  }
  noteRows(table, remarks, 'for holding one cell only', context);
  noteRows(table, headers, 'for repeating the header', context);
  noteRows(table, hidden, 'for being hidden', context);
  noteHiddenCells(table, rows.subarray(0, count), table.dayColumns ?? Object.values(table.columns), context);
  return { rows: rows.subarray(0, count), unitsRow, overlong };
}
