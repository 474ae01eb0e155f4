import { gapOf, type Books } from '../engine/analysis/books';
import { dayCount } from '../engine/network/days';
import type { Network } from '../engine/network/network';
import { isStanding } from '../engine/network/usedParameters';
import { onPlanningDay } from './days';
import { formatCount, formatNumber, formatPercent, signed, type Format } from './numbers';

/** "3.1% over the books", or "within 0.1% of the books" */
export function gapWords(books: Books): string {
  const gap = gapOf(books) / books.actual.cost;
  if (!Number.isFinite(gap)) return 'not to be compared with books that cost nothing';
  return Math.abs(gap) < 0.001
    ? 'within 0.1% of the books'
    : `${formatPercent(Math.abs(gap))} ${gap > 0 ? 'over' : 'under'} the books`;
}

/** A sentence with no full stop. */
export const booksFinding = (books: Books, format: Format): string =>
  `The baseline’s trucks cost ${format.money(books.modelled.cost)} a day, ${gapWords(books)}`;

/** A whole sentence. */
export const laneGapWords = ({ laneGaps, actual }: Books): string =>
  actual.cost > 0
    ? `Lane by lane, the gaps over and under add up to ${formatPercent(laneGaps / actual.cost)} of the books.`
    : '';

export const BOOKS_HEADER = ['A mean day', 'Books', 'Model', 'Gap'];

/** The totals, written out under `BOOKS_HEADER`. */
export function booksRows({ actual, modelled }: Books, format: Format): string[][] {
  const row = (label: string, measure: keyof Books['actual'], write: (amount: number) => string): string[] => [
    label,
    write(actual[measure]),
    write(modelled[measure]),
    actual[measure] > 0 ? `${signed(100 * (modelled[measure] / actual[measure] - 1), 1)}%` : '–',
  ];
  return [
    row('Truck cost', 'cost', (cost) => format.money(cost)),
    row('Trucks', 'trucks', (trucks) => formatNumber(trucks, trucks < 100 ? 1 : 0)),
    row(`Truck ${format.distanceUnit === 'mi' ? 'miles' : 'kilometres'}`, 'miles', (miles) =>
      formatNumber(format.inDistanceUnit(miles)),
    ),
  ];
}

/** What the comparison covers, in whole sentences. */
export function booksNote({ lanes, unplaced }: Books, network: Network): string {
  const uncosted = lanes.filter(({ isCosted, actual }) => !isCosted && actual.trucks > 0).length;
  const unbooked = lanes.filter(({ actual }) => actual.trucks === 0).length;
  return [
    'Empty trucks count on both sides; sorting and fixed costs do not.',
    isStanding(network)
      ? `The model is the standing plan’s mean over ${formatCount(dayCount(network), 'day')}.`
      : `The model is a daily plan ${onPlanningDay(network)}, which need not run the carrier’s own lanes.`,
    uncosted > 0 && `The books give no cost for ${formatCount(uncosted, 'lane')}, priced here at the model’s rates.`,
    unbooked > 0 && `The model runs ${formatCount(unbooked, 'lane')} that the books lack.`,
    unplaced > 0 &&
      `${formatCount(unplaced, 'lane of the books has', 'lanes of the books have')} an end that is no longer in the network.`,
  ]
    .filter(Boolean)
    .join(' ');
}
