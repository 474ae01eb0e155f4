import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assignTerminals } from '../../src/engine/assignment/assign';
import { networkCost } from '../../src/engine/assignment/networkCost';
import { parseApFile } from '../../src/engine/location/apFile';
import { HubLocator } from '../../src/engine/location/locateHubs';
import { solvePHubMedian } from '../../src/engine/location/pHubMedian';
import { proposalOf } from '../../src/engine/location/proposal';
import { buildModel } from '../../src/engine/network/model';
import { references, SHARED_FOLDER, sharedNetwork } from '../../src/testing/sharedData';
import { atMost, difference, repeated, timed, took, type Finding, type Stage } from '../measure';

export const assignment: Stage = {
  async run() {
    const model = buildModel(await sharedNetwork('national'));
    const first = await timed(() => assignTerminals(model, { method: 'greedy' }));
    const greedy = await repeated(9, () => assignTerminals(model, { method: 'greedy' }));
    const optimised = await timed(() => assignTerminals(model, { method: 'optimised' }));
    const findings = [
      took('greedy assignment', greedy.milliseconds, 50, networkCost(model, greedy.result).total),
      took('its first run, before the code is compiled', first.milliseconds),
      took('optimised assignment', optimised.milliseconds, 5000, networkCost(model, optimised.result).total),
    ];
    for (const row of references().filter((reference) => reference.assignment === 'optimised')) {
      const of = buildModel(await sharedNetwork(row.network));
      const cost = networkCost(of, assignTerminals(of, { method: 'optimised' })).total;
      findings.push(
        atMost(
          `its network cost on ${row.network} against the reference`,
          cost / row.networkCost - 1,
          0.003,
          difference,
          cost,
        ),
      );
    }
    return findings;
  },
};

export const locate: Stage = {
  async run() {
    const network = await sharedNetwork('national');
    const model = buildModel(network);
    const given = proposalOf(model, assignTerminals(model, { method: 'optimised' }));
    const { milliseconds, result } = await timed(() => new HubLocator(network).locate(24));
    return [
      took('the best 24 hubs', milliseconds, 45_000, result.cost),
      atMost('their network cost against the given hubs', result.cost / given.cost - 1, 0, difference),
      atMost('terminals outside the time limits', result.outside, given.outside, String),
    ];
  },
};

export const pHub: Stage = {
  needsReferenceData: true,
  async run(): Promise<Finding[]> {
    const read = (name: string): string => readFileSync(join(SHARED_FOLDER, 'p-hub', name), 'utf8');
    const runs: { milliseconds: number; result: number }[] = [];
    for (const row of read('optima.csv').trim().split(/\r?\n/).slice(1)) {
      const [file, hubs, optimum] = row.split(',');
      runs.push(
        await timed(() => solvePHubMedian(parseApFile(read(file), file), Number(hubs)).cost / Number(optimum) - 1),
      );
    }
    return [
      took(`the slowest of ${runs.length} p-hub medians`, Math.max(...runs.map((run) => run.milliseconds)), 10_000),
      atMost('the furthest from its published optimum', Math.max(...runs.map((run) => run.result)), 0.0001, difference),
    ];
  },
};
