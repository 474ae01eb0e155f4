import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SearchDays } from '../estimates/searchDays';
import { seededRandom } from '../random';
import { applyScenario } from '../scenario/applyScenario';
import { NO_EDITS } from '../scenario/scenario';
import { sketchNetwork } from '../testing/networks';
import { dayCount, onDay } from './days';
import {
  freightOn,
  MEAN_OF_ALL_DAYS,
  meanPackages,
  operatingDaysOf,
  weekdayOf,
  WEEKDAYS,
  withDayChoice,
} from './history';
import { buildModel } from './model';
import { shipmentsFromMatrix } from './network';
import { spreadOfDays } from './sampledDays';
import { editedHistory, representativeDays } from './scaledDays';

const sum = (values) => values.reduce((total, value) => total + value, 0);
/** Day 0 is Monday 3 March 2025. */
const dateOf = (day) => new Date(Date.UTC(2025, 2, 3 + day)).toISOString().slice(0, 10);
const dayOf = (day, matrix) => {
  const shipments = shipmentsFromMatrix(matrix, 3);
  return { date: dateOf(day), shipments, packages: sum(shipments.packages) };
};
const fromA = (day, toB, toC) => dayOf(day, [0, toB, toC, 0, 0, 0, 0, 0, 0]);
const baselineOf = (days) =>
  withDayChoice(
    {
      ...sketchNetwork({ terminals: [{ id: 'A' }, { id: 'B' }, { id: 'C' }], hubs: [] }),
      history: { days, ...MEAN_OF_ALL_DAYS },
    },
    {},
  );
const baseline = baselineOf([fromA(0, 10, 2), fromA(1, 1, 30), fromA(7, 20, 4)]);

describe('the planning day', () => {
  test.each([
    [{}, [10, 12]],
    [{ planningDay: 'peak' }, [1, 30]],
    [{ planningDay: 'monday' }, [15, 3]],
    [{ planningDay: '2025-03-10' }, [20, 4]],
    [{ planningDay: 'sum' }, [31, 36]],
    [{ leftOut: ['2025-03-04'] }, [15, 3]],
    [{ planningDay: 'peak', leftOut: ['2025-03-04'] }, [20, 4]],
  ])('%j has the freight %j', (choice, packages) => {
    expect([...withDayChoice(baseline, choice).shipments.packages]).toEqual(packages);
  });

  test('must have freight', () => {
    expect(() => withDayChoice(baseline, { planningDay: 'sunday' })).toThrow('no freight on sunday');
  });

  test("as a mean keeps the total, and each origin's, each destination's and each pair's within one", () => {
    const matrices = fc.array(fc.array(fc.nat(3), { minLength: 9, maxLength: 9 }), { minLength: 2, maxLength: 9 });
    fc.assert(
      fc.property(matrices, (given) => {
        const days = given.map((matrix, day) => dayOf(day, matrix));
        const { origin, destination, packages } = freightOn({ days, ...MEAN_OF_ALL_DAYS }, 'mean', [0, 1, 2]);
        const errors = given[0].map((_, cell) =>
          cell % 4 ? -sum(given.map((matrix) => matrix[cell])) / given.length : 0,
        );
        packages.forEach((count, at) => (errors[3 * origin[at] + destination[at]] += count));
        const byOrigin = [0, 3, 6].map((start) => sum(errors.slice(start, start + 3)));
        const byDestination = [0, 1, 2].map((end) => errors[end] + errors[end + 3] + errors[end + 6]);
        expect(Math.abs(sum(errors))).toBeLessThan(0.5 + 1e-9);
        expect(Math.max(...[...errors, ...byOrigin, ...byDestination].map(Math.abs))).toBeLessThan(1);
      }),
      { seed: 14 },
    );
  });
});

describe('a scenario', () => {
  const network = applyScenario(baseline, { ...NO_EDITS, freightScale: 2, removedTerminals: ['B'] });

  test('edits the real days as it does the planning day', () => {
    const days = [4, 60, 8].map((packages) => shipmentsFromMatrix([0, packages, 0, 0], 2));
    expect(representativeDays(structuredClone(network))).toEqual(days);
    expect(editedHistory(baseline.history, network).days.map(({ shipments }) => shipments)).toEqual(days);
  });

  test('does not carry the whole history', () => expect(network.history).toBeUndefined());
});

test('the sample of days gives each weekday its share, and has nearly the mean freight', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 21, max: 400 }), (seed, count) => {
      const random = seededRandom(seed);
      const days = Array.from({ length: count }, (_, day) =>
        fromA(day, Math.round([1900, 1300, 1200, 1100, 1000, 400, 100][day % 7] * (0.7 + 0.6 * random())), 0),
      );
      const sample = spreadOfDays(days, 20);
      expect(sample).toHaveLength(20);
      for (const weekday of WEEKDAYS) {
        const share = (some) => some.filter(({ date }) => weekdayOf(date) === weekday).length / some.length;
        expect(Math.abs(share(sample) - share(days))).toBeLessThanOrEqual(1 / 20);
      }
      expect(Math.abs(meanPackages(sample) / meanPackages(days) - 1)).toBeLessThan(0.05);
    }),
    { seed: 14, numRuns: 60 },
  );
});

test('a year has as many operating days as the history’s whole weeks suggest', () => {
  const daysOn = (weekdays, count) =>
    Array.from({ length: count }, (_, day) => fromA(day, 1, 1)).filter((_, day) => day % 7 < weekdays);
  expect(operatingDaysOf({ days: daysOn(7, 30) })).toBe(365);
  // Four weeks from a Monday to a Friday: 365 × 5 / 7.
  expect(operatingDaysOf({ days: daysOn(5, 26) })).toBe(261);
  expect(operatingDaysOf({ days: daysOn(5, 12) })).toBeUndefined();
});

test('a change is measured on real days where there are two or more', () => {
  const model = buildModel(applyScenario(baseline, { ...NO_EDITS, freightScale: 2 }));
  const days = Array.from({ length: dayCount(model.network) }, (_, day) => onDay(model, day).network.shipments);
  expect(days.map(({ packages }) => sum(packages)).sort()).toEqual([24, 48, 62]);
  expect(dayCount(applyScenario(baselineOf([fromA(0, 10, 2)]), NO_EDITS))).toBe(20);
});

test.each([
  [39, 10],
  [40, 0],
  [365, 0],
])('of the ten days on which a search chooses in a history of %i, %i are among those reported', (count, shared) => {
  // A day is known by its freight.
  const days = Array.from({ length: count }, (_, day) => fromA(day, 1000 + day, 0));
  const model = buildModel(applyScenario(baselineOf(days), NO_EDITS));
  const freightOf = ({ network }) => network.shipments.packages[0];
  const reported = Array.from({ length: dayCount(model.network) }, (_, day) => freightOf(onDay(model, day)));
  const search = new SearchDays(model, 10, 1);
  const chosenOn = Array.from({ length: search.count }, (_, day) => freightOf(search.day(day)));
  expect(new Set(chosenOn).size).toBe(10);
  expect(chosenOn.filter((freight) => reported.includes(freight))).toHaveLength(shared);
  expect(Math.abs(sum(chosenOn) / 10 / meanPackages(days) - 1)).toBeLessThan(0.02);
});
