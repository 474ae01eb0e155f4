import { expect, test } from 'vitest';
import { readTimeOfDay } from '../network/clock';
import { buildModel } from '../network/model';
import { promiseTable } from '../network/promises';
import { instantPlan } from '../pairs/instant';
import { forEachRoute } from '../plan/routes';
import { transitOf } from '../plan/transit';
import { givenAssignment, randomNetwork, sketchNetwork } from '../testing/networks';
import { serviceOf } from './service';
import { daysBetweenTerminals, serviceChanges, ShipmentDays, slowerAndFaster } from './transitDays';

function planned(network) {
  const model = buildModel(network);
  const plan = instantPlan(model, givenAssignment(network));
  return { model, plan, days: new ShipmentDays(model, plan) };
}

/** A is an hour ahead of B. Either way takes 10 hours on the road and 2 at the hub. */
function twoZones({ a = {}, hub = {}, parameters = {}, promises = undefined, back = 10 } = {}) {
  const network = sketchNetwork({
    terminals: [
      { id: 'A', currentHub: 'K', timezone: 'America/New_York', ...a },
      { id: 'B', currentHub: 'K' },
    ],
    hubs: [{ id: 'K', ...hub }],
    shipments: [
      ['A', 'B', 30],
      ['B', 'A', back],
    ],
    miles: [
      ['A', 'K', 100],
      ['K', 'B', 400],
      ['A', 'B', 450],
    ],
    parameters: { direct_load_factor: 'none', sort_hours: 2, sort_hours_deviation: 0, ...parameters },
  });
  return planned({ ...network, promises });
}

test.each([
  ['westwards there are 13 hours to the next morning, and eastwards 11', {}, [1, 2]],
  ['a later due time gives just the 12 that it takes', { a: { dueTime: '09:00' } }, [1, 1]],
  ['a later cut time leaves 11.5', { a: { cutTime: '21:30' } }, [2, 2]],
  ['a hub’s own sort hours count', { hub: { sortHours: 3.5 } }, [2, 2]],
  ['a sort of 26 hours takes one more day', { parameters: { sort_hours: 26 } }, [2, 3]],
  ['the margin counts', { parameters: { sort_hours_deviation: 1 } }, [2, 2]],
  ['a pair with no freight goes by way of its hubs', { back: 0 }, [1, 2]],
])('%s', (_, edits, [there, back]) => {
  const { model, plan } = twoZones(edits);
  expect([...daysBetweenTerminals(model, plan)]).toEqual([0, there, back, 0]);
});

test.each([
  [{}, [24, 24], 1],
  [{ parameters: { next_day_miles: 450 } }, [13, 11], 0.75],
  [{ parameters: { next_day_miles: 449 } }, [37, 35], 1],
  [{ parameters: { next_day_miles: 50, promise_miles: 200 } }, [61, 59], 1],
  [{ promises: { edits: [{ from: 'B', to: 'A', days: 1 }] } }, [24, 11], 0.75],
  [{ parameters: { next_day_miles: 450 }, promises: { edits: [{ from: 'B', to: 'A', hours: 12 }] } }, [13, 12], 1],
])('with %j the promises are %j hours', (edits, hours, serviceLevel) => {
  const { model, plan } = twoZones(edits);
  expect([...promiseTable(model).subarray(1, 3)]).toEqual(hours);
  expect(serviceOf(model, plan)).toEqual({ serviceLevel, transitDays: [0.75, 0.25] });
});

test('a slower hub takes next-day service from the 30 packages that had it', () => {
  const [before, after] = [twoZones().days, twoZones({ hub: { sortHours: 3.5 } }).days];
  const change = { origin: 0, destination: 1, packages: 30, daysBefore: 1, daysAfter: 2 };
  expect(serviceChanges(before, after)).toEqual({
    slower: { changes: [change], packages: 30, pairs: 1, nextDay: 30 },
    faster: { changes: [], packages: 0, pairs: 0, nextDay: 0 },
    packages: 40,
  });
  expect(slowerAndFaster(after, before)).toEqual({ slower: 0, faster: 0.75 });
});

test('a shipment that has grown is counted as it is afterwards, and a new one not at all', () => {
  const after = twoZones({ a: { dueTime: '09:00' }, back: 25 }).days;
  expect(serviceChanges(twoZones().days, after).faster.packages).toBe(25);
  expect(serviceChanges(twoZones({ back: 0 }).days, after).faster.packages).toBe(0);
});

test('the changes are those of matching single packages, fastest to fastest', () => {
  const eachPackage = ({ model, plan }) => {
    const found = new Map();
    forEachRoute(model.network, plan, (origin, destination, packages, chain) => {
      const days = Array.from({ length: packages }, () => transitOf(model, plan.loads, chain).days);
      found.set(`${origin},${destination}`, [...(found.get(`${origin},${destination}`) ?? []), ...days]);
    });
    return new Map([...found].map(([pair, days]) => [pair, days.toSorted((one, other) => one - other)]));
  };
  let split = 0;
  for (let seed = 1; seed <= 6; seed++) {
    const network = randomNetwork(seed, { terminals: 6, hubs: 2, largest: 150 });
    const [before, after] = [0.3, 0.9].map((direct_load_factor) =>
      planned({ ...network, parameters: { ...network.parameters, trailer_capacity: 50, direct_load_factor } }),
    );
    const [expected, later] = [{}, eachPackage(after)];
    for (const [pair, days] of eachPackage(before)) {
      split += Number(new Set(days).size > 1 || new Set(later.get(pair)).size > 1);
      days.forEach((was, at) => {
        const key = `${pair},${was},${later.get(pair)[at]}`;
        if (was !== later.get(pair)[at]) expected[key] = (expected[key] ?? 0) + 1;
      });
    }
    const { slower, faster } = serviceChanges(before.days, after.days);
    const rows = [...slower.changes, ...faster.changes].map((row) => [
      [row.origin, row.destination, row.daysBefore, row.daysAfter].join(),
      row.packages,
    ]);
    expect(Object.fromEntries(rows)).toEqual(expected);
  }
  expect(split).toBeGreaterThan(5);
});

test.each([
  ['21:00', '21:00'],
  ['7:30:00', '07:30'],
  ['9:15 PM', '21:15'],
  ['12 am', '00:00'],
  ['2130', '21:30'],
  ['700', '07:00'],
  ['21', '21:00'],
  ['24:00', '24:00'],
  ['20.50', undefined],
  ['0.875', undefined],
  ['25:00', undefined],
  ['13 pm', undefined],
  ['evening', undefined],
])('%s is the time of day %s', (text, time) => expect(readTimeOfDay(text)).toBe(time));
