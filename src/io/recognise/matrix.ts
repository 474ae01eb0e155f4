import { spelledHours } from '../durations';
import { foldText } from '../foldText';
import { isBlank, looksNumeric, parseWritten } from '../numbers';
import type { Sheet } from '../sheets/sheet';
import { isDirect, stopIn } from '../stopCells';
import { HEADER_ROWS } from './header';
import type { MatrixLayout, Table } from './table';
import { isTotalLabel, meaningsInSiteTable } from './vocabulary';

const LABEL_COLUMNS = 5;
const MOST_LABELS = 4000;
/** The share of a header's cells that must name sites. The rest are reported as unknown. */
const ENOUGH = 0.6;

/** Alike for the ways in which one label is written: `01` and `1`, `Ağrı` and `AGRI`. */
export function looseLabel(text: string): string {
  return /^\d+(\.0+)?$/.test(text) ? text.replace(/^0+(?=\d)|\.0+$/g, '') : foldText(text) || text;
}

const isAmount = (text: string): boolean => !!parseWritten(text) || spelledHours(text) !== undefined;

/** A site may be called SUM. */
function isTotal(text: string, known: ReadonlySet<string>): boolean {
  return isTotalLabel(text) && !known.has(looseLabel(text));
}

/** What a matrix holds: numbers and times, or a load plan's next stops. */
export type MatrixCells = 'amounts' | 'sites';

interface HeaderMatch {
  readonly labelColumn: number;
  readonly firstColumn: number;
}

export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

/** Whether a row names sites: those that a column names below it, or those known from other tables. */
function matchRow(
  sheet: Sheet,
  row: number,
  leftmost: number,
  known: ReadonlySet<string>,
  cells: MatrixCells,
): HeaderMatch | undefined {
  const texts = sheet.row(row).slice(0, MOST_LABELS);
  const labels = texts.map((text) => (isTotal(text, known) ? '' : looseLabel(text)));
  const rightmost = Math.max(sheet.width(row), sheet.row(row + 1).findLastIndex(Boolean) + 1) - 1;
  let best: (HeaderMatch & { readonly score: number }) | undefined;
  for (const labelColumn of new Set([...range(leftmost, leftmost + LABEL_COLUMNS - 1), rightmost])) {
    const below = new Set(sheet.sample(labelColumn, row, MOST_LABELS).map(looseLabel));
    const isSite = (label: string): boolean => label !== '' && (below.has(label) || known.has(label));
    const beside = labels.map((label, column) =>
      (labelColumn === rightmost ? column < labelColumn : column > labelColumn) ? label : '',
    );
    const firstColumn = beside.findIndex(isSite);
    const gap = beside.indexOf('', Math.max(0, firstColumn));
    const across = firstColumn < 0 ? [] : beside.slice(firstColumn, gap < 0 ? undefined : gap);
    const sites = new Set(across.filter(isSite));
    const mirrored = across.filter((label) => below.has(label)).length;
    const knownBelow = [...below].filter((label) => known.has(label)).length;
    if (sites.size < 2 || sites.size < ENOUGH * across.length) continue;
    if (mirrored < ENOUGH * across.length && knownBelow < Math.max(1, ENOUGH * below.size)) continue;
    // A list without a header has a site in this cell too.
    if (
      below.has(labels[labelColumn]) ||
      (labelColumn === rightmost && (best || looksNumeric(texts[labelColumn] ?? '')))
    )
      continue;
    // Where the cells name sites too, every column could pass for the labels.
    if (cells === 'sites') {
      if (known.has(labels[labelColumn])) continue;
      const isDistinct = below.size === sheet.sample(labelColumn, row, MOST_LABELS).length;
      if (isDistinct) return { labelColumn, firstColumn };
      best ??= { labelColumn, firstColumn, score: mirrored };
    } else if (!best || mirrored > best.score) best = { labelColumn, firstColumn, score: mirrored };
  }
  return best;
}

function layOut(
  sheet: Sheet,
  labelRows: number[],
  match: HeaderMatch,
  leftmost: number,
  known: ReadonlySet<string>,
  cells: MatrixCells,
): MatrixLayout | undefined {
  const { labelColumn } = match;
  const ownLabels =
    cells === 'sites' ? [...sheet.row(labelRows[0]), ...sheet.sample(labelColumn, labelRows[0], MOST_LABELS)] : [];
  const sites = new Set([...known, ...ownLabels.map(looseLabel)]);
  const isEntry =
    cells === 'amounts'
      ? isAmount
      : (text: string): boolean => sites.has(looseLabel(stopIn(text).next)) || isDirect(text);
  const headersOf = (column: number): string[] => labelRows.map((row) => sheet.text(row, column)).filter(Boolean);
  const cellsOf = (column: number): string[] =>
    sheet.sample(column, labelRows[labelRows.length - 1], 20).filter((text) => !isBlank(text));
  const isKnown = (column: number): boolean => headersOf(column).some((header) => known.has(looseLabel(header)));

  // A column of amounts under an unknown site belongs to the grid, so that it is reported and not passed over.
  const isAmounts = (column: number): boolean =>
    headersOf(column).length > 0 &&
    headersOf(column).every(
      (header) => (header.length < 2 || meaningsInSiteTable(header).length === 0) && !isTotalLabel(header),
    ) &&
    cellsOf(column).every(cells === 'amounts' ? looksNumeric : isEntry);
  let first = match.firstColumn;
  while (first > leftmost && first - 1 !== labelColumn && isAmounts(first - 1)) first--;

  // One empty column does not end the grid, unless another grid starts after it.
  const columns: number[] = [];
  const resumes = (column: number): boolean =>
    isKnown(column) && !columns.flatMap(headersOf).some((header) => headersOf(column).includes(header));
  for (let column = first; column !== labelColumn; column++) {
    const texts = cellsOf(column);
    if (headersOf(column).length === 0 && (texts.length > 0 || !resumes(column + 1))) break;
    const isRemarks = !isKnown(column) && texts.length > 0 && !texts.some(isEntry);
    if (headersOf(column).length > 0 && !isRemarks) columns.push(column);
  }
  // A load plan may leave most of its columns empty.
  const entries = columns
    .filter((column) => cells === 'amounts' || cellsOf(column).length > 0)
    .slice(0, 5)
    .flatMap(cellsOf);
  if (columns.length < 2 || entries.filter(isEntry).length < entries.length / 2) return undefined;
  const before = range(leftmost, first - 1).filter((column) => !headersOf(column).some(isTotalLabel));
  return { labelRows, labelColumns: [...new Set([...before, labelColumn])], columns };
}

/** Whether a sheet is a square of numbers and nothing else. */
export function isBareGrid(sheet: Sheet): boolean {
  if (sheet.rowCount > MOST_LABELS) return false;
  const rows = range(0, sheet.rowCount - 1).filter((row) => sheet.filled(row) > 1);
  const isNumbers = (row: number): boolean =>
    sheet.filled(row) === rows.length && sheet.row(row).every((text) => isBlank(text) || looksNumeric(text));
  return rows.length > 2 && rows.slice(0, HEADER_ROWS).every(isNumbers);
}

/** Finds a grid with sites down its side and across its top. `known` holds loose labels. */
export function findMatrix(table: Table, known: ReadonlySet<string>, cells: MatrixCells): MatrixLayout | undefined {
  const { sheet } = table;
  const givenRow = table.setting('header-row');
  const rows = range(0, Math.min(HEADER_ROWS, sheet.rowCount) - 1).filter((row) => sheet.filled(row) > 1);
  if (rows.length === 0) return undefined;
  const leftmost = Math.min(...rows.map((row) => sheet.row(row).findIndex(Boolean)));
  // Below a few full rows, a match would be amounts that happen to equal ids.
  const fullest = Math.max(...rows.map((row) => sheet.filled(row)));
  const nearTop = rows.filter((_, at) => at < 4 || sheet.filled(rows[at - 4]) < fullest / 2);
  for (const row of givenRow === undefined ? nearTop : [Number(givenRow) - 1]) {
    const match = matchRow(sheet, row, leftmost, known, cells);
    if (!match) continue;
    const next = looseLabel(sheet.text(row + 1, match.labelColumn));
    const [across, below] = [row, row + 1].map((one) => sheet.row(one).slice(match.firstColumn).filter(Boolean));
    // A row of next stops names sites as a second header does, but not one for each column.
    const isData =
      known.has(next) ||
      across.map(looseLabel).includes(next) ||
      (cells === 'sites' && new Set(below).size < across.length);
    const labelRows = !isData && matchRow(sheet, row + 1, leftmost, known, cells) ? [row, row + 1] : [row];
    const layout = layOut(sheet, labelRows, match, leftmost, known, cells);
    if (layout) return layout;
  }
  return undefined;
}
