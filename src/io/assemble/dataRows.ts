import { InputError } from '../../engine/inputError';
import { formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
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

export interface DataRows {
  readonly rows: Uint32Array;
  /** The row of units under the header, or -1. */
  readonly unitsRow: number;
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
  let [count, unitsRow] = [0, -1];
  for (let row = headerRow + 1; row < sheet.rowCount; row++) {
    const filled = sheet.filled(row);
    if (filled === 0) continue;
    if (row === headerRow + 1 && sheet.rowCount > row + 1 && isUnitsRow(table, row)) unitsRow = row;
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
      else
        throw new InputError(
          `${table.at(row)} has ${sheet.width(row)} values, and the header has ${header.length}: ${quote(sheet.row(row).join(sheet.delimiter))}. Put quotation marks around a value that has a ${quote(sheet.delimiter)} in it, or give the column a header.`,
        );
    } else rows[count++] = row;
  }
  noteRows(table, remarks, 'for holding one cell only', context);
  noteRows(table, headers, 'for repeating the header', context);
  return { rows: rows.subarray(0, count), unitsRow };
}

export function noteUnusedColumns({ sheet, headers, columns }: Table, { notes }: ImportContext): void {
  const used = new Set(Object.values(columns).map((column) => headers[column]));
  const unused = [...new Set(headers)].filter((header) => header !== '' && !used.has(header));
  if (unused.length > 0)
    notes.push(
      `${sheet.label}: not used: ${unused.length === 1 ? 'column' : 'columns'} ${listed(unused.map(quote), 8)}.`,
    );
}
