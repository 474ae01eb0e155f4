// Turns rates into trucks' costs, by what each is for.
import { formatCount } from '../../wording/numbers';
import { quote } from '../../wording/text';
import { choice, Question, SETTINGS } from '../corrections';
import { isBlank, parseWritten } from '../numbers';
import type { TermField } from '../recognise/fields';
import { columnLetters } from '../sheets/sheet';
import { basisIn, distanceUnitIn, UNITS_PER_MILE } from '../units';
import type { ImportContext } from './context';
import { noteRows } from './dataRows';
import type { PairRows } from './pairRows';
import { type TermRows, columnOf, sampled } from './termRows';

/** A "rate" that stays within a factor of this while the distances vary far more is one for a mile, not for a truck. */
const STEADY_RATE = 3;
/** No truck runs for less, in any currency. */
const LEAST_COST_PER_MILE = 0.1;

/** What a row says that its rate is for, in the rate's own cell or in the column of bases; empty if it does not. */
function basisOf(pairs: PairRows, field: TermField, pair: number): string {
  const { sheet, columns } = pairs.table;
  const cell = sheet.cell(pairs.row[pair], columnOf(pairs, field, pair));
  const own = typeof cell === 'string' && /\p{L}/u.test(cell) ? parseWritten(cell)?.per : undefined;
  const isMain = field === 'truck_cost' || columns.truck_cost === undefined;
  return own ?? (isMain ? sheet.text(pairs.row[pair], columns.basis) : '');
}

export function convertToTruckCosts(
  rows: TermRows,
  field: TermField,
  amounts: Float64Array,
  header: string,
  context: ImportContext,
): void {
  const { pairs, milesOf } = rows;
  const { table } = pairs;
  const { sheet, columns } = table;
  const ownUnit = distanceUnitIn(header) ?? SETTINGS['distances-in'].find((unit) => unit === table.unit) ?? 'miles';
  const unstated = amounts.map((amount, pair) => (isBlank(basisOf(pairs, field, pair)) ? amount : NaN));
  if (field === 'truck_cost') checkIsOfTrucks(rows, unstated, header);
  const [ofOtherBasis, outranked] = [[] as number[], [] as number[]];
  amounts.forEach((rate, pair) => {
    if (Number.isNaN(rate)) return;
    const [row, text] = [pairs.row[pair], basisOf(pairs, field, pair)];
    const basis = !isBlank(text) ? basisIn(text) : field === 'truck_cost' ? 'truck' : ownUnit;
    const hasPrice = field !== 'truck_cost' && !isBlank(sheet.text(row, columns.truck_cost));
    if (!basis && !table.setting('unknown'))
      throw new Question(
        `${table.at(row, columns.basis)}: a rate is for a truck, a mile or a kilometre, and ${quote(text)} is none of them.`,
        [
          choice('Leave such rates out', sheet, 'unknown', 'leave-out'),
          choice('Do not use this column', sheet, 'column', 'basis='),
        ],
      );
    if (!basis || hasPrice) (basis ? outranked : ofOtherBasis).push(row);
    amounts[pair] = !basis || hasPrice ? NaN : basis === 'truck' ? rate : rate * UNITS_PER_MILE[basis] * milesOf(pair);
  });
  noteRows(table, ofOtherBasis, 'of the costs, for a rate that is not for a truck or a distance', context);
  if (outranked.length > 0)
    context.notes.push(
      `${table.at(undefined, columns[field])} was not used where a lane has a price of its own (${formatCount(outranked.length, 'row')}).`,
    );
}

/** A column headed just `Rate` may hold what a mile costs, which would make every truck nearly free. */
function checkIsOfTrucks(rows: TermRows, amounts: Float64Array, header: string): void {
  const { table } = rows.pairs;
  if (table.matrix || table.isChosen('truck_cost') || /truck|trip|load/i.test(header)) return;
  const [costs, perMile] = [
    sampled(rows, amounts, (cost) => cost),
    sampled(rows, amounts, (cost, miles) => cost / miles),
  ];
  const spread = (sorted: readonly number[]): number =>
    sorted[Math.floor(0.9 * sorted.length)] / sorted[Math.floor(0.1 * sorted.length)];
  const isSteady = spread(costs) < STEADY_RATE && spread(perMile) > STEADY_RATE * spread(costs);
  if (!isSteady && !((perMile[0] ?? 1) < LEAST_COST_PER_MILE)) return;
  const column = table.columns.truck_cost!;
  const take = (label: string, field: TermField): ReturnType<typeof choice> =>
    choice(label, table.sheet, 'column', `${field}=#${columnLetters(column)}`);
  throw new Question(
    `${table.at(undefined, column)} does not say what its costs are for, and they do not all look like those of whole trucks.`,
    [
      take('Each is for one truck', 'truck_cost'),
      take(`Each is for a ${table.unit === 'kilometres' ? 'kilometre' : 'mile'}`, 'cost_per_distance'),
      choice('Leave the column out', table.sheet, 'column', 'truck_cost='),
    ],
  );
}
