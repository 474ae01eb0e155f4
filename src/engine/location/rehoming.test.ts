import { describe, expect, test } from 'vitest';
import { LARGE, sharedNetwork } from '../../testing/sharedData';
import { assignTerminals, lowestNetworkCost } from '../assignment/assign';
import { Rules } from '../assignment/rules';
import { Traffic } from '../assignment/traffic';
import { buildModel, fixedCost, withParameters } from '../network/model';
import { siteIds } from '../network/network';
import { instantPlan } from '../pairs/instant';
import { hubsOverCapacity } from '../plan/hubVolumes';
import { networkCost } from '../plan/networkCost';
import { seededRandom } from '../random';
import { randomNetwork, sketchNetwork } from '../testing/networks';
import { freshHubIds, newHub } from './newHub';
import { Rehoming } from './rehoming';

const COSTINGS = ['whole-trucks', 'smooth'] as const;
const random = seededRandom(5);
const ANYWHERE = Array.from({ length: 25 }, () => ({ latitude: 28 + 18 * random(), longitude: -106 + 28 * random() }));
const BUILDINGS = randomNetwork(2, { terminals: 40, hubs: 8 }).terminals.slice(1, 6);
const POSITIONS = ANYWHERE.toSpliced(10, 0, ...BUILDINGS);
const costOf = ({ model, assignment }, costing) =>
  networkCost(model, assignment, costing).total + fixedCost(model.network);
const RULES = {
  'capacities ignored': { sort_capacity_policy: 'ignore' },
  dual: { dual_assignment: true },
  capacities: { sort_capacity_policy: 'least-used' },
  'closest, short drives': { no_feasible_hub_policy: 'closest', max_drive_hours: 3 },
  'given distances': {},
};

describe.each(Object.keys(RULES))('%s', (name) => {
  const drawn = randomNetwork(2, { terminals: 40, hubs: 8, parameters: { hub_fixed_cost: 700, ...RULES[name] } });
  const sites = [...drawn.terminals, ...drawn.hubs];
  const { roadMiles } = buildModel(drawn);
  const miles = Float64Array.from(
    sites.flatMap((from) => sites.map((to) => roadMiles(from, to) * (1 + 0.3 * random()))),
  );
  const network = {
    ...drawn,
    hubs: drawn.hubs.map((hub) => ({ ...hub, sortCapacity: 130_000 })),
    distances: name === 'given distances' ? { ids: siteIds(drawn), miles } : undefined,
  };
  const model = buildModel(network);
  const pins = [{ terminal: 'T1', hub: 'H3' }];
  const assignment = assignTerminals(model, { method: 'optimised', pins, effort: 0.02 });
  const rehoming = new Rehoming(model, assignment, pins);
  const moves = POSITIONS.map((position) => rehoming.move(2, position));
  const additions = POSITIONS.map((position) => rehoming.add(newHub(network, position, 'new', 'new')));

  test('what each hub sorts agrees with a full recompute', () => {
    for (const after of [...moves, ...additions, ...network.hubs.map((_, hub) => rehoming.close(hub))])
      expect(after.sorted).toEqual(new Traffic(after.model, after.assignment).sorted);
  });

  test('the contour’s sketch is exactly what a drop shows, where hubs are as full as they seem', () => {
    const sorting = (packages) => ({ plan: () => ({ sorted: new Float64Array(9).fill(packages) }) });
    const full = new Rehoming(model, assignment, pins, () => ({ start: sorting(0), after: () => sorting(Infinity) }));
    for (const [hub, drops] of [
      [2, POSITIONS.map((position) => full.move(2, position))],
      ['new', POSITIONS.map((position) => full.add(newHub(network, position, 'new', 'new')))],
    ] as const) {
      expect(drops.some((drop) => drop.changed.length > 0)).toBe(true);
      for (const costing of COSTINGS) {
        const { change, servesNobody } = new Rehoming(model, assignment, pins).price(hub, POSITIONS, costing);
        const afresh = drops.map((drop) => costOf({ ...drop, model: buildModel(drop.model.network) }, costing));
        expect(drops.map((drop) => costOf(drop, costing))).toEqual(afresh);
        afresh.forEach((cost, drop) =>
          expect(change[drop]).toBeCloseTo(cost - costOf({ model, assignment }, costing), 6),
        );
        expect([...servesNobody]).toEqual(drops.map((drop) => Number(drop.servesNobody)));
      }
    }
  });

  test('a drop does not depend on where the hub has been tried before', () => {
    for (const position of POSITIONS) {
      const { assignment: afresh, sorted } = new Rehoming(model, assignment, pins).move(2, position);
      expect(rehoming.move(2, position)).toMatchObject({ assignment: afresh, sorted });
    }
  });

  test('a move of nothing changes nothing, wherever the hub has been since', () => {
    network.hubs.forEach((hub, index) => {
      rehoming.move(index, POSITIONS[index]);
      expect(rehoming.move(index, hub)).toMatchObject({ assignment, changed: [] });
      for (const costing of COSTINGS) expect(rehoming.price(index, [hub], costing).change[0]).toBe(0);
    });
  });

  test('only terminals that leave or join the hub move, each to a hub that the rules offer, and pins hold', () => {
    for (const after of moves) {
      const rules = new Rules(after.model, pins);
      expect(after.assignment.outbound[0]).toBe(2);
      for (const terminal of after.changed) {
        const now = [after.assignment.outbound[terminal], after.assignment.inbound[terminal]];
        expect(rules.candidatesWhenFull(terminal)).toEqual(expect.arrayContaining(now));
        const before = [assignment.outbound[terminal], assignment.inbound[terminal]];
        const wasDropped = before.some((hub) => !rules.candidates(terminal).includes(hub));
        expect(wasDropped || [...before, ...now].includes(2)).toBe(true);
      }
    }
  });
});

test(
  'a nudge of a mile changes few spokes on the national network, whichever method made the assignment',
  LARGE,
  async () => {
    const model = buildModel(await sharedNetwork('national'));
    for (const method of ['current', 'greedy', 'marginal', 'optimised'] as const) {
      const rehoming = new Rehoming(model, assignTerminals(model, { method, effort: 0.05 }));
      const changed = model.network.hubs.map(
        (hub, index) => rehoming.move(index, { ...hub, latitude: hub.latitude + 0.0145 }).changed.length,
      );
      expect(Math.max(...changed)).toBeLessThanOrEqual(3);
    }
  },
);

test('a short move starts no stampede, and wakes no idle hub', LARGE, async () => {
  const model = withParameters(buildModel(await sharedNetwork('national')), { sort_capacity_policy: 'ignore' });
  const assignment = lowestNetworkCost(model, { effort: 0.2 });
  const inUse = new Set(assignment.outbound);
  expect(inUse.size).toBeLessThan(model.hubCount);
  const rehoming = new Rehoming(model, assignment);
  for (const index of inUse) {
    const hub = model.network.hubs[index];
    for (const [north, east] of [
      [0.145, 0],
      [-0.145, 0],
      [0, 0.185],
      [0, -0.185],
    ]) {
      const moved = rehoming.move(index, { latitude: hub.latitude + north, longitude: hub.longitude + east });
      expect(moved.changed.length).toBeLessThanOrEqual(10);
      // Only a terminal that the move leaves with no hub in use within reach may turn to an idle one.
      const rules = new Rules(moved.model);
      for (const terminal of moved.changed.filter((changed) => !inUse.has(moved.assignment.outbound[changed]))) {
        expect(rules.candidates(terminal).filter((candidate) => inUse.has(candidate))).toEqual([]);
      }
    }
  }
});

test(
  'where hubs start over capacity, a move of nothing changes nothing and a nudge changes few spokes',
  LARGE,
  async () => {
    const network = await sharedNetwork('national');
    const hubs = network.hubs.map((hub) => ({ ...hub, sortCapacity: 0.5 * hub.sortCapacity }));
    const model = buildModel({ ...network, hubs });
    for (const method of ['current', 'greedy'] as const) {
      const assignment = assignTerminals(model, { method });
      expect(hubsOverCapacity(model.network, instantPlan(model, assignment)).length).toBeGreaterThan(0);
      const rehoming = new Rehoming(model, assignment);
      hubs.forEach((hub, index) => {
        expect(rehoming.move(index, hub).changed).toEqual([]);
        expect(rehoming.move(index, { ...hub, latitude: hub.latitude + 0.0145 }).changed.length).toBeLessThanOrEqual(3);
      });
    }
  },
);

test('a closing gives a late terminal no drive that is over an hour longer, where another hub will do', () => {
  const network = sketchNetwork({
    terminals: [{ id: 'late' }, { id: 'b' }],
    hubs: [{ id: 'own' }, { id: 'close' }, { id: 'cheap' }],
    shipments: [['late', 'b', 500]],
    miles: [
      ['late', 'own', 450],
      ['late', 'close', 480],
      ['late', 'cheap', 600],
      ['b', 'cheap', 0],
    ],
    otherMiles: 900,
  });
  const model = buildModel(network);
  const closed = new Rehoming(model, assignTerminals(model, { method: 'nearest' })).close(0);
  expect([...closed.assignment.outbound]).toEqual([0, 1]);
});

test('a closing and a drag send no terminal to a hub that has no room for it', () => {
  const network = sketchNetwork({
    terminals: [{ id: 'a' }, { id: 'b' }],
    hubs: [
      { id: 'own', latitude: 38.1 },
      { id: 'small', latitude: 38.2, sortCapacity: 100 },
      { id: 'roomy', latitude: 39 },
    ],
    shipments: [['a', 'b', 500]],
  });
  const model = buildModel(network);
  const rehoming = new Rehoming(model, assignTerminals(model, { method: 'nearest' }));
  expect([...rehoming.close(0).assignment.outbound]).toEqual([1, 1]);
  expect([...rehoming.move(0, { latitude: 48, longitude: -90 }).assignment.outbound]).toEqual([2, 2]);
});

describe('two regions', () => {
  const at = (id, longitude, more = {}) => ({ id, longitude, ...more });
  const network = sketchNetwork({
    terminals: [at('w1', -95), at('w2', -94.5), at('e1', -90), at('e2', -89.5)],
    hubs: [at('W', -94.8), at('E', -89.8)],
    shipments: [
      ['w1', 'e1', 500],
      ['e2', 'w2', 500],
      ['w1', 'w2', 300],
      ['e1', 'e2', 300],
    ],
  });
  const model = buildModel(network);
  const assignment = assignTerminals(model, { method: 'nearest' });
  const rehoming = new Rehoming(model, assignment);

  test('a hub dragged out of reach serves nobody, and saves what closing it saves', () => {
    const away = rehoming.move(0, { latitude: 47, longitude: -110 });
    expect(away).toMatchObject({ servesNobody: true, changed: [0, 1] });
    expect(costOf(away, 'whole-trucks')).toBeCloseTo(costOf(rehoming.close(0), 'whole-trucks'), 6);
  });

  test('closing and reopening restores the figures, and the last hub cannot be closed', () => {
    const closed = rehoming.close(0);
    const fromClosed = new Rehoming(closed.model, closed.assignment);
    const reopened = fromClosed.reopen(network.hubs[0], closed.changed);
    expect([...reopened.assignment.outbound]).toEqual([1, 1, 0, 0]);
    expect(costOf(reopened, 'smooth')).toBeCloseTo(costOf({ model, assignment }, 'smooth'), 6);
    expect(() => fromClosed.close(0)).toThrow(/last open hub/);
  });

  test('a hub that comes within reach takes the terminals that had none', () => {
    const strict = buildModel({
      ...network,
      hubs: [network.hubs[1]],
      parameters: { ...network.parameters, max_drive_hours: 2 },
    });
    const added = new Rehoming(strict, assignTerminals(strict, { method: 'greedy' })).add(network.hubs[0]);
    expect(added.changed).toEqual([0, 1]);
  });
});

test('a new hub borrows the given distances of the closest terminal, under an id that nothing else uses', () => {
  const network = sketchNetwork({
    terminals: [
      { id: 'N1', longitude: -90 },
      { id: 'b', longitude: -91, currentHub: 'N2' },
    ],
    hubs: [],
    miles: [['N1', 'b', 200]],
  });
  const [id] = freshHubIds(network, 1, ['N3']);
  const model = buildModel({ ...network, hubs: [newHub(network, network.terminals[0], id, 'new')] });
  expect([id, ...model.milesToHub]).toEqual(['N4', 0, 200]);
});

test('whether a terminal wakes an idle hub does not depend on where the moved hub was tried first', async () => {
  const model = buildModel(await sharedNetwork('tiny'));
  const assignment = assignTerminals(model, { method: 'current' });
  expect([...assignment.outbound]).not.toContain(0);
  const afterTrying = (first) => {
    const rehoming = new Rehoming(model, assignment);
    rehoming.move(1, first);
    return rehoming.move(1, { latitude: 49.7, longitude: -80.7 }).assignment;
  };
  expect(afterTrying({ latitude: 48.8, longitude: -66.8 })).toEqual(afterTrying({ latitude: 51, longitude: -91.3 }));
});
