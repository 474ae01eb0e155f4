import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../random';
import { applyScenario } from '../scenario/applyScenario';
import { editedHistory, representativeDays } from '../scenario/editedShipments';
import { NO_EDITS } from '../scenario/scenario';
import { sketchNetwork } from '../testing/networks';
import { freightOn, MEAN_OF_ALL_DAYS, meanPackages, weekdayOf, WEEKDAYS, withDayChoice } from './history';
import { shipmentsFromMatrix } from './network';
import { spreadOfDays } from './sampledDays';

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

  test("as a mean keeps the total, and each origin's and each pair's within one", () => {
    const matrices = fc.array(fc.array(fc.nat(3), { minLength: 9, maxLength: 9 }), { minLength: 2, maxLength: 9 });
    fc.assert(
      fc.property(matrices, (given) => {
        const days = given.map((matrix, day) => dayOf(day, matrix));
        const { origin, destination, packages } = freightOn({ days, ...MEAN_OF_ALL_DAYS }, 'mean', 3);
        const errors = given[0].map((_, cell) =>
          cell % 4 ? -sum(given.map((matrix) => matrix[cell])) / given.length : 0,
        );
        packages.forEach((count, at) => (errors[3 * origin[at] + destination[at]] += count));
        const byOrigin = [0, 3, 6].map((start) => sum(errors.slice(start, start + 3)));
        expect(Math.abs(sum(errors))).toBeLessThan(0.5 + 1e-9);
        expect(Math.max(...[...errors, ...byOrigin].map(Math.abs))).toBeLessThan(1);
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
