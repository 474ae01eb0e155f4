import type { Chart } from '../charts/chart';
import { roundStep } from '../charts/layout';
import { COST_COLOURS } from '../charts/palette';
import { COST_PARTS, sumOfParts, type CostBridge, type CostsByPart } from '../engine/analysis/costBridge';
import type { Format } from '../state/format';
import { toneOf } from './keyFigures';
import { PART_NAMES } from './wording';

const runningSums = (start: number, steps: readonly number[]): number[] =>
  steps.reduce((sums, step) => [...sums, sums.at(-1)! + step], [start]);

/** From one total to the other. The axis is cut where the steps would otherwise be too thin to see, and says so. */
export function bridgeChart({ parts, total }: CostBridge, ends: readonly [string, string], format: Format): Chart {
  const changes = parts.map(({ change }) => change);
  const levels = runningSums(total.before, changes);
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const step = Math.max(1, roundStep(Math.max(1, high - low) / 3));
  const floor = high > low ? Math.max(0, step * (Math.floor(low / step) - 1)) : 0;
  return {
    kind: 'columns',
    labelTitle: '',
    labels: [ends[0], ...parts.map(({ part }) => PART_NAMES[part]), ends[1]],
    axis: {
      title: floor > 0 ? `Cost a day; the axis starts at ${format.money(floor)}` : 'Cost a day',
      unit: 'money',
      range: floor > 0 ? [floor, step * Math.ceil(high / step + 0.3)] : undefined,
    },
    series: [
      {
        name: 'Cost a day',
        values: [total.before, ...changes, total.after],
        bases: [0, ...levels.slice(0, -1), 0],
        colours: ['grey', ...changes.map((change) => toneOf(change) ?? ('grey' as const)), 'blue'],
      },
    ],
    captions: [format.money(total.before), ...changes.map(format.moneyChange), format.money(total.after)],
  };
}

/** The parts of one total, each standing on those before it. */
export function buildUpChart(costs: CostsByPart, format: Format): Chart {
  const parts = COST_PARTS.map((part) => costs[part]);
  const values = [...parts, sumOfParts(costs)];
  return {
    kind: 'columns',
    labelTitle: '',
    labels: [...COST_PARTS.map((part) => PART_NAMES[part]), 'Total'],
    axis: { title: 'Cost a day', unit: 'money' },
    series: [
      {
        name: 'Cost a day',
        values,
        bases: [...runningSums(0, parts).slice(0, -1), 0],
        colours: [...COST_PARTS.map((part) => COST_COLOURS[part]), 'ink'],
      },
    ],
    captions: values.map((value) => format.money(value)),
  };
}
