/** Uniform numbers from 0 up to, but not including, 1. */
export type Random = () => number;

/** The same seed gives the same sequence on every machine. */
export function seededRandom(seed: number): Random {
  // An Int32Array keeps the state unboxed: a captured variable would allocate on every draw.
  const state = Int32Array.of(seed);
  return () => mixBits((state[0] += 0x9e3779b9) | 0) / 2 ** 32;
}

/** A hash of 32 bits, from 0 up to 2 to the 32nd, in which every bit depends on every other. */
export function mixBits(given: number): number {
  let bits = Math.imul(given ^ (given >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
