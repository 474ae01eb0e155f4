import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../engine/inputError';
import type { GivenDistances, Network } from '../../engine/network/network';
import { lanesWithTerms, pairsWithPromises } from '../../engine/network/termLists';
import { networkFiles, withHistory } from '../../io/export/networkTables';
import { toTwoDecimals } from '../../io/export/planTables';
import { readingOf } from '../../io/reading';
import { listed } from '../../wording/text';
import type { Command } from '../command';
import { checkOutFolder, holdsInput, writeFiles } from '../outFolder';
import { READ_FLAGS, readNetwork } from '../readNetwork';

const OPTIONAL_FILES = ['distances.csv', 'lane_terms.csv', 'promises.csv', 'load_plan.csv', 'actuals.csv'];

const sumOf = (values: Iterable<number>): number =>
  toTwoDecimals([...values].reduce((sum, value) => sum + (value || 0), 0));

/** A building's count once. */
function distanceCount({ ids, miles }: GivenDistances, { hubs }: Network): number {
  const isCopy = ids.map((id) => hubs.some((hub) => hub.id === id && hub.terminal !== undefined));
  return miles.filter(
    (given, cell) => !Number.isNaN(given) && !isCopy[Math.floor(cell / ids.length)] && !isCopy[cell % ids.length],
  ).length;
}

async function writeCleanForm(network: Network, folder: string, inputs: readonly string[]): Promise<void> {
  const files = networkFiles(network);
  for (const name of Object.keys(files))
    if (await holdsInput(folder, inputs, name))
      throw new InputError(
        `--out ${folder}: the clean form would mix with the files that are read. Choose another folder.`,
      );
  await writeFiles(folder, files);
  const others = OPTIONAL_FILES.filter((name) => !(name in files) && existsSync(join(folder, name)));
  if (others.length > 0) console.error(`${folder} also holds ${listed(others)}, which this network did not give.`);
}

export const inspect: Command = {
  usage: 'inspect NETWORK',
  summary: 'Prints what was read, as JSON.',
  flags: { out: { type: 'string', value: 'DIR', help: 'Also writes what was read, in the clean form' }, ...READ_FLAGS },
  async run(operands, values) {
    const out = values.out?.toString();
    if (out) await checkOutFolder(out);
    const { network, history, days, notes, doubts = [], source } = await readNetwork(operands, values);
    if (out) await writeCleanForm(withHistory(network, history), out, operands);
    const { terminals, hubs, shipments, distances, loadPlan, actuals, parameters } = network;
    const read = {
      doubts,
      reading: readingOf({ ...network, history }, source),
      terminals: terminals.length,
      hubs: hubs.length,
      buildings: hubs.filter(({ terminal }) => terminal !== undefined).length,
      shipments: shipments.packages.length,
      packages: sumOf(shipments.packages),
      cube: shipments.cube && sumOf(shipments.cube),
      days,
      distances: distances ? distanceCount(distances, network) : 0,
      lane_terms: lanesWithTerms(network).length,
      promises: pairsWithPromises(network).length,
      load_plan: loadPlan?.table?.at.length ?? 0,
      actuals: actuals && { lanes: actuals.trucks.length, trucks: sumOf(actuals.trucks), cost: sumOf(actuals.cost) },
      units: { distance: parameters.distance_unit, currency: parameters.currency, freight: parameters.freight_unit },
      notes,
    };
    console.log(JSON.stringify(read, null, 2));
  },
};
