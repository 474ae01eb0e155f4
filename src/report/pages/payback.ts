import type { BusinessCase } from '../../engine/estimates/businessCase';
import { formatCount } from '../../wording/numbers';
import type { Comparison } from '../comparison';
import { daysFinding, yearly } from '../findings';
import type { Facts } from '../gatherFacts';
import type { Line } from '../page/table';
import { formatMonths, paybackFinding } from '../payback';
import { chartAndTable, type Slide } from './slide';

const SHOWN_YEARS = [0, 1, 2, 3, 4, 5];

/** For a clear saving: the one-off cost against the saving as it adds up. */
export function paybackSlide({ format }: Facts, comparison: Comparison, found: BusinessCase): Slide {
  const [{ after }, { days }] = [comparison, found];
  const saving = -yearly(after, Math.round(days.mean));
  const { hub_opening_cost, hub_moving_cost, hub_closing_cost } = after.network.parameters;
  const net = SHOWN_YEARS.map((years) => years * saving - found.oneOff);
  const item = (count: number, verb: string, each: number): Line[] =>
    count > 0
      ? [{ cells: [`${verb} ${formatCount(count, 'hub')}`, each > 0 ? format.shortMoney(count * each) : 'not given'] }]
      : [];
  const range = (low: number, high: number): string => `${format.shortMoney(low)} to ${format.shortMoney(high)}`;
  return {
    section: 'Business case',
    title: paybackFinding(found, comparison, format),
    body: chartAndTable({
      heading: 'The saving so far at its mean, less the one-off cost',
      chart: {
        kind: 'columns',
        labelTitle: 'Years after the change',
        labels: SHOWN_YEARS.map(String),
        axis: { title: 'Net saving', unit: 'money' },
        series: [{ name: 'Net saving', values: net, colour: 'blue' }],
      },
      header: ['Item', 'Amount'],
      lines: [
        ...item(found.opened, 'Opening', hub_opening_cost),
        ...item(found.moved, 'Moving', hub_moving_cost),
        ...item(found.closed, 'Closing', hub_closing_cost),
        { cells: ['Saving a year', format.shortMoney(saving)], bold: true },
        {
          cells: [
            'Within its margin',
            range(-yearly(after, days.mean + days.margin), -yearly(after, days.mean - days.margin)),
          ],
        },
        ...(found.oneOff > 0
          ? [{ cells: ['Paid back in', formatMonths(found.paybackMonths!.expected)], bold: true, marked: true }]
          : []),
      ],
      note: `${comparison.effects.length > 1 ? 'This is the change of hubs alone, with the other edits on both sides. ' : ''}${daysFinding(days, format)} Nothing is discounted${after.network.parameters.late_cost > 0 ? ', and lateness is left out' : ''}.`,
    }),
  };
}
