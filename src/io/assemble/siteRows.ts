import { groupBy } from '../../engine/groupBy';
import { InputError } from '../../engine/inputError';
import { readTimeOfDay } from '../../engine/network/clock';
import { MOST_SORT_HOURS, type HubFigures, type Position, type Terminal } from '../../engine/network/network';
import { figure, formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import type { KnownSite } from '../corrections';
import { isBlank, looksNumeric, parseWritten } from '../numbers';
import { labelColumn, type Field } from '../recognise/fields';
import { HUB_ROLE, isYesOrNo } from '../recognise/header';
import { isOfHub } from '../recognise/siteTables';
import type { Table } from '../recognise/table';
import { isTotalLabel } from '../recognise/vocabulary';
import { currencyIn, freightUnitIn, wordsOf } from '../units';
import type { ImportContext } from './context';
import { dataRows, noteRows } from './dataRows';
import { addressOf, faultOf, labelOf, mentionReader, whereIs, type Mention, type SiteFault } from './mention';
import { NumberReader } from './numberReader';
import { TermReader } from './termCells';
import { noteUnusedColumns } from './unusedColumns';

/** A site on its way into the network. */
export interface SiteDraft {
  readonly role: 'terminal' | 'hub';
  readonly mention: Mention;
  id: string;
  name: string;
  position?: Position;
  fault?: SiteFault;
  readonly timezone?: string;
  readonly currentHub?: string;
  readonly loadDoors?: number;
  readonly clock?: Pick<Terminal, 'cutTime' | 'dueTime'>;
  terms?: HubFigures;
  /** For a hub: the terminal that its row puts it in, as written. */
  readonly terminal?: string;
  /** For a hub in a table of all sites: the same row as a terminal, in case it is both. */
  readonly asTerminal?: SiteDraft;
  /** The other half of its building: a terminal's hub, or a hub's terminal. */
  housedWith?: SiteDraft;
}

export type PlacedSite = SiteDraft & { readonly position: Position };

export function isPlaced(site: SiteDraft): site is PlacedSite {
  return site.position !== undefined;
}

export const knownSites = (sites: readonly SiteDraft[]): KnownSite[] =>
  sites.filter(isPlaced).map(({ id, name, position }) => ({ id, name, ...position }));

export function draftOf(role: SiteDraft['role'], mention: Mention, id = labelOf(mention)): SiteDraft {
  const address = mention.city || !mention.zip ? addressOf(mention) : '';
  return { role, mention, id, name: mention.name || address || id, position: mention.position, fault: mention.fault };
}

function isHubRole(text: string): boolean {
  if (isYesOrNo([text])) return !/^(n|no|false|0|nein)$/i.test(text);
  return HUB_ROLE.test(text) && !/\b(non?|not)[ _-]?(a )?hub|former|candidate/i.test(text);
}

/** A site may be called Total, but then its row has a position, or more text than that. */
function isTotalsRow({ sheet, columns }: Table, row: number): boolean {
  const isWithin = (column: number | undefined, most: number): boolean => {
    const { point, comma } = parseWritten(sheet.text(row, column)) ?? {};
    return [point, comma].some((degrees = NaN) => Math.abs(degrees) <= most);
  };
  if (isWithin(columns.latitude, 90) && isWithin(columns.longitude, 180)) return false;
  const texts = sheet.row(row).filter((text) => text !== '' && !looksNumeric(text));
  const unnamed = [labelColumn(columns), columns.name, columns.city].every((column) => sheet.cell(row, column) === '');
  return texts.length === 1
    ? isTotalLabel(texts[0]) &&
        (unnamed || texts[0] === sheet.text(row, labelColumn(columns)) || sheet.cell(row, labelColumn(columns)) === '')
    : false;
}

/** Hubs under a heading of their own, below the terminals, would otherwise pass for more terminals. */
function checkOneTable(table: Table, rows: Uint32Array): void {
  const { sheet, columns } = table;
  const isHeading = (row: number): boolean =>
    sheet.filled(row) === 1 && /^(\w+ )?hubs:?$/i.test(sheet.text(row, labelColumn(columns)));
  const isHeader = (row: number): boolean => /^lat/i.test(sheet.text(row, columns.latitude));
  const second = rows.find(
    (row) => (table.kind === 'terminals' && columns.role === undefined && isHeading(row)) || isHeader(row),
  );
  if (second !== undefined)
    throw new InputError(`${table.at(second)} starts a second table. Give each table a sheet or a file of its own.`);
}

const NOT_PLAIN = /\b(cents?|pence|thousands|000s?|annual|yearly|(per|a) (year|month|week|hour)|yr|hr)\b/;

function amountReader(
  table: Table,
  field: Field,
  rows: Uint32Array,
  context: ImportContext,
): (row: number) => number | undefined {
  const column = table.columns[field];
  if (column === undefined) return () => undefined;
  const nature = field.endsWith('cost') ? 'measure' : 'count';
  if (nature === 'measure') context.units.currency ??= currencyIn(table.headers[column] ?? '');
  const [scale] = NOT_PLAIN.exec(wordsOf(table.headers[column] ?? '')) ?? [];
  if (scale)
    context.notes.push(
      `${table.at(undefined, column)} says ${quote(scale)}, but was read as it stands: amounts count for one day, in whole units of freight or money. Convert it.`,
    );
  const numbers = new NumberReader(
    table,
    { columns: [column], rows, nature, unitOf: freightUnitIn, isMoney: field.endsWith('cost') },
    context,
  );
  return (row) => {
    const value =
      /^(unlimited|no limit|∞)$/i.test(table.sheet.text(row, column)) && nature === 'count' ? NaN : numbers.read(row);
    if (Number.isNaN(value)) return undefined;
    if (value >= 0 && (field !== 'load_doors' || Number.isInteger(value))) return value;
    const fault = value < 0 ? 'is negative' : 'is not a whole number';
    throw new InputError(
      `${table.at(row, column)}: ${quote(table.sheet.text(row, column))} ${fault}. Correct it, or leave it empty.`,
    );
  };
}

function sortHoursReader(table: Table, rows: Uint32Array, context: ImportContext): (row: number) => number | undefined {
  const column = table.columns.sort_hours;
  if (column === undefined) return () => undefined;
  const times = new TermReader(table, true, [column], rows, context);
  return (row) => {
    const hours = times.read(row, column);
    if (hours > MOST_SORT_HOURS)
      throw new InputError(
        `${table.at(row, column)}: ${quote(table.sheet.text(row, column))} is over ${figure(MOST_SORT_HOURS)} hours. Correct it, or leave it empty.`,
      );
    return Number.isNaN(hours) ? undefined : hours;
  };
}

function timeOfDayIn(table: Table, row: number, field: 'cut_time' | 'due_time'): string | undefined {
  const text = table.sheet.text(row, table.columns[field]);
  const time = readTimeOfDay(text);
  if (time || isBlank(text)) return time;
  throw new InputError(
    `${table.at(row, table.columns[field])}: ${quote(text)} is no time of day. Write one such as 21:00, or leave it empty.`,
  );
}

/** Sites that have only a name to go by, and share it, are told apart by their towns or states. */
function nameApart(drafts: readonly SiteDraft[]): void {
  for (const namesakes of groupBy(drafts, ({ role, id }) => `${role} ${id}`).values()) {
    if (namesakes.length === 1 || new Set(namesakes.map(({ mention }) => addressOf(mention))).size < namesakes.length)
      continue;
    for (const site of namesakes.flatMap((one) => [one, one.asTerminal ?? []].flat()))
      site.id = site.name = [site.id, addressOf(site.mention)].filter(Boolean).join(', ');
  }
}

/** Reads a table of terminals, of hubs, or of both with a column that tells them apart. */
export function readSites(table: Table, context: ImportContext): SiteDraft[] {
  const { sheet, columns } = table;
  const all = dataRows(table, labelColumn(columns), context).rows;
  const roleIn = (row: number): SiteDraft['role'] =>
    table.kind === 'hubs' || isHubRole(sheet.text(row, columns.role)) ? 'hub' : 'terminal';
  checkOneTable(table, all);
  const totals = new Set(all.filter((row) => isTotalsRow(table, row)));
  const rows = all.filter((row) => !totals.has(row));
  noteRows(table, [...totals], 'as totals', context);
  noteUnusedColumns(table, context);

  const mentionIn = mentionReader(table, columns, rows, context);
  const [doors, capacity, sortCost, fixedCost] = (
    ['load_doors', 'sort_capacity', 'sort_cost', 'fixed_cost'] as const
  ).map((field) => amountReader(table, field, rows, context));
  const sortHours = sortHoursReader(table, rows, context);
  const drafts = Array.from(rows, (row): SiteDraft => {
    const mention = mentionIn(row);
    if (sheet.cell(row, labelColumn(columns)) === '' && !(columns.id === undefined && addressOf(mention))) {
      const message = `${whereIs(mention)} is empty. Give the site an id, or delete the row.`;
      return { ...draftOf(roleIn(row), mention, `row ${row + 1}`), fault: { message, about: 'row' } };
    }
    const draft = { ...draftOf(roleIn(row), mention), timezone: sheet.text(row, columns.timezone) };
    try {
      // Among sites of both kinds, a terminal's capacity or cost is its own, unless the column says that it is a hub's.
      const term = (field: Field, read: typeof doors): number | undefined =>
        draft.role === 'hub' || isOfHub(table, field) ? read(row) : undefined;
      const terms = {
        sortCapacity: term('sort_capacity', capacity),
        sortCost: term('sort_cost', sortCost),
        fixedCost: term('fixed_cost', fixedCost),
        sortHours: term('sort_hours', sortHours),
      };
      if (table.kind === 'hubs') return { ...draft, terms, terminal: sheet.text(row, columns.terminal) };
      const clock = { cutTime: timeOfDayIn(table, row, 'cut_time'), dueTime: timeOfDayIn(table, row, 'due_time') };
      const terminal = { ...draft, clock, loadDoors: doors(row), currentHub: sheet.text(row, columns.current_hub) };
      return draft.role === 'hub'
        ? { ...draft, terms, asTerminal: { ...terminal, role: 'terminal' } }
        : { ...terminal, terms };
    } catch (error) {
      return { ...draft, fault: faultOf(error, 'row') };
    }
  });
  if (columns.id === undefined) nameApart(drafts);
  if (
    drafts.some(
      ({ role, terms = {} }) => role === 'terminal' && Object.values(terms).some((term) => term !== undefined),
    )
  )
    context.notes.push(`${sheet.label}: a sort capacity or a cost on a terminal's row holds for a hub at that site.`);
  if (columns.role !== undefined) {
    const hubs = drafts.filter(({ role }) => role === 'hub');
    const roles = [...new Set(hubs.map(({ mention }) => quote(sheet.text(mention.row, columns.role))))];
    context.notes.push(
      `${sheet.label}: by column ${table.columnName(columns.role)}, it has ${formatCount(hubs.length, 'hub')}${roles.length > 0 ? ` (${listed(roles)})` : ''} and ${formatCount(drafts.length - hubs.length, 'terminal')}.`,
    );
  }
  return drafts;
}

/** One draft for each id. An id that stands on several rows is at fault, since no row has the better claim. */
export function distinctSites(drafts: readonly SiteDraft[]): SiteDraft[] {
  const byId = new Map<string, SiteDraft>();
  for (const draft of drafts) {
    const first = byId.get(draft.id);
    if (!first) {
      byId.set(draft.id, draft);
      continue;
    }
    const { table, row } = first.mention;
    const earlier = table === draft.mention.table ? `row ${row + 1}` : table.at(row);
    const message = `${whereIs(draft.mention)}: duplicate id ${quote(draft.id)}, already used in ${earlier}. Give each ${draft.role} an id of its own, or delete one of the rows.`;
    first.fault = { message, about: 'row' };
  }
  return [...byId.values()];
}
