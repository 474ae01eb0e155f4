// Recognises a load plan: a list of sites, destinations and next stops, or a matrix whose cells name the next stops.
import { listed } from '../../wording/text';
import { looksNumeric } from '../numbers';
import { wordsOf } from '../units';
import { FIELDS } from './fields';
import { findHeader, moreColumns, type Header } from './header';
import { findMatrix, looseLabel } from './matrix';
import { columnsOfSites } from './pairTables';
import type { Table } from './table';
import { meaningsInLoadPlan } from './vocabulary';

const NEEDED = ['origin', 'destination', 'next'] as const;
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
    (pairs.columns.packages ?? pairs.columns.shipment) !== undefined || table.hint.kind === 'shipments';
  const [destination, next] = [header.columns.destination!, header.columns.next!].map((at) =>
    wordsOf(header.headers[at]),
  );
  // `To name` stands beside `To`, and a bare `To` may end a range of dates.
  const isDoubtful = /^to\b/.test(next) && !/^(final|ult)/.test(destination);
  if ((isOfFreight || isDoubtful) && !chosen && !SAYS_LOAD_PLAN.test(table.called)) return false;
  return !!Object.assign(table, header, { kind: 'load-plan' });
}

function takeMatrix(table: Table, known: ReadonlySet<string>, isCalledSo: boolean): boolean {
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
  if ((isCalledSo || !table.setting('read-as')) && takeMatrix(table, known, isCalledSo)) return true;
  if (!isCalledSo || (!table.setting('read-as') && findMatrix(table, known, 'amounts'))) return false;
  const header = headerAboveSites(table, known);
  const { via, ...others } = header.columns;
  const free = columnsOfSites(table, header, known).filter((column) => !Object.values(header.columns).includes(column));
  const lacking = NEEDED.filter((field) => header.columns[field] === undefined && !table.isChosen(field));
  // With no other column for it, `Via` heads the next stop.
  const isViaNext =
    lacking.length > free.length && lacking.includes('next') && via !== undefined && !table.isChosen('via');
  const spare = isViaNext ? [...free, via] : free;
  const guessed = spare.length === lacking.length ? lacking : [];
  const columns = isViaNext && guessed.length > 0 ? others : header.columns;
  Object.assign(table, header, {
    kind: 'load-plan',
    columns: { ...columns, ...Object.fromEntries(guessed.map((field, at) => [field, spare[at]])) },
  });
  const meanings = { origin: 'the site that freight is at', destination: 'its destination', next: 'its next stop' };
  const readings = guessed.map((field, at) => `column ${table.columnName(spare[at])} as ${meanings[field]}`);
  if (readings.length > 0) notes.push(`${table.sheet.label}: read ${listed(readings)}.`);
  return true;
}
