import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assignTerminals, lowestNetworkCost } from '../../src/engine/assignment/assign';
import type { LongestDrives } from '../../src/engine/assignment/timeLimits';
import { dayTotals } from '../../src/engine/estimates/days';
import { meanOf } from '../../src/engine/estimates/searchDays';
import { parseApFile } from '../../src/engine/location/apFile';
import { HubLocator } from '../../src/engine/location/locateHubs';
import { solvePHubMedian } from '../../src/engine/location/pHubMedian';
import type { Assignment } from '../../src/engine/network/assignment';
import { buildModel, withHubs, withParameters, type Model } from '../../src/engine/network/model';
import { networkCost } from '../../src/engine/plan/networkCost';
import { isAbsent, NO_SHARED_DATA, references, SHARED_FOLDER, sharedNetwork } from '../../src/testing/sharedData';
import { atMost, difference, repeated, timed, took, WORKERS, type Finding, type Stage } from '../measure';
import { withWorkers } from '../solving';

export const assignment: Stage = {
  async run() {
    const model = buildModel(await sharedNetwork('national'));
    const first = await timed(() => assignTerminals(model, { method: 'greedy' }));
    const greedy = await repeated(9, () => assignTerminals(model, { method: 'greedy' }));
    const findings = [
      took('greedy assignment', greedy.milliseconds, 50, networkCost(model, greedy.result).total),
      took('its first run, before the code is compiled', first.milliseconds),
    ];
    for (const row of references().filter((reference) => reference.assignment === 'optimised')) {
      const of = withParameters(buildModel(await sharedNetwork(row.network)), { sort_capacity_policy: 'ignore' });
      const cost = networkCost(of, lowestNetworkCost(of)).total;
      const what = `the lowest network cost found on ${row.network}, against the reference`;
      findings.push(atMost(what, cost / row.networkCost - 1, 0.003, difference, cost));
    }
    return findings;
  },
};

const overDays = (model: Model, assigned: Assignment): number => meanOf(dayTotals(model, assigned));
const anyDrives = ({ terminalCount }: Model): LongestDrives => new Float64Array(terminalCount).fill(Infinity);

/** The most that `optimised` may cost over its first stage alone, which was the whole of it in the first release. */
const OPTIMISED_TARGETS = { 'us-food': -0.01, turkey: -0.004, national: 0 };

export const optimised: Stage = {
  async run() {
    const findings: Finding[] = [];
    for (const [name, target] of Object.entries(OPTIMISED_TARGETS)) {
      if (isAbsent(name)) {
        findings.push({ what: name, result: `skipped: ${NO_SHARED_DATA}` });
        continue;
      }
      const model = buildModel(await sharedNetwork(name));
      const byNetworkCost = overDays(model, lowestNetworkCost(model));
      const { milliseconds, result } = await timed(() => assignTerminals(model, { method: 'optimised' }));
      // The lowest network cost lengthens late drives, which `optimised` may not: this shows what that rule costs.
      const free = assignTerminals(model, { method: 'optimised', longestDrives: anyDrives(model) });
      const [total, freeTotal] = [result, free].map((assigned) => overDays(model, assigned));
      findings.push(
        took(`optimised on ${name}`, milliseconds, 10_000),
        atMost(
          'its total on unseen days against the lowest network cost’s',
          total / byNetworkCost - 1,
          target,
          difference,
          total,
        ),
        atMost('the same, were late drives free to grow', freeTotal / byNetworkCost - 1, target, difference, freeTotal),
      );
    }
    for (const row of references().filter((reference) => reference.assignment === 'optimised')) {
      const model = withParameters(buildModel(await sharedNetwork(row.network)), { sort_capacity_policy: 'ignore' });
      const assigned = assignTerminals(model, { method: 'optimised' });
      const { total } = (await withWorkers(WORKERS, (solve) => solve(model.network, { assignment: assigned }))).cost;
      const what = `its finished total on ${row.network}, capacities ignored, against the reference`;
      findings.push(atMost(what, total / row.total - 1, 0, difference, total));
    }
    return findings;
  },
};

export const locate: Stage = {
  async run() {
    const network = await sharedNetwork('national');
    const model = buildModel(network);
    const locator = new HubLocator(network);
    const { milliseconds, result } = await timed(() => locator.locate(24));
    const total = overDays(withHubs(model, result.hubs), result.assignment);
    const given = locator.present();
    return [
      took('the best 24 hubs', milliseconds, 45_000, total),
      atMost(
        'their total on unseen days against the given hubs, optimised',
        total / overDays(model, given.assignment) - 1,
        0,
        difference,
      ),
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
