import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lateCauses, loadsBought, pricesToTry } from '../analysis/costOfService';
import { loadPricer } from '../analysis/loadSaving';
import { assignTerminals } from '../assignment/assign';
import { InstantPricing } from '../estimates/instantPricing';
import { Rehoming } from '../location/rehoming';
import { buildModel } from '../network/model';
import { forEachRoute } from '../plan/routes';
import { latenessOf } from '../plan/transit';
import { seededRandom } from '../random';
import { brokenRules } from '../testing/brokenRules';
import { loadPlanCases, withLateness } from '../testing/loadPlanCases';
import { givenAssignment, sketchNetwork, withPromiseTable } from '../testing/networks';
import { solveHere } from '../testing/solving';

// Every lane is 100 miles: 2 hours, and $100 a truck. A sort takes 10 hours, and a pass 1.
const PLAIN = { sort_hours: 10, pass_hours: 1, on_time_deviations: 0, promise_hours: 100, empties: 'none' } as const;

function twoHubs(shipments, promises, parameters) {
  const network = sketchNetwork({
    terminals: [
      { id: 'A', currentHub: 'K' },
      { id: 'B', currentHub: 'L' },
      { id: 'C', currentHub: 'L' },
    ],
    hubs: [{ id: 'K' }, { id: 'L' }],
    otherMiles: 100,
    shipments,
    parameters: { ...PLAIN, sort_cost: 0, ...parameters },
  });
  return withPromiseTable(network, promises);
}

test('a truck of its own is bought just when the lateness that it ends costs more', async () => {
  // 200 packages to B are a day late through both hubs (26 h) and by way of L (14 h). Only a through trailer or a
  // truck of their own keeps 12 h, and with one trailer a truck the cheapest is that truck: $100 in place of L→B.
  const at = (late_cost) =>
    twoHubs(
      [
        ['A', 'B', 200],
        ['A', 'C', 50],
      ],
      { 'A>B': 12 },
      { late_cost, direct_load_factor: 0.2, trailers_per_truck: 1 },
    );
  // Without a price: one truck A→L, and one on to each terminal. With it: A→B, and A→K→L→C for the 50 that are left.
  const [cheap, dear] = [await solveHere(at(0.4)), await solveHere(at(0.6))];
  expect([cheap.cost.loaded, cheap.cost.lateness]).toEqual([300, 80]);
  expect([dear.cost.loaded, dear.cost.lateness]).toEqual([400, 0]);
  expect(dear.lowerBound).toBeLessThanOrEqual(400);

  const model = buildModel(at(0.6));
  expect(loadsBought(model, dear.loadPlan, cheap.loadPlan)).toEqual([{ load: 0, sooner: 200 }]);
  expect(loadPricer(model, dear.loadPlan)(0).lateness).toBeCloseTo(0.6 * 200);
  expect(lateCauses(buildModel(at(0.4)), cheap.loadPlan)).toEqual({ road: 0, factor: 0, price: 200 });
});

test.for(['instant', 'optimised'] as const)(
  'the %s plan gives a full trailer to the freight that would be late',
  async (routing) => {
    // One trailer from A to L holds 1,000 of the 1,200. It saves K's sort, and so keeps a promise of 20 hours.
    for (const urgent of ['B', 'C']) {
      const network = twoHubs(
        [
          ['A', 'B', 600],
          ['A', 'C', 600],
        ],
        { [`A>${urgent}`]: 20 },
        { late_cost: 5, direct_load_factor: 0.9 },
      );
      const plan = await solveHere(network, { settings: { routing } });
      expect(plan.cost.lateness).toBe(0);
      const onDefault = {};
      forEachRoute(network, plan.loadPlan, (_origin, destination, packages, chain) => {
        if (chain.length === 3) onDefault[network.terminals[destination].id] = packages;
      });
      expect(Object.keys(onDefault)).toEqual([urgent === 'B' ? 'C' : 'B']);
    }
  },
);

test('late freight is put down to the road, the factor or the price', async () => {
  const network = twoHubs(
    [
      ['A', 'B', 30],
      ['A', 'C', 70],
    ],
    { 'A>B': 1, 'A>C': 12 },
    { late_cost: 100, direct_load_factor: 0.5 },
  );
  const { loadPlan, cost } = await solveHere(network);
  expect(lateCauses(buildModel(network), loadPlan)).toEqual({ road: 30, factor: 70, price: 0 });
  // 26 hours are two started days past 1 hour, and one past 12.
  expect(cost.lateness).toBe(100 * (2 * 30 + 70));
});

test('the prices to try are round, and go with what a package costs', () => {
  expect(pricesToTry(2.8)).toEqual([1, 2, 5, 10, 20, 50]);
  expect(pricesToTry(0.11)).toEqual([0.05, 0.1, 0.2, 0.5, 1, 2]);
  expect(pricesToTry(NaN)).toHaveLength(6);
});

test('a price sends a terminal to the farther hub that keeps its promise, in every method and after a closing', () => {
  const at = (late_cost) =>
    withPromiseTable(
      sketchNetwork({
        terminals: [
          { id: 'A', currentHub: 'M' },
          { id: 'B', currentHub: 'L' },
        ],
        hubs: [{ id: 'K' }, { id: 'L' }, { id: 'M' }],
        otherMiles: 300,
        miles: [
          ['A', 'K', 20],
          ['K', 'L', 10],
          ['A', 'L', 200],
          ['B', 'L', 10],
          ['B', 'K', 900],
        ],
        shipments: [['A', 'B', 100]],
        parameters: { ...PLAIN, sort_cost: 0, late_cost },
      }),
      { 'A>B': 16 },
    );
  // By K the freight is sorted twice (20.8 h), and by L once (14.2 h), for $170 more in trucks.
  for (const [late_cost, hub] of [
    [0, 0],
    [10, 1],
  ]) {
    const model = buildModel(at(late_cost));
    for (const method of ['greedy', 'marginal', 'optimised'] as const)
      expect(assignTerminals(model, { method }).outbound[0]).toBe(hub);
    expect(new Rehoming(model, givenAssignment(model.network)).close(2).assignment.outbound[0]).toBe(hub);
  }
});

test('an instant plan counts the lateness that the evaluator finds, from the start and after any move', () => {
  let late = 0;
  fc.assert(
    fc.property(
      withLateness(loadPlanCases({ terminals: 12, hubs: 4, trailersInAShipment: 3 })),
      fc.nat(),
      ({ network, assignment }, seed) => {
        const [model, random] = [buildModel(network), seededRandom(seed)];
        const pricing = new InstantPricing(model, assignment);
        const place = { latitude: 32 + 10 * random(), longitude: -100 + 16 * random() };
        const rehoming = new Rehoming(model, assignment);
        const moved = rehoming.move(0, place);
        for (const [each, cost] of [
          [model, pricing.start],
          [moved.model, pricing.after(moved.model, moved.assignment)],
        ] as const) {
          const plan = cost.plan().loadPlan();
          expect(brokenRules(each.network, plan)).toEqual([]);
          expect(cost.lateness).toBeCloseTo(latenessOf(each, plan), 5);
          expect(cost.total).toBeCloseTo(plan.cost.loaded + cost.lateness + cost.empties, 5);
          late += Number(cost.lateness > 0);
        }
        expect(rehoming.move(0, network.hubs[0]).changed).toEqual([]);
      },
    ),
    { seed: 2, numRuns: 60 },
  );
  expect(late).toBeGreaterThan(60);
});
