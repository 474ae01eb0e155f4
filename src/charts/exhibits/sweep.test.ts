import { expect, test } from 'vitest';
import { DEFAULT_PARAMETERS, type DirectLoadFactor } from '../../engine/network/parameters';
import type { Plan } from '../../engine/plan/plan';
import { formatFor } from '../../wording/numbers';
import { sweepExhibit } from './sweep';

const format = formatFor(DEFAULT_PARAMETERS);
const planAt = (direct_load_factor: DirectLoadFactor, sorting: number, empties = 100) =>
  ({
    parameters: { direct_load_factor },
    loadPlan: { loads: { directCount: 2 } },
    cost: {
      sorting,
      shuttle: 100,
      longhaul: 200,
      direct: 0,
      loaded: sorting + 300,
      empties,
      total: sorting + 300 + empties,
      fixed: 0,
      lateness: 0,
    },
  }) as Plan;
const plans = [planAt('none', 600), planAt(0.25, 300, 160), planAt(0.75, 400), planAt(0.5, 320)];

test('the finding sets the factor shown against no direct loads, and against the cheapest lower total', () => {
  const finding = (shown: DirectLoadFactor, known = plans) => sweepExhibit({ plans: known, shown, format }).finding;
  expect(finding(0.75)).toBe(
    'At a factor of 0.75, direct loads save $200 (20.0%) on the planning day; a factor of 0.50 would save a further $80 (10.0%).',
  );
  expect(finding(0.5)).toBe(
    'At a factor of 0.50, direct loads save $280 (28.0%) on the planning day; none of the lower factors solved is cheaper.',
  );
  expect(finding('none')).toBe(
    'With no direct loads the planning day costs $1,000; a factor of 0.50 would save $280 (28.0%).',
  );
  expect(finding(0.75, [plans[2]])).toBe('At a factor of 0.75 the planning day costs $800.');
  expect(finding(0.1)).toBe('The plan at a factor of 0.10 is not finished yet.');
});

test('the chart rises by factor, and leaves a blank for a plan still to come', () => {
  expect(sweepExhibit({ plans, shown: 0.75, format }).chart).toMatchObject({
    labels: ['0.25', '0.5', '0.75', 'none'],
    marked: 2,
  });
  const { chart, table } = sweepExhibit({ plans, shown: 0.75, format, factors: [0.5, 0.6, 0.75] });
  expect(chart?.series[0].values).toEqual([320, undefined, 400]);
  expect(table?.rows.map(([factor, total]) => [factor, total])).toEqual([
    ['0.50', 720],
    ['0.75', 800],
  ]);
});

test('as a change, each cost is set against the highest factor solved, with the total beside them', () => {
  const { series, axis } = sweepExhibit({ plans, shown: 0.75, format, asChange: true }).chart!;
  expect(axis.title).toBe('Change in a day’s cost from no direct loads');
  expect(Object.fromEntries(series.map(({ name, values }) => [name, values]))).toMatchObject({
    Sorting: [-300, -280, -200, 0],
    Empties: [60, 0, 0, 0],
    Total: [-240, -280, -200, 0],
  });
});
