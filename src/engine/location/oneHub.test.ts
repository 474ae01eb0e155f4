import { expect, test } from 'vitest';
import { assignTerminals } from '../assignment/assign';
import { dayTotals } from '../estimates/days';
import { meanOf } from '../estimates/searchDays';
import { buildModel } from '../network/model';
import { sketchNetwork } from '../testing/networks';
import { caveatsFor } from './caveats';
import { withCityNames } from './cityNames';
import { closings } from './closings';
import { hubCountsAround } from './hubCounts';
import { newHub } from './newHub';
import { Rehoming } from './rehoming';

// A degree of longitude here is 65 road miles, so a hub reaches about six.
const at = (id, longitude) => ({ id, longitude });
function situation(hubs, shipments) {
  const model = buildModel(
    sketchNetwork({ terminals: [at('big', -90), at('next', -89), at('remote', -100)], hubs, shipments }),
  );
  return { model, assignment: assignTerminals(model, { method: 'greedy' }), pins: [] };
}

test('closings come cheapest first, those that strand a terminal last, each with the totals that the headline will use', () => {
  const start = situation(
    [at('east', -90), at('west', -100), at('spare', -85)],
    [
      ['big', 'next', 900],
      ['remote', 'big', 900],
      ['big', 'remote', 900],
    ],
  );
  const found = (keepLimits) => closings(start, [0, 1, 2], { pins: [], keepLimits, seed: 1 });
  const means = found(false).map((closing) => meanOf(closing.dayTotals));
  expect(means).toEqual(means.toSorted((first, second) => first - second));
  expect(found(true).at(-1)).toMatchObject({ hub: 1, objection: 'more-outside-limits' });
  for (const { hub, dayTotals: listed } of found(true)) {
    const after = new Rehoming(start.model, start.assignment).close(hub);
    dayTotals(after.model, after.assignment).forEach((total, day) => expect(listed[day]).toBeCloseTo(total, 6));
  }
});

test('a saving that may rest on estimates or default costs is said to', () => {
  const sketch = {
    terminals: [at('a', -90), at('b', -91)],
    hubs: [{ ...at('H', -92), fixedCost: 500 }],
    miles: [
      ['a', 'H', 160],
      ['b', 'H', 85],
    ],
  };
  const caveatsWith = (network) => caveatsFor(network, [newHub(network, network.terminals[0], 'N1', 'new')]);
  expect(caveatsWith(sketchNetwork(sketch))).toEqual([
    expect.stringMatching(/fixed cost/),
    expect.stringMatching(/estimated at 1.2 .* average 1.50 times/),
  ]);
  expect(caveatsWith(sketchNetwork({ ...sketch, otherMiles: 70, parameters: { hub_fixed_cost: 500 } }))).toEqual([]);
});

test('only a new hub without a real name takes that of its nearest city', async () => {
  const network = sketchNetwork({ terminals: [{ id: 'T01' }, { id: 'Lyon' }], hubs: [{ id: 'H1' }] });
  const added = ['T01', 'Lyon', '', 'Depot 4'].map((name, index) => ({ ...network.hubs[0], id: `N${index}`, name }));
  const named = await withCityNames(network, [...network.hubs, ...added], async () => 'City');
  expect(named.map(({ name }) => name)).toEqual(['H1', 'City', 'Lyon', 'City', 'Depot 4']);
});

test('the numbers of hubs to chart take in the one asked for, and stay within bounds', () => {
  expect(hubCountsAround(24, 1, 150)).toEqual([9, 12, 15, 18, 21, 24, 27, 30]);
  expect(hubCountsAround(3, 1, 150)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(hubCountsAround(40, 4, 5)).toEqual([4, 5]);
});
