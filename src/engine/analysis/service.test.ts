import { expect, test } from 'vitest';
import { buildModel } from '../network/model';
import { instantPlan } from '../pairs/instant';
import { tabulateLoads } from '../plan/loadPlan';
import { labelOf } from '../plan/routes';
import { transitOf } from '../plan/transit';
import { givenAssignment, sketchNetwork } from '../testing/networks';
import { paperPlan } from '../testing/paperPlan';
import { serviceDetail, serviceLevel } from './service';

const { model, loadPlan } = paperPlan();
const [C, K, L] = [2, 3, 4];

/** Such as 'AK KLC': the loads along those paths, and the chain that rides them all. */
function along(paths: string) {
  const rows = paths.split(' ').map((path) => ({ path: Array.from(path, (id) => 'ABCKL'.indexOf(id)), packages: 1 }));
  return [tabulateLoads(rows, 0, () => 1), [...rows.keys()]] as const;
}

test.each([
  { paths: 'AC', route: 1, via: -1, miles: 650, hours: 13, variance: 0 },
  { paths: 'AKLC', route: 2, via: -1, miles: 700, hours: 14 + 8 + 8, variance: 1 + 1 },
  { paths: 'AKC', route: 3, via: K, miles: 670, hours: 13.4 + 8, variance: 1 },
  { paths: 'AKL LC', route: 4, via: -1, miles: 700, hours: 14 + 8 + 16, variance: 1 + 4 },
  { paths: 'AK KLC', route: 5, via: -1, miles: 700, hours: 14 + 16 + 8, variance: 4 + 1 },
  { paths: 'AL LC', route: 6, via: L, miles: 670, hours: 13.4 + 16, variance: 4 },
  { paths: 'AK KL LC', route: 7, via: -1, miles: 700, hours: 14 + 16 + 16, variance: 4 + 4 },
] as const)('route $route takes $hours hours', ({ paths, route, via, miles, hours, variance }) => {
  const [loads, chain] = along(paths);
  expect(labelOf({ loads, assignment: givenAssignment(model.network) }, chain)).toEqual({ route, via });
  const transit = transitOf(model, ...along(paths));
  expect(transit).toMatchObject({ miles, promisedHours: 48 });
  expect(transit.meanHours).toBeCloseTo(hours);
  expect(transit.safeHours).toBeCloseTo(hours + 1.645 * Math.sqrt(variance));
  // Route 7's mean of 46 hours is inside the promise, and its margin is not.
  expect(transit.onTime).toBe(route !== 7);
});

test('a chain that is none of the seven routes is timed from its loads all the same', () => {
  const miles = 120 + 100 + 600 + 50;
  expect(transitOf(model, ...along('ABKL LC'))).toMatchObject({
    miles,
    sorts: 1,
    passes: 2,
    meanHours: expect.closeTo(miles / 50 + 16 + 2 * 8),
  });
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
