const BAND_COUNT = 10;
/** The dearest places fall in the last band, or they would flatten the rest. The cheapest are what a planner seeks. */
const SHARE_ON_SCALE = 0.85;
const ROUND_FIGURES = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];

/**
 * The changes at which the contour's colour turns, in rising order. They are evenly spaced multiples of a round step, so
 * "no change" is one of them wherever it is on the scale.
 */
export function contourLevels(changes: readonly number[]): number[] {
  const sorted = Float64Array.from(changes).sort();
  const [lowest = 0, high = 0] = [sorted[0], sorted[Math.floor(SHARE_ON_SCALE * sorted.length)]];
  const exact = Math.max(1, (high - lowest) / (BAND_COUNT - 1));
  const power = 10 ** Math.floor(Math.log10(exact));
  const step = Math.ceil(power * (ROUND_FIGURES.find((figure) => figure * power >= exact) ?? 10));
  const first = Math.floor(lowest / step) + 1;
  return Array.from({ length: BAND_COUNT - 1 }, (_, level) => (first + level) * step);
}
