import type { DirectLoadFactor } from '../network/parameters';

const STEPS = 20;

/** Every notch of the slider, rising. */
export const SWEEP_FACTORS: readonly DirectLoadFactor[] = [
  ...Array.from({ length: STEPS + 1 }, (_, step) => step / STEPS),
  'none',
];

/** Whole numbers, so that equal distances are equal. `none` is stricter than any factor, and stands a notch above 1. */
const placeOf = (factor: DirectLoadFactor): number => Math.round(1e6 * (factor === 'none' ? 1 + 1 / STEPS : factor));

export function byRisingFactor(first: DirectLoadFactor, second: DirectLoadFactor): number {
  return placeOf(first) - placeOf(second);
}

/** Of two factors equally near, the higher comes first: it is quicker to solve, and its plan seeds the lower. */
export function nearestFirst(factors: readonly DirectLoadFactor[], to: DirectLoadFactor): DirectLoadFactor[] {
  const distance = (factor: DirectLoadFactor): number => Math.abs(byRisingFactor(factor, to));
  return factors.toSorted((first, second) => distance(first) - distance(second) || byRisingFactor(second, first));
}
