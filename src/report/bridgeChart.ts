import type { Chart } from '../charts/chart';
import { COST_COLOURS } from '../charts/palette';
import { partsIn } from '../engine/analysis/costBridge';
import { sumOfParts, type CostsByPart } from '../engine/plan/plan';
import type { Format } from '../wording/numbers';
import { PART_NAMES } from './comparison';
import type { BridgeRow } from './keyFigures';

const runningSums = (start: number, steps: readonly number[]): number[] =>
  steps.reduce((sums, step) => [...sums, sums.at(-1)! + step], [start]);

/** A longer one would run into its neighbour's. The table beside the chart always has the figure in full. */
const LONGEST_CAPTION = 10;

const fitting = (full: string, short: string): string => (full.length > LONGEST_CAPTION ? short : full);
const amountCaption = (amount: number, format: Format): string =>
  fitting(format.money(amount), format.shortMoney(amount));

/** From no change to the whole of it, each step starting where the last one ends. */
export function bridgeChart(rows: readonly BridgeRow[], format: Format): Chart {
  const values = rows.map(({ daily }) => daily);
  const steps = rows.slice(0, -1);
  return {
    kind: 'columns',
    labelTitle: '',
    labels: rows.map(({ name }) => name),
    axis: { title: 'Mean change a day', unit: 'money' },
    series: [
      {
        name: 'Mean change a day',
        values,
        bases: [...runningSums(0, values).slice(0, steps.length), 0],
        colours: [...steps.map(({ tone }) => tone ?? ('grey' as const)), 'blue'],
      },
    ],
    captions: values.map((change) => fitting(format.moneyChange(change), format.shortMoneyChange(change))),
  };
}

/** The parts of one total, each standing on those before it. */
export function buildUpChart(costs: CostsByPart, format: Format): Chart {
  const shown = partsIn(costs);
  const parts = shown.map((part) => costs[part]);
  const values = [...parts, sumOfParts(costs)];
  return {
    kind: 'columns',
    labelTitle: '',
    labels: [...shown.map((part) => PART_NAMES[part]), 'Total'],
    axis: { title: 'Cost a day', unit: 'money' },
    series: [
      {
        name: 'Cost a day',
        values,
        bases: [...runningSums(0, parts).slice(0, -1), 0],
        colours: [...shown.map((part) => COST_COLOURS[part]), 'ink'],
      },
    ],
    captions: values.map((value) => amountCaption(value, format)),
  };
}
