import { InputError } from '../../engine/inputError';
import { listed, quote } from '../../wording/text';
import { appliesTo, tableKey, type Correction } from '../corrections';
import type { Sheet } from '../sheets/sheet';
import { settleActuals } from './actualTables';
import { checkColumns } from './checkColumns';
import { columnsOfEnd, ENDS, hasBothEnds, hasPosition, labelColumn } from './fields';
import { fieldCount, type Header } from './header';
import {
  findUnnamedLoadPlans,
  isCalledLoadPlan,
  takeAsLoadPlan,
  takeAsLoadPlanByCells,
  takeAsLoadPlanMatrix,
} from './loadPlanTables';
import { looseLabel } from './matrix';
import {
  endLabels,
  findPairHeader,
  guessPairColumns,
  laneColumn,
  takeAsList,
  takeAsMatrix,
  twinColumns,
} from './pairTables';
import { findParameters, parameterNamed } from './parameterNames';
import { findQualifiers } from './qualifiers';
import { findShipmentNumbers } from './shipmentNumbers';
import { findIdByFreight } from './siteIds';
import { findSiteHeader, givesPlaces, settleSiteTables, siteLabels } from './siteTables';
import { PART_OF_A_PLAN, Table } from './table';
import { hintFrom, namesOf } from './tableNames';
import { askAboutStrangers, checkBareGrids, leaveOutHidden, leaveOutSecondary } from './unusedTables';
import { isTotalLabel } from './vocabulary';

/** Columns that only the tables of an exported plan have. */
const OF_A_PLAN = [
  ['building', 'sorted_peak_day', 'doors_peak_day'],
  ['outbound_hub', 'inbound_hub'],
  ['route', 'via'],
  ['via_1', 'trailers'],
  ['loaded_trailers', 'trucks'],
  ['figure', 'value'],
  ['was', 'now', 'saving'],
];

export function tablesOf(sheets: readonly Sheet[], corrections: readonly Correction[]): Table[] {
  const stray = corrections.find((correction) => !sheets.some((sheet) => appliesTo(correction, sheet)));
  if (stray?.table)
    throw new InputError(`There is no table ${quote(stray.table)}, only ${listed(sheets.map(tableKey), 12)}.`);
  return sheets.map((sheet) => {
    const names = namesOf(sheet, sheets);
    return new Table(sheet, names, hintFrom(names), corrections);
  });
}

/** Recognises what its own header shows. Sites are taken as terminals for now. Gives whether the table is settled. */
function recogniseByHeader(table: Table): boolean {
  const { sheet } = table;
  const chosen = table.setting('read-as');
  const may = (...kinds: string[]): boolean => chosen === undefined || kinds.includes(chosen);
  const take = (kind: Table['kind'], header: Header): boolean => !!Object.assign(table, header, { kind });
  const leaveOut = (reason: string): boolean => (table.leaveOut(reason), true);
  const pairs = findPairHeader(table);
  const sites = findSiteHeader(table, 'hubs');
  take('nothing', fieldCount(pairs) > fieldCount(sites) ? pairs : sites);
  if (chosen === 'nothing') return leaveOut('that was chosen');
  if (sheet.isEmpty && !sheet.fault && (sheet.sheet !== undefined || !table.requiredKind))
    return leaveOut('it is empty');
  if (!chosen && OF_A_PLAN.some((names) => names.every((name) => sheet.row(0).includes(name))))
    return leaveOut(PART_OF_A_PLAN);
  if (takeAsLoadPlan(table, pairs)) return true;
  if (isCalledLoadPlan(table, pairs) && (chosen || !hasPosition(sites.columns))) return false;
  if (may('shipments', 'distances', 'lane-terms', 'promises', 'actuals') && hasBothEnds(pairs.columns))
    return (takeAsList(table, pairs), true);

  const required = table.requiredKind;
  const { latitude, longitude } = sites.columns;
  const isSites = hasPosition(sites.columns) || ((latitude ?? longitude) !== undefined && fieldCount(sites) > 2);
  if (may('terminals', 'hubs') && (isSites || (chosen && labelColumn(sites.columns) !== undefined)))
    return take('terminals', sites);
  const parameters = may('parameters') ? findParameters(table) : undefined;
  if (!parameters || (required && required !== 'parameters')) return false;
  // One `Currency: EUR` above another table does not make it a table of parameters.
  const names = sheet.sample(parameters.columns.name, parameters.headerRow, 100);
  return (!!required || names.filter(parameterNamed).length >= names.length / 2) && take('parameters', parameters);
}

/** Recognises what shows only against the sites that other tables name. */
function recogniseByCells(table: Table, known: ReadonlySet<string>, notes: string[]): void {
  const required = table.requiredKind;
  const ofSites = required === 'terminals' || required === 'hubs';
  const pairs = findPairHeader(table);
  if (!ofSites && required !== 'parameters') {
    if (takeAsLoadPlanByCells(table, pairs, known, notes)) return;
    if (table.settings('column').length === 0 && takeAsMatrix(table, known)) return;
    const guessed =
      table.hint.kind === 'other' && !required
        ? undefined
        : (guessPairColumns(table, pairs, known) ?? twinColumns(pairs) ?? laneColumn(table, pairs));
    if (guessed) {
      takeAsList(table, guessed);
      const [from, to] = [guessed.columns.origin, guessed.columns.destination].map((column) =>
        table.columnName(column ?? 0),
      );
      if (table.kind !== 'nothing')
        notes.push(`${table.sheet.label}: column ${from} was read as the origin, and column ${to} as the destination.`);
      return;
    }
  }
  const sites = findSiteHeader(table, 'hubs');
  if (ofSites || (!required && givesPlaces(sites.columns) && table.hint.kind !== 'other'))
    Object.assign(table, sites, { kind: 'terminals' });
  else if (required === 'parameters')
    Object.assign(table, { kind: required, columns: { name: 0, value: 1 }, headerRow: Math.max(0, table.headerRow) });
  else if (required || (fieldCount(pairs) > 1 && (pairs.columns.origin ?? pairs.columns.destination) !== undefined))
    takeAsList(table, pairs);
}

/** A matrix passes for a list where one of its sites is called such as `D` or `DEL`. */
function reconsiderAsMatrix(table: Table, known: ReadonlySet<string>): void {
  const { columns, headers } = table;
  const isSite = (column = -1): boolean => known.has(looseLabel(headers[column] ?? ''));
  if (table.settings('column').length > 0 || table.setting('read-as') === 'nothing') return;
  if (!ENDS.some((end) => isSite(columns[end])) || headers.filter((_, column) => isSite(column)).length < 3) return;
  if (takeAsLoadPlanMatrix(table, known, false) || takeAsMatrix(table, known)) table.dayColumns = undefined;
}

/** Of tables that do not say what they hold, the freight keeps to the terminals, while distances reach the hubs too. */
function likeliestFreight(unnamed: readonly Table[], ofSites: readonly Table[]): readonly Table[] {
  if (unnamed.length < 2 || ofSites.length < 2) return unnamed;
  const largest = new Set(ofSites.map(siteLabels).sort((first, second) => second.length - first.length)[0]);
  const within = unnamed.filter((table) =>
    endLabels(table).every((label) => largest.has(label) || label === '' || isTotalLabel(label)),
  );
  return within.length > 0 ? within : unnamed;
}

/** Works out what each table is, by its content first and its name second, or throws what stands in the way. */
export function recognise(tables: readonly Table[], notes: string[]): void {
  const open = tables.filter((table) => !recogniseByHeader(table));
  const ofSites = (): Table[] => tables.filter(({ kind }) => kind === 'terminals');
  const known = new Set([...ofSites(), ...open.filter((table) => givesPlaces(table.columns))].flatMap(siteLabels));
  // A matrix with a `City` column is no table of sites, so its own labels prove nothing.
  for (const table of open) {
    const others = givesPlaces(table.columns) ? new Set(ofSites().flatMap(siteLabels)) : known;
    recogniseByCells(table, others, notes);
  }
  for (const table of tables.filter((one) => !open.includes(one))) reconsiderAsMatrix(table, known);
  settleActuals(tables);
  findUnnamedLoadPlans(tables, known, notes);
  checkBareGrids(tables);
  leaveOutHidden(tables.filter(({ kind }) => kind !== 'terminals'));
  const freight = tables.filter(({ kind }) => kind === 'shipments');
  const unnamed = tables.filter(({ kind }) => kind === 'pairs');
  const shipping = freight.length > 0 ? freight : likeliestFreight(unnamed, ofSites());
  const endsArePlaced = shipping.some(({ columns }) => hasPosition(columnsOfEnd(columns, 'origin')));
  const labels = new Set(shipping.flatMap(endLabels));
  settleSiteTables(ofSites(), labels, endsArePlaced, notes);
  if (ofSites().length === 1) findIdByFreight(ofSites()[0], labels, notes);
  leaveOutSecondary(tables);
  leaveOutHidden(tables);
  for (const { sheet } of tables.filter((table) => table.sheet.hidden.sheet && table.kind !== 'nothing'))
    notes.push(`${sheet.label} is hidden in its workbook, and was read all the same.`);
  tables.forEach(findQualifiers);
  tables.forEach(findShipmentNumbers);
  tables.forEach(checkColumns);
  askAboutStrangers(tables);
}
