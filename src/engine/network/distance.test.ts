import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sketchNetwork } from '../testing/networks';
import { greatCircleMiles, withinMilesOf } from './distance';
import { buildModel, milesBetween, withHubs } from './model';
import { moveHub } from './moveHub';

const network = sketchNetwork({
  terminals: [
    { id: 'a', latitude: 40, longitude: -90 },
    { id: 'b', latitude: 41, longitude: -90 },
  ],
  hubs: [{ id: 'h', latitude: 38, longitude: -90, timezone: 'America/Denver' }],
  miles: [
    ['a', 'h', 300],
    ['a', 'b', 80],
    ['b', 'a', 90],
  ],
});
const model = buildModel(network);
const DEGREE = (3958.8 * Math.PI) / 180;
const withHubAt = (latitude: number) => withHubs(model, [moveHub(network.hubs[0], { latitude, longitude: -90 })]);

test('a given distance serves both ways unless the reverse is given; the rest are estimated', () => {
  expect([milesBetween(model, 0, 2), milesBetween(model, 2, 0)]).toEqual([300, 300]);
  expect([milesBetween(model, 0, 1), milesBetween(model, 1, 0)]).toEqual([80, 90]);
  expect(milesBetween(model, 1, 2)).toBeCloseTo(1.2 * 3 * DEGREE);
  expect(greatCircleMiles({ latitude: 0, longitude: 179.5 }, { latitude: 0, longitude: -179.5 })).toBeCloseTo(DEGREE);
});

test('a moved hub keeps its detour going away, and loses it closing in', () => {
  expect(milesBetween(withHubAt(38.0001), 0, 2)).toBeCloseTo(300, 1);
  expect(milesBetween(withHubAt(37), 0, 2)).toBeCloseTo(300 + 1.2 * DEGREE);
  expect(milesBetween(withHubAt(39), 0, 2)).toBeCloseTo(150);
  expect(milesBetween(withHubAt(40), 0, 2)).toBe(0);
});

test('a hub keeps its given time zone until it crosses into another', () => {
  expect(moveHub(network.hubs[0], { latitude: 38.5, longitude: -90.5 }).timezone).toBe('America/Denver');
  expect(moveHub(network.hubs[0], { latitude: 40.7, longitude: -74 }).timezone).toBe('America/New_York');
});

test('the quick test of nearness lets in a place at the very limit, and none a mile beyond', () => {
  const position = fc.record({
    latitude: fc.double({ min: -90, max: 90, noNaN: true }),
    longitude: fc.double({ min: -180, max: 180, noNaN: true }),
  });
  fc.assert(
    fc.property(position, position, (place, point) => {
      const miles = greatCircleMiles(place, point);
      const isWithin = (limit) => withinMilesOf([point, place], limit)(point)(1);
      expect([isWithin(miles), isWithin(Infinity)]).toEqual([true, true]);
      expect(isWithin(Math.max(0, miles - 1)) && miles > 1).toBe(false);
    }),
    { seed: 1, numRuns: 500 },
  );
});
