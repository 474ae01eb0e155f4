import { expect, test } from 'vitest';
import { InstantPricing } from '../estimates/instantPricing';
import { closedLanesFault } from '../network/closedLanes';
import { buildModel } from '../network/model';
import { seededRandom } from '../random';
import { everyAssignment } from '../testing/bruteForce';
import { randomNetwork, sketchNetwork, withTermTable } from '../testing/networks';
import { assignTerminals } from './assign';
import { Rules } from './rules';
import { terminalsOutsideLimits } from './timeLimits';

test('optimised finds the assignment that needs no closed lane', () => {
  const site = ([id, latitude, longitude]) => ({ id, latitude, longitude });
  const network = sketchNetwork({
    terminals: [
      ['T1', 38.0498, -84.4586],
      ['T2', 30.4213, -87.2169],
      ['T3', 34.8526, -82.394],
      ['T4', 41.6639, -83.5552],
    ].map(site),
    hubs: [
      ['H1', 33.799, -84.338],
      ['H2', 40.0912, -86.8244],
      ['H3', 40.1664, -88.1934],
    ].map(site),
    shipments: [
      ['T1', 'T4', 729],
      ['T2', 'T1', 201],
      ['T2', 'T3', 28],
      ['T3', 'T2', 532],
      ['T3', 'T4', 29],
      ['T4', 'T2', 315],
      ['T4', 'T3', 146],
    ],
    parameters: { direct_load_factor: 1 },
  });
  const model = buildModel(withTermTable(network, { 'H1>H2': { closed: true } }));
  const assignment = assignTerminals(model, { method: 'optimised' });
  expect(Math.round(new InstantPricing(model, assignment).start.total)).toBeLessThanOrEqual(4319);
  expect(terminalsOutsideLimits(model, assignment)).toEqual([]);
});

test.each(['none', 'any'])('with relays %s, it finds a way through wherever brute force does', (relays) => {
  for (let seed = 1; seed <= 42; seed++) {
    const network = randomNetwork(seed, { terminals: 5, hubs: 3, largest: 400, parameters: { relays } });
    const random = seededRandom(seed);
    const lanes = network.hubs.flatMap((from) =>
      network.hubs.flatMap((to) => (from === to ? [] : `${from.id}>${to.id}`)),
    );
    const closed = lanes.filter(() => random() < 0.5).map((lane) => [lane, { closed: true }]);
    const model = buildModel(withTermTable(network, Object.fromEntries(closed)));
    const rules = new Rules(model);
    const longestDrives = new Float64Array(5).fill(Infinity);
    const fewestOutside = Math.min(
      ...everyAssignment(network.terminals.map(() => rules.choicesAmong([0, 1, 2])))
        .filter((each) => !closedLanesFault(model, each))
        .map((each) => terminalsOutsideLimits(model, each).length),
    );
    const found = assignTerminals(model, { method: 'optimised', effort: 0.1, longestDrives });
    expect(closedLanesFault(model, found), `seed ${seed}`).toBeUndefined();
    expect(terminalsOutsideLimits(model, found), `seed ${seed}`).toHaveLength(fewestOutside);
  }
});
