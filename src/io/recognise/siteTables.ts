import { readTimeOfDay } from '../../engine/network/clock';
import { choice, Question } from '../corrections';
import { hoursIn } from '../durations';
import { FIELDS, hasPosition, labelColumn, type Columns, type Field } from './fields';
import { findHeader, moreColumns, type Header } from './header';
import { looseLabel } from './matrix';
import type { Table } from './table';
import { meaningsInSiteTable } from './vocabulary';

const SAMPLE = 20_000;
const HUB_FIELDS = ['sort_capacity', 'sort_cost', 'fixed_cost', 'sort_hours'] as const;

/** Whether a capacity or a cost on a terminal's row is that of a hub at its site, and not the terminal's own. */
export function isOfHub(table: Table, field: Field, { headers, columns }: Header = table): boolean {
  return table.isChosen(field) || /hub|sort|transfer|^fixed_cost$/i.test(headers[columns[field] ?? -1] ?? '');
}

/** Beside the sites' ids, a column whose cells end in a state, or in a state and a ZIP code, holds addresses. */
function addressByCells(table: Table, { headers, headerRow, columns }: Header): Columns {
  const isAddresses = (column: number): boolean => {
    const cells = table.sheet.sample(column, headerRow, 20);
    return cells.length > 0 && cells.every((text) => /, ?[A-Z]{2}( \d{5}(-\d{4})?)?$/.test(text));
  };
  const address = headers.findIndex((_, column) => column !== columns.id && isAddresses(column));
  return columns.id === undefined || address < 0 || table.isChosen('address') ? {} : { address };
}

const IS_TIME: Partial<Record<Field, (text: string) => boolean>> = {
  cut_time: (text) => !!readTimeOfDay(text),
  due_time: (text) => !!readTimeOfDay(text),
  sort_hours: (text) => hoursIn(text, 'hours', ({ point, comma }) => point ?? comma) !== undefined,
};

/** A column such as `Cut-off` may hold anything. Unless it has its field's own name, or was chosen, it must hold some times. */
function dropColumnsWithoutTimes(table: Table, { headers, headerRow, columns }: Header): void {
  for (const [field, isTime] of Object.entries(IS_TIME) as [Field, (text: string) => boolean][]) {
    const column = columns[field];
    if (column === undefined || headers[column] === field || table.isChosen(field)) continue;
    if (!table.sheet.sample(column, headerRow, SAMPLE).some(isTime)) delete columns[field];
  }
}

/** It leaves out a hub's `terminal`, since that heads the ids in most tables of sites. */
export function findSiteHeader(table: Table, kind: 'terminals' | 'hubs'): Header {
  const fields = FIELDS[kind].filter((field) => field !== 'terminal');
  const header = findHeader(table, { fields, meanings: meaningsInSiteTable });
  dropColumnsWithoutTimes(table, header);
  if (!givesPlaces(header.columns)) Object.assign(header.columns, addressByCells(table, header));
  if (kind === 'hubs' || header.columns.role !== undefined) return header;
  const columns = { ...header.columns };
  for (const field of HUB_FIELDS) if (!isOfHub(table, field, header)) delete columns[field];
  return { ...header, columns };
}

/** In a table of hubs, finds the column of the terminals whose buildings they are in. `terminals` are loose labels. */
function findBuildingColumn(table: Table, terminals: ReadonlySet<string>): void {
  const { columns, headers } = table;
  const vocabulary = { fields: ['terminal'], meanings: meaningsInSiteTable } as const;
  const { terminal } = moreColumns(table, { ...table, columns: {} }, vocabulary).columns;
  if (terminal === undefined) return;
  // `Hub, Terminal` was taken for a name and an id.
  const others = Object.fromEntries(Object.entries(columns).filter(([, column]) => column !== terminal));
  const labels = labelsIn(table, [terminal]);
  const isClean = headers[terminal] === 'terminal' && headers[columns.id ?? -1] === 'id';
  const isBorneOut = labels.filter((label) => terminals.has(label)).length > labels.length / 2;
  if (table.isChosen('terminal') || isClean || (isBorneOut && (others.id ?? others.name) !== undefined))
    table.columns = { ...others, terminal };
}

export function givesPlaces(columns: Columns): boolean {
  return hasPosition(columns) || (columns.city ?? columns.zip ?? columns.address) !== undefined;
}

export function labelsIn(table: Table, columns: readonly (number | undefined)[], belowRow = table.headerRow): string[] {
  const texts = columns.flatMap((column) => (column === undefined ? [] : table.sheet.sample(column, belowRow, SAMPLE)));
  return [...new Set(texts)].map(looseLabel);
}

export function siteLabels(table: Table): string[] {
  return labelsIn(table, [labelColumn(table.columns), table.columns.name, table.columns.city]);
}

/** What a table of sites is, as far as its own columns and name tell. */
function kindByItself(table: Table): 'terminals' | 'hubs' | undefined {
  const asTerminals = findSiteHeader(table, 'terminals');
  const asHubs = findSiteHeader(table, 'hubs');
  const { role, load_doors: doors, current_hub: hub } = asTerminals.columns;
  const hubs = hub === undefined ? [] : table.sheet.sample(hub, asTerminals.headerRow, SAMPLE);
  const idHeader = asHubs.headers[labelColumn(asHubs.columns) ?? -1] ?? '';
  const named = table.hint.kind === 'terminals' || table.hint.kind === 'hubs' ? table.hint.kind : undefined;
  if (role !== undefined) return named === 'hubs' && table.hint.plain ? 'hubs' : 'terminals';
  if (named && table.hint.plain) return named;
  if (new Set(hubs).size < hubs.length || /terminal/i.test(idHeader)) return 'terminals';
  if (/hub/i.test(idHeader) || asHubs.columns.sort_cost !== undefined) return 'hubs';
  if (named) return named;
  if (doors !== undefined) return 'terminals';
  return HUB_FIELDS.some((field) => /sort/i.test(asHubs.headers[asHubs.columns[field] ?? -1] ?? ''))
    ? 'hubs'
    : undefined;
}

/**
 * Tells terminals from hubs. Where a table does not say, the terminals are the sites that have freight.
 * `shipping` holds the loose labels that the tables of freight use.
 */
export function settleSiteTables(
  tables: readonly Table[],
  shipping: ReadonlySet<string>,
  endsArePlaced: boolean,
  notes: string[],
): void {
  const labels = new Map(tables.map((table) => [table, labelsIn(table, [labelColumn(table.columns)])]));
  const size = (table: Table): number => labels.get(table)?.length ?? 0;
  const ships = (table: Table): boolean => siteLabels(table).some((label) => shipping.has(label));
  const kinds = new Map(tables.map((table) => [table, table.setting('read-as') ?? kindByItself(table)]));
  const ofKind = (kind: string | undefined): Table[] => tables.filter((table) => kinds.get(table) === kind);

  for (const table of ofKind(undefined).sort((first, second) => size(second) - size(first))) {
    const listed = new Set(ofKind('terminals').flatMap(siteLabels));
    const own = labels.get(table) ?? [];
    const addsFreight = siteLabels(table).some((label) => shipping.has(label) && !listed.has(label));
    const serving = new Set(
      ofKind('terminals').flatMap((other) => {
        const { columns, headerRow } = findSiteHeader(other, 'terminals');
        return labelsIn(other, [columns.current_hub], headerRow);
      }),
    );
    if (addsFreight || (listed.size === 0 && !tables.some(ships))) kinds.set(table, 'terminals');
    else if (siteLabels(table).some((label) => serving.has(label))) kinds.set(table, 'hubs');
    else if (table.hint.kind === 'other' || table.hint.secondary) kinds.set(table, 'nothing');
    else if (ofKind('hubs').length === 0 && shipping.size > 0 && own.length < Math.max(...tables.map(size))) {
      kinds.set(table, 'hubs');
      notes.push(
        `${table.sheet.label} was read as hubs, since another table has the sites that send and receive the freight.`,
      );
    } else {
      table.kind = 'terminals';
      throw new Question(`${table.sheet.label} lists sites, but does not say whether they are terminals or hubs.`, [
        choice('They are terminals', table.sheet, 'read-as', 'terminals'),
        choice('They are hubs', table.sheet, 'read-as', 'hubs'),
        choice('Leave them out', table.sheet, 'read-as', 'nothing'),
      ]);
    }
  }
  const [only] = tables;
  if (tables.length === 1 && kinds.get(only) === 'hubs' && !only.setting('read-as') && ships(only) && !endsArePlaced) {
    const own = new Set(siteLabels(only));
    if ([...shipping].filter((label) => own.has(label)).length > shipping.size / 2) {
      kinds.set(only, 'terminals');
      notes.push(`${only.sheet.label} was read as terminals, since the freight runs between its sites.`);
    }
  }
  for (const [table, kind] of kinds) {
    if (kind === 'terminals' || kind === 'hubs') Object.assign(table, findSiteHeader(table, kind), { kind });
    else table.leaveOut('its sites have no freight');
  }
  const terminals = new Set([...shipping, ...ofKind('terminals').flatMap(siteLabels)]);
  for (const table of ofKind('hubs')) findBuildingColumn(table, terminals);
  // Beside a table of hubs, a column of types in a table called terminals makes no more of them.
  for (const table of ofKind('hubs').length > 0 ? ofKind('terminals') : []) {
    const { role: _role, ...columns } = table.columns;
    if (table.hint.plain && table.settings('column').length === 0) table.columns = columns;
  }
}
