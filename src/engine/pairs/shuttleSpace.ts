import { shuttleLane } from './pairLayout';
import { measurePair, type PairLoads, type PairUse } from './pairLoads';
import type { PairProblem } from './pairProblem';
import { costWithShuttles, PRICED_PER_PACKAGE } from './shuttlePricing';

/** The space taken on every shuttle: a terminal's outbound one at `2 * terminal`, and its inbound one next to it. */
export type ShuttleSpace = Float64Array;

export function shuttleOfLine({ origins, destinations }: PairProblem, line: number): number {
  return line < origins.length ? 2 * origins[line] : 2 * destinations[line - origins.length] + 1;
}

/** Adds a pair's use to the shuttles, or takes it off with a sign of -1. */
export function addUse(space: ShuttleSpace, problem: PairProblem, use: PairUse, sign: 1 | -1): void {
  for (let line = 0; line < use.shuttleSpace.length; line++)
    space[shuttleOfLine(problem, line)] += sign * use.shuttleSpace[line];
}

/** What the other pairs take on each of this pair's shuttles. */
export function otherSpace(space: ShuttleSpace, problem: PairProblem, use: PairUse): Float64Array {
  return use.shuttleSpace.map((own, line) => space[shuttleOfLine(problem, line)] - own);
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
  let cost = 0;
  const shuttleCosts = new Map<number, number>();
  problems.forEach((problem, pair) => {
    const use = measurePair(problem, loads[pair])!;
    cost += space ? use.ownCost : costWithShuttles(problem, use, PRICED_PER_PACKAGE);
    if (!space) return;
    use.shuttleSpace.forEach((own, line) => {
      const shuttle = shuttleOfLine(problem, line);
      space[shuttle] += own;
      const trucks = Math.ceil(space[shuttle] / (problem.trailerCapacity * problem.trailersPerTruck));
      shuttleCosts.set(shuttle, problem.truckCost[shuttleLane(line)] * trucks);
    });
  });
  return [...shuttleCosts.values()].reduce((sum, each) => sum + each, cost);
}
