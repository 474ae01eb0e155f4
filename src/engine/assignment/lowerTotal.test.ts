import { expect, test } from 'vitest';
import { sharedNetwork } from '../../testing/sharedData';
import { InstantPricing } from '../estimates/instantPricing';
import { SearchDays } from '../estimates/searchDays';
import { dayCount, onDay } from '../network/days';
import { buildModel, withParameters } from '../network/model';
import { instantPlan } from '../pairs/instant';
import { hubsOverCapacity } from '../plan/hubVolumes';
import { givenAssignment, randomNetwork, sketchNetwork } from '../testing/networks';
import { assignTerminals, improveAssignment, lowestNetworkCost } from './assign';
import { withCapacitiesAsFinished } from './finishedSorting';
import { wholeTruckChange } from './prices';
import { lengthenedDrives, longestDrivesFrom } from './timeLimits';
import { Traffic } from './traffic';
import { whyThisHub } from './whyThisHub';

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

test('a hub that is over capacity already is relieved, though that costs more', () => {
  const model = twoHubs({ sortCapacity: 100 }, {}, 300);
  const [onNear, onFar] = [0, 1].map((hub) => ({
    outbound: Int32Array.of(hub, hub),
    inbound: Int32Array.of(hub, hub),
  }));
  expect(improveAssignment(model, onNear, {})).toEqual(onFar);
});

test('the finished plan decides whether a hub fits, where the instant plan differs', () => {
  const onNear = { outbound: Int32Array.of(0, 0), inbound: Int32Array.of(0, 0) };
  // The instant plan sorts 300 there.
  const hubFor = (sortCapacity, sorted) => {
    const finished = [{ assignment: onNear, sorted: [sorted, 0] }];
    return improveAssignment(withCapacitiesAsFinished(twoHubs({ sortCapacity }, {}, 300), finished), onNear, {})
      .outbound[0];
  };
  expect([hubFor(310, 300), hubFor(310, 320), hubFor(290, 300), hubFor(290, 280)]).toEqual([0, 1, 1, 0]);
});

test('"why this hub?" prices a move in the total, and not in the network cost', () => {
  const model = twoHubs({ sortCost: 1 }, { sortCost: 0 }, 900, { direct_load_factor: 0.4 });
  const [split, onNear] = [Int32Array.of(1, 0), Int32Array.of(0, 0)].map((hubs) => ({ outbound: hubs, inbound: hubs }));
  // The trailer runs direct by way of `near` wherever `a` belongs, since that is the hub of `b`.
  expect(wholeTruckChange(new Traffic(model, split), 0, { outbound: 0, inbound: 0 })).toBe(-600);
  expect(whyThisHub(new Traffic(model, split), 0)[1]).toMatchObject({ hub: 0, change: 0 });
  const dear = withParameters(model, { direct_load_factor: 'none', empties: 'none' });
  // 50 more miles to `far`, and 500 from there to `near`.
  expect(whyThisHub(new Traffic(dear, onNear), 0)[1]).toMatchObject({ hub: 1, change: 550 });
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
