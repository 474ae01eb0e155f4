// As in `trigonometry.ts`: these use only sums, products and square roots, so that every browser gets the same bits.

/** To about twelve digits. */
export function exponential(power: number): number {
  const small = power / 1024;
  let value = 1 + small * (1 + (small / 2) * (1 + (small / 3) * (1 + (small / 4) * (1 + small / 5))));
  for (let doubling = 0; doubling < 10; doubling++) value *= value;
  return value;
}

/** Of a value above 0. */
export function logarithm(value: number): number {
  let root = value;
  for (let halving = 0; halving < 8; halving++) root = Math.sqrt(root);
  const ratio = (root - 1) / (root + 1);
  const square = ratio * ratio;
  return 512 * ratio * (1 + square * (1 / 3 + square * (1 / 5 + square / 7)));
}
