import { trucksForSpace } from '../plan/trucks';
import { shuttleLane } from './pairLayout';
import { measurePair, type PairLoads, type PairUse } from './pairLoads';
import type { PairProblem } from './pairProblem';

/** The space taken on every shuttle: a terminal's outbound one at `2 * terminal`, and its inbound one next to it. */
export type ShuttleSpace = Float64Array;

export function shuttleOfLine({ origins, destinations }: PairProblem, line: number): number {
  return line < origins.length ? 2 * origins[line] : 2 * destinations[line - origins.length] + 1;
}

/** Adds a pair's use to the shuttles, or takes it off with a sign of -1. Returns the change in the cost. */
export function addUse(space: ShuttleSpace, problem: PairProblem, use: PairUse, sign: 1 | -1): number {
  const truck = problem.trailerCapacity * problem.trailersPerTruck;
  let change = sign * use.ownCost;
  for (let line = 0; line < use.shuttleSpace.length; line++) {
    const shuttle = shuttleOfLine(problem, line);
    const before = trucksForSpace(space[shuttle], truck);
    space[shuttle] += sign * use.shuttleSpace[line];
    change += problem.truckCost[shuttleLane(line)] * (trucksForSpace(space[shuttle], truck) - before);
  }
  return change;
}

/** What the other pairs take on each of this pair's shuttles. */
export function otherSpace(space: ShuttleSpace, problem: PairProblem, use: PairUse): Float64Array {
  return use.shuttleSpace.map((own, line) => space[shuttleOfLine(problem, line)] - own);
}

/** A pair's cost with its shuttles priced per package. */
export function costPerPackage(problem: PairProblem, { ownCost, shuttleSpace }: PairUse): number {
  const truck = problem.trailerCapacity * problem.trailersPerTruck;
  return shuttleSpace.reduce(
    (cost, space, line) => cost + problem.truckCost[shuttleLane(line)] * (space / truck),
    ownCost,
  );
}

/**
 * What some pairs' legal loads cost together. With `outsideSpace`, which other pairs take, every shuttle that they touch
 * is paid for in whole trucks; without it, per package.
 */
export function blockCost(
  problems: readonly PairProblem[],
  loads: readonly PairLoads[],
  outsideSpace?: ShuttleSpace,
): number {
  const space = outsideSpace?.slice();
  const outsideCost = outsideSpace ? shuttleCost(problems, outsideSpace) : 0;
  return problems.reduce((cost, problem, pair) => {
    const use = measurePair(problem, loads[pair])!;
    return cost + (space ? addUse(space, problem, use, 1) : costPerPackage(problem, use));
  }, outsideCost);
}

/** What the trucks for this space cost on the shuttles that these pairs touch. */
function shuttleCost(problems: readonly PairProblem[], space: ShuttleSpace): number {
  const costs = new Float64Array(space.length);
  for (const problem of problems) {
    const truck = problem.trailerCapacity * problem.trailersPerTruck;
    for (let line = 0; line < problem.lineTotals.length; line++) {
      const shuttle = shuttleOfLine(problem, line);
      costs[shuttle] = problem.truckCost[shuttleLane(line)] * trucksForSpace(space[shuttle], truck);
    }
  }
  return costs.reduce((sum, cost) => sum + cost, 0);
}
