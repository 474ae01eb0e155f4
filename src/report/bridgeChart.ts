import type { Chart } from '../charts/chart';
import { roundStep } from '../charts/layout';
import { COST_COLOURS } from '../charts/palette';
import { COST_PARTS, sumOfParts, type CostBridge, type CostsByPart } from '../engine/analysis/costBridge';
import type { Format } from '../wording/numbers';
import { PART_NAMES } from './comparison';
import { toneOf } from './keyFigures';

const runningSums = (start: number, steps: readonly number[]): number[] =>
  steps.reduce((sums, step) => [...sums, sums.at(-1)! + step], [start]);

/** A longer one would run into its neighbour's. The table beside the chart always has the figure in full. */
const LONGEST_CAPTION = 10;

const fitting = (full: string, short: string): string => (full.length > LONGEST_CAPTION ? short : full);
const amountCaption = (amount: number, format: Format): string =>
  fitting(format.money(amount), format.shortMoney(amount));

/** Room around the levels, in whole steps of the axis's own ticks. Nothing where the axis may as well start at zero. */
function cutAxis(low: number, high: number): [number, number] | undefined {
  if (high === low) return undefined;
  for (let step = Math.max(1, roundStep((high - low) / 4)); ;) {
    const [floor, top] = [step * Math.floor(low / step - 0.5), step * Math.ceil(high / step + 0.2)];
    const tickStep = roundStep((top - floor) / 4);
    if (tickStep <= step) return floor > 0 ? [floor, top] : undefined;
    step = tickStep;
  }
}

/** From one total to the other. The axis is cut where the steps would otherwise be too thin to see, and says so. */
export function bridgeChart({ parts, total }: CostBridge, ends: readonly [string, string], format: Format): Chart {
  const changes = parts.map(({ change }) => change);
  const levels = runningSums(total.before, changes);
  const range = cutAxis(Math.min(...levels), Math.max(...levels));
  return {
    kind: 'columns',
    labelTitle: '',
    labels: [ends[0], ...parts.map(({ part }) => PART_NAMES[part]), ends[1]],
    axis: {
      title: range ? `Cost a day; the axis starts at ${format.money(range[0])}` : 'Cost a day',
      unit: 'money',
      range,
    },
    series: [
      {
        name: 'Cost a day',
        values: [total.before, ...changes, total.after],
        bases: [0, ...levels.slice(0, -1), 0],
        colours: ['grey', ...changes.map((change) => toneOf(change) ?? ('grey' as const)), 'blue'],
      },
    ],
    captions: [
      amountCaption(total.before, format),
      ...changes.map((change) => fitting(format.moneyChange(change), format.shortMoneyChange(change))),
      amountCaption(total.after, format),
    ],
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
    captions: values.map((value) => amountCaption(value, format)),
  };
}
