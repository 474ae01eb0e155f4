import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildModel, withHubs } from '../network/model';
import { moveHub } from '../network/moveHub';
import { brokenRules } from '../testing/brokenRules';
import { atFactor, loadPlanCases } from '../testing/loadPlanCases';
import { givenAssignment, randomNetwork } from '../testing/networks';
import { incrementalPlan, instantPlan } from './instant';

test('every instant plan keeps the rules, and costs no more than having no direct loads', () => {
  fc.assert(
    fc.property(loadPlanCases({ terminals: 16, hubs: 4, trailersInAShipment: 12 }), ({ network, assignment }) => {
      const plan = instantPlan(buildModel(network), assignment);
      const plain = instantPlan(buildModel(atFactor(network, 'none')), assignment);
      expect(brokenRules(network, plan)).toEqual([]);
      expect(plain.loads.directCount).toBe(0);
      expect(plan.cost.loaded).toBeLessThanOrEqual(plain.cost.loaded);
    }),
    { seed: 1, numRuns: 250 },
  );
});

test('the rule check notices a trailer under the factor', () => {
  const network = atFactor(randomNetwork(3, { terminals: 10, hubs: 3 }), 0.2);
  const plan = instantPlan(buildModel(network), givenAssignment(network));
  expect(brokenRules(atFactor(network, 1), plan).join()).toContain('under the factor');
});

test.each([12, 70])('a drag step on %i terminals gives the plan that starting afresh would', (terminals) => {
  const network = randomNetwork(5, { terminals, hubs: 6 });
  const [model, assignment] = [buildModel(network), givenAssignment(network)];
  const incremental = incrementalPlan(model, assignment);

  const moved = withHubs(model, network.hubs.with(2, moveHub(network.hubs[2], { latitude: 36, longitude: -91 })));
  const hubs = assignment.outbound.with(0, 2).with(1, 4);
  const rehomed = { outbound: hubs, inbound: hubs };
  expect(incremental.after(moved, rehomed).draft().loadPlan()).toEqual(instantPlan(moved, rehomed));

  const closed = withHubs(model, network.hubs.slice(1));
  const shifted = assignment.outbound.map((hub) => Math.max(0, hub - 1));
  expect(incremental.after(closed, { outbound: shifted, inbound: shifted }).draft().loadPlan()).toEqual(
    instantPlan(closed, { outbound: shifted, inbound: shifted }),
  );
  expect(incremental.after(model, assignment).draft().loadPlan()).toEqual(incremental.start.draft().loadPlan());
});

test('shipments of many thousand trailers go straight to their destinations', () => {
  const network = randomNetwork(2, { terminals: 8, hubs: 2, largest: 2e6, parameters: { trailer_capacity: 10 } });
  const plan = instantPlan(buildModel(network), givenAssignment(network));
  expect(brokenRules(network, plan)).toEqual([]);
  expect(plan.sorted.reduce((sum, packages) => sum + packages)).toBeLessThan(8 * 7 * 2 * 20);
});
