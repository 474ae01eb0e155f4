// The planner's own rules for single lanes and shipments. Each kind is a table, as imported, and a short list of edits
// laid over it: an edit leaves the table the same object, so that nothing hashes or copies it again.
import type { Position } from './network';
import { pairFinder, pairReader, type OfPair, type PairReader, type PairValues } from './pairValues';

/** The most that a truck may cost, and the most hours that a lane or a promise may have. */
export const MOST_TRUCK_COST = 1e9;
export const MOST_HOURS = 1e4;
/** In hours. */
export const LEAST_PROMISE = 0.1;

/** What overrides the usual rates on one directed lane. */
export interface LaneTerms {
  /** For one truck, full or empty, in place of the costs per mile and per trip. */
  readonly truckCost?: number;
  readonly hours?: number;
  readonly closed?: boolean;
}

/** Replaces all the terms of a lane; one that sets nothing removes them. */
export interface LaneTermEdit extends OfPair, LaneTerms {
  /** Where the lane's two ends stood when its cost and hours were set. */
  readonly setAt?: readonly [Position, Position];
}

/** Its costs and hours hold for hubs where they stood before any move. */
export interface LaneTermTable {
  readonly truckCost?: PairValues;
  readonly hours?: PairValues;
  /** 1 for each closed lane. */
  readonly closed?: PairValues;
}

export interface GivenLaneTerms {
  readonly table?: LaneTermTable;
  readonly edits?: readonly LaneTermEdit[];
}

/** In hours or in days, and never both. A day is a morning, by the terminals' clocks. */
export interface GivenPromise {
  readonly hours?: number;
  readonly days?: number;
}

/** One that promises nothing leaves the pair to the distance bands again. */
export interface PromiseEdit extends OfPair, GivenPromise {}

/** No pair is in both tables. */
export interface Promises {
  /** In hours. */
  readonly table?: PairValues;
  readonly dayTable?: PairValues;
  readonly edits?: readonly PromiseEdit[];
}

export const setsNothing = ({ truckCost, hours, closed }: LaneTerms): boolean =>
  truckCost === undefined && hours === undefined && !closed;

/** The promises that the planner gave in one unit, by terminal id. */
export function givenPromises(promises: Promises | undefined, unit: keyof GivenPromise = 'hours'): PairReader {
  const inTable = pairReader(unit === 'hours' ? promises?.table : promises?.dayTable);
  const editOf = pairFinder(promises?.edits);
  return (from, to) => {
    const edit = editOf(from, to);
    return edit ? edit[unit] : inTable(from, to);
  };
}

/** The same in either unit. */
export function promiseReader(promises: Promises | undefined): (from: string, to: string) => GivenPromise {
  const [hours, days] = [givenPromises(promises), givenPromises(promises, 'days')];
  return (from, to) => ({ hours: hours(from, to), days: days(from, to) });
}

export const promisesNothing = ({ hours, days }: GivenPromise): boolean => (hours ?? days) === undefined;

/** Every site that a lane term names or has named, whether or not the network still has it. */
export function idsWithTerms({ table = {}, edits = [] }: GivenLaneTerms = {}): Set<string> {
  return new Set([
    ...[table.truckCost, table.hours, table.closed].flatMap((column) => column?.ids ?? []),
    ...edits.flatMap(({ from, to }) => [from, to]),
  ]);
}
