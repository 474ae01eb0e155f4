import { expect, test } from 'vitest';
import { nearestFirst, SWEEP_FACTORS } from './sweepOrder';

test('a sweep spreads out from the slider, the higher side first', () => {
  expect(nearestFirst(SWEEP_FACTORS, 0.75).slice(0, 5)).toEqual([0.75, 0.8, 0.7, 0.85, 0.65]);
  expect(nearestFirst(SWEEP_FACTORS, 1).slice(0, 3)).toEqual([1, 'none', 0.95]);
  expect(nearestFirst(SWEEP_FACTORS, 0.33).slice(0, 3)).toEqual([0.35, 0.3, 0.4]);
  expect(nearestFirst(SWEEP_FACTORS, 'none')).toEqual(SWEEP_FACTORS.toReversed());
});
