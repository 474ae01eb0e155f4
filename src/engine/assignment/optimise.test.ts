import { expect, test } from 'vitest';
import { bySizeOf, isAbsent, NO_SHARED_DATA, referenceFor, sharedNetwork } from '../../testing/sharedData';
import { ASSIGNMENT_METHODS } from '../network/assignment';
import { buildModel, withParameters } from '../network/model';
import { networkCost } from '../plan/networkCost';
import { everyAssignment } from '../testing/bruteForce';
import { randomNetwork } from '../testing/networks';
import { assignTerminals, lowestNetworkCost } from './assign';
import { Rules } from './rules';
import { compareScores, scoreOf } from './score';
import { Traffic } from './traffic';

const RULES = {
  'capacities ignored': { sort_capacity_policy: 'ignore' },
  'no time limits': { max_drive_hours: 99, max_hours_to_sort: 99 },
  dual: { dual_assignment: true },
  'capacities, cheapest': { sort_capacity_policy: 'cheapest' },
  'capacities, least used': { sort_capacity_policy: 'least-used' },
};

function limitedModel(seed, terminals, hubs, parameters) {
  const network = randomNetwork(seed, {
    terminals,
    hubs,
    parameters: { sort_capacity_policy: 'ignore', ...parameters },
  });
  const sortCapacity = Math.round(((400 + 60 * (seed % 4)) * terminals ** 2) / hubs);
  return buildModel({ ...network, hubs: network.hubs.map((hub) => ({ ...hub, sortCapacity })) });
}
const standing = (model, assignment) => scoreOf(new Traffic(model, assignment), new Rules(model));

test.each(Object.keys(RULES))('the network-cost search matches brute force on small networks: %s', (name) => {
  for (let seed = 1; seed <= 6; seed++) {
    const model = limitedModel(seed, name === 'dual' ? 4 : 7, 3, RULES[name]);
    const rules = new Rules(model);
    const choices = model.network.terminals.map((_, terminal) =>
      rules.choicesAmong(rules.candidatesWhenFull(terminal)),
    );
    const [best] = everyAssignment(choices)
      .map((each) => standing(model, each))
      .sort(compareScores);
    expect(compareScores(standing(model, lowestNetworkCost(model, { seed })), best)).toBe(0);
  }
});

test.each(Object.keys(RULES))(
  'the network-cost search is never worse than another method, even with no steps to spare: %s',
  (name) => {
    for (let seed = 1; seed <= 6; seed++) {
      const model = limitedModel(seed, 30, 6, RULES[name]);
      const optimised = standing(model, lowestNetworkCost(model, { effort: 0.001 }));
      for (const method of ASSIGNMENT_METHODS.filter((other) => other !== 'optimised')) {
        expect(compareScores(optimised, standing(model, assignTerminals(model, { method })))).toBeLessThanOrEqual(0);
      }
    }
  },
);

test('allowing dual assignment never costs more', () => {
  for (let seed = 1; seed <= 4; seed++) {
    const [single, dual] = [{}, RULES.dual].map((parameters) => {
      const model = limitedModel(seed, 60, 6, parameters);
      return networkCost(model, lowestNetworkCost(model, { effort: 0.02 })).total;
    });
    expect(dual).toBeLessThanOrEqual(single + 1e-6);
  }
});

test('the same seed gives the same assignment, and another seed may not', () => {
  const model = limitedModel(1, 80, 8, {});
  const [first, again, other] = [7, 7, 8].map((seed) => lowestNetworkCost(model, { seed, effort: 0.03 }));
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

for (const name of ['small', 'national', 'turkey', 'us-food']) {
  test(`the network-cost search comes within 0.3% of the reference on ${name}`, bySizeOf(name), async ({ skip }) => {
    skip(isAbsent(name), NO_SHARED_DATA);
    const model = withParameters(buildModel(await sharedNetwork(name)), RULES['capacities ignored']);
    expect(networkCost(model, lowestNetworkCost(model)).total).toBeLessThanOrEqual(
      1.003 * referenceFor(name, 'optimised', 0.75).networkCost,
    );
  });
}
