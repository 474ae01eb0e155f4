import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { serviceDetail } from '../analysis/service';
import { assignTerminals } from '../assignment/assign';
import { fingerprint } from '../fingerprint';
import { Rehoming } from '../location/rehoming';
import { applyScenario } from '../scenario/applyScenario';
import { assignScenario } from '../scenario/assignScenario';
import { withAssignment, withHub, withLayout } from '../scenario/edits';
import { analysisKey, planKey } from '../scenario/keys';
import { NO_EDITS } from '../scenario/scenario';
import { withLaneTerms, withPromises, withTermsFollowing } from '../scenario/termEdits';
import { sketchNetwork, withPromiseTable, withTermTable } from '../testing/networks';
import { paperPlan } from '../testing/paperPlan';
import { buildModel, milesBetween, withHubs } from './model';
import { moveHub } from './moveHub';
import { pairReader } from './pairValues';
import { closedLanesOf, lanesWithTerms } from './termLists';

/** K is 83 miles north of A, and L 166. B stands on K. */
const plain = sketchNetwork({
  terminals: [{ id: 'A' }, { id: 'B', latitude: 39 }],
  hubs: [
    { id: 'K', latitude: 39 },
    { id: 'L', latitude: 40 },
  ],
  shipments: [['A', 'B', 500]],
  parameters: { cost_per_mile: 2, cost_per_trip: 30 },
});
const [A, B] = plain.terminals;
const [K, L] = plain.hubs;
const north = (latitude: number) => ({ latitude, longitude: -90 });
const termsIn = (network, from, to) => buildModel(network).rates.termsOf(from, to);

test('a table gives back each value that was set, and no other', () => {
  const site = fc.constantFrom(...'abcde');
  fc.assert(
    fc.property(fc.array(fc.tuple(site, site, fc.nat()), { maxLength: 80, size: 'max' }), (entries) => {
      const hours = Object.fromEntries(entries.map(([from, to, value]) => [`${from}>${to}`, value]));
      const read = pairReader(withPromiseTable(plain, hours).promises.table);
      for (const from of 'abcdef')
        for (const to of 'abcdef')
          expect(read(from, to)).toBe(entries.findLast((entry) => entry[0] === from && entry[1] === to)?.[2]);
    }),
    { seed: 1 },
  );
});

test('a given cost holds for one direction, in place of the costs per mile and per trip', () => {
  const model = buildModel(withTermTable(plain, { 'A>K': { truckCost: 0 } }));
  expect([model.costToHub[0], model.costFromHub[0]]).toEqual([0, 2 * milesBetween(model, 2, 0) + 30]);
  expect(model.costBetweenHubs[0]).toBe(0);
});

test('costs and hours steer the assignment', () => {
  const hubOfA = (terms) => assignTerminals(buildModel(withTermTable(plain, terms)), { method: 'greedy' }).outbound[0];
  expect([hubOfA({}), hubOfA({ 'K>A': { truckCost: 900 } }), hubOfA({ 'A>K': { hours: 8.5 } })]).toEqual([0, 1, 1]);
});

describe('when a hub moves', () => {
  const network = withTermTable(plain, { 'A>K': { truckCost: 100, hours: 3 }, 'B>K': { truckCost: 40, hours: 0 } });

  test('its given costs and hours keep in step with its miles', () => {
    expect(termsIn(network, A, moveHub(K, north(40)))).toEqual({
      truckCost: expect.closeTo(200),
      hours: expect.closeTo(6),
    });
  });

  test('a lane of no length grows at the usual rates', () => {
    const miles = milesBetween(buildModel(plain), 1, 3);
    expect(termsIn(network, B, moveHub(K, L))).toEqual({
      truckCost: expect.closeTo(40 + 2 * miles),
      hours: expect.closeTo(miles / 50),
    });
  });

  test('a mile never makes a cost jump, however short the lane was', () => {
    for (const degrees of [0, 1e-9, 0.001, 0.05, 0.12, 0.13, 1]) {
      const hub = { ...K, ...north(39 + degrees) };
      for (const step of [-0.012, 0.012]) {
        const { truckCost } = termsIn({ ...network, hubs: [hub, L] }, B, moveHub(hub, north(hub.latitude + step)));
        expect(Math.abs(truckCost - 40)).toBeLessThanOrEqual(4);
      }
    }
  });

  test('a terminal far away, but with a quick lane to it, may join it', () => {
    const far = { ...plain, hubs: [K, { ...L, ...north(48) }] };
    const model = buildModel(
      withTermTable(far, {
        'A>L': { truckCost: 1, hours: 7.5 },
        'L>A': { truckCost: 1 },
        'L>K': { truckCost: 1 },
        'A>K': { hours: 7 },
      }),
    );
    const before = withHubs(model, [K]);
    const start = assignTerminals(before, { method: 'greedy' });
    expect(new Rehoming(before, start).add(far.hubs[1]).assignment.outbound[0]).toBe(1);
  });

  test('a cost typed afterwards holds where the hub then stands', () => {
    const moved = withHub(NO_EDITS, network, moveHub(K, north(40)));
    const applied = applyScenario(network, withLaneTerms(moved, network, [{ from: 'A', to: 'K', truckCost: 500 }]));
    expect(termsIn(applied, A, applied.hubs[0])).toEqual({ truckCost: 500, hours: expect.closeTo(6) });
    expect(termsIn(applied, A, moveHub(applied.hubs[0], K))).toEqual({
      truckCost: expect.closeTo(250),
      hours: expect.closeTo(3),
    });
  });
});

describe('edits', () => {
  const baseline = withPromiseTable(withTermTable(plain, { 'A>K': { truckCost: 100 }, 'K>L': { closed: true } }), {
    'A>B': 30,
  });
  const edit = (scenario, ...changes) => withLaneTerms(scenario, baseline, changes);
  const shut = { from: 'A', to: 'K', closed: true };

  test('leave the other terms and the table as they are, and no trace once taken back', () => {
    const scenario = edit(NO_EDITS, shut, { from: 'K', to: 'L', closed: false });
    const network = applyScenario(baseline, scenario);
    expect(termsIn(network, A, K)).toEqual({ truckCost: 100, closed: true });
    expect([[...lanesWithTerms(network)], [...closedLanesOf(network)]]).toEqual([[2], [2]]);
    expect(network.laneTerms.table).toBe(baseline.laneTerms.table);
    expect(edit(scenario, { ...shut, closed: false }, { from: 'K', to: 'L', closed: true })).toEqual(NO_EDITS);
    const promise = (before, hours) => withPromises(before, baseline, [{ from: 'A', to: 'B', hours }]);
    expect(promise(promise(NO_EDITS, undefined), 30)).toEqual(NO_EDITS);
  });

  test('are the same in any order', () => {
    const other = { from: 'B', to: 'A', hours: 2 };
    expect(fingerprint(edit(NO_EDITS, shut, other))).toBe(fingerprint(edit(NO_EDITS, other, shut)));
  });

  test('follow a new baseline, except where the scenario had its own', () => {
    const old = edit(NO_EDITS, shut);
    const adopted = edit(old, { from: 'A', to: 'B', hours: 1 }, { from: 'B', to: 'A', hours: 2 });
    const own = edit(NO_EDITS, { from: 'B', to: 'A', hours: 3 });
    expect(withTermsFollowing(own, old, adopted)).toEqual(edit(own, { from: 'A', to: 'B', hours: 1 }));
  });

  test('re-home a terminal whose shuttle closes, unless it is pinned', () => {
    const onK = withAssignment(NO_EDITS, baseline, { outbound: Int32Array.of(0, 0), inbound: Int32Array.of(0, 0) });
    const hubsUnder = (scenario) => [
      ...assignScenario(buildModel(applyScenario(baseline, scenario)), scenario).outbound,
    ];
    expect(hubsUnder(edit(onK, shut))).toEqual([1, 0]);
    expect(hubsUnder(edit({ ...onK, pins: [{ terminal: 'A', hub: 'K' }] }, shut))).toEqual([0, 0]);
  });

  test('go when their added hub does', () => {
    const added = edit(withHub(NO_EDITS, baseline, { ...L, id: 'N1' }), { from: 'A', to: 'N1', closed: true });
    const assignment = assignTerminals(buildModel(baseline), { method: 'nearest' });
    expect([added.laneTerms.length, withLayout(added, baseline, baseline, assignment).laneTerms]).toEqual([
      1,
      undefined,
    ]);
  });

  test('of terms decide the plan; promises decide the analyses, and the plan only with on-time relays', () => {
    const changedBy = (scenario, parameters = {}) => {
      const [before, after] = [NO_EDITS, scenario].map((each) => {
        const network = applyScenario({ ...baseline, parameters: { ...baseline.parameters, ...parameters } }, each);
        return { plan: planKey(network, each), analysis: analysisKey(network) };
      });
      return Object.keys(before).filter((key) => before[key] !== after[key]);
    };
    const promised = withPromises(NO_EDITS, baseline, [{ from: 'B', to: 'A', hours: 9 }]);
    expect(changedBy(edit(NO_EDITS, shut))).toEqual(['plan']);
    expect(changedBy(promised)).toEqual(['analysis']);
    expect(changedBy(promised, { relays: 'on-time' })).toEqual(['plan', 'analysis']);
    expect(changedBy({ ...NO_EDITS, parameters: { sort_hours: 3 } }, { relays: 'on-time' })).toEqual([
      'plan',
      'analysis',
    ]);
  });
});

test('a promise holds for one direction, in place of the distance band', () => {
  const { model, loadPlan } = paperPlan();
  const service = (hours) => serviceDetail(buildModel(withPromiseTable(model.network, hours)), loadPlan);
  const ids = model.network.terminals.map(({ id }) => id);
  const everyPair = (hours) => Object.fromEntries(ids.flatMap((from) => ids.map((to) => [`${from}>${to}`, hours])));
  expect(service(everyPair(500))).toMatchObject({
    late: 0,
    bands: service({}).bands.map(() => ({ promisedHours: 500 })),
  });
  expect(service({ ...everyPair(500), 'A>C': 0.5 }).late).toBe(model.freight.matrix[ids.indexOf('C')]);
});
