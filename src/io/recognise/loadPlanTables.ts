// Recognises a load plan: a list of sites, destinations and next stops, or a matrix whose cells name the next stops.
import { listed } from '../../wording/text';
import { looksNumeric } from '../numbers';
import { wordsOf } from '../units';
import { FIELDS } from './fields';
import { findHeader, moreColumns, type Header } from './header';
import { findMatrix, looseLabel, range } from './matrix';
import { columnsOfSites, endLabels } from './pairTables';
import type { Table } from './table';
import { meaningsInLoadPlan } from './vocabulary';

const NEEDED = ['origin', 'destination', 'next'] as const;
const SAMPLE = 5000;
const SAYS_LOAD_PLAN =
  /\b(?:(?:load(?:ing)?|flow|routing|route) ?(?:plan|guide|table|matrix)s?|load to|next (?:stop|hop)s?|leitweg\w*)\b/;

/** Whether the planner says that it is a load plan; or its name does, and its `pairs` header shows nothing else. */
export function isCalledLoadPlan(table: Table, { columns }: Header): boolean {
  const chosen = table.setting('read-as');
  if (chosen) return chosen === 'load-plan';
  return SAYS_LOAD_PLAN.test(table.called) && (columns.packages ?? columns.distance) === undefined;
}

const VOCABULARY = { fields: FIELDS['load-plan'], meanings: meaningsInLoadPlan };

/** Where the headings are unknown or missing, a row of sites may have been taken for them. */
function headerAboveSites(table: Table, known: ReadonlySet<string>): Header {
  const { sheet } = table;
  const found = findHeader(table, VOCABULARY);
  const namesSites = (row: number): boolean => sheet.row(row).filter((text) => known.has(looseLabel(text))).length > 1;
  let { headerRow } = found;
  while (!table.setting('header-row') && namesSites(headerRow)) headerRow--;
  if (headerRow === found.headerRow) return found;
  const header = {
    headerRow,
    headers: found.headers.map((_, column) => sheet.text(headerRow, column)),
    columns: {},
    rivals: {},
  };
  return { ...header, ...moreColumns(table, header, VOCABULARY) };
}

/** Takes a list by its headers. Bills may say where each was loaded to, so one with freight must also be named as a plan. */
export function takeAsLoadPlan(table: Table, pairs: Header): boolean {
  const chosen = table.setting('read-as');
  const header = findHeader(table, VOCABULARY);
  if ((chosen && chosen !== 'load-plan') || NEEDED.some((field) => header.columns[field] === undefined)) return false;
  const isOfFreight =
    // Over numbered sites, `Load To` resembles an amount.
    [pairs.columns.packages, pairs.columns.shipment].some((at) => at !== undefined && at !== header.columns.next) ||
    table.hint.kind === 'shipments';
  const [destination, next] = [header.columns.destination!, header.columns.next!].map((at) =>
    wordsOf(header.headers[at]),
  );
  // `To name` stands beside `To`, and a bare `To` may end a range of dates.
  const isDoubtful = /^to\b/.test(next) && !/^(final|ult)/.test(destination);
  if ((isOfFreight || isDoubtful) && !chosen && !SAYS_LOAD_PLAN.test(table.called)) return false;
  return !!Object.assign(table, header, { kind: 'load-plan' });
}

export function takeAsLoadPlanMatrix(table: Table, known: ReadonlySet<string>, isCalledSo: boolean): boolean {
  const matrix = table.settings('column').length === 0 ? findMatrix(table, known, 'sites') : undefined;
  if (!matrix) return false;
  const { sheet } = table;
  const corner = matrix.labelColumns.map((column) => sheet.text(matrix.labelRows[0], column)).join(' ');
  // Where the sites are numbered, amounts can pass for next stops.
  const namesSites = (column: number): boolean =>
    sheet.sample(column, matrix.labelRows.at(-1)!, 20).some((text) => /\p{L}/u.test(text) && !looksNumeric(text));
  if (!isCalledSo && !SAYS_LOAD_PLAN.test(wordsOf(corner)) && !matrix.columns.some(namesSites)) return false;
  table.setMatrix(matrix);
  table.kind = 'load-plan';
  return true;
}

/** Takes a matrix of next stops; and any other table that is called a load plan, by the columns that name known sites. */
export function takeAsLoadPlanByCells(
  table: Table,
  pairs: Header,
  known: ReadonlySet<string>,
  notes: string[],
): boolean {
  const isCalledSo = isCalledLoadPlan(table, pairs);
  if ((isCalledSo || !table.setting('read-as')) && takeAsLoadPlanMatrix(table, known, isCalledSo)) return true;
  if (!isCalledSo || (!table.setting('read-as') && findMatrix(table, known, 'amounts'))) return false;
  takeByColumnsOfSites(table, headerAboveSites(table, known), known, notes);
  return true;
}

/** Whether two rows have the same cells in these columns. */
function hasRepeats({ sheet }: Table, headerRow: number, columns: readonly number[]): boolean {
  const rows = range(headerRow + 1, Math.min(sheet.rowCount - 1, headerRow + SAMPLE)).filter(
    (row) => sheet.filled(row) > 1,
  );
  return new Set(rows.map((row) => columns.map((column) => sheet.text(row, column)).join('\t'))).size < rows.length;
}

function takeByColumnsOfSites(table: Table, header: Header, known: ReadonlySet<string>, notes: string[]): void {
  const { via, ...others } = header.columns;
  const free = columnsOfSites(table, header, known).filter((column) => !Object.values(header.columns).includes(column));
  const lacking = NEEDED.filter((field) => header.columns[field] === undefined && !table.isChosen(field));
  // With no other column for it, `Via` heads the next stop.
  const isViaNext =
    lacking.length > free.length && lacking.includes('next') && via !== undefined && !table.isChosen('via');
  const spare = isViaNext ? [...free, via] : free;
  const guessed = spare.length === lacking.length ? lacking : [];
  // A site has one row for each destination, and many for each next stop.
  const repeatsIn = (column: number): boolean => hasRepeats(table, header.headerRow, [spare[0], column]);
  if (guessed.length === 3 && repeatsIn(spare[1]) && !repeatsIn(spare[2])) spare.push(...spare.splice(1, 1));
  const columns = isViaNext && guessed.length > 0 ? others : header.columns;
  Object.assign(table, header, {
    kind: 'load-plan',
    columns: { ...columns, ...Object.fromEntries(guessed.map((field, at) => [field, spare[at]])) },
  });
  const meanings = { origin: 'the site that freight is at', destination: 'its destination', next: 'its next stop' };
  const readings = guessed.map((field, at) => `column ${table.columnName(spare[at])} as ${meanings[field]}`);
  if (readings.length > 0) notes.push(`${table.sheet.label}: read ${listed(readings)}.`);
}

/** Takes a table that has no other use and no telling name, if it has three columns of known sites that read as a plan. */
function takeAsUnnamedLoadPlan(table: Table, known: ReadonlySet<string>, notes: string[]): void {
  const header = headerAboveSites(table, known);
  const [first, second, ...others] = columnsOfSites(table, header, known);
  if (others.length !== 1 || /hub/i.test(header.headers[second])) return;
  // A table of the terminals and their hubs has three such columns too, but one row for each terminal.
  const isPlan =
    header.columns.destination !== undefined ||
    /\b(rout\w+|\w*plan)\b/.test(table.called) ||
    hasRepeats(table, header.headerRow, [first]);
  if (isPlan) takeByColumnsOfSites(table, header, known, notes);
}

/** Beside the freight, a table with no amounts may be the load plan. */
export function findUnnamedLoadPlans(tables: readonly Table[], known: ReadonlySet<string>, notes: string[]): void {
  const lacksAmount = ({ kind, columns, matrix, dayColumns }: Table): boolean =>
    kind === 'shipments' && !matrix && !dayColumns && columns.packages === undefined;
  const freight = tables.filter((table) => ['shipments', 'pairs'].includes(table.kind) && !lacksAmount(table));
  const open = tables.filter(
    (table) =>
      !table.requiredKind &&
      (table.isUnrecognised || (lacksAmount(table) && (table.columns.shipment ?? table.columns.date) === undefined)),
  );
  if (freight.length === 0 || open.length === 0) return;
  const sites = new Set([...known, ...freight.flatMap(endLabels)]);
  for (const table of open) takeAsUnnamedLoadPlan(table, sites, notes);
}
