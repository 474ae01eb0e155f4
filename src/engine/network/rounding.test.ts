import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../random';
import { applyScenario } from '../scenario/applyScenario';
import { scalingKey } from '../scenario/editedShipments';
import { NO_EDITS } from '../scenario/scenario';
import { sketchNetwork } from '../testing/networks';
import { freightOf } from './freight';
import { FlowRounding } from './rounding';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const upTo = (count) => [...Array(count).keys()];
/** The sums of the rows, and then of the columns. */
const lineSums = (flows, count) => [
  ...upTo(count).map((row) => sum(upTo(count).map((column) => flows[row * count + column]))),
  ...upTo(count).map((column) => sum(upTo(count).map((row) => flows[row * count + column]))),
];
const largestGap = (first, second) => Math.max(...first.map((value, at) => Math.abs(value - second[at])));

test("rounding moves no flow, and no terminal's sending or receiving, by a whole package, and keeps the total", () => {
  const flow = fc.oneof(fc.double({ min: 0, max: 1e6, noNaN: true }), fc.constantFrom(0, 0.1, 1 / 3, 0.5, 2 / 3, 7));
  const matrices = fc
    .integer({ min: 1, max: 9 })
    .chain((count) => fc.array(flow, { minLength: count ** 2, maxLength: count ** 2 }));
  fc.assert(
    fc.property(matrices, (exact) => {
      const [rounded, count] = [Float64Array.from(exact), Math.sqrt(exact.length)];
      new FlowRounding(upTo(count)).round(rounded);
      expect(rounded.every(Number.isInteger)).toBe(true);
      expect(Math.abs(sum(rounded) - sum(exact))).toBeLessThanOrEqual(0.5 + 1e-6);
      expect(largestGap(exact, rounded)).toBeLessThan(1);
      expect(largestGap(lineSums(exact, count), lineSums(rounded, count))).toBeLessThan(1);
    }),
    { seed: 5, numRuns: 500 },
  );
});

test('a flow is rounded up as often as its fraction says', () => {
  const [count, fractions, random] = [200, [0.05, 0.3, 0.9], seededRandom(1)];
  const exact = Float64Array.from({ length: count ** 2 }, () => fractions[Math.floor(3 * random())]);
  const rounded = exact.slice();
  new FlowRounding(upTo(count)).round(rounded);
  for (const fraction of fractions) {
    const own = rounded.filter((_, cell) => exact[cell] === fraction);
    expect(Math.abs(sum(own) / own.length - fraction)).toBeLessThan(0.01);
  }
});

test('over many days, what rounding takes from a pair or a terminal is made good', () => {
  const [count, days, random] = [12, 200, seededRandom(2)];
  const exact = Array.from({ length: count ** 2 }, () => random() ** 3);
  const rounding = new FlowRounding(upTo(count), { overDays: true });
  const given = exact.map(() => 0);
  for (let day = 0; day < days; day++) {
    const flows = Float64Array.from(exact);
    rounding.round(flows);
    flows.forEach((flow, cell) => (given[cell] += flow));
  }
  const due = exact.map((flow) => days * flow);
  // Days rounded apart would stray by about 7 packages, and the worst of these pairs by about 20.
  expect(largestGap([...due, ...lineSums(due, count)], [...given, ...lineSums(given, count)])).toBeLessThan(2);
  expect(Math.abs(sum(given) - sum(due))).toBeLessThanOrEqual(0.5);
});

test('scaled freight keeps what each terminal receives, unless the scenario was saved with the earlier rounding', () => {
  const shipments = [...'ABCD'].flatMap((origin) => [...'XY'].map((destination) => [origin, destination, 1] as const));
  const baseline = sketchNetwork({ terminals: [...'ABCDXY'].map((id) => ({ id })), hubs: [], shipments });
  const received = (scenario) => [...freightOf(applyScenario(baseline, scenario).shipments, 6).received.slice(4)];
  const halved = { ...NO_EDITS, freightScale: 0.5 };
  const saved = { ...halved, earlierScaling: scalingKey(halved) };
  expect(received(halved)).toEqual([2, 2]);
  expect(received(saved)).toEqual([4, 0]);
  expect(received({ ...saved, freightScale: 1.5 })).toEqual([6, 6]);
});
