import { laneBetween } from '../../engine/analysis/findLoads';
import { relayExplainer, relayOfChain } from '../../engine/analysis/relays';
import { serviceLevel, serviceOf } from '../../engine/analysis/service';
import { InstantPricing } from '../../engine/estimates/instantPricing';
import { closedLanesFault } from '../../engine/network/closedLanes';
import { buildModel } from '../../engine/network/model';
import { relaysOf } from '../../engine/plan/relays';
import { forEachRoute, labelOf } from '../../engine/plan/routes';
import { loadPlanCases, withRandomTerms } from '../../engine/testing/loadPlanCases';
import { givenAssignment, randomNetwork, withTermTable } from '../../engine/testing/networks';
import { solveHere } from '../../engine/testing/solving';
import { checkPlanFiles } from '../../testing/checkPlanFiles';
import { LARGE } from '../../testing/sharedData';
import { fromStoredPlan } from '../studio/storedPlan';
import { fromTypedJson, toTypedJson } from '../studio/typedJson';
import { networkFiles } from './networkTables';
import { planFiles } from './planFiles';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const withParameters = (network, more) => ({ ...network, parameters: { ...network.parameters, ...more } });

const cases = fc
  .record({
    given: loadPlanCases({ terminals: 12, hubs: 6, trailersInAShipment: 2 }),
    seed: fc.nat(),
    hasTerms: fc.boolean(),
    empties: fc.constantFrom('balanced', 'none', 'combined'),
    promise_hours: fc.constantFrom(45, 24, 90),
  })
  .map(({ given: { network, assignment }, seed, hasTerms, ...parameters }) => {
    const hubs = network.hubs.map((hub) => ({ ...hub, sortCapacity: 5 * network.parameters.trailer_capacity }));
    const kept = withParameters(
      { ...network, hubs },
      { ...parameters, dual_assignment: true, sort_capacity_policy: 'cheapest' },
    );
    return { network: hasTerms ? withRandomTerms(kept, seed, 0) : kept, assignment, seed };
  });

function faultsIn(network, plan) {
  const files = planFiles(network, plan, serviceOf(buildModel(network), plan.loadPlan));
  return checkPlanFiles(networkFiles(network), files);
}

test('relays keep the rules, each saves money, and a freer setting never costs more', LARGE, async () => {
  let relayCount = 0;
  await fc.assert(
    fc.asyncProperty(cases, async ({ network, assignment }) => {
      const sides = [];
      for (const relays of ['none', 'on-time', 'any']) {
        const model = buildModel(withParameters(network, { relays }));
        const plan = await solveHere(model.network, { assignment });
        expect(faultsIn(model.network, plan)).toEqual([]);
        const all = relaysOf(plan.loadPlan);
        relayCount += all.length;
        forEachRoute(network, plan.loadPlan, (_origin, _destination, _packages, chain) => {
          expect(relayOfChain(all, chain) !== undefined).toBe(labelOf(plan.loadPlan, chain).route === 8);
        });
        const reasons = all.filter(({ kind }) => kind !== 'direct').map(relayExplainer(model, plan.loadPlan));
        expect(reasons.filter(({ saving }) => saving <= 0)).toEqual([]);
        const instant = new InstantPricing(model, assignment).start;
        expect(instant.plan().loadPlan().cost.loaded + instant.empties).toBeCloseTo(instant.total, 6);
        sides.push({ plan, instant, service: serviceLevel(model, instant.plan().loadPlan()) });
      }
      const [none, onTime, any] = sides;
      // An instant plan keeps its direct loads, so on-time relays cannot make it later.
      expect(onTime.service).toBeGreaterThanOrEqual(none.service);
      expect(onTime.plan.relayStage.totalBefore).toBe(none.plan.cost.total);
      expect(onTime.plan.cost.total).toBeLessThanOrEqual(none.plan.cost.total);
      expect(any.plan.cost.total).toBeLessThanOrEqual(onTime.plan.cost.total + 1e-6);
      expect(Math.max(onTime.instant.total, any.instant.total)).toBeLessThanOrEqual(none.instant.total);
    }),
    { seed: 1, numRuns: 40 },
  );
  expect(relayCount).toBeGreaterThan(50);
});

test('with lanes between hubs closed, a plan keeps the rules wherever there is one', async () => {
  await fc.assert(
    fc.asyncProperty(cases, fc.constantFrom('on-time', 'any'), async ({ network: open, assignment, seed }, relays) => {
      const betweenHubs = (from, to) => Math.min(from, to) >= open.terminals.length;
      const network = withParameters(withRandomTerms(open, seed, 0.35, betweenHubs), { relays });
      fc.pre(!closedLanesFault(buildModel(network), assignment));
      for (const routing of ['instant', 'optimised'])
        expect(faultsIn(network, await solveHere(network, { assignment, settings: { routing } }))).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

const network = randomNetwork(5, {
  terminals: 60,
  hubs: 14,
  largest: 800,
  parameters: { relays: 'on-time', promise_hours: 45 },
});
const previous = await solveHere(network);

test('closing a thin lane mends the relays that used it, and leaves most others as they were', async () => {
  const names = (plan) => relaysOf(plan.loadPlan).map(({ kind, path }) => `${kind} ${path}`);
  const { lanes } = previous.loadPlan;
  const worth = ({ path: [from, to] }) => {
    const lane = laneBetween(lanes, from, to);
    return lanes.packages[lane] * lanes.miles[lane];
  };
  const [{ path }] = relaysOf(previous.loadPlan)
    .filter(({ kind }) => kind === 'sorted')
    .sort((one, other) => worth(one) - worth(other));
  const [from, to] = path.map((site) => previous.siteIds[site]);
  const closed = withTermTable(network, { [`${from}>${to}`]: { closed: true } });
  const plan = await solveHere(closed, { previous, assignment: givenAssignment(network) });
  expect(faultsIn(closed, plan)).toEqual([]);
  expect(names(plan).filter((name) => names(previous).includes(name)).length).toBeGreaterThan(
    0.5 * names(previous).length,
  );
});

test('a plan with relays comes back from storage as it was, and is refused where a relay leads nowhere', () => {
  const stored = fromTypedJson(toTypedJson(previous));
  expect(fromStoredPlan(stored, network)).toEqual(previous);
  stored.loadPlan.flows.loads[0] = previous.loadPlan.loads.count;
  expect(fromStoredPlan(stored, network)).toBeUndefined();
});

test('on-time relays keep to the terminals’ clocks and the hubs’ own sort hours, also once those are edited', async () => {
  let relayCount = 0;
  for (let seed = 1; seed <= 5; seed++) {
    const plain = withParameters(randomNetwork(seed, { terminals: 12, hubs: 5, largest: 120 }), {
      relays: 'on-time',
      next_day_miles: 0,
      promise_miles: 450,
      pass_hours: 2,
    });
    const timed = (hours, cutTime) => ({
      ...plain,
      terminals: plain.terminals.map((terminal, at) =>
        at % 2 ? { ...terminal, cutTime, dueTime: '06:30' } : terminal,
      ),
      hubs: plain.hubs.map((hub, at) => ({ ...hub, sortHours: at % 2 ? hours : 1 })),
    });
    const previous = await solveHere(timed(3, '17:00'));
    expect(faultsIn(timed(3, '17:00'), previous)).toEqual([]);
    for (const edited of [timed(20, '17:00'), timed(3, '23:30')])
      expect(faultsIn(edited, await solveHere(edited, { previous }))).toEqual([]);
    relayCount += relaysOf(previous.loadPlan).length;
  }
  expect(relayCount).toBeGreaterThan(10);
});
