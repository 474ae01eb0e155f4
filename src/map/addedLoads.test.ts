import { expect, test } from 'vitest';
import type { Plan } from '../engine/plan/plan';
import { directLoadsSince, planBeforeStep } from './addedLoads';

const loadsOf = (directCount: number, ...rows: number[][]) =>
  ({
    directCount,
    from: rows.map(([from]) => from),
    to: rows.map(([, to]) => to),
    packages: rows.map(([, , packages]) => packages),
  }) as unknown as Plan['loadPlan']['loads'];

test('a direct load is added where the earlier plan has no direct load between its ends', () => {
  const earlier = loadsOf(1, [0, 1, 900], [2, 3, 100]);
  const later = loadsOf(3, [1, 0, 400], [0, 1, 900], [2, 3, 500], [4, 5, 100]);
  expect(directLoadsSince(earlier, later)).toEqual({ added: [2, 0], kept: [1] });
});

test('a step is shown from the baseline’s factor, and above that only while the slider moves', () => {
  const plans = [0.4, 0.6, 0.75, 1, 'none'].map(
    (direct_load_factor) => ({ parameters: { direct_load_factor } }) as Plan,
  );
  expect(planBeforeStep(plans, 0.4, 0.75, false)).toBe(plans[2]);
  expect(planBeforeStep(plans, 0.75, 0.75, false)).toBeUndefined();
  expect(planBeforeStep(plans, 1, 0.75, true)).toBe(plans[4]);
});
