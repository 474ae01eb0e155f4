import { expect, test } from 'vitest';
import { LARGE, sharedNetwork } from '../../testing/sharedData';
import { Rules } from '../assignment/rules';
import { dayTotals } from '../estimates/days';
import { meanOf } from '../estimates/searchDays';
import { buildModel } from '../network/model';
import { everyAssignment, everySubset } from '../testing/bruteForce';
import { givenAssignment, randomNetwork, sketchNetwork } from '../testing/networks';
import { objectionsTo } from './advisable';
import { hubsAtTerminals } from './candidateSites';
import { HubLocator } from './locateHubs';
import { proposalOf } from './proposal';

test.each([1, 2, 3])(
  'the best two hubs for a network with none are close to brute force on the total (seed %i)',
  (seed) => {
    const network = randomNetwork(seed, { terminals: 5, hubs: 0, parameters: { max_drive_hours: 3 + seed } });
    const every = everySubset(hubsAtTerminals(network), 2).flatMap((hubs) => {
      const model = buildModel({ ...network, hubs });
      const rules = new Rules(model);
      const choices = network.terminals.map((_, terminal) => rules.choicesAmong(rules.candidates(terminal)));
      return everyAssignment(choices).map((assignment) => proposalOf(model, assignment));
    });
    const working = every.filter(({ idle }) => idle.length === 0);
    const fewestOutside = Math.min(...working.map(({ outside }) => outside));
    const totalOf = ({ hubs, assignment }) => meanOf(dayTotals(buildModel({ ...network, hubs }), assignment));
    const found = new HubLocator(network).locate(2);
    expect(found).toMatchObject({ outside: fewestOutside, idle: [] });
    const least = Math.min(...working.filter(({ outside }) => outside === fewestOutside).map(totalOf));
    expect(totalOf(found)).toBeLessThanOrEqual(1.01 * least);
  },
);

test('as many hubs as the national network has cost less on unseen days, and can be advised', LARGE, async () => {
  const network = await sharedNetwork('national');
  const model = buildModel(network);
  const locator = new HubLocator(network);
  const { hubs, assignment } = locator.locate(24, { effort: 0.1 });
  const found = { model: buildModel({ ...network, hubs }), assignment };
  expect(meanOf(dayTotals(found.model, assignment))).toBeLessThan(
    0.99 * meanOf(dayTotals(model, locator.present().assignment)),
  );
  expect(objectionsTo({ model, assignment: givenAssignment(network) }, true)(found)).toBeUndefined();
  expect(new Set(hubs.map((hub) => hub.id)).size).toBe(24);
});

test('every new hub serves a terminal, though fewer would be cheaper', () => {
  const network = randomNetwork(2, {
    terminals: 8,
    hubs: 0,
    largest: 30,
    parameters: { max_drive_hours: 99, max_hours_to_sort: 99 },
  });
  expect(new HubLocator(network).locate(5, { effort: 0.1 }).idle).toEqual([]);
});

test('a late drive holds a hub near, and is named where no site can', () => {
  const at = (id, longitude) => ({ id, longitude, currentHub: 'H' });
  const network = sketchNetwork({
    terminals: [at('big', -90), at('next', -90.1), at('remote', -100)],
    hubs: [{ id: 'H', longitude: -93 }],
    shipments: [
      ['big', 'next', 500],
      ['remote', 'big', 10],
    ],
    parameters: { max_drive_hours: 5 },
  });
  expect(new HubLocator(network).locate(1)).toMatchObject({ hubs: [{ id: 'H' }], lengthened: [] });
  const two = { ...network, hubs: [...network.hubs, { ...network.hubs[0], id: 'K', longitude: -89 }] };
  expect(new HubLocator(two, { locked: ['K'] }).locate(1).lengthened).toEqual([2]);
});

test('a site across town from an open hub has its capacity and costs', () => {
  const network = sketchNetwork({
    terminals: [{ id: 'town' }, { id: 'away', longitude: -85 }],
    hubs: [{ id: 'H', longitude: -90.1, sortCapacity: 700, fixedCost: 50 }],
  });
  expect(hubsAtTerminals(network).map(({ sortCapacity, fixedCost }) => [sortCapacity, fixedCost])).toEqual([
    [700, 50],
    [undefined, undefined],
  ]);
});

test('a site across town from a hub that is left out is that hub, moved', () => {
  const network = sketchNetwork({
    terminals: [{ id: 'town' }, { id: 'next', latitude: 38.01 }],
    hubs: [{ id: 'H', longitude: -90.3, sortCapacity: 700 }],
    shipments: [['town', 'next', 100]],
  });
  const moved = [{ id: 'H', name: 'H', longitude: -90, sortCapacity: 700 }];
  expect(new HubLocator(network).locate(1, { effort: 0.1 }).hubs).toMatchObject(moved);
  const reopening = new HubLocator({ ...network, hubs: [] }, { closed: network.hubs });
  expect(reopening.locate(1, { effort: 0.1 }).hubs).toMatchObject(moved);
});

test('locked hubs and hubs with pins stay, new hubs take unused ids, and the same seed gives the same answer', () => {
  const network = randomNetwork(6, { terminals: 20, hubs: 4 });
  const options = { locked: ['H4'], pins: [{ terminal: 'T2', hub: 'H1' }], takenIds: ['N1'] };
  const locator = new HubLocator(network, options);
  const found = locator.locate(3, { effort: 0.1 });
  expect(found.hubs.map((hub) => hub.id)).toEqual(['H1', 'H4', 'N2']);
  expect(found.assignment.outbound[1]).toBe(0);
  expect(new HubLocator(network, options).locate(3, { effort: 0.1 })).toEqual(found);
  expect(() => locator.locate(1)).toThrow(/2 hubs are locked/);
  expect(() => locator.locate(25)).toThrow(/sites to choose from is 24/);
  expect(() => locator.locate(2.5)).toThrow(/whole number/);
});

test('a list of candidates replaces the terminals, and their fixed costs count', () => {
  const network = sketchNetwork({
    terminals: [
      { id: 'a', longitude: -91 },
      { id: 'b', longitude: -89 },
    ],
    hubs: [],
    shipments: [['a', 'b', 100]],
  });
  const candidate = (id, latitude, fixedCost) => ({ ...network.terminals[0], id, longitude: -90, latitude, fixedCost });
  const choose = (dear) =>
    new HubLocator(network, { candidates: [candidate('between', 38, dear), candidate('aside', 39, 0)] }).locate(1)
      .hubs[0].id;
  expect([choose(10), choose(1000)]).toEqual(['between', 'aside']);
});

test('the time limits come before cost, unless terminals are allowed outside them', () => {
  const at = (id, longitude) => ({ id, longitude });
  const network = sketchNetwork({
    terminals: [at('big', -90), at('next', -90.1), at('between', -95), at('remote', -100)],
    hubs: [],
    shipments: [
      ['big', 'next', 9000],
      ['remote', 'big', 10],
    ],
  });
  expect(new HubLocator(network).locate(1)).toMatchObject({ hubs: [{ name: 'between' }], outside: 0 });
  expect(new HubLocator(network, { allowedOutside: 4 }).locate(1)).toMatchObject({
    hubs: [{ name: 'big' }],
    outside: 1,
  });
});

test('an empty list of candidates is refused, where no hub is open either', () => {
  expect(() => new HubLocator(randomNetwork(1, { terminals: 3, hubs: 0 }), { candidates: [] })).toThrow(/no sites/);
});

test('a network with no freight can have a hub at every terminal', () => {
  const network = sketchNetwork({ terminals: [{ id: 'a' }, { id: 'b' }], hubs: [] });
  expect([1, 2].map((count) => new HubLocator(network).locate(count).cost)).toEqual([0, 0]);
});

test('a candidate whose id is missing, repeated or in use gets a new one', () => {
  const network = randomNetwork(1, { terminals: 5, hubs: 1 });
  const candidates = ['', 'T1', 'mine', 'mine', 'H1'].map((id, index) => ({ ...network.terminals[index], id }));
  const { hubs } = new HubLocator(network, { candidates: [...network.hubs, ...candidates] }).locate(6, { effort: 0.1 });
  expect(hubs.map((hub) => hub.id)).toEqual(['H1', 'N1', 'N2', 'mine', 'N3', 'N4']);
});
