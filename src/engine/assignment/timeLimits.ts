import type { Assignment } from '../network/assignment';
import { TOLERANCE } from '../network/distance';
import type { Model } from '../network/model';
import type { Parameters } from '../network/parameters';
import { standardOffset } from '../network/timezone';

/** A terminal's trip to a hub, against the two time limits. */
export interface Trip {
  readonly miles: number;
  readonly driveHours: number;
  readonly clockHours: number;
  readonly tooLongADrive: boolean;
  readonly missesTheSort: boolean;
}

export interface LateTerminal extends Trip {
  readonly terminal: number;
  readonly hub: number;
}

/** The longest drive to a hub whose clock is `hoursAhead` of the terminal's (negative to the west). */
export function hoursInReach({ max_drive_hours, max_hours_to_sort }: Parameters, hoursAhead: number): number {
  return Math.min(max_drive_hours, max_hours_to_sort - hoursAhead) + TOLERANCE;
}

/** Hours that the hub's clock is ahead of the terminal's. Across the date line only the time of day counts. */
export function hoursAheadOf(terminalOffset: number, hubOffset: number): number {
  const ahead = hubOffset - terminalOffset;
  return ahead > 12 ? ahead - 24 : ahead < -12 ? ahead + 24 : ahead;
}

export function tripToHub(model: Model, terminal: number, hub: number): Trip {
  const { parameters, network } = model;
  const miles = model.milesToHub[terminal * model.hubCount + hub];
  const [from, to] = [network.terminals[terminal], network.hubs[hub]];
  const hoursAhead = hoursAheadOf(standardOffset(from), standardOffset(to));
  const driveHours = model.rates.driveHours(from, to, miles);
  return {
    miles,
    driveHours,
    clockHours: driveHours + hoursAhead,
    tooLongADrive: driveHours > parameters.max_drive_hours + TOLERANCE,
    missesTheSort: driveHours > parameters.max_hours_to_sort - hoursAhead + TOLERANCE,
  };
}

/** Each terminal once, with its outbound hub where both of its hubs are out of reach. */
export function terminalsOutsideLimits(model: Model, { outbound, inbound }: Assignment): LateTerminal[] {
  return model.network.terminals.flatMap((_, terminal) =>
    [outbound[terminal], inbound[terminal]]
      .map((hub) => ({ terminal, hub, ...tripToHub(model, terminal, hub) }))
      .filter((trip) => trip.tooLongADrive || trip.missesTheSort)
      .slice(0, 1),
  );
}

/** For each terminal, the most hours at the wheel that advice may give it: Infinity unless it is late already. */
export type LongestDrives = Float64Array;

/** By how much advice may lengthen a drive that is outside the limits already. */
const MOST_HOURS_LONGER = 1;

function driveHoursOf(model: Model, { outbound, inbound }: Assignment, terminal: number): number {
  return Math.max(...[outbound, inbound].map((hubs) => tripToHub(model, terminal, hubs[terminal]).driveHours));
}

export function longestDrivesFrom(model: Model, assignment: Assignment): LongestDrives {
  const longest = new Float64Array(model.terminalCount).fill(Infinity);
  for (const { terminal } of terminalsOutsideLimits(model, assignment))
    longest[terminal] = driveHoursOf(model, assignment, terminal) + MOST_HOURS_LONGER;
  return longest;
}

/** The terminals that are still outside the limits, with a longer drive than they may be given. */
export function lengthenedDrives(model: Model, assignment: Assignment, longest: LongestDrives): number[] {
  return terminalsOutsideLimits(model, assignment)
    .map(({ terminal }) => terminal)
    .filter((terminal) => driveHoursOf(model, assignment, terminal) > longest[terminal]);
}
