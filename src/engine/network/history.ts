// Dated freight. The baseline network holds the whole history; its `shipments` are those of the planning day.
import { InputError } from '../inputError';
import { MOST_PACKAGES, shipmentsFromMatrix, withMeasure, type Network, type Shipments } from './network';
import { FlowRounding, orderById } from './rounding';

/** Three years. */
export const MOST_DAYS = 1100;

export const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const;
export type Weekday = (typeof WEEKDAYS)[number];

export interface FreightDay {
  /** `2026-03-17`; or a weekday, where the freight was given by weekday. */
  readonly date: string;
  /** By the baseline's terminal index. */
  readonly shipments: Shipments;
  readonly packages: number;
}

export interface DayChoice {
  /** `mean`, `peak`, `sum`, a weekday for its mean, or a date. */
  readonly planningDay: string;
  /** The dates that count for nothing, such as holidays. */
  readonly leftOut: readonly string[];
}

export interface History extends DayChoice {
  /** Those with freight, in order. */
  readonly days: readonly FreightDay[];
}

export const MEAN_OF_ALL_DAYS: DayChoice = { planningDay: 'mean', leftOut: [] };

export function isWeekday(text: string): text is Weekday {
  return WEEKDAYS.some((weekday) => weekday === text);
}

export function weekdayOf(date: string): Weekday {
  return isWeekday(date) ? date : WEEKDAYS[(new Date(date).getUTCDay() + 6) % 7];
}

export function keptDays({ days, leftOut }: History): FreightDay[] {
  const dates = new Set(leftOut);
  return days.filter(({ date }) => !dates.has(date));
}

/** The kept days that a planning day is made of; none if the history has no such day. Of equal peaks, the first. */
export function daysOf(history: History, planningDay: string): FreightDay[] {
  const days = keptDays(history);
  if (planningDay === 'mean' || planningDay === 'sum') return days;
  if (planningDay === 'peak') return days.toSorted((first, second) => second.packages - first.packages).slice(0, 1);
  return days.filter(({ date }) => date === planningDay || weekdayOf(date) === planningDay);
}

export function meanPackages(days: readonly Pick<FreightDay, 'packages'>[]): number {
  return days.reduce((sum, { packages }) => sum + packages, 0) / (days.length || 1);
}

function noSuchDay({ days, leftOut }: History, planningDay: string): InputError {
  if (leftOut.length >= days.length) return new InputError('Every day is left out. Keep at least one.');
  if (leftOut.includes(planningDay)) return new InputError(`${planningDay} is left out, so it cannot be planned for.`);
  return new InputError(
    `There is no freight on ${planningDay}. The days with freight run from ${days[0].date} to ${days[days.length - 1].date}.`,
  );
}

/**
 * The freight of a planning day, in whole packages with every terminal's sending and receiving kept. `order` is the
 * baseline's terminals by `orderById`. Throws an InputError if there is no such day.
 */
export function freightOn(history: History, planningDay: string, order: readonly number[]): Shipments {
  const terminalCount = order.length;
  const days = daysOf(history, planningDay);
  if (days.length === 0) throw noSuchDay(history, planningDay);
  if (days.length === 1) return days[0].shipments;
  const sumOf = (column: 'packages' | 'cube'): Float64Array => {
    const sums = new Float64Array(terminalCount ** 2);
    for (const { shipments } of days) {
      const { origin, destination, [column]: amounts = [] } = shipments;
      for (let at = 0; at < amounts.length; at++) sums[origin[at] * terminalCount + destination[at]] += amounts[at];
    }
    return sums;
  };
  const flows = sumOf('packages');
  const density = days.some(({ shipments }) => shipments.cube) && sumOf('cube').map((cube, cell) => cube / flows[cell]);
  if (planningDay !== 'sum') {
    for (let cell = 0; cell < flows.length; cell++) flows[cell] /= days.length;
    new FlowRounding(order).round(flows);
  } else if (flows.some((flow) => flow > MOST_PACKAGES)) {
    throw new InputError('The days add up to more freight between two terminals than one day can hold.');
  }
  const shipments = shipmentsFromMatrix(flows, terminalCount);
  return density ? withMeasure(shipments, 'cube', (from, to) => density[from * terminalCount + to] || 0) : shipments;
}

/** The baseline with another planning day, or other days left out. Throws an InputError if there is no such day. */
export function withDayChoice(baseline: Network, choice: Partial<DayChoice>): Network {
  if (!baseline.history) return baseline;
  const history = { ...baseline.history, ...choice };
  return { ...baseline, history, shipments: freightOn(history, history.planningDay, orderById(baseline.terminals)) };
}

/** Fewer weeks than this say little of a year. */
const FEWEST_WEEKS = 2;

/** The days with freight in a year like the history, so that yearly figures agree with its mean day. */
export function operatingDaysOf({ days }: History): number | undefined {
  if (days.some(({ date }) => isWeekday(date))) return days.length > 1 ? 52 * days.length : undefined;
  const dayNumbers = days.map(({ date }) => Date.parse(date) / 86_400_000);
  // Whole weeks only, or a history from a Monday to a Friday would lack its last weekend.
  const span = 7 * Math.floor((dayNumbers.at(-1)! - dayNumbers[0] + 1) / 7);
  if (span < 7 * FEWEST_WEEKS) return undefined;
  return Math.max(1, Math.round((365 * dayNumbers.filter((day) => day < dayNumbers[0] + span).length) / span));
}
