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

/** The hours promised from one terminal to another; without any, the distance bands decide again. */
export interface PromiseEdit extends OfPair {
  readonly hours?: number;
}

export interface Promises {
  readonly table?: PairValues;
  readonly edits?: readonly PromiseEdit[];
}

export const setsNothing = ({ truckCost, hours, closed }: LaneTerms): boolean =>
  truckCost === undefined && hours === undefined && !closed;

/** The promises that the planner gave, by terminal id. */
export function givenPromises(promises: Promises | undefined): PairReader {
  const [inTable, editOf] = [pairReader(promises?.table), pairFinder(promises?.edits)];
  return (from, to) => {
    const edit = editOf(from, to);
    return edit ? edit.hours : inTable(from, to);
  };
}

/** Every site that a lane term names or has named, whether or not the network still has it. */
export function idsWithTerms({ table = {}, edits = [] }: GivenLaneTerms = {}): Set<string> {
  return new Set([
    ...[table.truckCost, table.hours, table.closed].flatMap((column) => column?.ids ?? []),
    ...edits.flatMap(({ from, to }) => [from, to]),
  ]);
}
