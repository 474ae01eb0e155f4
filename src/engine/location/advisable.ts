import type { Assignment } from '../assignment/assignment';
import { idleHubs } from '../assignment/idleHubs';
import { terminalsOutsideLimits, tripToHub } from '../assignment/timeLimits';
import { greatCircleMiles } from '../network/distance';
import type { Model } from '../network/model';

interface Assigned {
  readonly model: Model;
  readonly assignment: Assignment;
}

export type Objection = 'serves-nobody' | 'twin-of-idle-hub' | 'longer-late-drive' | 'more-outside-limits';

/** Two hubs this close serve one town: opening the second while the first stands idle is no more than a move. */
const TWIN_MILES = 30;
const MOST_HOURS_LONGER = 1;

/**
 * Gives what no search or star may advise, whatever it saves, as a check of any outcome against this start. With
 * `keepLimits`, no more terminals may be outside the time limits either.
 */
export function objectionsTo(start: Assigned, keepLimits: boolean): (outcome: Assigned) => Objection | undefined {
  const outside = terminalsOutsideLimits(start.model, start.assignment);
  const longestDrive = ({ model, assignment }: Assigned, terminal: number): number =>
    Math.max(
      ...[assignment.outbound, assignment.inbound].map((hubs) => tripToHub(model, terminal, hubs[terminal]).driveHours),
    );
  const sitesBefore = new Set(
    start.model.network.hubs.map(({ id, latitude, longitude }) => [id, latitude, longitude].join()),
  );
  return (outcome) => {
    const { network } = outcome.model;
    const idle = idleHubs(network, outcome.assignment).map((hub) => network.hubs[hub]);
    const placed = network.hubs.filter(
      ({ id, latitude, longitude }) => !sitesBefore.has([id, latitude, longitude].join()),
    );
    if (placed.some((hub) => idle.includes(hub))) return 'serves-nobody';
    if (placed.some((hub) => idle.some((other) => greatCircleMiles(hub, other) < TWIN_MILES)))
      return 'twin-of-idle-hub';
    if (
      outside.some(
        ({ terminal }) => longestDrive(outcome, terminal) > longestDrive(start, terminal) + MOST_HOURS_LONGER,
      )
    )
      return 'longer-late-drive';
    const strandsMore = keepLimits && terminalsOutsideLimits(outcome.model, outcome.assignment).length > outside.length;
    return strandsMore ? 'more-outside-limits' : undefined;
  };
}
