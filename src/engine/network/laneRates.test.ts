import { afterEach, expect, test, vi } from 'vitest';
import { assignTerminals } from '../assignment/assign';
import { networkCost } from '../assignment/networkCost';
import { serviceLevel } from '../analysis/service';
import { routeEmpties } from '../empties/routeEmpties';
import { instantPlan } from '../routing/instant';
import { LaneKind, type Lanes } from '../routing/loadPlan';
import { brokenRules } from '../testing/brokenRules';
import { givenAssignment, randomNetwork, sketchNetwork } from '../testing/networks';
import { paperPlan } from '../testing/paperPlan';
import { CLOSED, LaneRates } from './laneRates';
import { buildModel, withParameters } from './model';
import { siteIds } from './network';

afterEach(() => vi.restoreAllMocks());

const network = randomNetwork(3, { terminals: 12, hubs: 3, parameters: { direct_load_factor: 0.4 } });
const assignment = givenAssignment(network);
const ids = siteIds(network);
const namesOf = (lanes: Lanes, wanted = (_kind: number) => true) =>
  [...lanes.from.keys()]
    .filter((lane) => wanted(lanes.kind[lane]))
    .map((lane) => `${ids[lanes.from[lane]]}>${ids[lanes.to[lane]]}`);
const close = (names: string[]) =>
  vi
    .spyOn(LaneRates.prototype, 'truckCost')
    .mockImplementation((from, to, miles) => (names.includes(`${from.id}>${to.id}`) ? CLOSED : miles));

test('the network cost, the load plan and the empties all take their truck costs from the rates', () => {
  const costs = (model) => {
    const { cost, lanes } = instantPlan(model, assignment);
    return [
      networkCost(model, assignment),
      cost,
      routeEmpties(model, lanes, { empties: 'balanced', effort: 'quick' }).cost,
    ];
  };
  const atTwice = costs(withParameters(buildModel(network), { cost_per_mile: 2 }));
  vi.spyOn(LaneRates.prototype, 'truckCost').mockImplementation((_from, _to, miles) => 2 * miles);
  expect(costs(buildModel(network))).toEqual(atTwice);
});

test('service takes its hours from the rates', () => {
  vi.spyOn(LaneRates.prototype, 'driveHours').mockImplementation((from, to, miles) =>
    from.id + to.id === 'AC' ? 49 : miles / 50,
  );
  const { model, loadPlan } = paperPlan();
  expect(serviceLevel(model, loadPlan)).toBeCloseTo(1 - 1350 / 3155);
});

test.each([['A>K'], ['K>A']])('a hub is out of reach when the shuttle %s is closed', (lane) => {
  const sketch = sketchNetwork({ terminals: [{ id: 'A' }], hubs: [{ id: 'K' }, { id: 'L', latitude: 39 }] });
  const hubOfA = () => assignTerminals(buildModel(sketch), { method: 'greedy' }).outbound[0];
  expect(hubOfA()).toBe(0);
  close([lane]);
  expect(hubOfA()).toBe(1);
});

test('direct loads keep off closed lanes', () => {
  const closed = namesOf(instantPlan(buildModel(network), assignment).lanes, (kind) => kind === LaneKind.direct);
  expect(closed.length).toBeGreaterThan(5);
  close(closed);
  const plan = instantPlan(buildModel(network), assignment);
  expect(namesOf(plan.lanes).filter((lane) => closed.includes(lane))).toEqual([]);
  expect(plan.loads.directCount).toBeGreaterThan(5);
  expect(brokenRules(network, plan)).toEqual([]);
});

test.each(['continuous', 'stepwise', 'combined', 'balanced'] as const)(
  '%s empties keep off closed lanes',
  (empties) => {
    const { lanes } = instantPlan(buildModel(network), assignment);
    const route = () => routeEmpties(buildModel(network), lanes, { empties, effort: 'normal' });
    const closed = namesOf(route().lanes, (kind) => kind === LaneKind.empty);
    expect(closed.length).toBeGreaterThan(0);
    close(closed);
    expect(namesOf(route().lanes).filter((lane) => closed.includes(lane))).toEqual([]);
    expect(route().cost).toBeLessThan(Infinity);
  },
);

test('where miles are free, empties still take the shortest ways', () => {
  const model = buildModel(network);
  const { lanes } = instantPlan(model, assignment);
  const options = { empties: 'balanced', effort: 'quick' } as const;
  expect(routeEmpties(withParameters(model, { cost_per_mile: 0 }), lanes, options)).toEqual({
    lanes: routeEmpties(model, lanes, options).lanes,
    cost: 0,
  });
});
