import { InputError } from '../../engine/inputError';
import { listed, quote } from '../../wording/text';
import { DATE_DIGITS, parseDay } from '../dates';
import { foldText } from '../foldText';
import { parseCoordinates } from '../gazetteer/coordinates';
import { isBlank, looksNumeric, parseWritten } from '../numbers';
import { columnLetters } from '../sheets/sheet';
import { isNoAmount } from './amountColumns';
import { ONE_PER_ROW, type Columns, type Field } from './fields';
import type { Table } from './table';
import { endsIn, LOOSE, type Meaning } from './vocabulary';

export interface Header {
  readonly headerRow: number;
  readonly headers: readonly string[];
  readonly columns: Columns;
  readonly rivals: Partial<Record<Field, number>>;
}

/** How one family of tables is headed. */
export interface Vocabulary {
  readonly fields: readonly Field[];
  readonly meanings: (header: string) => Meaning[];
}

/** A header is looked for this far down. */
export const HEADER_ROWS = 60;
const WIDEST_LIST = 400;
const SAMPLE = 200;
const YES_OR_NO = /^(y|n|yes|no|true|false|x|0|1|ja|nein)$/i;

export const HUB_ROLE = /hub|(?<![a-z])sort|break.?bulk|cross.?dock|umschlag|^(bb|brk|break)$/i;

export function isYesOrNo(texts: readonly string[]): boolean {
  return texts.every((text) => YES_OR_NO.test(text));
}

/** Whether the cells of a column bear out what its header suggests. */
function isBorneOut({ field, rank }: Meaning, header: string, cells: () => string[]): boolean {
  const mostly = (test: (text: string) => unknown): boolean => {
    const texts = cells().filter((text) => !isBlank(text));
    return texts.filter(test).length >= texts.length / 2;
  };
  const hasHubs = (): boolean => cells().some((text) => HUB_ROLE.test(text));
  if (field === 'role') return HUB_ROLE.test(header) ? cells().length > 0 && isYesOrNo(cells()) : hasHubs();
  if (field === 'current_hub' && rank > 0) return cells().length === 0 || !isYesOrNo(cells());
  // `Region` or `Hub` names the site itself only where it tells the rows apart.
  if ((field === 'id' || field === 'name') && rank > 0) return new Set(cells()).size >= 0.7 * cells().length;
  // `Pickup` and `Delivery` head dates as readily as places.
  if (/^(origin|destination)(_name)?$/.test(field))
    return !cells()
      .slice(0, 5)
      .some(
        (text) =>
          /^\d\d?\/\d\d?$/.test(text) || (/\d{4}|\d\/\d+\/\d/.test(text) && parseDay(text, DATE_DIGITS.test(text))),
      );
  if (field === 'unit') return !mostly(looksNumeric);
  if (field.endsWith('coordinates')) return mostly(parseCoordinates);
  if ((field === 'packages' || field === 'value') && isNoAmount(header, cells(), field === 'packages')) return false;
  if (/^(cube|deviation|(empty_)?(trucks|cost))$/.test(field)) return mostly(parseWritten);
  if (field === 'packages' || field === 'distance' || field === 'value')
    return rank === 0 && field !== 'value' ? true : mostly(parseWritten);
  return rank < LOOSE || !/itude$/.test(field) || mostly(parseWritten);
}

/** The column that the planner means by a header, or by letters such as `#C`; -1 if there is none. */
export function columnCalled(headers: readonly string[], called: string): number {
  const byLetters = headers.findIndex((_, column) => `#${columnLetters(column)}` === called.toUpperCase());
  return byLetters >= 0 ? byLetters : headers.findIndex((text) => text !== '' && foldText(text) === foldText(called));
}

/** The planner's own choices of column, such as `packages=Weight`, `packages=C` or, for none, `packages=`. */
function chosenColumns(
  table: Table,
  headers: readonly string[],
  fields: readonly Field[],
): Map<Field, number | undefined> {
  const chosen = new Map<Field, number | undefined>();
  for (const setting of table.settings('column')) {
    const [, name, header = ''] = /^([^=]*)=(.*)$/s.exec(setting) ?? [];
    const field = fields.find((one) => one === name);
    const column = columnCalled(headers, header);
    if (!field) continue;
    if (header === '') chosen.set(field, undefined);
    else if (header === 'one-per-row' && (field === 'packages' || field === 'trucks')) chosen.set(field, ONE_PER_ROW);
    else if (column >= 0) chosen.set(field, column);
  }
  return chosen;
}

function matchHeaders(
  table: Table,
  headerRow: number,
  headers: readonly string[],
  { fields, meanings }: Vocabulary,
): Header {
  const cells = (column: number): string[] => table.sheet.sample(column, headerRow, SAMPLE);
  const claims = headers
    .flatMap((header, column) =>
      header === '' || looksNumeric(header) ? [] : meanings(header).map((meaning) => ({ ...meaning, column })),
    )
    .filter(
      (claim) => fields.includes(claim.field) && isBorneOut(claim, headers[claim.column], () => cells(claim.column)),
    )
    .sort((first, second) => first.rank - second.rank || fields.indexOf(first.field) - fields.indexOf(second.field));
  const chosen = chosenColumns(table, headers, fields);
  const columns: Columns = Object.fromEntries([...chosen].filter(([, column]) => column !== undefined));
  const ranks: Partial<Record<Field, number>> = {};
  const rivals: Header['rivals'] = {};
  for (const { field, rank, column } of claims) {
    if (chosen.has(field) || Object.values(columns).includes(column)) continue;
    const taken = columns[field];
    if (taken === undefined) [columns[field], ranks[field]] = [column, rank];
    else if (rank === ranks[field] && cells(column).join('\n') !== cells(taken).join('\n')) rivals[field] ??= column;
  }
  return { headerRow, headers, columns, rivals };
}

/** The headers of a row joined to the group names above them: `Origin` over `Lat` and `Lon`. */
function withGroups(above: readonly string[], row: readonly string[]): string[] {
  let group = '';
  return Array.from({ length: Math.max(above.length, row.length) }, (_, column) => {
    group = above[column] || group;
    return row[column] && row[column] !== above[column] ? `${group} ${row[column]}`.trim() : (above[column] ?? '');
  });
}

/** In `From, Lat, Lon, To, Lat, Lon`, a header that stands once after each end belongs to that end. */
function withEnds(row: readonly string[]): string[] {
  let end: string | undefined;
  const ends = row.map((header) => (end = endsIn(header)[0] ?? end));
  return row.map((header, column) => {
    const [first, last] = [row.indexOf(header), row.lastIndexOf(header)];
    return header && ends[first] && ends[first] !== ends[last] ? `${ends[column]} ${header}` : header;
  });
}

export function fieldCount({ columns }: Pick<Header, 'columns'>): number {
  return Object.keys(columns).length;
}

/** The row, near the top, whose cells name the most fields. */
export function findHeader(table: Table, { fields, meanings }: Vocabulary): Header {
  const { sheet } = table;
  // Any row of text may be the header, and a wide table of text repeats its cells.
  const known = new Map<string, Meaning[]>();
  const vocabulary = {
    fields,
    meanings: (text: string) => known.get(text) ?? known.set(text, meanings(text)).get(text)!,
  };
  const given = table.setting('header-row');
  if (given !== undefined && !(/^\d+$/.test(given) && Number(given) <= sheet.rowCount)) {
    throw new InputError(`${sheet.label} has no row ${quote(given)} to be its header.`);
  }
  const filledRows = Array.from({ length: Math.min(HEADER_ROWS, sheet.rowCount) }, (_, row) => row).filter(
    (row) => sheet.filled(row) > 0,
  );
  const widest = Math.min(WIDEST_LIST, Math.max(0, ...filledRows.map((row) => sheet.width(row))));
  const textsOf = (row: number): string[] => Array.from({ length: widest }, (_, column) => sheet.text(row, column));
  const fullest = Math.max(0, ...filledRows.map((row) => sheet.filled(row)));
  // Data does not head a table, though a first row may hold years among its names.
  const isData = (row: number): boolean =>
    textsOf(row).filter((text) => looksNumeric(text) && !/^(19|20)\d\d$/.test(text)).length > 0;
  const likeliest = filledRows.find((row) => sheet.filled(row) > fullest / 2) ?? -1;
  const fallback = given === undefined ? likeliest - Number(likeliest >= 0 && isData(likeliest)) : Number(given) - 1;

  let best = matchHeaders(table, fallback, textsOf(fallback), vocabulary);
  for (const row of given === undefined ? filledRows : [fallback]) {
    if (row !== fallback && isData(row)) continue;
    for (const headers of [
      textsOf(row),
      ...(vocabulary.fields.includes('origin') ? [withEnds(textsOf(row))] : []),
      ...(sheet.filled(row - 1) > 1 ? [withGroups(textsOf(row - 1), textsOf(row))] : []),
    ]) {
      const header = matchHeaders(table, row, headers, vocabulary);
      if (fieldCount(header) > fieldCount(best)) best = header;
    }
  }
  return best;
}

/** The columns of further fields, under a header that has been found. The planner's choices may take one that is in use. */
export function moreColumns(table: Table, header: Header, vocabulary: Vocabulary): Pick<Header, 'columns' | 'rivals'> {
  const taken = Object.values(header.columns);
  const { columns, rivals } = matchHeaders(table, header.headerRow, header.headers, vocabulary);
  const free = (Object.entries(columns) as [Field, number][]).filter(
    ([field, column]) => table.isChosen(field) || !taken.includes(column),
  );
  return { columns: Object.fromEntries(free), rivals };
}

export function describeHeaders({ headers }: Pick<Header, 'headers'>): string {
  const named = headers.filter(Boolean);
  return named.length > 0 ? `Its columns are ${listed(named.map(quote), 12)}.` : 'It has no header row.';
}
