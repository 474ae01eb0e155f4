import { expect, test } from 'vitest';
import { sharedNetwork } from '../../testing/sharedData';
import { hubsOverCapacity } from '../analysis/hubVolumes';
import { buildModel } from '../network/model';
import { dayCount, onDay } from '../pricing/days';
import { InstantPricing } from '../pricing/instantPricing';
import { SearchDays } from '../pricing/searchDays';
import { instantPlan } from '../routing/instant';
import { givenAssignment, randomNetwork, sketchNetwork } from '../testing/networks';
import { assignTerminals, improveAssignment, lowestNetworkCost } from './assign';
import { lengthenedDrives, longestDrivesFrom } from './timeLimits';

/** Both terminals are 10 miles from `near` and 60 from `far`. */
const twoHubs = (near, far, packages, parameters) =>
  buildModel(
    sketchNetwork({
      terminals: [{ id: 'a' }, { id: 'b' }],
      hubs: [
        { id: 'near', ...near },
        { id: 'far', ...far },
      ],
      shipments: [['a', 'b', packages]],
      miles: ['a', 'b'].flatMap((id) => [
        [id, 'near', 10],
        [id, 'far', 60],
      ]),
      otherMiles: 500,
      parameters,
    }),
  );

test('optimised goes by the total where the network cost points the other way', () => {
  // The network cost sees 900 sorts at $1, against $200 more of shuttles. But the trailer runs direct, and is never sorted.
  // By way of `far` it runs 120 miles loaded, and by way of `near` 20. Either way it comes back by `near`.
  const model = twoHubs({ sortCost: 1 }, { sortCost: 0 }, 900, { direct_load_factor: 0.4 });
  const onNear = { outbound: Int32Array.of(0, 0), inbound: Int32Array.of(0, 0) };
  const totalOf = (assignment) => new InstantPricing(model, assignment).start.total;
  expect([lowestNetworkCost(model), assignTerminals(model, { method: 'optimised' })].map(totalOf)).toEqual([140, 40]);
  expect(improveAssignment(model, onNear, {})).toEqual(onNear);
});

test('capacities are kept in the plan, though it sorts whole trailers that the network cost leaves out', () => {
  const model = twoHubs({ sortCapacity: 1000 }, {}, 3100, { direct_load_factor: 'none' });
  const overIn = (assignment) => hubsOverCapacity(model.network, instantPlan(model, assignment)).length;
  expect([overIn(lowestNetworkCost(model)), overIn(assignTerminals(model, { method: 'optimised' }))]).toEqual([1, 0]);
});

test('a seed gives one answer', () => {
  const model = buildModel(randomNetwork(1, { terminals: 8, hubs: 3 }));
  const [first, again] = [7, 7].map((seed) => assignTerminals(model, { method: 'optimised', seed, effort: 0.3 }));
  expect(again).toEqual(first);
});

test('optimised lengthens no late drive by over an hour, though the network cost would', async () => {
  const model = buildModel(await sharedNetwork('small'));
  const longest = longestDrivesFrom(model, givenAssignment(model.network));
  expect(lengthenedDrives(model, lowestNetworkCost(model), longest)).not.toEqual([]);
  expect(lengthenedDrives(model, assignTerminals(model, { method: 'optimised' }), longest)).toEqual([]);
});

test.each([0, 1, -1])('a search with seed %i sees none of the reported days', (seed) => {
  const model = buildModel(randomNetwork(1, { terminals: 5, hubs: 1 }));
  const reported = Array.from({ length: dayCount(model.network) }, (_, day) => onDay(model, day).network.shipments);
  const days = new SearchDays(model, dayCount(model.network), seed);
  for (let day = 0; day < days.count; day++) expect(reported).not.toContainEqual(days.day(day).network.shipments);
});
