import { expect, test } from 'vitest';
import { DEFAULT_PARAMETERS } from '../engine/network/parameters';
import { csvOf } from '../io/export/csv';
import { formatFor } from '../wording/numbers';
import type { Chart } from './chart';
import { asOutputTable, tableBehind, writeTicks } from './figures';
import { blocksOf, labelsThatFit, rangeOf, roundedAxis } from './layout';
import { seriesColour } from './palette';

const chart: Chart = {
  kind: 'columns',
  labelTitle: 'Hub',
  labels: ['=A1', 'İzmir'],
  axis: { title: 'Share', unit: 'percent' },
  series: [
    { name: '500–1,000 mi', values: [0.5, -0.25] },
    { name: 'Over', values: [0.25, undefined] },
    { name: 'Limit', mark: 'dashed', values: [0.6, 0.6] },
  ],
};
const spans = (of: Chart) => blocksOf(of).map(({ from, to }) => [from, to]);

test('columns stand side by side or stack, and lines stay out of the stack', () => {
  expect(spans(chart)).toEqual([
    [0, 0.5],
    [0, 0.25],
    [0, -0.25],
  ]);
  expect(rangeOf(chart)).toEqual([-0.25, 0.6]);
  expect(spans({ ...chart, stacked: true })).toEqual([
    [0, 0.5],
    [0.5, 0.75],
    [0, -0.25],
  ]);
  expect(rangeOf({ ...chart, stacked: true })).toEqual([-0.25, 0.75]);
});

test('a bridge floats its bars from their bases, and an axis of zeros still has a length', () => {
  expect(spans({ ...chart, series: [{ name: 'Step', values: [10, -4], bases: [0, 10] }] })).toEqual([
    [0, 10],
    [10, 6],
  ]);
  expect(rangeOf({ ...chart, series: [{ name: 'None', values: [0, 0] }] })).toEqual([0, 1]);
});

test('an axis is rounded out to its ticks, and counts never get fractions', () => {
  expect(roundedAxis(chart, 4).ticks).toEqual([-0.4, -0.2, 0, 0.2, 0.4, 0.6]);
  expect(roundedAxis({ ...chart, axis: { title: 'Trucks' } }, 4)).toEqual({ range: [-1, 1], ticks: [-1, 0, 1] });
});

test('crowded labels are thinned around the marked one, and the last is kept', () => {
  expect(labelsThatFit([0, 10, 20, 30, 40, 50], 20, 3)).toEqual([1, 3, 5]);
  expect(labelsThatFit([0, 10, 20, 30, 40, 50], 20)).toEqual([0, 2, 5]);
  expect(labelsThatFit([0, 10, 20], 0, 2)).toEqual([0, 1, 2]);
});

test('ticks are brief, but never so brief that two read alike', () => {
  const ticks = (values: number[], unit: 'money' | 'percent') =>
    writeTicks(values, { unit }, formatFor(DEFAULT_PARAMETERS));
  expect(ticks([0, 500_000, 1_500_000], 'money')).toEqual(['$0', '$500K', '$1.5M']);
  expect(ticks([2_100_000, 2_102_000], 'money')).toEqual(['$2,100,000', '$2,102,000']);
  expect(ticks([0, 0.005, 0.07], 'percent')).toEqual(['0.0%', '0.5%', '7.0%']);
});

test("a chart's download holds its figures as numbers, and its text as text", () => {
  const table = tableBehind({ id: 'shares', title: '', finding: '', chart })!;
  expect(csvOf(asOutputTable('shares', table))).toBe(
    `Hub,"500–1,000 mi (%)",Over (%),Limit (%)\n'=A1,50,25,60\nİzmir,-25,,60\n`,
  );
});

test('a colour fades towards the background of its theme', () => {
  expect(seriesColour({ colour: 'blue', fade: 0.5 }, 0, 'light')).toBe('#97afd9');
  expect(seriesColour({ colour: 'blue', fade: 1 }, 0, 'dark')).toBe('#161c26');
});
