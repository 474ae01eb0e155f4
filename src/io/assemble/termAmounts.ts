// Reads one column, or one matrix, of terms as trucks' costs, hours or closures.
import type { TermField } from '../recognise/fields';
import { listsClosedLanes } from '../recognise/termTables';
import type { ImportContext } from './context';
import { isMarked, TermReader } from './termCells';
import { convertToTruckCosts } from './termCosts';
import { type TermRows, checkRange } from './termRows';
import { convertToHours } from './termTimes';

/** A value for each of the pairs, NaN where its cell sets nothing; or nothing if the table lacks the field. */
export function amountsOf(rows: TermRows, field: TermField, context: ImportContext): Float64Array | undefined {
  const { pairs } = rows;
  const { table, count } = pairs;
  const column = table.columns[field];
  if (field === 'closed' && !table.matrix && listsClosedLanes(table)) return new Float64Array(count).fill(1);
  if (table.matrix ? table.matrixOf !== field : column === undefined) return undefined;
  const sheetRows = pairs.row.subarray(0, count);
  if (field === 'closed')
    return Float64Array.from(sheetRows, (row) => (isMarked(table, row, column!, 'closed') ? 1 : NaN));

  const reader = new TermReader(table, field === 'hours', [column!], sheetRows, context);
  const amounts = table.matrix
    ? pairs.amount.slice(0, count)
    : Float64Array.from(sheetRows, (row) => reader.read(row, column!));
  const header = table.headers[column ?? -1] ?? '';
  if (field === 'hours') convertToHours(rows, amounts, header, context);
  else convertToTruckCosts(rows, field, amounts, header, context);
  checkRange(pairs, field, amounts);
  return amounts;
}
