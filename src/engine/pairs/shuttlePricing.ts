import { shuttleLane } from './pairLayout';
import type { PairUse } from './pairLoads';
import type { PairProblem } from './pairProblem';

/** How a pair pays for the shuttles that it shares with other pairs. */
export interface ShuttlePricing {
  /** The space that other pairs take on each line's shuttle. Without it, the pair has the shuttles to itself. */
  readonly otherSpace?: Float64Array;
  /** The share of a shuttle's cost that is charged for each package of space; the rest is charged in whole trucks. */
  readonly perPackage: number;
}

/** Makes every pair independent of the others, and never overstates a shuttle's cost. */
export const PRICED_PER_PACKAGE: ShuttlePricing = { perPackage: 1 };

/** The pair sees only its own freight. */
export const ISOLATED: ShuttlePricing = { perPackage: 0 };

export function costWithShuttles(
  problem: PairProblem,
  { ownCost, shuttleSpace }: PairUse,
  { otherSpace, perPackage }: ShuttlePricing,
): number {
  const truck = problem.trailerCapacity * problem.trailersPerTruck;
  let cost = ownCost;
  for (let line = 0; line < shuttleSpace.length; line++) {
    const trucks = (shuttleSpace[line] + (otherSpace?.[line] ?? 0)) / truck;
    cost += problem.truckCost[shuttleLane(line)] * (perPackage * trucks + (1 - perPackage) * Math.ceil(trucks));
  }
  return cost;
}
