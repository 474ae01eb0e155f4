import { foldText } from '../foldText';
import { isBlank, looksNumeric, parseWritten } from '../numbers';
import type { Sheet } from '../sheets/sheet';
import { HEADER_ROWS } from './header';
import type { MatrixLayout } from './table';
import { isTotalLabel, meaningsInSiteTable } from './vocabulary';

const LABEL_COLUMNS = 5;
const MOST_LABELS = 4000;
/** The share of a header's cells that must name sites. The rest are reported as unknown. */
const ENOUGH = 0.6;

/** Alike for the ways in which one label is written: `01` and `1`, `Ağrı` and `AGRI`. */
export function looseLabel(text: string): string {
  return /^\d+(\.0+)?$/.test(text) ? text.replace(/^0+(?=\d)|\.0+$/g, '') : foldText(text) || text;
}

interface HeaderMatch {
  readonly labelColumn: number;
  readonly firstColumn: number;
}

/** Whether a row names sites: those that a column names below it, or those known from other tables. */
function matchRow(sheet: Sheet, row: number, leftmost: number, known: ReadonlySet<string>): HeaderMatch | undefined {
  const labels = sheet
    .row(row)
    .slice(0, MOST_LABELS)
    .map((text) => (isTotalLabel(text) ? '' : looseLabel(text)));
  let best: (HeaderMatch & { readonly score: number }) | undefined;
  for (let labelColumn = leftmost; labelColumn < leftmost + LABEL_COLUMNS; labelColumn++) {
    const below = new Set(sheet.sample(labelColumn, row, MOST_LABELS).map(looseLabel));
    const isSite = (label: string): boolean => label !== '' && (below.has(label) || known.has(label));
    const firstColumn = labels.findIndex((label, column) => column > labelColumn && isSite(label));
    const gap = labels.indexOf('', Math.max(0, firstColumn));
    const across = firstColumn < 0 ? [] : labels.slice(firstColumn, gap < 0 ? undefined : gap);
    const sites = new Set(across.filter(isSite));
    const mirrored = across.filter((label) => below.has(label)).length;
    const knownBelow = [...below].filter((label) => known.has(label)).length;
    if (sites.size < 2 || sites.size < ENOUGH * across.length) continue;
    if (mirrored < ENOUGH * across.length && knownBelow < Math.max(1, ENOUGH * below.size)) continue;
    // A list without a header starts with a site too, and repeats its origins.
    if (isSite(labels[labelColumn]) && below.has(labels[labelColumn])) continue;
    if (!best || mirrored > best.score) best = { labelColumn, firstColumn, score: mirrored };
  }
  return best;
}

/** Finds a grid of amounts with sites down its side and across its top. `known` holds loose labels. */
export function findMatrix(sheet: Sheet, known: ReadonlySet<string>, givenRow?: number): MatrixLayout | undefined {
  const rows = Array.from({ length: Math.min(HEADER_ROWS, sheet.rowCount) }, (_, row) => row).filter(
    (row) => sheet.filled(row) > 1,
  );
  const leftmost = Math.min(...rows.map((row) => sheet.row(row).findIndex(Boolean)));
  // Below a few full rows, a match would be amounts that happen to equal ids.
  const fullest = Math.max(...rows.map((row) => sheet.filled(row)));
  const candidates =
    givenRow === undefined ? rows.filter((_, at) => at < 4 || sheet.filled(rows[at - 4]) < fullest / 2) : [givenRow];
  for (const row of candidates) {
    const match = matchRow(sheet, row, leftmost, known);
    if (!match) continue;
    const across = new Set(sheet.row(row).slice(match.firstColumn).map(looseLabel));
    const next = sheet.text(row + 1, match.labelColumn);
    const isSecondHeader =
      !across.has(looseLabel(next)) && !known.has(looseLabel(next)) && matchRow(sheet, row + 1, leftmost, known);
    const labelRows = isSecondHeader ? [row, row + 1] : [row];
    const last = labelRows[labelRows.length - 1];
    const headersOf = (column: number): string[] => labelRows.map((at) => sheet.text(at, column)).filter(Boolean);

    // A column of amounts under an unknown site belongs to the grid, so that it is reported and not passed over.
    let { firstColumn } = match;
    const isAmounts = (column: number): boolean =>
      headersOf(column).length > 0 &&
      headersOf(column).every((header) => meaningsInSiteTable(header).length === 0 && !isTotalLabel(header)) &&
      sheet.sample(column, last, 5).every((text) => looksNumeric(text) || isBlank(text));
    while (firstColumn - 1 > match.labelColumn && isAmounts(firstColumn - 1)) firstColumn--;
    let lastColumn = firstColumn;
    const goesOn = (column: number): boolean => headersOf(column).length > 0;
    // One empty column does not end the grid unless another grid starts after it.
    while (
      goesOn(lastColumn + 1) ||
      (goesOn(lastColumn + 2) &&
        sheet.sample(lastColumn + 1, last, 1).length === 0 &&
        known.has(looseLabel(headersOf(lastColumn + 2)[0])) &&
        !sheet
          .row(row)
          .slice(0, lastColumn + 1)
          .includes(headersOf(lastColumn + 2)[0]))
    )
      lastColumn++;

    const amounts = [firstColumn, lastColumn]
      .flatMap((column) => sheet.sample(column, last, 20))
      .filter((text) => !isBlank(text));
    if (amounts.filter(parseWritten).length < amounts.length / 2) continue;
    const labelColumns = Array.from({ length: firstColumn - leftmost }, (_, at) => leftmost + at).filter(
      (column) => column === match.labelColumn || !headersOf(column).some((header) => isTotalLabel(header)),
    );
    return { labelRows, labelColumns, firstColumn, lastColumn };
  }
  return undefined;
}
