import { expect, test } from 'vitest';
import { serviceLevel } from '../analysis/service';
import { assignTerminals } from '../assignment/assign';
import { routeEmpties } from '../empties/routeEmpties';
import { instantPlan } from '../pairs/instant';
import { LaneKind, type Lanes } from '../plan/loadPlan';
import { networkCost } from '../plan/networkCost';
import { brokenRules } from '../testing/brokenRules';
import { givenAssignment, randomNetwork, sketchNetwork, withTermTable } from '../testing/networks';
import { paperPlan } from '../testing/paperPlan';
import { buildModel, milesBetween, withParameters } from './model';
import { siteIds } from './network';

const network = randomNetwork(3, { terminals: 12, hubs: 3, parameters: { direct_load_factor: 0.4 } });
const assignment = givenAssignment(network);
const ids = siteIds(network);
const namesOf = (lanes: Lanes, wanted = (_kind: number) => true) =>
  [...lanes.from.keys()]
    .filter((lane) => wanted(lanes.kind[lane]))
    .map((lane) => `${ids[lanes.from[lane]]}>${ids[lanes.to[lane]]}`);
const closing = (open, names: string[]) =>
  withTermTable(open, Object.fromEntries(names.map((name) => [name, { closed: true }])));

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
  const model = buildModel(network);
  const terms = ids.flatMap((from, row) =>
    ids.map((to, column) => [`${from}>${to}`, { truckCost: 2 * milesBetween(model, row, column) }]),
  );
  expect(costs(buildModel(withTermTable(network, Object.fromEntries(terms))))).toEqual(atTwice);
});

test('service takes its hours from the rates', () => {
  const { model, loadPlan } = paperPlan();
  expect(serviceLevel(buildModel(withTermTable(model.network, { 'A>C': { hours: 49 } })), loadPlan)).toBeCloseTo(
    1 - 1350 / 3155,
  );
});

test.each([['A>K'], ['K>A']])('a hub is out of reach when the shuttle %s is closed', (lane) => {
  const sketch = sketchNetwork({ terminals: [{ id: 'A' }], hubs: [{ id: 'K' }, { id: 'L', latitude: 39 }] });
  const hubOfA = (given) => assignTerminals(buildModel(given), { method: 'greedy' }).outbound[0];
  expect(hubOfA(sketch)).toBe(0);
  expect(hubOfA(closing(sketch, [lane]))).toBe(1);
});

test('direct loads keep off closed lanes', () => {
  const closed = namesOf(instantPlan(buildModel(network), assignment).lanes, (kind) => kind === LaneKind.direct);
  expect(closed.length).toBeGreaterThan(5);
  const plan = instantPlan(buildModel(closing(network, closed)), assignment);
  expect(namesOf(plan.lanes).filter((lane) => closed.includes(lane))).toEqual([]);
  expect(plan.loads.directCount).toBeGreaterThan(5);
  expect(brokenRules(network, plan)).toEqual([]);
});

test.each(['continuous', 'stepwise', 'combined', 'balanced'] as const)(
  '%s empties keep off closed lanes',
  (empties) => {
    const { lanes } = instantPlan(buildModel(network), assignment);
    const route = (names: string[] = []) =>
      routeEmpties(buildModel(closing(network, names)), lanes, { empties, effort: 'normal' });
    const closed = namesOf(route().lanes, (kind) => kind === LaneKind.empty);
    expect(closed.length).toBeGreaterThan(0);
    expect(namesOf(route(closed).lanes).filter((lane) => closed.includes(lane))).toEqual([]);
    expect(route(closed).cost).toBeLessThan(Infinity);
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
