import fc from 'fast-check';
import { expect, test } from 'vitest';
import { freightOf } from '../network/freight';
import { moveHub } from '../network/moveHub';
import { shipmentsFromMatrix } from '../network/network';
import { pathOfLoad } from '../plan/loadPlan';
import type { Plan } from '../plan/plan';
import { brokenRules } from '../testing/brokenRules';
import { loadPlanCases } from '../testing/loadPlanCases';
import { givenAssignment, randomNetwork } from '../testing/networks';
import { solveHere } from '../testing/solving';

const network = randomNetwork(7, { terminals: 15, hubs: 5, largest: 1000 });
const settings = { effort: 'normal' } as const;
const previous = await solveHere(network, { settings });

const directLoads = ({ loadPlan: { loads }, siteIds }: Plan) =>
  Array.from(
    { length: loads.directCount },
    (_, load) => `${pathOfLoad(loads, load).map((site) => siteIds[site])} x${loads.trailers[load]}`,
  ).sort();
const solvedAgain = ({ report }: Plan) => report.pairs.filter(({ state }) => state !== 'kept' && state !== 'no-choice');

test('with no edit, nothing is solved and the plan and its bound stand', async () => {
  const again = await solveHere(network, { previous, settings });
  expect(solvedAgain(again)).toEqual([]);
  expect(directLoads(again)).toEqual(directLoads(previous));
  expect(again.cost.loaded).toBeCloseTo(previous.cost.loaded, 6);
  expect(again.lowerBound).toBeCloseTo(previous.lowerBound!, 6);
});

test('a nudge of one hub solves only its own pairs, and changes no load', async () => {
  const hub = network.hubs[1];
  const nudged = { ...network, hubs: network.hubs.with(1, moveHub(hub, { ...hub, latitude: hub.latitude + 0.002 })) };
  const plan = await solveHere(nudged, { previous, settings });
  expect(solvedAgain(plan).length).toBeGreaterThan(0);
  expect(solvedAgain(plan).filter(({ fromHub, toHub }) => fromHub !== 1 && toHub !== 1)).toEqual([]);
  expect(directLoads(plan)).toEqual(directLoads(previous));
});

test('hubs are known by id, so listing them in another order touches nothing', async () => {
  const plan = await solveHere({ ...network, hubs: network.hubs.toReversed() }, { previous, settings });
  expect(solvedAgain(plan)).toEqual([]);
  expect(directLoads(plan)).toEqual(directLoads(previous));
});

test('another effort solves everything again', async () => {
  const plan = await solveHere(network, { previous, settings: { effort: 'quick' } });
  expect(plan.report.pairs.filter(({ state }) => state === 'kept')).toEqual([]);
});

test('after any edit the plan keeps the rules, and its bound holds', async () => {
  const edits = fc.constantFrom('re-home', 'close', 'less freight', 'remove a terminal', 'smaller trailers');
  await fc.assert(
    fc.asyncProperty(
      loadPlanCases({ terminals: 8, hubs: 4, trailersInAShipment: 3 }),
      edits,
      async ({ network: before, assignment }, edit) => {
        const earlier = await solveHere(before, { assignment });
        const count = before.terminals.length;
        const { matrix } = freightOf(before.shipments, count);
        const lastHub = before.hubs.at(-1)!.id;
        const after = {
          're-home': {
            ...before,
            terminals: before.terminals.with(0, { ...before.terminals[0], currentHub: lastHub }),
          },
          close: {
            ...before,
            hubs: before.hubs.slice(-1),
            terminals: before.terminals.map((terminal) => ({ ...terminal, currentHub: lastHub })),
          },
          'less freight': {
            ...before,
            shipments: shipmentsFromMatrix(
              matrix.map((packages, cell) => (cell < count ? packages / 2 : packages)),
              count,
            ),
          },
          'remove a terminal': {
            ...before,
            terminals: before.terminals.slice(1),
            shipments: shipmentsFromMatrix(
              matrix.filter((_, cell) => cell >= count && cell % count > 0),
              count - 1,
            ),
          },
          'smaller trailers': {
            ...before,
            parameters: { ...before.parameters, trailer_capacity: before.parameters.trailer_capacity / 2 },
          },
        }[edit];
        const plan = await solveHere(after, { assignment: givenAssignment(after), previous: earlier });
        expect(brokenRules(after, plan.loadPlan)).toEqual([]);
        expect(plan.lowerBound).toBeLessThanOrEqual((await solveHere(after)).cost.loaded + 1e-4);
      },
    ),
    { seed: 5, numRuns: 40 },
  );
});
