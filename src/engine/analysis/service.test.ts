import { expect, test } from 'vitest';
import { buildModel } from '../network/model';
import { instantPlan } from '../routing/instant';
import { givenAssignment, sketchNetwork } from '../testing/networks';
import { paperPlan } from '../testing/paperPlan';
import { serviceDetail, serviceLevel } from './service';
import { transitOf } from './transit';

const { model, loadPlan } = paperPlan();
const [A, C, K, L] = [0, 2, 3, 4];

test.each([
  { route: 1, via: -1, miles: 650, hours: 13, variance: 0 },
  { route: 2, via: -1, miles: 700, hours: 14 + 8 + 8, variance: 1 + 1 },
  { route: 3, via: K, miles: 670, hours: 13.4 + 8, variance: 1 },
  { route: 4, via: -1, miles: 700, hours: 14 + 8 + 16, variance: 1 + 4 },
  { route: 5, via: -1, miles: 700, hours: 14 + 16 + 8, variance: 4 + 1 },
  { route: 6, via: L, miles: 670, hours: 13.4 + 16, variance: 4 },
  { route: 7, via: -1, miles: 700, hours: 14 + 16 + 16, variance: 4 + 4 },
] as const)('route $route takes $hours hours', ({ route, via, miles, hours, variance }) => {
  const transit = transitOf(model, loadPlan.assignment, { origin: A, destination: C, route, via });
  expect(transit).toMatchObject({ miles, promisedHours: 48 });
  expect(transit.meanHours).toBeCloseTo(hours);
  expect(transit.safeHours).toBeCloseTo(hours + 1.645 * Math.sqrt(variance));
  // Route 7's mean of 46 hours is inside the promise, and its margin is not.
  expect(transit.onTime).toBe(route !== 7);
});

test('only the packages between B and C are late: 500 miles is promised one day, and they are sorted twice', () => {
  expect(serviceLevel(model, loadPlan)).toBeCloseTo(1 - 350 / 3155);
  const { bands, origins, destinations } = serviceDetail(model, loadPlan);
  expect(bands).toEqual([
    { fromMiles: 0, toMiles: 500, promisedHours: 24, packages: 355, late: 350, meanHours: (5 * 19 + 350 * 47) / 355 },
    {
      fromMiles: 500,
      toMiles: 1000,
      promisedHours: 48,
      packages: 2800,
      late: 0,
      meanHours: (1000 * 13 + 1800 * 38) / 2800,
    },
  ]);
  expect(origins.map(({ terminal, late }) => `${'ABC'[terminal]} ${late}`)).toEqual(['B 300', 'C 50', 'A 0']);
  expect(destinations[0]).toEqual({ terminal: C, packages: 2200, late: 300 });
});

test('the promise and the times at hubs are parameters', () => {
  expect(serviceLevel(paperPlan({ promise_hours: 52 }).model, loadPlan)).toBe(1);
  expect(serviceLevel(paperPlan({ pass_hours: 15 }).model, loadPlan)).toBeCloseTo(1005 / 3155);
});

test.each([{ shipments: [] }, { shipments: [['A', 'B', 10] as const] }])(
  'two sites at one spot are promised a day, and no freight is never late',
  ({ shipments }) => {
    const terminals = ['A', 'B'].map((id) => ({ id, currentHub: 'K' }));
    const together = buildModel(sketchNetwork({ terminals, hubs: [{ id: 'K' }], shipments }));
    expect(serviceLevel(together, instantPlan(together, givenAssignment(together.network)))).toBe(1);
  },
);
