// The rows of a table of terms, and what its costs and its times both need of them.
import { InputError } from '../../engine/inputError';
import { LEAST_PROMISE, MOST_HOURS, MOST_TRUCK_COST } from '../../engine/network/terms';
import { figure } from '../../wording/numbers';
import { quote } from '../../wording/text';
import type { TermField } from '../recognise/fields';
import { SHORTEST_MILES } from './chooseTables';
import type { PairRows } from './pairRows';

const SAMPLE = 2000;
export interface TermRows {
  readonly pairs: PairRows;
  /** NaN where either end is unknown. */
  readonly milesOf: (pair: number) => number;
}

export const columnOf = ({ table, column }: PairRows, field: TermField, pair: number): number | undefined =>
  table.matrix ? column[pair] : table.columns[field];

/** `measure` of a sample of the lanes that are long enough to tell, in rising order. */
export function sampled(
  { milesOf }: TermRows,
  amounts: Float64Array,
  measure: (amount: number, miles: number) => number,
): number[] {
  const found: number[] = [];
  for (let pair = 0; pair < amounts.length; pair += Math.ceil(amounts.length / SAMPLE))
    if (amounts[pair] > 0 && milesOf(pair) > SHORTEST_MILES) found.push(measure(amounts[pair], milesOf(pair)));
  return found.sort((first, second) => first - second);
}

export function checkRange(pairs: PairRows, field: TermField, amounts: Float64Array, inColumn?: number): void {
  const { table } = pairs;
  const [most, unit] = field === 'hours' ? [MOST_HOURS, ' hours'] : [MOST_TRUCK_COST, ''];
  const least = table.kind === 'promises' ? LEAST_PROMISE : 0;
  // A matrix is often filled up with zeros.
  const pair = amounts.findIndex((amount) => amount > most || (amount < least && !(table.matrix && amount === 0)));
  if (pair < 0) return;
  const [row, column] = [pairs.row[pair], inColumn ?? columnOf(pairs, field, pair)];
  throw new InputError(
    `${table.at(row, column)}: ${quote(table.sheet.text(row, column))} is not between ${figure(least)} and ${figure(most)}${unit}. Correct it, or leave the cell empty.`,
  );
}
