// Turns one column, or one matrix, of terms into trucks' costs or hours, settling the unit where none is named.
import { InputError } from '../../engine/inputError';
import { LEAST_PROMISE, MOST_HOURS, MOST_TRUCK_COST } from '../../engine/network/terms';
import { figure, formatCount } from '../../wording/numbers';
import { quote } from '../../wording/text';
import { choice, Question, SETTINGS, type Setting } from '../corrections';
import { HOURS_IN, timeUnitIn, unitOfDuration, type TimeUnit } from '../durations';
import { isBlank, parseWritten } from '../numbers';
import type { TermField } from '../recognise/fields';
import { cornerOf } from '../recognise/pairTables';
import { listsClosedLanes } from '../recognise/termTables';
import { columnLetters } from '../sheets/sheet';
import { basisIn, distanceUnitIn, UNITS_PER_MILE } from '../units';
import { SHORTEST_MILES } from './chooseTables';
import type { ImportContext } from './context';
import { noteRows } from './dataRows';
import type { PairRows } from './pairRows';
import { isMarked, namesItsUnit, TermReader } from './termCells';

const SAMPLE = 2000;
/** In miles an hour, from a slow train to a fast road: narrow enough that only one unit of time can fit. */
const LIKELY_SPEED = { least: 8, most: 120 };
/** No network promises all its freight within this many hours. */
const MOST_DAYS_PROMISED = 10;
/** A "rate" that stays within a factor of this while the distances vary far more is one for a mile, not for a truck. */
const STEADY_RATE = 3;
/** No truck runs for less, in any currency. */
const LEAST_COST_PER_MILE = 0.1;

export interface TermRows {
  readonly pairs: PairRows;
  /** NaN where either end is unknown. */
  readonly milesOf: (pair: number) => number;
}

const columnOf = ({ table, column }: PairRows, field: TermField, pair: number): number | undefined =>
  table.matrix ? column[pair] : table.columns[field];

/** A value for each of the pairs, NaN where its cell sets nothing; or nothing if the table lacks the field. */
export function amountsOf(rows: TermRows, field: TermField, context: ImportContext): Float64Array | undefined {
  const { pairs } = rows;
  const { table, count } = pairs;
  const column = table.columns[field];
  if (field === 'closed' && !table.matrix && listsClosedLanes(table)) return new Float64Array(count).fill(1);
  if (table.matrix ? table.matrixOf !== field : column === undefined) return undefined;
  const sheetRows = pairs.row.subarray(0, count);
  if (field === 'closed')
    return Float64Array.from(sheetRows, (row) => (isMarked(table, row, column!, 'closed') ? 1 : NaN));

  const reader = new TermReader(table, field === 'hours', [column!], sheetRows, context);
  const amounts = table.matrix
    ? pairs.amount.slice(0, count)
    : Float64Array.from(sheetRows, (row) => reader.read(row, column!));
  const header = table.headers[column ?? -1] ?? '';
  if (field === 'hours') convertToHours(rows, amounts, header, context);
  else convertToTruckCosts(rows, field, amounts, header, context);
  checkRange(pairs, field, amounts);
  return amounts;
}

/** What a row says that its rate is for, in the rate's own cell or in the column of bases; empty if it does not. */
function basisOf(pairs: PairRows, field: TermField, pair: number): string {
  const { sheet, columns } = pairs.table;
  const cell = sheet.cell(pairs.row[pair], columnOf(pairs, field, pair));
  const own = typeof cell === 'string' && /\p{L}/u.test(cell) ? parseWritten(cell)?.per : undefined;
  const isMain = field === 'truck_cost' || columns.truck_cost === undefined;
  return own ?? (isMain ? sheet.text(pairs.row[pair], columns.basis) : '');
}

function convertToTruckCosts(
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

/** The unit that the column of units gives for a row's time. */
function unitBeside({ table, row }: PairRows, pair: number): TimeUnit | undefined {
  const text = table.sheet.text(row[pair], table.columns.time_unit);
  if (isBlank(text)) return undefined;
  const unit = timeUnitIn(text);
  if (unit) return unit;
  throw new InputError(
    `${table.at(row[pair], table.columns.time_unit)}: ${quote(text)} is no unit of time. Write minutes, hours or days.`,
  );
}

/**
 * Which of a table's promises count mornings: those written in whole days. Their `amounts` are turned from hours into
 * days. A column of days beside that of hours wins, where it is filled.
 */
export function takeAsDays({ pairs }: TermRows, amounts: Float64Array, context: ImportContext): Uint8Array {
  const { table, count } = pairs;
  const { days: column } = table.columns;
  const reader =
    column === undefined ? undefined : new TermReader(table, false, [column], pairs.row.subarray(0, count), context);
  const inDays = Uint8Array.from(amounts, (_, pair) => {
    const days = reader?.read(pairs.row[pair], column!) ?? NaN;
    if (!Number.isNaN(days)) amounts[pair] = HOURS_IN.days(days);
    const cell = table.sheet.cell(pairs.row[pair], columnOf(pairs, 'hours', pair));
    const unit =
      typeof cell !== 'number' && namesItsUnit(cell)
        ? unitOfDuration(cell)
        : (unitBeside(pairs, pair) ?? table.timeUnit);
    return Number((!Number.isNaN(days) || unit === 'days') && amounts[pair] % 24 === 0);
  });
  if (column !== undefined) checkRange(pairs, 'hours', amounts, column);
  inDays.forEach((isInDays, pair) => isInDays && (amounts[pair] /= 24));
  return inDays;
}

/** `measure` of a sample of the lanes that are long enough to tell, in rising order. */
function sampled(
  { milesOf }: TermRows,
  amounts: Float64Array,
  measure: (amount: number, miles: number) => number,
): number[] {
  const found: number[] = [];
  for (let pair = 0; pair < amounts.length; pair += Math.ceil(amounts.length / SAMPLE))
    if (amounts[pair] > 0 && milesOf(pair) > SHORTEST_MILES) found.push(measure(amounts[pair], milesOf(pair)));
  return found.sort((first, second) => first - second);
}

const medianOf = (sorted: readonly number[]): number | undefined => sorted[sorted.length >> 1];

function convertToHours(rows: TermRows, amounts: Float64Array, header: string, context: ImportContext): void {
  const { pairs } = rows;
  const { table } = pairs;
  const isBare = (pair: number): boolean => {
    const cell = table.sheet.cell(pairs.row[pair], columnOf(pairs, 'hours', pair));
    return typeof cell === 'number' || !namesItsUnit(cell);
  };
  const bare = amounts.map((amount, pair) => {
    if (!(amount > 0) || !isBare(pair)) return NaN;
    const own = unitBeside(pairs, pair);
    if (own) amounts[pair] = HOURS_IN[own](amount);
    return own ? NaN : amount;
  });
  if (!bare.some((amount) => amount > 0)) return;
  const chosen = SETTINGS['times-in'].find((unit) => unit === table.setting('times-in'));
  const stated = [header, cornerOf(table).join(' '), table.title, ...table.names].map(timeUnitIn).find(Boolean);
  const unit = chosen ?? stated ?? likelyUnit(rows, bare, context);
  table.timeUnit = unit;
  bare.forEach((amount, pair) => amount > 0 && (amounts[pair] = HOURS_IN[unit](amount)));
}

function likelyUnit(rows: TermRows, amounts: Float64Array, { offers }: ImportContext): TimeUnit {
  const { sheet, kind, columns } = rows.pairs.table;
  const pace = medianOf(sampled(rows, amounts, (amount, miles) => amount / miles)) ?? NaN;
  const isLikely = (unit: TimeUnit): boolean => {
    const speed = 1 / HOURS_IN[unit](pace);
    return speed >= LIKELY_SPEED.least && speed <= LIKELY_SPEED.most;
  };
  const promisedIn = amounts.some((amount) => amount > MOST_DAYS_PROMISED) ? 'hours' : 'days';
  const unit = kind === 'promises' ? promisedIn : SETTINGS['times-in'].find(isLikely);
  const choices = SETTINGS['times-in']
    .filter((other) => other !== unit && (other !== 'seconds' || kind !== 'promises'))
    .map((other) => choice(`They are ${other}`, sheet, 'times-in', other));
  const asPromises: [Setting, string] =
    columns.hours === undefined ? ['read-as', 'promises'] : ['column', `promise=#${columnLetters(columns.hours)}`];
  if (kind !== 'promises' && unit === 'days')
    choices.unshift(choice('They are promises, and no driving times', sheet, ...asPromises));
  if (!unit)
    throw new Question(
      `${sheet.label} does not say whether its times are seconds, minutes, hours or days, and the distances do not show it.`,
      choices,
    );
  offers.push({
    message: `${sheet.label} names no unit of time. It was read in ${unit}, which fits its figures.`,
    choices,
  });
  return unit;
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

function checkRange(pairs: PairRows, field: TermField, amounts: Float64Array, inColumn?: number): void {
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
