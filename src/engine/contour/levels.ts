/** How many bands lie on each side of "no change". */
export const BANDS_A_SIDE = 5;

/**
 * The changes in cost at which the contour's colour turns, in rising order, with 0 in the middle. They are round
 * figures that grow in steps of 1, 2, 5, so that the shallow dip near a hub shows as well as the far slopes.
 */
export function contourLevels(changes: readonly number[]): number[] {
  const sizes = changes.map(Math.abs).sort((first, second) => first - second);
  const large = Math.max(sizes[Math.floor(0.8 * sizes.length)] ?? 0, 10);
  const round = (rung: number): number => [1, 2, 5][rung % 3] * 10 ** Math.floor(rung / 3);
  let top = 0;
  while (round(top + 1) <= large) top++;
  const above = Array.from({ length: BANDS_A_SIDE - 1 }, (_, band) => round(top - (BANDS_A_SIDE - 2) + band));
  return [...above.map((level) => -level).reverse(), 0, ...above];
}
