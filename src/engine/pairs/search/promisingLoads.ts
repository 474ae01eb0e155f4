import { trailersFor } from '../../plan/trucks';
import type { Random } from '../../random';
import { latenessSaving, urgentCells } from '../pairLateness';
import { STRAIGHT, type PairLayout } from '../pairLayout';

/** Beyond the trailers that the freight fills, so that even the smallest pair has a choice. */
const SPARE_CHOICES = 4;

/**
 * The loads that a search considers, in rising order. At a low factor nearly every shipment could have a trailer, but
 * there is room for few: so these are the largest, any that would pay for a truck of their own, those in use,
 * and any that save enough lateness.
 */
export function promisingLoads(layout: PairLayout, inUse: readonly number[] = []): number[] {
  const possible = layout.possibleLoads();
  const { problem, lines } = layout;
  const wanted = trailersFor(problem.total, problem.trailerCapacity) + SPARE_CHOICES;
  if (possible.length <= 2 * wanted) return possible;

  const smallestOf = (from: number, to: number, count: number): number => {
    const sizes = new Float64Array(possible.length);
    let found = 0;
    for (const load of possible) if (load >= from && load < to) sizes[found++] = layout.most(load);
    return found <= count ? 0 : sizes.subarray(0, found).sort()[found - count];
  };
  const smallestLine = smallestOf(0, lines, 2 * wanted);
  const smallestCell = smallestOf(lines, layout.loadCount, wanted);
  const used = new Set(inUse);
  let ties = wanted;
  return possible.filter((load) => {
    const most = layout.most(load);
    const smallest = load < lines ? smallestLine : smallestCell;
    if (most > smallest || (most === smallest && ties-- > 0)) return true;
    if (most * layout.sortSaving(load) > problem.truckCost[layout.straightLane(load)] || used.has(load)) return true;
    return (
      urgentCells(layout, load).length > 0 && layout.paths(load).some((path) => isWorthItsTime(layout, load, path))
    );
  });
}

/** A trailer often finds a free place on a truck, and its freight leaves room on others. */
const SHARE_OF_TRAILER_COST = 0.25;

function isWorthItsTime(layout: PairLayout, load: number, path: number): boolean {
  const { packages, truckCost, trailersPerTruck } = layout.problem;
  const saving = urgentCells(layout, load).reduce(
    (sum, cell) => sum + packages[cell] * Math.max(0, latenessSaving(layout, load, path, cell)),
    layout.most(load) * layout.sortSaving(load),
  );
  const trucks = layout.lanesOfPath(load, path).reduce((sum, lane) => sum + truckCost[lane], 0);
  return saving > (SHARE_OF_TRAILER_COST * trucks) / (path === STRAIGHT ? 1 : trailersPerTruck);
}

/** Each step of a descent weighs every load against every other, so a large pair is searched this many loads at a time. */
export const SHORTLIST_LENGTH = 32;

/** Some of the loads, still in rising order; all of them where they are few. */
export function randomShortlist(loads: readonly number[], random: Random): readonly number[] {
  if (loads.length <= SHORTLIST_LENGTH) return loads;
  const chosen = new Set<number>();
  while (chosen.size < SHORTLIST_LENGTH) chosen.add(loads[Math.floor(random() * loads.length)]);
  return [...chosen].sort((first, second) => first - second);
}
