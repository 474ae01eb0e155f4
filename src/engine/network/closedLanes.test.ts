import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assignTerminals } from '../assignment/assign';
import { routeEmpties } from '../empties/routeEmpties';
import { InstantPricing } from '../estimates/instantPricing';
import { isInputError } from '../inputError';
import { Rehoming } from '../location/rehoming';
import { instantPlan } from '../pairs/instant';
import { networkCost } from '../plan/networkCost';
import { loadGlpk } from '../solver/glpk';
import { brokenRules } from '../testing/brokenRules';
import { loadHighsSolver } from '../testing/highs';
import { loadPlanCases, withRandomTerms } from '../testing/loadPlanCases';
import { givenAssignment, randomNetwork, sketchNetwork, withTermTable } from '../testing/networks';
import { isDefaultLoad, sevenRouteProgram } from '../testing/sevenRoutes';
import { solveHere } from '../testing/solving';
import { ASSIGNMENT_METHODS } from './assignment';
import { closedLanesFault } from './closedLanes';
import { buildModel, isClosedBetween, siteOfHub, withParameters } from './model';
import { siteIds } from './network';

const [glpk, highs] = [await loadGlpk(), await loadHighsSolver()];
const MODELS = ['continuous', 'stepwise', 'combined', 'balanced'] as const;

/** A truck runs from A by K and L to B, 100 miles a leg, and all other lanes are 150 miles. */
const closing = (lanes: string[], parameters = {}) =>
  withTermTable(
    sketchNetwork({
      terminals: [
        { id: 'A', currentHub: 'K' },
        { id: 'B', name: 'Bree', currentHub: 'L' },
      ],
      hubs: [{ id: 'K' }, { id: 'L' }],
      shipments: [['A', 'B', 500]],
      miles: [
        ['A', 'K', 100],
        ['K', 'L', 100],
        ['L', 'B', 100],
      ],
      otherMiles: 150,
      parameters,
    }),
    Object.fromEntries(lanes.map((lane) => [lane, { closed: true }])),
  );

describe('where closed lanes leave no way through', () => {
  test.each([
    [
      ['K>L'],
      'Freight has no way through, since this lane is closed: K → L. Reopen it, turn relays on, or re-assign the terminals to other hubs.',
    ],
    [
      ['A>K', 'L>B'],
      'Freight has no way through, since these lanes are closed: A → K; L → Bree (B). Reopen them, or re-assign the terminal to a hub whose lanes are open.',
    ],
    [
      ['B>A', 'B>K', 'B>L'],
      'A tractor has no way back from Bree (B) to A, since these lanes are closed: Bree (B) → L; Bree (B) → A; Bree (B) → K. Reopen one of them.',
    ],
    [
      ['B>A', 'K>A', 'L>A'],
      'A tractor has no way back from Bree (B) to A, since these lanes are closed: K → A; Bree (B) → A; L → A. Reopen one of them.',
    ],
  ])('%j are named with the fix, and there is no price', async (lanes, message) => {
    const network = closing(lanes);
    const error = await solveHere(network).catch((thrown) => thrown);
    expect([isInputError(error), error.message]).toEqual([true, message]);
    expect(new InstantPricing(buildModel(network), givenAssignment(network)).start.total).toBe(Infinity);
  });

  test('a lane with no freight, or a way back that no empty needs, may be closed', async () => {
    expect((await solveHere(closing(['L>K']))).cost.total).toBe(250 + 300 + 150);
    expect((await solveHere(closing(['B>A', 'B>K', 'B>L'], { empties: 'none' }))).cost.total).toBe(250 + 300);
  });
});

test.each(MODELS)('a %s empty takes two legs round a closed lane', async (empties) => {
  const network = closing(['B>A', 'B>L'], { empties });
  const { lanes, cost } = await solveHere(network);
  const ids = siteIds(network);
  const moves = [...lanes.from.keys()].filter((lane) => lanes.emptyTrailers[lane] > 0);
  expect(moves.map((lane) => ids[lanes.from[lane]] + ids[lanes.to[lane]]).sort()).toEqual(['BK', 'KA']);
  expect(cost.empties).toBe(250);
});

test('where only trips cost anything, empties take the fewest, in any currency', async () => {
  for (const cost_per_trip of [0.01, 1e9]) {
    const network = closing([], { cost_per_mile: 0, cost_per_trip });
    const { cost } = await solveHere(
      withTermTable(network, { 'B>A': { truckCost: 0.9 * cost_per_trip }, 'B>K': { truckCost: 0 } }),
    );
    expect(cost.empties).toBe(0.9 * cost_per_trip);
  }
});

test('with terms and closed direct lanes, plans keep the rules, reach the optimum, and no bound exceeds it', async () => {
  await fc.assert(
    fc.asyncProperty(
      loadPlanCases({ terminals: 5, hubs: 3, trailersInAShipment: 3 }),
      fc.nat(),
      async (given, seed) => {
        const { assignment } = given;
        const isDirect = (from, to) => !isDefaultLoad(assignment, [from, to]) && !isDefaultLoad(assignment, [to, from]);
        const network = withRandomTerms(given.network, seed, 0.4, isDirect);
        const model = buildModel(network);
        const full = highs(sevenRouteProgram(model, assignment, network.shipments.packages.keys()).program, {
          seconds: 60,
        });
        const byPairs = await solveHere(network, { assignment });
        const whole = await solveHere(network, { assignment, settings: { subNetworkHubs: 3 } });
        for (const plan of [instantPlan(model, assignment), byPairs.loadPlan, whole.loadPlan])
          expect(brokenRules(network, plan)).toEqual([]);
        expect(byPairs.lowerBound).toBeLessThanOrEqual(full.cost + 0.005);
        expect(whole.cost.loaded).toBeCloseTo(full.cost, 2);
      },
    ),
    { seed: 5, numRuns: 30 },
  );
}, 60_000);

test('a plan is mended round the lanes that have closed since', async () => {
  const open = randomNetwork(2, { terminals: 12, hubs: 3, parameters: { direct_load_factor: 0.4 } });
  const previous = await solveHere(open);
  const assignment = givenAssignment(open);
  const network = withRandomTerms(open, 1, 0.6, (from, to) => !isDefaultLoad(assignment, [from, to]));
  expect(brokenRules(network, previous.loadPlan)).not.toEqual([]);
  expect(brokenRules(network, (await solveHere(network, { previous })).loadPlan)).toEqual([]);
});

test('empties balance on open lanes whenever no fault is found, and cannot when one is', () => {
  const outcomes = { routed: 0, stuck: 0 };
  fc.assert(
    fc.property(loadPlanCases({ terminals: 9, hubs: 3, trailersInAShipment: 3 }), fc.nat(), (given, seed) => {
      const { assignment } = given;
      const network = withRandomTerms(given.network, seed, 0.85, (from, to) => !isDefaultLoad(assignment, [from, to]));
      // With freight one way only, nothing comes back loaded, and shuttles that carry none may close.
      const { origin, destination, packages } = network.shipments;
      const oneWay = (_, shipment) => origin[shipment] < destination[shipment];
      const shipments = {
        origin: origin.filter(oneWay),
        destination: destination.filter(oneWay),
        packages: packages.filter(oneWay),
      };
      const edits = network.hubs.map(({ id }) => ({ from: id, to: 'T1', closed: true }));
      const model = buildModel({ ...network, shipments, laneTerms: { ...network.laneTerms, edits } });
      const { lanes: loaded } = instantPlan(model, assignment);
      const isStuck = !!closedLanesFault(model, assignment);
      outcomes[isStuck ? 'stuck' : 'routed']++;
      for (const empties of isStuck ? (['continuous'] as const) : MODELS) {
        const { lanes, cost } = routeEmpties(model, loaded, { empties, effort: 'quick', solver: glpk });
        const over = siteIds(network).map(() => [0, 0]);
        lanes.from.forEach((from, lane) => {
          expect(isClosedBetween(model, from, lanes.to[lane])).toBe(false);
          const moved = [
            lanes.loadedTrailers[lane] + lanes.emptyTrailers[lane],
            empties === 'balanced' ? lanes.trucks[lane] : 0,
          ];
          moved.forEach((count, kind) => {
            over[from][kind] -= count;
            over[lanes.to[lane]][kind] += count;
          });
        });
        expect(over.flat().some((count) => count !== 0)).toBe(isStuck);
        expect(cost).toBeLessThan(Infinity);
        const priced = new InstantPricing(withParameters(model, { empties }), assignment).start;
        expect([priced.total === Infinity, isStuck ? cost : priced.empties]).toEqual([
          isStuck,
          expect.closeTo(cost, 1),
        ]);
      }
    }),
    { seed: 6, numRuns: 60 },
  );
  expect(Math.min(outcomes.routed, outcomes.stuck)).toBeGreaterThan(10);
});

test('no method and no change to the hubs puts a terminal on a closed shuttle while it has an open one', () => {
  fc.assert(
    fc.property(fc.nat(), fc.boolean(), (seed, dual_assignment) => {
      const network = withRandomTerms(
        randomNetwork(seed, { terminals: 10, hubs: 4, parameters: { dual_assignment } }),
        seed,
        0.25,
      );
      const check = ({ model, assignment }) => {
        const isOpen = (terminal, hub) =>
          !isClosedBetween(model, terminal, siteOfHub(model, hub)) &&
          !isClosedBetween(model, siteOfHub(model, hub), terminal);
        assignment.outbound.forEach((hub, terminal) => {
          const hasOpenHub = model.network.hubs.some((_, other) => isOpen(terminal, other));
          expect(isOpen(terminal, hub) && isOpen(terminal, assignment.inbound[terminal])).toBe(hasOpenHub);
        });
        expect(networkCost(model, assignment).total).toBeLessThan(Infinity);
      };
      const model = buildModel(network);
      for (const method of ASSIGNMENT_METHODS)
        check({ model, assignment: assignTerminals(model, { method, effort: 0.01 }) });
      const rehoming = new Rehoming(model, assignTerminals(model, { method: 'current' }));
      check(rehoming.move(0, network.terminals[seed % 10]));
      check(rehoming.close(1));
    }),
    { seed: 7, numRuns: 25 },
  );
}, 60_000);
