import { expect, test } from 'vitest';
import { buildModel, type Model } from '../network/model';
import { siteIds } from '../network/network';
import { instantPlan } from '../pairs/instant';
import { evaluate } from '../plan/evaluate';
import { pathOfLoad, type LoadPlan } from '../plan/loadPlan';
import type { PairReport, PairState } from '../plan/plan';
import { forEachRoute } from '../plan/routes';
import { givenAssignment, randomNetwork } from '../testing/networks';
import { paperPlan } from '../testing/paperPlan';
import { kindOfLoad, laneBetween, loadAlong, loadsAtSite, loadsOnLane } from './findLoads';
import { loadPricer } from './loadSaving';
import { planChanges } from './planChanges';
import { doorsNeeded, planWarnings } from './planWarnings';

const { model, loadPlan } = paperPlan();
const { loads, lanes } = loadPlan;
const ids = siteIds(model.network);
const [A, B, C, K, L] = ids.keys();
const paths = (found: number[]) =>
  found.map((load) =>
    pathOfLoad(loads, load)
      .map((site) => ids[site])
      .join(''),
  );

test('loads are found by lane, by site and by path, the heaviest first', () => {
  expect(paths(loadsOnLane(loads, K, L))).toEqual(['AKL', 'KL']);
  expect(paths(loadsOnLane(loads, A, L))).toEqual([]);
  expect(Object.values(loadsAtSite(loads, K)).map(paths)).toEqual([
    ['KL', 'KB'],
    ['BK', 'LK', 'AK'],
    ['AKL', 'LKA'],
  ]);
  expect([loadAlong(loads, [L, K, A]), loadAlong(loads, [L, A])]).toEqual([2, undefined]);
  expect([laneBetween(lanes, A, C), laneBetween(lanes, C, A)]).toEqual([0, undefined]);
  expect([0, 1, 2, 3].map((load) => kindOfLoad(loads, load, 3))).toEqual([
    'terminal-to-terminal',
    'terminal-to-hub',
    'hub-to-terminal',
    'default',
  ]);
});

test('a direct load saves its sorts, and the trucks that the default loads would need less its own', () => {
  const price = loadPricer(model, loadPlan);
  // 1,000 more packages would be a third trailer, so a second truck, on each of the three default lanes.
  expect(price(0)).toEqual({
    defaultPath: [A, K, L, C],
    sorting: 500,
    lateness: 0,
    lanes: [
      { from: A, to: C, trucks: -1, saving: -650 },
      { from: A, to: K, trucks: 1, saving: 50 },
      { from: K, to: L, trucks: 1, saving: 600 },
      { from: L, to: C, trucks: 1, saving: 50 },
    ],
    total: 550,
  });
  // These two ride trucks that run anyway, and are spared the sort at K.
  expect(price(1)).toEqual({ defaultPath: [A, K, L], sorting: 225, lateness: 0, lanes: [], total: 225 });
  expect(price(2)).toEqual({ defaultPath: [L, K, A], sorting: 225, lateness: 0, lanes: [], total: 225 });
});

/** The loaded cost, from nothing but every shipment's routes, with one direct load's riders sent the default way. */
function costWithout(of: Model, plan: LoadPlan, dropped: number): number {
  const { assignment } = plan;
  const packagesOn = new Map<string, number>();
  let sorting = 0;
  const send = (chain: number[][], packages: number) =>
    chain.forEach((path, index) => {
      packagesOn.set(String(path), (packagesOn.get(String(path)) ?? 0) + packages);
      if (index > 0) sorting += packages * of.sortCost[path[0] - of.terminalCount];
    });
  forEachRoute(of.network, plan, (origin, destination, packages, chain) => {
    const hubs = [assignment.outbound[origin], assignment.inbound[destination]].map((hub) => of.terminalCount + hub);
    const stops = [...new Set([origin, ...hubs, destination])];
    const byDefault = stops.slice(1).map((to, leg) => [stops[leg], to]);
    send(chain.includes(dropped) ? byDefault : chain.map((load) => pathOfLoad(plan.loads, load)), packages);
  });
  const rows = [...packagesOn].map(([name, packages]) => ({ path: name.split(',').map(Number), packages }));
  const { trucks, miles } = evaluate(of, assignment, rows, 0).lanes;
  return trucks.reduce((sum, count, lane) => sum + count * miles[lane] * of.parameters.cost_per_mile, sorting);
}

test.each([1, 2, 3])('each saving equals a full recompute without the load, with %i trailers to a truck', (seed) => {
  const parameters = { direct_load_factor: 0.4, trailers_per_truck: seed, cost_per_mile: 0.7 };
  const network = randomNetwork(seed, { terminals: 9, hubs: 3, parameters });
  const { outbound } = givenAssignment(network);
  const inbound = outbound.map((hub, terminal) => (terminal % 4 === 0 ? (hub + 1) % 3 : hub));
  const random = buildModel(network);
  const plan = instantPlan(random, { outbound, inbound });
  const price = loadPricer(random, plan);
  expect(plan.loads.directCount).toBeGreaterThan(10);
  for (let load = 0; load < plan.loads.directCount; load++) {
    expect(price(load).total).toBeCloseTo(costWithout(random, plan, load) - plan.cost.loaded, 5);
  }
});

test('warnings name what is over its limit, the worst first, and nothing that just meets it', () => {
  expect(doorsNeeded(model.network, loads)).toEqual([3, 1, 1]);
  const { terminals, hubs } = model.network;
  const network = {
    ...model.network,
    terminals: terminals.map((terminal, site) => ({ ...terminal, loadDoors: [2, 1, undefined][site] })),
    hubs: hubs.map((hub, index) => ({ ...hub, sortCapacity: [355, 2000][index] })),
  };
  expect(planWarnings(network, loadPlan)).toEqual({
    overCapacity: [{ site: L, needed: 2150, available: 2000 }],
    shortOfDoors: [{ site: A, needed: 3, available: 2 }],
    thinLanes: [
      { lane: laneBetween(lanes, K, B), fill: 55 / 2000 },
      { lane: laneBetween(lanes, B, K), fill: 300 / 2000 },
    ],
  });
});

test('a direct lane is never called thin', () => {
  const { thinLanes } = planWarnings(paperPlan({ min_load_factor: 1 }).model.network, loadPlan);
  expect(thinLanes.map(({ lane }) => lane).sort()).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
});

test('changed lanes are told by site id, however the indexes have shifted', () => {
  const pairs = (...given: [number, PairState][]) => ({
    pairs: given.map(([fingerprint, state]) => ({ fingerprint, state }) as PairReport),
  });
  const before = { siteIds: ids, loadPlan, report: pairs([1, 'optimal'], [2, 'optimal'], [3, 'no-choice']) };
  // A terminal X is added in front; A's direct lane to C now runs to X, and B needs a second trailer.
  const shifted = {
    ...lanes,
    from: lanes.from.map((site) => site + 1),
    to: lanes.to.map((site) => site + 1),
    loadedTrailers: lanes.loadedTrailers.slice(),
  };
  shifted.to[0] = 0;
  shifted.loadedTrailers[laneBetween(lanes, B, K)!]++;
  const after = {
    siteIds: ['X', ...ids],
    loadPlan: { ...loadPlan, lanes: shifted },
    report: pairs([1, 'kept'], [9, 'optimal'], [3, 'no-choice']),
  };
  expect(planChanges(before, after)).toEqual({
    pairCount: 3,
    touchedPairs: 1,
    restKept: true,
    sameLanes: 7,
    lanes: [
      { from: 'A', to: 'X', change: 'added' },
      { from: 'B', to: 'K', change: 'altered' },
      { from: 'A', to: 'C', change: 'dropped' },
    ],
  });
  expect(planChanges(after, before).restKept).toBe(false);
});
