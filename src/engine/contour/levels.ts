/** How many bands lie on each side of "no change". */
const BANDS_A_SIDE = 5;
/** The few dearest places are left off the scale, or they would flatten the rest. */
const SHARE_ON_SCALE = 0.9;
const ROUND_FIGURES = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];

/** The round step that spreads changes of up to `largest` over one side's bands. */
function stepFor(largest: number): number {
  const exact = Math.max(1, largest / BANDS_A_SIDE);
  const power = 10 ** Math.floor(Math.log10(exact));
  return Math.round(power * (ROUND_FIGURES.find((figure) => figure * power >= exact) ?? 10));
}

/**
 * The changes in cost at which the contour's colour turns, in rising order, with 0 in the middle.
 * Savings and rises each have their own step: the savings are often much the smaller, and are what a planner seeks.
 */
export function contourLevels(changes: readonly number[]): number[] {
  const rises = changes.filter((change) => change > 0).sort((first, second) => first - second);
  const saving = -Math.min(0, ...changes);
  const rise = rises[Math.floor(SHARE_ON_SCALE * rises.length)] ?? saving;
  const [down, up] = [stepFor(saving || rise), stepFor(rise)];
  return Array.from({ length: 2 * BANDS_A_SIDE - 1 }, (_, level) => level - BANDS_A_SIDE + 1).map(
    (steps) => steps * (steps < 0 ? down : up),
  );
}
