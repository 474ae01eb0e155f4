import type { Random } from '../../random';

/** Each step of a descent weighs every load against every other, so a large pair is searched this many loads at a time. */
export const SHORTLIST_LENGTH = 32;

/** Some of the loads, still in rising order; all of them where they are few. */
export function randomShortlist(loads: readonly number[], random: Random): readonly number[] {
  if (loads.length <= SHORTLIST_LENGTH) return loads;
  const chosen = new Set<number>();
  while (chosen.size < SHORTLIST_LENGTH) chosen.add(loads[Math.floor(random() * loads.length)]);
  return [...chosen].sort((first, second) => first - second);
}
