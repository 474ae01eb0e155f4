import { InputError } from '../../engine/inputError';
import { listed, quote } from '../../wording/text';
import { choice, Question } from '../corrections';
import { looseLabel, range } from '../recognise/matrix';
import { cornerOf } from '../recognise/pairTables';
import type { MatrixLayout, Table } from '../recognise/table';
import { endsIn, isTotalLabel, meaningsInSiteTable } from '../recognise/vocabulary';
import type { ImportContext } from './context';
import { noteHiddenCells, noteRows } from './dataRows';
import { labelOf, whereIs, type Mention } from './mention';
import { amountsReader, isNothing, PairRows, type CellReader } from './pairRows';

/** Of several series of labels, the ids are the shortest that tell the sites apart, and the names the longest. */
function idsAndNames(series: readonly string[][]): [ids: string[], names: string[]] {
  const distinct = series.filter((labels) => new Set(labels).size > 0.9 * labels.length);
  const byLength = (distinct.length > 0 ? distinct : series).toSorted(
    (first, second) => first.join('').length - second.join('').length,
  );
  return [byLength[0], byLength.length > 1 ? byLength[byLength.length - 1] : []];
}

/** In a load plan, freight is often loaded to its destination, and never to the site that it is at. */
function sideOfDestinations(
  { sheet }: Table,
  down: readonly Mention[],
  across: readonly Mention[],
): 'down' | 'across' | undefined {
  let lead = 0;
  for (const { row, id: rowId } of down) {
    for (const { column, id: columnId } of across) {
      const next = sheet.text(row, column);
      lead += Number(next === columnId) - Number(next === rowId);
    }
  }
  return lead > 0 ? 'across' : lead < 0 ? 'down' : undefined;
}

function rowsAreOrigins(table: Table, down: readonly Mention[], across: readonly Mention[]): boolean {
  const chosen = table.setting('matrix-rows');
  if (chosen) return chosen === 'origins';
  const isPlan = table.kind === 'load-plan';
  const side = isPlan ? sideOfDestinations(table, down, across) : undefined;
  if (side) return side === 'across';
  const corner = cornerOf(table).join(' ');
  const ends = endsIn(isPlan ? corner.replace(/\bat\b/i, 'from') : corner);
  if (ends[0] !== 'destination') return true;
  if (ends.length > 1 || endsIn(table.sheet.row((table.matrix?.labelRows[0] ?? 0) - 1).join(' ')).join() === 'origin')
    return false;
  throw new Question(
    `${table.at(table.headerRow)}: ${quote(corner)} in the corner of the matrix may head its rows or its columns.`,
    [
      choice('Each row is an origin', table.sheet, 'matrix-rows', 'origins'),
      choice('Each row is a destination', table.sheet, 'matrix-rows', 'destinations'),
    ],
  );
}

function checkOnce(ends: readonly Mention[], side: string): void {
  const seen = new Set<string>();
  for (const end of ends) {
    if (labelOf(end) === '')
      throw new InputError(`${whereIs(end)}: this ${side} of the matrix names no site. Name it, or delete it.`);
    if (seen.has(labelOf(end)))
      throw new InputError(
        `${whereIs(end)}: ${quote(labelOf(end))} has more than one ${side} in the matrix. Keep one, and give each matrix a sheet of its own.`,
      );
    seen.add(labelOf(end));
  }
}

/** Reads a matrix. Its diagonal is kept only where it is a number, since people fill it with anything. */
export function readMatrix(
  table: Table,
  matrix: MatrixLayout,
  isSite: (label: string) => boolean,
  context: ImportContext,
  cells?: CellReader,
): PairRows {
  const { sheet, headerRow } = table;
  const { labelRows } = matrix;
  const isCoordinate = (column: number): boolean =>
    meaningsInSiteTable(sheet.text(headerRow, column)).some(({ field }) => field.endsWith('itude'));
  // An `x` in the corner is no longitude.
  const labelColumns = matrix.labelColumns.filter((column, _, all) => !isCoordinate(column) || all.every(isCoordinate));
  const isTotal = (labels: string[]): boolean => labels.some(isTotalLabel) && !labels.some(isSite);
  const columns = matrix.columns.filter((column) => !isTotal(labelRows.map((row) => sheet.text(row, column))));
  const filled = range(headerRow + 1, sheet.rowCount - 1).filter((row) =>
    columns.some((column) => sheet.cell(row, column) !== ''),
  );
  const totals = filled.filter((row) => {
    const labels = labelColumns.map((column) => sheet.text(row, column));
    const isUnlabelledEdge =
      !labels.some(Boolean) &&
      (row === filled.at(-1) ||
        (row === headerRow + 1 && columns.every((column) => !/\d/.test(sheet.text(row, column)))));
    return isTotal(labels) || isUnlabelledEdge;
  });
  const rows = filled.filter((row) => !totals.includes(row));
  noteHiddenCells(table, rows, columns, context);
  noteRows(table, totals, 'as totals or units', context);
  const read = new Set([...matrix.columns, ...matrix.labelColumns]);
  const unread = table.headers.filter((header, column) => header !== '' && !read.has(column));
  if (unread.length > 0)
    context.notes.push(`${sheet.label}: not used: the columns outside the matrix, ${listed(unread.map(quote), 3)}.`);

  const pairs = new PairRows(table, rows.length * columns.length);
  const [rowIds, rowNames] = idsAndNames(labelColumns.map((column) => rows.map((row) => sheet.text(row, column))));
  const [columnIds, columnNames] = idsAndNames(
    labelRows.map((row) => columns.map((column) => sheet.text(row, column))),
  );
  const down = rows.map((row, at): Mention => ({ table, row, id: rowIds[at], name: rowNames[at] ?? '' }));
  const across = columns.map((column, at): Mention => ({
    table,
    row: labelRows[0],
    column,
    id: columnIds[at],
    name: columnNames[at] ?? '',
  }));
  checkOnce(down, 'row');
  checkOnce(across, 'column');
  pairs.ends.push(...down);
  // A column headed by a name alone is the site whose row has that name and an id.
  const rowNamed = new Map([
    ...down.map(({ name }, at) => [looseLabel(name), at] as const),
    ...down.map(({ id }, at) => [id, at] as const),
  ]);
  const endOfColumn = across.map(
    (end) =>
      rowNamed.get(end.id) ??
      (rowNames.length > 0 && !end.name ? rowNamed.get(looseLabel(end.id)) : undefined) ??
      pairs.ends.push(end) - 1,
  );

  const amounts = cells ?? amountsReader(table, columns, rows, context);
  const forward = rowsAreOrigins(table, down, across);
  pairs.isTransposed = !forward;
  if (!forward) context.notes.push(`${sheet.label}: each row was read as a destination, and each column as an origin.`);
  rows.forEach((row, end) => {
    columns.forEach((column, at) => {
      const other = endOfColumn[at];
      if (other === end && !/\d/.test(sheet.text(row, column))) return;
      const amount = amounts.read(row, column);
      if (!Number.isNaN(amount)) pairs.add(forward ? end : other, forward ? other : end, amount, row, column);
      else if (!isNothing(table, sheet.text(row, column))) pairs.reject(() => amounts.notANumber(row, column));
    });
  });
  pairs.unitText = amounts.unit ?? cornerOf(table).join(' ');
  return pairs;
}
