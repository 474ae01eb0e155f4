import { expect, test } from 'vitest';
import type { Hub } from '../engine/network/network';
import { seededRandom } from '../engine/random';
import { hubColours, neighboursOf } from './hubColours';
import { PALETTES } from './palette';

const hub = (id: number, latitude: number, longitude: number): Hub => ({
  id: `H${id}`,
  name: `H${id}`,
  latitude,
  longitude,
  timezone: 'UTC',
});

test('hubs in a row adjoin only the next', () => {
  expect(neighboursOf([hub(0, 0, 0), hub(1, 0, 1), hub(2, 0, 3)])).toEqual([[1], [0, 2], [1]]);
});

test('neighbours never share a colour, in the baseline or after hubs move, close and open', () => {
  const random = seededRandom(3);
  const anywhere = (id: number): Hub => hub(id, 30 + 15 * random(), -120 + 45 * random());
  for (const count of [2, 9, 24, 24, 60, 150]) {
    const baseline = Array.from({ length: count }, (_, id) => anywhere(id));
    const edited = [anywhere(0), ...baseline.slice(2), anywhere(count)];
    for (const hubs of [baseline, edited]) {
      const colours = hubColours(hubs, baseline, PALETTES.light);
      const clashes = neighboursOf(hubs).flatMap((others, one) =>
        others.filter((other) => colours[other] === colours[one]),
      );
      expect(clashes).toEqual([]);
    }
    const nudged = baseline.with(0, { ...baseline[0], latitude: baseline[0].latitude + 1e-4 });
    expect(hubColours(nudged, baseline, PALETTES.light)).toEqual(hubColours(baseline, baseline, PALETTES.light));
  }
});
