import { expect, test } from 'vitest';
import { buildModel } from '../network/model';
import { seededRandom } from '../random';
import { randomNetwork, sketchNetwork } from '../testing/networks';
import { compareWithCurrent, varyingDay } from './againstCurrent';

test('a saving that rests on a truck packed to the last package shrinks on varying days', () => {
  // Together a and b fill one truck exactly, which saves the 1,000 miles of a second for 100 more of shuttle.
  const network = sketchNetwork({
    terminals: [
      { id: 'a', currentHub: 'A' },
      { id: 'b', currentHub: 'B' },
      { id: 'c', currentHub: 'C' },
    ],
    hubs: [{ id: 'A' }, { id: 'B' }, { id: 'C' }],
    shipments: [
      ['a', 'c', 1000],
      ['b', 'c', 1000],
    ],
    miles: [
      ['a', 'A', 0],
      ['b', 'B', 0],
      ['c', 'C', 0],
      ['b', 'A', 50],
    ],
    otherMiles: 1000,
  });
  const hubs = Int32Array.of(0, 0, 2);
  const compare = () => compareWithCurrent(buildModel(network), { outbound: hubs, inbound: hubs }, network.hubs);
  const { differing, currentCost, saving, varying } = compare();
  expect([differing, currentCost, saving]).toEqual([[{ terminal: 1, currentHub: 1 }], 2000, 900]);
  for (const { mean, least, most } of varying) {
    expect([least, most]).toEqual([-100, 900]);
    expect(mean).toBeLessThan(700);
  }
  expect(compare().varying).toEqual(varying);
});

test('varying days keep the freight on average, even of one-package shipments', () => {
  const model = buildModel(randomNetwork(1, { terminals: 40, hubs: 1, largest: 3 }));
  const random = seededRandom(1);
  const totals = Array.from({ length: 100 }, () =>
    varyingDay(model, 0.15, random).packages.reduce((sum, count) => sum + count),
  );
  expect(totals.reduce((sum, total) => sum + total) / 100 / model.freight.packages).toBeCloseTo(1, 2);
  expect(new Set(totals).size).toBeGreaterThan(20);
});
