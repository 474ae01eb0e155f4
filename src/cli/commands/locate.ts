import { InputError } from '../../engine/inputError';
import { caveatsFor } from '../../engine/location/caveats';
import { withCityNames } from '../../engine/location/cityNames';
import { HubLocator } from '../../engine/location/locateHubs';
import { buildModel } from '../../engine/network/model';
import { MOST_HUBS, type Hub, type Network } from '../../engine/network/network';
import { isStanding } from '../../engine/network/usedParameters';
import { networkCost } from '../../engine/plan/networkCost';
import { assignScenario } from '../../engine/scenario/assignScenario';
import { NO_EDITS } from '../../engine/scenario/scenario';
import { networkFiles } from '../../io/export/networkTables';
import { figure, formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { assignmentNotes } from '../assignmentNotes';
import type { Command, FlagValues } from '../command';
import { parameterFlags, requiredFlag, wholeFlag } from '../flags';
import { installedGazetteer } from '../installedGazetteer';
import { laneTermsFile } from '../laneTermsFile';
import { holdsInputHubs } from '../outFolder';
import { READ_FLAGS, readNetwork, readSiteList } from '../readNetwork';
import { finishPlan, PLAN_FLAGS, withPlanOrder, writePlan } from '../writePlan';

export const locate: Command = {
  usage: 'locate NETWORK --hubs P --out DIR',
  summary: "Chooses P hub sites, and writes that network's plan with its hubs.csv.",
  flags: {
    hubs: { type: 'string', value: 'P', help: 'The number of hubs' },
    lock: { type: 'string', multiple: true, value: 'IDS', help: 'Present hubs to keep, such as H01,H07' },
    candidates: {
      type: 'string',
      value: 'FILE',
      help: "A table of sites to choose from, in place of the terminals' sites",
    },
    'allow-outside': {
      type: 'string',
      value: 'N',
      help: 'Terminals that may be outside the time limits before that outranks cost (default: as many as with the present hubs)',
    },
    ...PLAN_FLAGS,
    ...READ_FLAGS,
  },
  async run(operands, values) {
    requiredFlag(values, 'hubs');
    const count = Number(wholeFlag(values, 'hubs', 1, MOST_HUBS));
    const allowedOutside = wholeFlag(values, 'allow-outside', 0, 1e6);
    const parameters = parameterFlags(values);
    await withPlanOrder(operands, values, async (order) => {
      const { seed } = order.settings;
      if (await holdsInputHubs(order.out, values.candidates ? [...operands, String(values.candidates)] : operands))
        throw new InputError(
          `--out ${order.out}: the new hubs.csv would replace the one that is read. Choose another folder.`,
        );

      const started = performance.now();
      const imported = await readNetwork(operands, values);
      const network = { ...imported.network, parameters: { ...imported.network.parameters, ...parameters } };
      const list = values.candidates === undefined ? undefined : await readSiteList(String(values.candidates), values);
      for (const line of [...imported.notes, ...(list?.notes ?? [])]) console.error(line);
      const read = performance.now();

      const { pins, lockedHubs: lockedInStudio = [] } = imported.scenario ?? {};
      const locked = [...lockedInStudio, ...lockedHubs(network, values)];
      const saved =
        network.hubs.length > 0 && imported.scenario && assignScenario(buildModel(network), imported.scenario);
      const terms = { locked, pins, candidates: list?.sites, allowedOutside, assignment: saved || undefined, seed };
      const locator = new HubLocator(network, terms);
      const found = locator.locate(count, { onProgress: progressPrinter() });
      const gazetteer = installedGazetteer();
      const hubs = await withCityNames(
        network,
        found.hubs,
        async (position) => (await gazetteer.nearest(position))?.label,
      );
      const model = buildModel({ ...network, hubs: hubs.map((hub) => onWrittenDistances(hub, network)) });
      const borrows = found.hubs.some((hub) => hub.distancesFrom !== undefined && hub.terminal === undefined);
      const { assignment } = found;
      const seconds = { read: (read - started) / 1000, assignment: (performance.now() - read) / 1000 };

      const onGivenRoads = found.cost - found.fixed;
      const caveats = caveatsFor(network, found.hubs);
      if (borrows) {
        caveats.push(
          `The new hubs were chosen on the given road distances of the terminals where they stand, at a network cost of ${figure(Math.round(onGivenRoads))}: ` +
            `compare that figure with the present hubs. The plan has no distances under their new ids, and its estimates give ${figure(Math.round(networkCost(model, assignment).total))}.`,
        );
      }
      if (found.lengthened.length > 0) {
        const names = listed(
          found.lengthened.map((terminal) => network.terminals[terminal].name),
          20,
        );
        caveats.push(
          `No choice of ${formatCount(count, 'hub')} was found that adds at most an hour to each drive that is over the limit already. These grow by more: ${names}.`,
        );
      }
      console.error(`Hubs: ${hubs.map((hub) => `${hub.name} (${hub.id})`).join('; ')}.`);
      for (const line of [...assignmentNotes(model, assignment, pins), ...caveats]) console.error(line);
      // A given table is mended for the new hubs, as a what-if's is.
      const present =
        isStanding(network) && network.loadPlan && network.hubs.length > 0 ? buildModel(network) : undefined;
      const previous = present && {
        network,
        plan: await finishPlan(present, saved || assignScenario(present, NO_EDITS), order),
      };
      await writePlan(model, await finishPlan(model, assignment, order, previous), order, {
        seconds,
        more: {
          assignment: 'optimised',
          located: true,
          notes: caveats,
          ...(borrows && { network_cost_on_given_distances: onGivenRoads }),
        },
        files: {
          'hubs.csv': networkFiles(model.network)['hubs.csv'],
          ...(await laneTermsFile(network, model.network, order.out, operands)),
        },
      });
    });
  },
};

/** A plan must stand on its `hubs.csv` and the network's own distances, which know nothing of a new hub or a move. */
function onWrittenDistances(hub: Hub, { hubs, distances }: Network): Hub {
  const isAdjusted = hub.distancesFrom !== undefined || (distances && !hubs.includes(hub));
  return isAdjusted ? { ...hub, distancesFrom: undefined, measuredAt: undefined } : hub;
}

function lockedHubs({ hubs }: Network, values: FlagValues): string[] {
  const known = hubs.map((hub) => hub.id);
  const ids = [values.lock ?? []]
    .flat()
    .map(String)
    .flatMap((text) => (known.includes(text) ? text : text.split(',').map((id) => id.trim())));
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown === undefined) return ids;
  throw new InputError(`--lock: there is no hub ${quote(unknown)}. The network has ${listed(known, 30) || 'none'}.`);
}

function progressPrinter(): (done: number) => void {
  let last = performance.now();
  return (done) => {
    if (performance.now() - last < 2000) return;
    last = performance.now();
    console.error(`${`${Math.round(100 * done)}%`.padStart(4)}  choosing hubs`);
  };
}
