import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildModel } from '../network/model';
import { instantPlan } from '../pairs/instant';
import { provenGap, ROUTING_METHODS } from '../plan/plan';
import { routesBetween } from '../plan/routes';
import { brokenRules } from '../testing/brokenRules';
import { atFactor, loadPlanCases } from '../testing/loadPlanCases';
import { givenAssignment, randomNetwork, sketchNetwork } from '../testing/networks';
import { solveHere } from '../testing/solving';
import { hubGroups } from './subNetworks';

describe('on paper', () => {
  const neighbours = (miles: number, direct_load_factor: number) =>
    sketchNetwork({
      terminals: ['t1', 't2', 't3', 't4'].map((id) => ({ id, currentHub: 'h' })),
      hubs: [{ id: 'h' }],
      // Whatever the 40 packages do, the other 80 are sorted for $20 and keep six shuttles running for $300.
      shipments: [
        ['t1', 't2', 40],
        ['t1', 't3', 20],
        ['t1', 't4', 20],
        ['t3', 't2', 20],
        ['t4', 't2', 20],
      ],
      miles: [
        ['t1', 't2', miles],
        ['t1', 'h', 50],
        ['t2', 'h', 50],
        ['t3', 'h', 50],
        ['t4', 'h', 50],
      ],
      otherMiles: 500,
      parameters: { direct_load_factor, trailers_per_truck: 1 },
    });

  test.each([
    { miles: 9, factor: 0, route: 1, loaded: 320 + 9 },
    { miles: 11, factor: 0, route: 6, loaded: 320 + 10 },
    { miles: 9, factor: 0.05, route: 6, loaded: 320 + 10 },
  ])(
    'thesis example 4.4: 40 packages, $miles miles apart at factor $factor, take route $route',
    async ({ miles, factor, route, loaded }) => {
      const network = neighbours(miles, factor);
      const plan = await solveHere(network);
      expect(routesBetween(network, plan.loadPlan, 0, 1)).toMatchObject([{ route, packages: 40 }]);
      expect(plan.cost.loaded).toBe(loaded);
    },
  );

  const twoHubs = (shipments: [string, string, number][], miles: [string, string, number][] = []) =>
    sketchNetwork({
      terminals: [
        ...['a', 'b'].map((id) => ({ id, currentHub: 'k' })),
        ...['y', 'z'].map((id) => ({ id, currentHub: 'l' })),
      ],
      hubs: [{ id: 'k' }, { id: 'l' }],
      shipments,
      miles: [['a', 'k', 100], ['b', 'k', 100], ['l', 'y', 100], ['l', 'z', 100], ['k', 'l', 1000], ...miles],
      otherMiles: 5000,
    });

  test.each<{
    name: string;
    shipments: [string, string, number][];
    miles?: [string, string, number][];
    route: number;
    loaded: number;
  }>([
    { name: 'too little freight is sorted twice', shipments: [['a', 'y', 700]], route: 7, loaded: 1200 + 350 },
    { name: 'a full enough trailer passes both hubs shut', shipments: [['a', 'y', 750]], route: 2, loaded: 1200 },
    {
      name: 'it goes straight where that is shorter',
      shipments: [['a', 'y', 750]],
      miles: [['a', 'y', 1100]],
      route: 1,
      loaded: 1100,
    },
    {
      name: 'it passes one hub where that is shorter',
      shipments: [['a', 'y', 750]],
      miles: [['a', 'l', 950]],
      route: 3,
      loaded: 1050,
    },
    {
      name: 'one origin fills a trailer for the second hub',
      shipments: [
        ['a', 'y', 400],
        ['a', 'z', 400],
      ],
      route: 4,
      loaded: 1300 + 200,
    },
    {
      name: 'the first hub fills a trailer for one destination',
      shipments: [
        ['a', 'y', 400],
        ['b', 'y', 400],
      ],
      route: 5,
      loaded: 1300 + 200,
    },
    {
      name: 'that trailer may skip the second hub',
      shipments: [
        ['a', 'y', 400],
        ['b', 'y', 400],
      ],
      miles: [['k', 'y', 900]],
      route: 6,
      loaded: 1100 + 200,
    },
  ])('route $route: $name', async ({ shipments, miles, route, loaded }) => {
    const network = twoHubs(shipments, miles);
    const plan = await solveHere(network);
    expect(routesBetween(network, plan.loadPlan, 0, 2)).toMatchObject([{ route, packages: shipments[0][2] }]);
    expect(plan.cost.loaded).toBe(loaded);
  });
});

test('every method keeps the rules, and costs no more than having no direct loads', async () => {
  const cases = loadPlanCases({ terminals: 9, hubs: 4, trailersInAShipment: 4 });
  await fc.assert(
    fc.asyncProperty(cases, fc.constantFrom(...ROUTING_METHODS), async ({ network, assignment }, routing) => {
      const plan = await solveHere(network, { assignment, settings: { routing } });
      expect(brokenRules(network, plan.loadPlan)).toEqual([]);
      expect(plan.report.faults).toEqual([]);
      expect(plan.cost.loaded).toBeLessThanOrEqual(
        instantPlan(buildModel(atFactor(network, 'none')), assignment).cost.loaded + 1e-6,
      );
      const instant = instantPlan(buildModel(network), assignment).cost.loaded;
      expect(plan.cost.loaded).toBeLessThanOrEqual(routing === 'isolated' ? Infinity : instant + 1e-6);
    }),
    { seed: 2, numRuns: 70 },
  );
});

test.each([
  ['no shipments', { terminals: [{ id: 'a', currentHub: 'k' }], hubs: [{ id: 'k' }] }, 0],
  ['no terminals', { terminals: [], hubs: [{ id: 'k' }] }, 0],
  [
    'every site at one spot, an idle hub and an idle terminal',
    {
      terminals: ['a', 'b', 'c'].map((id) => ({ id, currentHub: 'k' })),
      hubs: [{ id: 'k' }, { id: 'idle' }],
      shipments: [['a', 'b', 1100] as const],
    },
    25,
  ],
])('a network with %s has a plan', async (_, sketch, total) => {
  const network = sketchNetwork(sketch);
  const plan = await solveHere(network);
  expect(brokenRules(network, plan.loadPlan)).toEqual([]);
  expect(plan.cost.total).toBe(total);
  expect(provenGap(plan)).toBeCloseTo(0);
});

test('progress runs forward with a falling cost, and ends at the cost of the plan', async () => {
  const reports: { done: number; loadedCost: number }[] = [];
  const plan = await solveHere(randomNetwork(1, { terminals: 20, hubs: 4 }), {
    onProgress: (report) => reports.push(report),
  });
  const costs = reports.map(({ loadedCost }) => loadedCost);
  expect(costs).toEqual(costs.toSorted((first, second) => second - first));
  expect(reports.map(({ done }) => done)).toEqual(reports.map(({ done }) => done).toSorted());
  expect(costs.at(-1)).toBeLessThan(costs[0]);
  expect(costs.at(-1)).toBeCloseTo(plan.cost.loaded, 4);
});

describe('sub-networks', () => {
  test('hubs that lie close together are grouped', () => {
    const hubs = [-120, -80, -119, -81, -100, -118, -82].map((longitude) => ({ id: `${longitude}`, longitude }));
    const groups = hubGroups(buildModel(sketchNetwork({ terminals: [], hubs })), 3);
    expect(groups.map((group) => group.toSorted()).toSorted()).toEqual([[0, 2, 5], [1, 3, 6], [4]]);
  });

  test.each(['optimised', 'isolated'] as const)(
    'the whole network as one MIP gives the optimum, under %s',
    async (routing) => {
      const network = randomNetwork(11, { terminals: 6, hubs: 3 });
      const byPairs = await solveHere(network);
      const whole = await solveHere(network, { settings: { routing, subNetworkHubs: 3, effort: 'thorough' } });
      expect(provenGap(byPairs)).toBeGreaterThan(0.01);
      expect(whole.cost.loaded).toBeLessThanOrEqual(byPairs.cost.loaded + 1e-6);
      expect(provenGap(whole)).toBeCloseTo(0, 6);
    },
  );

  test('a network too large for one MIP says so, and still has its plan', async () => {
    const network = atFactor(randomNetwork(1, { terminals: 34, hubs: 3, largest: 300 }), 0);
    const plan = await solveHere(network, { assignment: givenAssignment(network), settings: { subNetworkHubs: 3 } });
    expect(plan.report).toMatchObject({ faults: [], notes: [expect.stringContaining('too large')] });
    expect(brokenRules(network, plan.loadPlan)).toEqual([]);
  });
});
