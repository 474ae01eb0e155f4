import { InputError } from '../../engine/inputError';
import { listed, quote } from '../../wording/text';
import { appliesTo, choice, Question, tableKey, type Correction } from '../corrections';
import { looksNumeric } from '../numbers';
import type { Sheet } from '../sheets/sheet';
import { settleActuals } from './actualTables';
import { checkColumns } from './checkColumns';
import { columnsOfEnd, hasBothEnds, hasPosition, labelColumn, TABLE_KINDS } from './fields';
import { describeHeaders, fieldCount, type Header } from './header';
import { isCalledLoadPlan, takeAsLoadPlan, takeAsLoadPlanByCells } from './loadPlanTables';
import { isBareGrid } from './matrix';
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
import { findIdByFreight } from './siteIds';
import { findSiteHeader, givesPlaces, settleSiteTables, siteLabels } from './siteTables';
import { PART_OF_A_PLAN, Table } from './table';
import { hintFrom, namesOf } from './tableNames';
import { isTotalLabel } from './vocabulary';

/** Columns that only the tables of an exported plan have. */
const OF_A_PLAN = [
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

/** The kind that the table has to be, because the planner or its plain name says so. */
function requiredKind(table: Table): string | undefined {
  return (
    table.setting('read-as') ?? (table.hint.plain ? TABLE_KINDS.find((kind) => kind === table.hint.kind) : undefined)
  );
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
  if (sheet.isEmpty && !sheet.fault && (sheet.sheet !== undefined || !requiredKind(table)))
    return leaveOut('it is empty');
  if (!chosen && OF_A_PLAN.some((names) => names.every((name) => sheet.row(0).includes(name))))
    return leaveOut(PART_OF_A_PLAN);
  if (takeAsLoadPlan(table, pairs)) return true;
  if (isCalledLoadPlan(table, pairs) && (chosen || !hasPosition(sites.columns))) return false;
  if (may('shipments', 'distances', 'lane-terms', 'promises', 'actuals') && hasBothEnds(pairs.columns))
    return (takeAsList(table, pairs), true);

  const required = requiredKind(table);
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
  const required = requiredKind(table);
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

/** A matrix without labels cannot be matched to the sites. It stops the import unless other tables give the freight. */
function checkBareGrids(tables: readonly Table[]): void {
  const isRead = ({ matrix, columns }: Table): boolean => !!matrix || hasBothEnds(columns) || hasPosition(columns);
  const hasFreight = tables.some((table) => isRead(table) && (table.kind === 'shipments' || table.kind === 'pairs'));
  for (const table of tables.filter((one) => !isRead(one) && one.setting('read-as') !== 'nothing')) {
    if (!isBareGrid(table.sheet)) continue;
    if (hasFreight && !requiredKind(table)) table.leaveOut('it is a matrix with no labels');
    else
      throw new Question(
        `${table.sheet.label} is a matrix with no labels, so its rows and columns cannot be matched to sites. Add the sites' ids as a first row and a first column.`,
        [choice('Leave it out', table.sheet, 'read-as', 'nothing')],
      );
  }
}

/** A hidden sheet gives way to a shown one of its kind. */
function leaveOutHidden(tables: readonly Table[]): void {
  const isLike = (first: Table, second: Table): boolean =>
    first.kind === second.kind || [first.kind, second.kind].toSorted().join() === 'pairs,shipments';
  for (const table of tables.filter(({ sheet, kind }) => sheet.hidden.sheet && kind !== 'nothing')) {
    if (!table.setting('read-as') && tables.some((other) => !other.sheet.hidden.sheet && isLike(other, table)))
      table.leaveOut('it is hidden');
  }
}

/** A table of figures that was not understood may well be the freight, or the hubs: that must not pass with a note. */
function askAboutStrangers(tables: readonly Table[]): void {
  const has = (kind: string): boolean =>
    tables.some((table) => table.kind === kind || (kind === 'shipments' && table.kind === 'pairs'));
  for (const table of tables) {
    const { sheet, headers, headerRow } = table;
    if (!table.isUnrecognised || has('shipments')) continue;
    if (sheet.fault) throw new InputError(sheet.fault);
    const hasFigures = headers.some((_, column) => sheet.sample(column, headerRow, 5).filter(looksNumeric).length >= 3);
    if (!hasFigures || headers.length < (sheet.delimiter ? 2 : 3)) continue;
    throw new Question(
      `No table of freight was found, and ${sheet.label} was not recognised. ${describeHeaders(table)} Freight needs the columns origin, destination and packages, and sites need id, latitude and longitude.`,
      [
        ...(['shipments', 'terminals', 'hubs'] as const).map((kind) =>
          choice(`Read it as ${kind}`, sheet, 'read-as', kind),
        ),
        choice('Leave it out', sheet, 'read-as', 'nothing'),
      ],
    );
  }
}

/** `flows_normalized` and `terminals_old` give way to `flows` and `terminals`, and their faults do not count. */
function leaveOutSecondary(tables: readonly Table[]): void {
  for (const table of tables.filter(({ hint, kind }) => hint.secondary && kind !== 'nothing')) {
    const main = tables.find(({ hint, kind }) => !hint.secondary && kind === table.kind);
    if (main && !table.setting('read-as'))
      table.leaveOut(`by their names, ${quote(main.names[0] ?? main.sheet.file)} is the one to use`);
  }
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
  settleActuals(tables);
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
  tables.forEach(checkColumns);
  askAboutStrangers(tables);
}
