import { describe, expect, test } from 'vitest';
import { loadPricer } from '../analysis/loadSaving';
import { planProfile } from '../analysis/planProfile';
import { relayExplainer, relayOfChain, relaysOnLoad, relaySummary } from '../analysis/relays';
import { serviceLevel } from '../analysis/service';
import { InstantPricing } from '../estimates/instantPricing';
import { buildModel } from '../network/model';
import { provenGap } from '../plan/plan';
import { relaysOf } from '../plan/relays';
import { routesBetween } from '../plan/routes';
import { givenAssignment, sketchNetwork, withPromiseTable, withTermTable } from '../testing/networks';
import { poolOnThisThread, solveHere } from '../testing/solving';

// Hubs K, M and L stand in a row, each with one terminal 10 miles off. K to L is 1,000 miles, or 1,100 through M.
// The trucks from K to M and from M to L run anyway, each with one trailer half full.
const [A, C, K, M, L] = [0, 2, 3, 4, 5];
function row({ packages = 200, middle = {}, ...parameters } = {}) {
  return sketchNetwork({
    terminals: [
      { id: 'A', currentHub: 'K' },
      { id: 'B', currentHub: 'M' },
      { id: 'C', currentHub: 'L' },
    ],
    hubs: [{ id: 'K' }, { id: 'M', ...middle }, { id: 'L' }],
    shipments: [
      ['A', 'B', 500],
      ['B', 'C', 500],
      ['A', 'C', packages],
    ],
    miles: [
      ['A', 'K', 10],
      ['B', 'M', 10],
      ['C', 'L', 10],
      ['K', 'M', 550],
      ['M', 'L', 550],
      ['K', 'L', 1000],
    ],
    otherMiles: 1500,
    parameters: { relays: 'any', empties: 'none', ...parameters },
  });
}

async function explained(network) {
  const plan = await solveHere(network);
  const explain = relayExplainer(buildModel(network), plan.loadPlan);
  return { plan, relays: relaysOf(plan.loadPlan).map((relay) => ({ ...relay, ...explain(relay) })) };
}

const SPARES_THE_LANE = [{ from: K, to: L, trucks: 1, saving: 1000 }];

test('a trailer passes a third hub shut where the trucks have room for it', async () => {
  const { plan, relays } = await explained(row());
  expect(relays).toMatchObject([
    { kind: 'shut', path: [K, M, L], packages: 200, trailers: 1, lanes: SPARES_THE_LANE, saving: 1000 },
  ]);
  expect(relays[0]).toMatchObject({
    usualPath: [K, L],
    isForced: false,
    extraSorts: 0,
    extraMiles: 100,
    extraHours: 10,
  });
  // 600 for the sorts, 40 for the shuttles and 1,100 for the longhaul.
  expect(plan.cost.total).toBe(1740);
  expect(provenGap(plan)).toBeUndefined();
  expect(relaySummary(plan)).toEqual({
    packages: 200,
    sortedAgain: 0,
    trailers: 1,
    longhaulBefore: { lanes: 3, trucks: 3, truckMiles: 2100 },
    longhaulAfter: { lanes: 2, trucks: 2, truckMiles: 1100 },
    totalWithoutRelays: 2740,
    saving: 1000,
  });
});

test('where a truck pulls one trailer, the part-load is sorted at the third hub', async () => {
  const network = row({ trailers_per_truck: 1 });
  const { plan, relays } = await explained(network);
  expect(relays).toMatchObject([
    { kind: 'sorted', lanes: SPARES_THE_LANE, extraSorts: 1, sortCost: 50, saving: 950, extraHours: 18 },
  ]);
  expect([...plan.loadPlan.sorted]).toEqual([700, 1200, 700]);
  const [route] = routesBetween(network, plan.loadPlan, A, C);
  expect(route).toMatchObject({ route: 8, packages: 200 });
  expect(relayOfChain(relays, route.chain)).toBe(relays[0]);
  expect(route.chain.map((load) => relaysOnLoad(relays, load).length)).toEqual([0, 1, 1, 0]);
  expect(planProfile(buildModel(network), plan).mix).toEqual({
    byRoute: [0, 0, 0, 0, 0, 0, 1000, 200],
    bySorts: [0, 0, 1000, 200],
  });
});

test('a direct trailer is relayed too, and is still priced against the default loads', async () => {
  const network = row({ packages: 900 });
  const { plan, relays } = await explained(network);
  expect(relays).toMatchObject([{ kind: 'direct', path: [A, K, M, L, C], usualPath: [A, K, L, C], saving: 1000 }]);
  expect(loadPricer(buildModel(network), plan.loadPlan)(0)).toMatchObject({ sorting: 450, lanes: SPARES_THE_LANE });
});

test.each([
  [1199, 'cheapest', 0],
  [1200, 'cheapest', 200],
  [1199, 'ignore', 200],
])(
  'a third hub that can sort %i, under the policy %s, takes %i',
  async (sortCapacity, sort_capacity_policy, packages) => {
    const plan = await solveHere(row({ trailers_per_truck: 1, middle: { sortCapacity }, sort_capacity_policy }));
    expect(relaySummary(plan).sortedAgain).toBe(packages);
  },
);

// Shut through M: 22.4 hours on the road, 40 in hubs, and a margin of 1.645 × 3 make 67.3.
test.each([
  [67, 0],
  [68, 200],
])('with %i hours promised, on-time relays %i packages', async (hours, packages) => {
  const plan = await solveHere(withPromiseTable(row({ relays: 'on-time' }), { 'A>C': hours }));
  expect(relaySummary(plan).packages).toBe(packages);
});

test('relays are found even where every worker fails', async () => {
  const pool = { ...poolOnThisThread(), run: () => Promise.reject(new Error('no worker')) };
  const plan = await solveHere(row(), { pool });
  expect(plan.cost.total).toBe(1740);
  expect(plan.report.faults).toHaveLength(1);
});

describe('a closed lane between hubs', () => {
  const closing = (network, terms) => withTermTable(network, { 'K>L': { closed: true }, ...terms });
  const instantOf = (network) => new InstantPricing(buildModel(network), givenAssignment(network)).start;

  test.each([200, 900])('sends its %i packages round, however late and dear', async (packages) => {
    const network = closing(withPromiseTable(row({ packages, relays: 'on-time' }), { 'A>C': 20 }), {
      'K>M': { truckCost: 9000 },
    });
    const { plan, relays } = await explained(network);
    expect(relays).toMatchObject([{ packages }]);
    expect(relays[0].path).toContain(M);
    expect(relaySummary(plan).totalWithoutRelays).toBeUndefined();
    expect(instantOf(network).total).toBe(plan.cost.total);
  });

  test('keeps its freight on time under on-time, where a dearer way can', async () => {
    const network = closing(
      withPromiseTable(row({ relays: 'on-time', trailers_per_truck: 1 }), { 'A>C': 68, 'A>B': 99, 'B>C': 99 }),
    );
    const { plan, relays } = await explained(network);
    expect(relays).toMatchObject([{ kind: 'shut', isForced: true }]);
    expect(serviceLevel(buildModel(network), plan.loadPlan)).toBe(1);
  });

  test('is named where there is no way round', async () => {
    const network = closing(row(), { 'M>L': { closed: true } });
    await expect(solveHere(network)).rejects.toThrow(/K → L.*open a way round/);
    expect(instantOf(network).total).toBe(Infinity);
  });
});
