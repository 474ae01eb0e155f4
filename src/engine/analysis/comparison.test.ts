import fc from 'fast-check';
import { expect, test } from 'vitest';
import { siteIds, type Network } from '../network/network';
import { DEFAULT_PARAMETERS } from '../network/parameters';
import { emptyLanes, LaneKind } from '../plan/loadPlan';
import { COST_PARTS, DEFAULT_ROUTING } from '../plan/plan';
import { givenAssignment, sketchNetwork } from '../testing/networks';
import { costChange, wholeCosts } from './costBridge';
import { planDifference } from './planDifference';
import { unlikeMethods, type SolvedWith } from './unlikeMethods';

function costs([sorting, shuttle, longhaul, direct, empties, fixed]: number[]) {
  return {
    sorting,
    shuttle,
    longhaul,
    direct,
    empties,
    fixed,
    lateness: 0,
    total: sorting + shuttle + longhaul + direct + empties,
  };
}

test('parts that would each round down still add up to the total, which rounds up', () => {
  // 10.4 + 20.45 + 30.3 + 40.35 = 101.5, so two units go to the two largest remainders.
  expect(Object.values(wholeCosts(costs([10.4, 20.45, 30.3, 40.35, 0, 0])))).toEqual([11, 21, 30, 40, 0, 0, 0]);
});

/** A side that costs the same on two days and in its finished plan. */
const steady = (each) => ({ finished: each, instant: each, days: [each, each] });

test('the bridge is the mean change of each of the costs', () => {
  const before = steady(costs([100, 200, 300, 50, 25, 0]));
  const days = [costs([90.5, 220, 240, 50, 30, 20]), costs([90, 240, 240, 50, 31.2, 20])];
  const change = costChange(before, { ...steady(days[0]), days }, true);
  expect(Object.values(change.parts)).toEqual([-10, 30, -60, 0, 6, 20, 0]);
  expect(change).toMatchObject({ total: -14, count: 2 });
});

test('a cost that has not changed is never handed a dollar of rounding', () => {
  const { parts, total } = costChange(
    steady(costs([100, 100, 5, 0, 0, 0])),
    steady(costs([100, 200.4, 5.3, 0, 0, 0])),
    true,
  );
  expect([total, ...Object.values(parts)]).toEqual([101, 0, 101, 0, 0, 0, 0, 0]);
});

test('what the solver gains on one side alone counts only where the sides are planned differently', () => {
  const longhaul = (cost) => costs([0, 0, cost, 0, 0, 0]);
  const before = { finished: longhaul(990), instant: longhaul(1000), days: [longhaul(1100), longhaul(900)] };
  const after = { finished: longhaul(850), instant: longhaul(900), days: [longhaul(1002), longhaul(798)] };
  expect(costChange(before, after, true).total).toBe(-100);
  expect(costChange(before, after, false)).toMatchObject({ total: -140, parts: { longhaul: -140 }, clear: true });
});

test('any bridge adds up to the dollar, and no part is out by more than a dollar', () => {
  const parts = fc
    .array(
      fc.nat(2e9).map((cents) => cents / 100),
      { minLength: 6, maxLength: 6 },
    )
    .map(costs);
  fc.assert(
    fc.property(parts, parts, (before, after) => {
      const { parts: steps, total } = costChange(steady(before), steady(after), true);
      expect(Math.abs(total - (after.total + after.fixed - before.total - before.fixed))).toBeLessThanOrEqual(0.500001);
      expect(COST_PARTS.reduce((sum, part) => sum + steps[part], 0)).toBe(total);
      for (const part of COST_PARTS)
        expect(Math.abs(steps[part] - (after[part] - before[part]))).toBeLessThanOrEqual(1);
    }),
    { seed: 1 },
  );
});

function planned(network: Network, trucksOn: Record<string, [kind: LaneKind, trucks: number]>) {
  const lanes = emptyLanes(Object.keys(trucksOn).length);
  Object.entries(trucksOn).forEach(([ends, [kind, trucks]], lane) => {
    [lanes.from[lane], lanes.to[lane]] = [...ends].map((id) => siteIds(network).indexOf(id));
    [lanes.kind[lane], lanes.trucks[lane]] = [kind, trucks];
  });
  return { network, loadPlan: { lanes, assignment: givenAssignment(network) } };
}

const { shuttle, longhaul, direct } = LaneKind;
const homes = (pairs: string) => pairs.split(' ').map(([id, currentHub]) => ({ id, currentHub }));
const before = planned(
  sketchNetwork({ terminals: homes('AK BL CM DM'), hubs: [{ id: 'K' }, { id: 'L' }, { id: 'M' }] }),
  { BL: [shuttle, 1], KL: [longhaul, 2], KM: [longhaul, 3], AC: [direct, 1], CK: [direct, 4] },
);

test('sites and lanes are matched by id, whatever their indexes', () => {
  // L closes, N opens, M moves a degree north, terminal A goes, E comes, and B and C change hub.
  const after = planned(
    sketchNetwork({ terminals: homes('BN CK DM EK'), hubs: [{ id: 'K' }, { id: 'M', latitude: 39 }, { id: 'N' }] }),
    { BN: [shuttle, 1], KM: [longhaul, 5], MK: [longhaul, 1], KN: [longhaul, 2], CK: [shuttle, 4] },
  );
  const found = planDifference(before, after);
  const ids = (sites: readonly { id: string }[]) => sites.map(({ id }) => id).join('');
  expect(found.movedHubs.map(({ to, miles }) => [to.id, Math.round(miles)])).toEqual([['M', 69]]);
  expect([found.addedHubs, found.closedHubs, found.addedTerminals, found.removedTerminals].map(ids)).toEqual([
    'N',
    'L',
    'E',
    'A',
  ]);
  expect(found.rehomed.map(({ terminal, from, to }) => ids([after.network.terminals[terminal], from, to]))).toEqual([
    'BLN',
    'CMK',
  ]);
  expect(found.addedLanes.map(({ from, to }) => ids([from, to]))).toEqual(['KN', 'MK']);
  expect(found.droppedLanes.map(({ from, to }) => ids([from, to]))).toEqual(['KL', 'AC']);
});

test('a plan does not differ from itself, but a change of inbound hub alone counts', () => {
  expect(Object.values(planDifference(before, before)).flat()).toEqual([]);
  const assignment = { ...before.loadPlan.assignment, inbound: Int32Array.of(0, 1, 2, 0) };
  const { rehomed } = planDifference(before, { ...before, loadPlan: { ...before.loadPlan, assignment } });
  expect(rehomed.map(({ terminal, from, to }) => [terminal, from.id, to.id])).toEqual([[3, 'M', 'K']]);
});

test('methods and effort are flagged, and a change of factor or price is not', () => {
  const report = { pairs: [], workerSeconds: [], faults: [], cancelled: false, seconds: { routing: 0, empties: 0 } };
  const plain: SolvedWith = { method: 'current', parameters: DEFAULT_PARAMETERS, settings: DEFAULT_ROUTING, report };
  expect(
    unlikeMethods(plain, { ...plain, parameters: { ...DEFAULT_PARAMETERS, direct_load_factor: 0.4, sort_cost: 1 } }),
  ).toEqual([]);
  expect(
    unlikeMethods(plain, {
      method: 'greedy',
      parameters: { ...DEFAULT_PARAMETERS, empties: 'none' },
      settings: { ...DEFAULT_ROUTING, effort: 'quick' },
      report: { ...report, faults: ['A solver crashed.'] },
    }),
  ).toEqual([
    { what: 'assignment method', before: 'current', after: 'greedy' },
    { what: 'solver effort', before: 'normal', after: 'quick' },
    { what: 'model for empties', before: 'balanced', after: 'none' },
    { what: 'solve', before: 'complete', after: 'with faults' },
  ]);
});
