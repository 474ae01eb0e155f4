// Turns the times of lanes and of promises into hours or days, settling the unit where none is named.
import { InputError } from '../../engine/inputError';
import { quote } from '../../wording/text';
import { choice, Question, SETTINGS, type Setting } from '../corrections';
import { HOURS_IN, timeUnitIn, unitOfDuration, type TimeUnit } from '../durations';
import { isBlank } from '../numbers';
import { cornerOf } from '../recognise/pairTables';
import { columnLetters } from '../sheets/sheet';
import type { ImportContext } from './context';
import type { PairRows } from './pairRows';
import { namesItsUnit, TermReader } from './termCells';
import { type TermRows, columnOf, sampled, checkRange } from './termRows';

/** In miles an hour, from a slow train to a fast road: narrow enough that only one unit of time can fit. */
const LIKELY_SPEED = { least: 8, most: 120 };
/** No network promises all its freight within this many hours. */
const MOST_DAYS_PROMISED = 10;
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

const medianOf = (sorted: readonly number[]): number | undefined => sorted[sorted.length >> 1];

export function convertToHours(rows: TermRows, amounts: Float64Array, header: string, context: ImportContext): void {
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
