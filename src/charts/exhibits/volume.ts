import type { MarginalCost, Scaling } from '../../engine/analysis/scaling';
import { decimalsFor, formatNumber, moreOrLess, share, terminalsChange } from '../../wording/numbers';
import { capitalised } from '../../wording/text';
import type { Exhibit } from '../chart';
import { givenFreight, ratio, type Subject } from './subject';

const SCALE_TITLE = 'Freight, as a multiple of today’s';

const labelsOf = ({ steps }: Scaling): string[] => steps.map(({ scale }) => `${scale}×`);
const todayIn = ({ steps }: Scaling): number => steps.findIndex(({ scale }) => scale === 1);

export function returnsToScaleExhibit(subject: Subject, scaling: Scaling): Exhibit {
  return givenFreight(subject, 'returns-to-scale', 'Returns to scale', () => {
    const { steps, fit } = scaling;
    const verdict =
      fit.slope < 0.98
        ? 'growth makes it cheaper to carry'
        : fit.slope > 1.02
          ? 'growth makes it dearer to carry'
          : 'cost keeps step with volume';
    return {
      finding: `With 10% more freight the network costs ${moreOrLess(fit.slope / 10)}, by the fitted line, so ${verdict}.`,
      chart: {
        kind: 'lines',
        labelTitle: SCALE_TITLE,
        labels: labelsOf(scaling),
        positions: steps.map(({ scale }) => scale),
        axis: { title: 'Network cost, as a share of today’s', unit: 'percent', decimals: 0 },
        series: [
          { name: 'Network cost', values: steps.map(({ relativeCost }) => relativeCost), mark: 'points' },
          {
            name: 'Fitted line',
            colour: 'blue',
            mark: 'dashed',
            values: steps.map(({ scale }) => fit.intercept + fit.slope * scale),
          },
          { name: 'In step with freight', colour: 'grey', mark: 'dashed', values: steps.map(({ scale }) => scale) },
        ],
        marked: todayIn(scaling),
      },
      table: {
        columns: [
          { title: 'Scale', decimals: 1 },
          { title: capitalised(subject.format.freightUnit) },
          { title: 'Network cost', unit: 'money' },
          { title: 'Of today’s', unit: 'percent' },
        ],
        rows: steps.map(({ scale, packages, cost, relativeCost }) => [scale, packages, cost, relativeCost]),
      },
      note:
        `Cost = ${formatNumber(fit.intercept, 3)} + ${formatNumber(fit.slope, 3)} × scale, with R² ${formatNumber(fit.explained, 3)}. ` +
        'Terminals stay on their present hubs.',
    };
  });
}

export function hubChangesExhibit(subject: Subject, scaling: Scaling): Exhibit {
  return givenFreight(subject, 'hub-changes-by-scale', 'Terminals that change hub', () => {
    const { steps, everChanged } = scaling;
    const { terminals } = subject.network;
    if (everChanged.length === 0)
      return { finding: 'No terminal changes hub, from a tenth of today’s freight to double.' };
    return {
      finding:
        `${capitalised(share(1 - everChanged.length / terminals.length))} of the terminals keep their hub from a tenth of today’s freight to double; ` +
        `at double, ${terminalsChange(steps.at(-1)!.changed.length)}.`,
      chart: {
        kind: 'columns',
        labelTitle: SCALE_TITLE,
        labels: labelsOf(scaling),
        axis: { title: 'Terminals on another hub than at today’s freight' },
        series: [{ name: 'Terminals', values: steps.map(({ changed }) => changed.length) }],
        marked: todayIn(scaling),
      },
      note: 'Each terminal takes the hub that is cheapest for its own freight. Those that ever change are ringed on the map.',
      table: {
        columns: [
          { title: 'Terminal' },
          { title: 'Falling, changes at', decimals: 1 },
          { title: 'Growing, changes at', decimals: 1 },
        ],
        rows: everChanged.map((terminal) => {
          const scales = steps.filter(({ changed }) => changed.includes(terminal)).map(({ scale }) => scale);
          return [terminals[terminal].name, scales.findLast((scale) => scale < 1), scales.find((scale) => scale > 1)];
        }),
      },
    };
  });
}

export function marginalCostExhibit(subject: Subject, { steps, fit, averageCost }: MarginalCost): Exhibit {
  const { format } = subject;
  const one = format.freightUnit === 'packages' ? 'package' : 'unit of freight';
  return givenFreight(subject, 'marginal-cost', `The cost of one more ${one}`, () => {
    const money = (amount: number): string => format.money(amount, decimalsFor(10 * averageCost));
    const today = subject.network.shipments.packages.reduce((sum, packages) => sum + packages, 0);
    return {
      finding: `One more ${one} adds about ${money(fit.slope)} to the network cost, against ${money(averageCost)} for the average one today.`,
      chart: {
        kind: 'lines',
        labelTitle: `${capitalised(format.freightUnit)} added a day`,
        labels: steps.map(({ addedPackages }) => formatNumber(addedPackages)),
        positions: steps.map(({ addedPackages }) => addedPackages),
        axis: { title: 'Network cost added a day', unit: 'money' },
        series: [
          { name: 'Added cost', mark: 'points', values: steps.map(({ addedCost }) => addedCost) },
          {
            name: 'Fitted line',
            colour: 'blue',
            mark: 'dashed',
            values: steps.map(({ addedPackages }) =>
              addedPackages > 0 ? fit.intercept + fit.slope * addedPackages : undefined,
            ),
          },
          {
            name: 'At today’s average',
            colour: 'grey',
            mark: 'dashed',
            values: steps.map(({ addedPackages }) => averageCost * addedPackages),
          },
        ],
      },
      note:
        `Every shipment grows by the same amount, up to ${share(ratio(steps.at(-1)!.addedPackages, today))} more freight in all, so small shipments count for more than they do today. ` +
        `R² is ${formatNumber(fit.explained, 3)}.`,
    };
  });
}
