import { expect, test } from 'vitest';
import { sharedNetwork } from '../../testing/sharedData';
import { assignTerminals } from '../assignment/assign';
import { Rules } from '../assignment/rules';
import { compareScores } from '../assignment/score';
import { buildModel } from '../network/model';
import { everyAssignment, everySubset } from '../testing/bruteForce';
import { randomNetwork, sketchNetwork } from '../testing/networks';
import { hubsAtTerminals } from './candidateSites';
import { HubLocator } from './locateHubs';
import { proposalOf } from './proposal';

test.each([1, 2, 3, 4])('the best two hubs for a network with none match brute force (seed %i)', (seed) => {
  const network = randomNetwork(seed, { terminals: 7, hubs: 0, parameters: { max_drive_hours: 3 + seed } });
  const [best] = everySubset(hubsAtTerminals(network), 2)
    .flatMap((hubs) => {
      const model = buildModel({ ...network, hubs });
      const rules = new Rules(model);
      const choices = network.terminals.map((_, terminal) => rules.choicesAmong(rules.candidates(terminal)));
      return everyAssignment(choices).map((assignment) => proposalOf(model, assignment));
    })
    .sort(compareScores);
  const found = new HubLocator(network).locate(2);
  expect(found.outside).toBe(best.outside);
  expect(found.cost).toBeCloseTo(best.cost, 6);
});

test('as many hubs as the national network has cost less, with no more terminals outside the time limits', async () => {
  const network = await sharedNetwork('national');
  const model = buildModel(network);
  const given = proposalOf(model, assignTerminals(model, { method: 'optimised', effort: 0.1 }));
  const found = new HubLocator(network).locate(24, { effort: 0.1 });
  expect(found.cost).toBeLessThan(0.99 * given.cost);
  expect(found.outside).toBeLessThanOrEqual(given.outside);
  expect(new Set(found.hubs.map((hub) => hub.id)).size).toBe(24);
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
    hubs: [{ name: 'next' }],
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
