import { InputError } from '../engine/inputError';
import { freightOf } from '../engine/network/freight';
import { isWeekday, weekdayOf, WEEKDAYS, type History, type Weekday } from '../engine/network/history';
import type { Network } from '../engine/network/network';
import type { AddedFreight } from '../engine/scenario/scenario';
import { formatCount, formatFor } from '../wording/numbers';
import { listed, quote } from '../wording/text';
import { choice, Question, type Correction } from './corrections';
import { csvOf } from './export/csv';
import { tableOf, type OutputTable } from './export/table';
import { importOpened, type Imported, type ImportOptions, type InputFile } from './importNetwork';
import { tablesOf } from './recognise/recognise';
import { openFiles } from './sheets/openFiles';
import { freightUnitIn } from './units';

/** What freight is added to. */
export interface Receiver extends Pick<Network, 'terminals' | 'parameters' | 'shipments'> {
  /** Those on which the network has freight, if it has dates. */
  readonly weekdays?: readonly Weekday[];
}

const [TERMINALS, PARAMETERS] = ['the network’s terminals.csv', 'the network’s parameters.csv'];
const POUNDS: Readonly<Record<string, number | undefined>> = { lb: 1, kg: 2.20462262 };
const DAY_MILLISECONDS = 86_400_000;

/** The network's terminals and trailers as files, so that the importer reads the freight as it would with them. */
function filesOf({ terminals, parameters }: Receiver): InputFile[] {
  const file = (name: string, table: OutputTable): InputFile => ({
    name,
    bytes: new TextEncoder().encode(csvOf(table, { exactIds: true })),
  });
  const columns = (['id', 'name', 'latitude', 'longitude', 'timezone'] as const).map((column) => [
    column,
    (terminal: Receiver['terminals'][number]) => terminal[column],
  ]);
  const given = ['trailer_capacity', 'trailer_cube', 'operating_days'] as const;
  return [
    file(TERMINALS, tableOf('terminals', terminals, Object.fromEntries(columns))),
    file(PARAMETERS, tableOf('parameters', given, { name: (name) => name, value: (name) => parameters[name] })),
  ];
}

/** A customer need not ship every day, so the working days between its first date and its last count too. */
function daysSpanned({ days }: History, working: readonly Weekday[] = WEEKDAYS.slice(0, 5)): number {
  const dates = new Set(days.map(({ date }) => date));
  if (isWeekday(days[0].date)) return new Set([...dates, ...working]).size;
  for (let time = Date.parse(days[0].date); time < Date.parse(days.at(-1)!.date); time += DAY_MILLISECONDS) {
    const date = new Date(time).toISOString().slice(0, 10);
    if (working.includes(weekdayOf(date))) dates.add(date);
  }
  return dates.size;
}

/** What turns the file's amounts into the network's unit. "Packages" is also what a file that names no unit is read in. */
function unitFactor(where: string, read: string, own: string): number {
  if (read === own || read === 'packages') return 1;
  const [from, to] = [POUNDS[read], POUNDS[own]];
  if (from && to) return from / to;
  throw new InputError(`${where} counts freight in ${read}, and the network in ${own}. Give its amounts in ${own}.`);
}

/** Where the freight comes out in another unit than the network's, and a column has that one or a like one, it reads that. */
async function importInUnit(files: readonly InputFile[], unit: string, options: ImportOptions): Promise<Imported> {
  const { corrections = [] } = options;
  const opened = await openFiles(files, corrections);
  const tables = tablesOf(opened.sheets, corrections);
  const imported = await importOpened(opened, tables, options);
  const isAlike = (other = ''): boolean => other === unit || !!(POUNDS[other] && POUNDS[unit]);
  if (isAlike(imported.network.parameters.freight_unit)) return imported;
  const columns = tables.flatMap(({ kind, headers, sheet }) => {
    const header = kind === 'shipments' && headers.find((text) => isAlike(freightUnitIn(text)));
    return header ? choice('', sheet, 'column', `packages=${header}`).corrections : [];
  });
  const all = [...corrections, ...columns];
  return columns.length > 0
    ? importOpened(opened, tablesOf(opened.sheets, all), { ...options, corrections: all })
    : imported;
}

/** Reads freight between a network's terminals. It throws a Question for sites that the network lacks, and names them. */
export async function importFreight(
  files: readonly InputFile[],
  receiver: Receiver,
  { corrections = [], gazetteer }: ImportOptions = {},
): Promise<Omit<AddedFreight, 'name'>> {
  const own: Correction[] = [
    { setting: 'read-as', value: 'terminals', table: TERMINALS },
    { setting: 'read-as', value: 'parameters', table: PARAMETERS },
    { setting: 'coordinates', value: 'as-written', table: TERMINALS },
  ];
  const imported = await importInUnit([...filesOf(receiver), ...files], receiver.parameters.freight_unit, {
    corrections: [...own, ...corrections],
    gazetteer,
  });
  const { terminals, shipments, history, parameters } = imported.network;
  const where = listed(files.map(({ name }) => name));
  const format = formatFor(receiver.parameters);
  const factor = unitFactor(where, parameters.freight_unit, receiver.parameters.freight_unit);
  const known = new Set(receiver.terminals.map(({ id }) => id));
  const pairs = new Map<number, { packages: number; cube: number }>();
  const strangers = new Set<string>();
  let lost = 0;
  for (const { origin, destination, packages, cube } of history?.days.map((day) => day.shipments) ?? [shipments]) {
    packages.forEach((amount, at) => {
      const unknown = [origin[at], destination[at]].map((end) => terminals[end].id).filter((id) => !known.has(id));
      for (const id of unknown) strangers.add(quote(id));
      if (unknown.length > 0) return void (lost += factor * amount);
      const cell = origin[at] * terminals.length + destination[at];
      const sum = pairs.get(cell) ?? { packages: 0, cube: 0 };
      pairs.set(cell, { packages: sum.packages + factor * amount, cube: sum.cube + (cube?.[at] ?? 0) });
    });
  }
  const notes = imported.notes.filter((note) => !/^The network has |^the network’s /i.test(note));
  if (strangers.size > 0) {
    const named = `${listed([...strangers], 20)}, with ${format.freight(Math.round(lost))}`;
    if (!corrections.some(({ setting }) => setting === 'unknown'))
      throw new Question(`${where} has sites that are not terminals of this network: ${named}.`, [
        choice('Give their freight to the nearest terminals', undefined, 'gather', 'nearest'),
        choice('Leave their freight out', undefined, 'unknown', 'leave-out'),
      ]);
    notes.push(`Left out, as chosen: ${named}.`);
  }
  if (pairs.size === 0)
    throw new InputError(
      `${where} has no freight between this network’s terminals. It needs the columns origin, destination and an amount.`,
    );
  if (parameters.freight_unit !== format.freightUnit)
    notes.push(
      factor === 1
        ? `Its amounts were taken as ${format.freightUnit}.`
        : `Its ${parameters.freight_unit} were converted to ${format.freightUnit}.`,
    );
  const { cube: allCube, packages: allPackages } = freightOf(receiver.shipments, receiver.terminals.length);
  if (allCube > 0 && !shipments.cube) notes.push('It has no cube, and was given the network’s mean density.');
  if (allCube === 0 && shipments.cube) notes.push('Its cube was not used, since the network’s freight has none.');
  const days = history ? daysSpanned(history, receiver.weekdays) : 1;
  if (history)
    notes.push(`It has freight on ${formatCount(history.days.length, 'date')}. Every day gets an equal share of it.`);
  const cubeOf = (pair: { packages: number; cube: number }): number =>
    shipments.cube ? pair.cube : (pair.packages * allCube) / allPackages;
  return {
    ids: terminals.map(({ id }) => id),
    origin: Uint16Array.from(pairs.keys(), (cell) => Math.floor(cell / terminals.length)),
    destination: Uint16Array.from(pairs.keys(), (cell) => cell % terminals.length),
    packages: Float64Array.from(pairs.values(), ({ packages }) => packages),
    ...(allCube > 0 && { cube: Float64Array.from(pairs.values(), cubeOf) }),
    days,
    notes: [...notes, ...imported.offers.map(({ message }) => message)],
  };
}
