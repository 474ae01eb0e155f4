import { expect, test } from 'vitest';
import { buildModel } from '../network/model';
import { givenAssignment, randomNetwork, sketchNetwork, type NetworkSketch } from '../testing/networks';
import { fitLine, freightScaling, marginalCost } from './scaling';
import { priceSensitivity, speedNetworks } from './sensitivity';

/**
 * A sends B 400 packages, and B is pinned to L. On K, A pays a shuttle of 2 × 50 miles, two sorts and 300 miles of
 * longhaul; on L, a shuttle of 2 × 200 miles and one sort. B's shuttle is 2 × 25 miles either way.
 */
function choiceOfHub(changes: Partial<NetworkSketch> = {}) {
  return buildModel(
    sketchNetwork({
      terminals: [
        { id: 'A', currentHub: 'K' },
        { id: 'B', currentHub: 'L' },
      ],
      hubs: [{ id: 'K' }, { id: 'L' }],
      shipments: [['A', 'B', 400]],
      miles: [
        ['A', 'K', 50],
        ['A', 'L', 200],
        ['K', 'L', 300],
        ['B', 'L', 25],
        ['B', 'K', 900],
        ['A', 'B', 220],
      ],
      parameters: { direct_load_factor: 'none' },
      ...changes,
    }),
  );
}
const A_ON_K = { outbound: Int32Array.of(0, 1), inbound: Int32Array.of(0, 1) };
const options = { pins: [{ terminal: 'B', hub: 'L' }] };

test('a line through (0, 0), (1, 2) and (2, 1) has slope 0.5 and explains a quarter', () => {
  const { intercept, slope, explained } = fitLine([
    [0, 0],
    [1, 2],
    [2, 1],
  ]);
  expect([intercept, slope, explained].map((value) => value.toFixed(9))).toEqual([
    '0.500000000',
    '0.500000000',
    '0.250000000',
  ]);
});

test('as freight grows, A changes hub once a second sort and its share of longhaul outweigh the longer shuttle', () => {
  // Each package on K costs 0.25 + 300 / 2,000 = 0.40 more, so the 300 extra shuttle miles pay from 750 packages.
  const progress: number[] = [];
  const { steps, everChanged } = freightScaling(choiceOfHub(), A_ON_K, {
    ...options,
    onProgress: (done) => progress.push(done),
  });
  expect(steps.filter(({ changed }) => changed.length > 0).map(({ scale }) => scale)).toEqual([1.9, 2]);
  expect(everChanged).toEqual([0]);
  expect(steps[9]).toEqual({ scale: 1, packages: 400, cost: 100 + 300 + 50 + 200, relativeCost: 1, changed: [] });
  expect(steps[19].cost).toBe(100 + 300 + 50 + 400);
  expect(progress.at(-1)).toBe(1);
});

test('with one hub, the fitted returns to scale split the cost into shuttles and sorting', () => {
  const miles: NetworkSketch['miles'] = [
    ['A', 'L', 125],
    ['B', 'L', 25],
  ];
  const { fit } = freightScaling(choiceOfHub({ hubs: [{ id: 'L' }], miles }), {
    outbound: new Int32Array(2),
    inbound: new Int32Array(2),
  });
  expect(fit.intercept).toBeCloseTo(300 / 400);
  expect(fit.slope).toBeCloseTo(100 / 400);
  expect(fit.explained).toBeCloseTo(1);
});

test('while the trucks have room, one more package costs its two sorts', () => {
  const model = choiceOfHub();
  const { steps, fit, averageCost } = marginalCost(model, A_ON_K);
  expect(steps.at(-1)).toEqual({ addedToEach: 80, addedPackages: 80, addedCost: 40 });
  expect(fit.slope).toBeCloseTo(0.5);
  expect(averageCost).toBe(650 / 400);
});

test('dearer sorts and cheaper miles both push A towards the hub that spares a sort', () => {
  const steps = priceSensitivity(choiceOfHub({ shipments: [['A', 'B', 600]] }), A_ON_K, options);
  const at = (multiple: number) => steps.find((step) => step.multiple === multiple)!;
  expect(at(1).sorting).toEqual({ cost: 450 + 300, change: 0, changedTerminals: 0 });
  expect(at(2).sorting).toMatchObject({ cost: 450 + 600, changedTerminals: 1 });
  expect(at(2).miles).toMatchObject({ cost: 900 + 300, changedTerminals: 0 });
  expect(at(2).miles.change).toBeCloseTo(0.6);
  expect(at(0.5).miles).toMatchObject({ cost: 225 + 300, changedTerminals: 1 });
});

test('the high-speed network sorts once, so it keeps the promise, and is costed at the real prices', () => {
  const model = choiceOfHub({
    hubs: [{ id: 'K', sortCapacity: 300 }, { id: 'L' }],
    parameters: { sort_capacity_policy: 'ignore' },
  });
  const [present, unpenalised, fast] = speedNetworks(model, A_ON_K, options);
  expect(present).toMatchObject({
    changed: [],
    hubsInUse: 2,
    hubsOverCapacity: 1,
    oneHubShare: 0,
    serviceLevel: 0,
    cost: 650,
  });
  expect(unpenalised).toMatchObject({ penalty: 1, changed: [] });
  // 225 miles, a sort and its margin take 4.5 + 16 + 3.29 hours.
  expect(fast).toMatchObject({
    penalty: 3,
    changed: [0],
    hubsInUse: 1,
    hubsOverCapacity: 0,
    oneHubShare: 1,
    serviceLevel: 1,
    cost: 450 + 100,
  });
});

test('a dearer price never makes a seeded network cheaper', () => {
  for (let seed = 1; seed <= 10; seed++) {
    const model = buildModel(
      randomNetwork(seed, { terminals: 30, hubs: 6, parameters: { max_drive_hours: 30, max_hours_to_sort: 30 } }),
    );
    const steps = priceSensitivity(model, givenAssignment(model.network));
    for (const costs of [steps.map(({ sorting }) => sorting.cost), steps.map(({ miles }) => miles.cost)]) {
      expect(costs).toEqual(costs.toSorted((first, second) => first - second));
    }
  }
});
