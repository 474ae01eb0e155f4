/** How many bands lie on each side of "no change". */
const BANDS_A_SIDE = 5;
/** The few extreme places fall in the end bands, or they would flatten the rest. */
const SHARE_ON_SCALE = 0.95;
const ROUND_FIGURES = [1, 1.5, 2, 2.5, 3, 4, 5, 10];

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
  const largest = (sign: number): number | undefined => {
    const sizes = changes.map((change) => sign * change).filter((size) => size > 0);
    return sizes.sort((first, second) => first - second)[Math.floor(SHARE_ON_SCALE * sizes.length)];
  };
  const [saving, rise] = [largest(-1), largest(1)];
  const [down, up] = [stepFor(saving ?? rise ?? 0), stepFor(rise ?? saving ?? 0)];
  return Array.from({ length: 2 * BANDS_A_SIDE - 1 }, (_, level) => level - BANDS_A_SIDE + 1).map(
    (steps) => steps * (steps < 0 ? down : up),
  );
}
