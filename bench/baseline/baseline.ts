import { groupBy } from '../../src/engine/groupBy';
import { buildModel, type Model } from '../../src/engine/network/model';
import type { Network } from '../../src/engine/network/network';
import { givenAssignment } from '../../src/engine/testing/networks';
import { lanesOf, truckCostOf } from '../../src/engine/testing/sevenRoutes';
import { WorkerPool } from '../../workers/pool';
import { workerThreads } from '../../workers/threads';
import { timed } from '../measure';
import type { baselineJobs, PairAnswer } from './solvePair';

export const SECONDS_FOR_A_PAIR = 5;

export interface BaselineResult {
  readonly milliseconds: number;
  readonly loaded: number;
  readonly pairCount: number;
  /** As "from > to", by hub id. */
  readonly hitLimit: readonly string[];
}

/** The thesis's method: the full seven-route MIP for each hub pair in isolation, largest first, solved by HiGHS to a 10% gap. */
export async function runBaseline(network: Network, workers: number): Promise<BaselineResult> {
  const assignment = givenAssignment(network);
  const { origin, destination, packages } = network.shipments;
  const hubId = (hub: number): string => network.hubs[hub].id;
  const pairs = [
    ...groupBy(
      packages.keys(),
      (shipment) =>
        `${hubId(assignment.outbound[origin[shipment]])} > ${hubId(assignment.inbound[destination[shipment]])}`,
    ),
  ].sort(([, first], [, second]) => second.length - first.length);
  const pool = new WorkerPool<typeof baselineJobs>(
    workers,
    workerThreads(new URL(/* @vite-ignore */ './baseline.thread.js', import.meta.url)),
  );
  try {
    await Promise.all(Array.from({ length: workers }, () => pool.run((jobs) => jobs.open(network))));
    const { milliseconds, result: answers } = await timed(() =>
      Promise.all(
        pairs.map(([, shipments]) => pool.run((jobs) => jobs.solvePair(assignment, shipments, SECONDS_FOR_A_PAIR))),
      ),
    );
    const hitLimit = pairs.filter((_, pair) => answers[pair].hitLimit).map(([name]) => name);
    return { milliseconds, loaded: overlaidCost(buildModel(network), answers), pairCount: pairs.length, hitLimit };
  } finally {
    pool.close();
  }
}

/** Laid over each other, the pairs share their default loads and the trucks on every lane. */
function overlaidCost(model: Model, answers: readonly PairAnswer[]): number {
  const space = new Map<string, number>();
  const add = (lane: string, amount: number): void => void space.set(lane, (space.get(lane) ?? 0) + amount);
  const { trailer_capacity, trailers_per_truck } = model.parameters;
  for (const { defaultPackages, directTrailers } of answers) {
    for (const [lane, packages] of defaultPackages) add(lane, packages);
    for (const [path, trailers] of directTrailers)
      for (const lane of lanesOf(path.split('>').map(Number))) add(lane, trailers * trailer_capacity);
  }
  const sorting = answers.reduce((sum, answer) => sum + answer.sorting, 0);
  return [...space].reduce(
    (sum, [lane, taken]) => sum + truckCostOf(model, lane) * Math.ceil(taken / (trailer_capacity * trailers_per_truck)),
    sorting,
  );
}
