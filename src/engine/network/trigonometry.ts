// JavaScript engines and processors may round `Math.sin` and its like differently, and a distance that differs in its
// last bit leads to another plan. Sums, products and square roots are rounded alike everywhere, so these use only those.

/** A power series' first coefficients, the last one first, from the ratio of each to the one before. */
function series(length: number, ratio: (term: number) => number): Float64Array {
  const coefficients = new Float64Array(length).fill(1);
  for (let term = 1; term < length; term++) coefficients[term] = coefficients[term - 1] * ratio(term);
  return coefficients.reverse();
}

/** Long enough for full precision, up to a right angle and up to 0.5. */
const SINE = series(11, (term) => -1 / (2 * term * (2 * term + 1)));
const ARCSINE = series(24, (term) => ((2 * term - 1) * (2 * term - 1)) / (2 * term * (2 * term + 1)));

function inOddPowers(coefficients: Float64Array, value: number): number {
  const square = value * value;
  let sum = 0;
  for (let term = 0; term < coefficients.length; term++) sum = sum * square + coefficients[term];
  return sum * value;
}

export function sine(radians: number): number {
  const halfTurns = Math.round(radians / Math.PI);
  return (halfTurns & 1 ? -1 : 1) * inOddPowers(SINE, radians - halfTurns * Math.PI);
}

export function cosine(radians: number): number {
  return sine(Math.PI / 2 - Math.abs(radians));
}

/** For a value from 0 to 1. */
export function arcsine(value: number): number {
  if (value <= 0.5) return inOddPowers(ARCSINE, value);
  return Math.PI / 2 - 2 * inOddPowers(ARCSINE, Math.sqrt((1 - value) / 2));
}
