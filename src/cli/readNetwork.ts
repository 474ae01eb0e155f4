import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../engine/inputError';
import { isWeekday, keptDays, withDayChoice, type History } from '../engine/network/history';
import type { Network } from '../engine/network/network';
import { applyScenario } from '../engine/scenario/applyScenario';
import { withAssignment } from '../engine/scenario/edits';
import { methodOf, NO_EDITS, type Scenario } from '../engine/scenario/scenario';
import { Question } from '../io/corrections';
import { parseDay } from '../io/dates';
import { isClutter, TABLE_FILE } from '../io/fileNames';
import { importNetwork, type Imported, type InputFile } from '../io/importNetwork';
import { importSites, type ImportedSites } from '../io/importSites';
import { checkSize } from '../io/limits';
import type { SavedWork } from '../io/studio/savedWork';
import { describePlanningDay } from '../wording/days';
import { listed, quote } from '../wording/text';
import type { FlagValues } from './command';
import { installedGazetteer } from './installedGazetteer';
import { correctionsFrom, offerAsNote, withFlags } from './readFlags';

export { READ_FLAGS } from './readFlags';

function unreadable(path: string): (error: NodeJS.ErrnoException) => never {
  return ({ code, message }) => {
    throw new InputError(
      `${path}: ${code === 'ENOENT' ? 'there is no such file or folder' : `cannot be read (${code ?? message})`}.`,
    );
  };
}

/** A path itself, or the files of a folder that may hold tables. */
async function filesAt(path: string): Promise<{ path: string; size: number }[]> {
  const entry = await stat(path).catch(unreadable(path));
  if (!entry.isDirectory()) return [{ path, size: entry.size }];
  const names = (await readdir(path).catch(unreadable(path))).filter(
    (name) => TABLE_FILE.test(name) && !isClutter(name),
  );
  // An archive that was unpacked where it lay is not read twice, and saved work gives way to the tables beside it.
  const tables = names.filter(
    (name) => !/\.(zip|linehaul)$/i.test(name) && !(name.endsWith('.gz') && names.includes(name.slice(0, -3))),
  );
  const found = await Promise.all(
    (tables.length > 0 ? tables : names).map(async (name) => {
      const inside = await stat(join(path, name)).catch(unreadable(join(path, name)));
      return inside.isFile() ? [{ path: join(path, name), size: inside.size }] : [];
    }),
  );
  if (found.flat().length === 0) throw new InputError(`${path} has no CSV, TSV or Excel files.`);
  return found.flat();
}

async function readFiles(paths: readonly string[]): Promise<InputFile[]> {
  const named = (await Promise.all(paths.map(filesAt))).flat();
  const found = [...new Map(named.map((file) => [resolve(file.path), file])).values()];
  checkSize(
    paths.join(', '),
    found.reduce((sum, { size }) => sum + size, 0),
  );
  return Promise.all(
    found.map(async ({ path }) => ({ name: basename(path), bytes: await readFile(path).catch(unreadable(path)) })),
  );
}

function namingFlags(error: unknown): never {
  throw error instanceof Question ? withFlags(error) : error;
}

export interface ReadNetwork extends Pick<Imported, 'network' | 'notes' | 'source'> {
  /** Those of the notes that call for a check or an answer. */
  readonly doubts?: readonly string[];
  /** From a studio file: the scenario that `network` stands for, with its pins and its assignment. */
  readonly scenario?: Scenario;
  /** The baseline's, of which `network` keeps only a sample. */
  readonly history?: History;
  /** The dates with freight; 1 without dates. */
  readonly days: number;
}

function planningDayOf(text: string): string {
  const word = text.toLowerCase();
  if (['mean', 'peak', 'sum'].includes(word) || isWeekday(word)) return word;
  const { 'day-first': day, 'month-first': other = day } = parseDay(text) ?? {};
  if (other && other === (day ?? other)) return other;
  throw new InputError(`--day must be mean, peak, sum, a weekday or a date such as 2026-03-17, not ${quote(text)}.`);
}

/** A scenario of the baseline on the day that `--day` chooses. */
function onPlanningDay(given: Network, scenario: Scenario, notes: readonly string[], flags: FlagValues): ReadNetwork {
  const planningDay = flags.day === undefined ? undefined : planningDayOf(String(flags.day));
  if (!given.history && planningDay && !['mean', 'peak', 'sum'].includes(planningDay))
    throw new InputError(`--day ${planningDay}: the freight has no dates.`);
  const baseline = planningDay ? withDayChoice(given, { planningDay }) : given;
  const { history } = baseline;
  const days = history ? keptDays(history).length : 1;
  const which =
    history && days > 1
      ? [`The freight is that of ${describePlanningDay(history)}.${planningDay ? '' : ' --day chooses another day.'}`]
      : [];
  return { network: applyScenario(baseline, scenario), history, days, notes: [...notes, ...which] };
}

function scenarioOf({ workspace, plans }: SavedWork, notes: readonly string[], flags: FlagValues): ReadNetwork {
  if (flags['days-covered'])
    throw new InputError('--days-covered is for tables; a studio file holds freight by the day.');
  const wanted = flags.scenario?.toString();
  const { baseline, scenarios, activeId } = workspace;
  const chosen = scenarios.find(({ id, name }) => (wanted === undefined ? id === activeId : name === wanted));
  const names = listed(
    scenarios.map(({ name }) => quote(name)),
    20,
  );
  if (!chosen)
    throw new InputError(`--scenario: the studio file has no scenario ${quote(wanted ?? '')}, only ${names}.`);
  const which =
    scenarios.length > 1 ? [`Read the scenario ${quote(chosen.name)}. --scenario chooses among ${names}.`] : [];
  const read = onPlanningDay(baseline, chosen.scenario, [...notes, ...which], flags);
  const { network } = read;
  // A search made again, by a later release or at another factor, need not give what the planner saw.
  const searched =
    flags.day === undefined && !chosen.scenario.assignment && methodOf(network, chosen.scenario) === 'optimised';
  const seen = searched && plans.find(({ scenarioId }) => scenarioId === chosen.id)?.plan.loadPlan.assignment;
  const scenario = seen ? withAssignment(chosen.scenario, network, seen) : chosen.scenario;
  return { ...read, scenario };
}

/** Reads the NETWORK of a command: a folder, a workbook, a studio file, or several files in any order. */
export async function readNetwork(paths: readonly string[], flags: FlagValues = {}): Promise<ReadNetwork> {
  if (paths.length === 0)
    throw new InputError('Name a network: a folder, a workbook, a studio file, or several files.');
  const name = basename(resolve(paths[0], paths.length > 1 ? '..' : '.')).replace(TABLE_FILE, '');
  const options = {
    name,
    corrections: correctionsFrom(flags),
    gazetteer: installedGazetteer(),
    keepsRoadFactor: flags['road-factor'] !== undefined,
    freightUnit: flags['freight-unit']?.toString(),
  };
  const {
    network,
    notes,
    offers,
    doubts,
    warnings = [],
    source,
    saved,
  } = await importNetwork(await readFiles(paths), options).catch(namingFlags);
  if (saved) return scenarioOf(saved, notes, flags);
  if (flags.scenario) throw new InputError('--scenario is for a studio file; tables hold one network only.');
  const offered = offers.map(offerAsNote);
  return {
    ...onPlanningDay(network, NO_EDITS, [...notes, ...offered], flags),
    source,
    doubts: [...offered, ...warnings, ...doubts.map(({ message }) => message)],
  };
}

/** Reads a list of sites as hubs, such as the candidates for a search. */
export async function readSiteList(path: string, flags: FlagValues = {}): Promise<ImportedSites> {
  const corrections = correctionsFrom(flags).filter(
    ({ table, setting }) => table?.startsWith(basename(path)) ?? setting !== 'place',
  );
  return importSites(await readFiles([path]), { corrections, gazetteer: installedGazetteer() }).catch(namingFlags);
}
