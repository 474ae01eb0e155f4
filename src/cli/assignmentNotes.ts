import { idleHubs } from '../engine/assignment/idleHubs';
import { outsideLimits, type OutsideLimits } from '../engine/assignment/outsideLimits';
import { groupBy } from '../engine/groupBy';
import type { Assignment } from '../engine/network/assignment';
import type { Model } from '../engine/network/model';
import type { Pin } from '../engine/network/pins';
import { formatCount, formatNumber } from '../wording/numbers';

const MOST_NAMED = 20;

const CAUSES: Record<OutsideLimits['cause'], string> = {
  'no-hub-in-reach': 'no hub is in reach',
  pinned: 'pinned',
  'hubs-full': 'the hubs in reach are full',
  chosen: 'another hub is in reach',
};

/** The terminals outside the time limits, and the idle hubs. What a hub sorts is known only from the finished plan. */
export function assignmentNotes(model: Model, assignment: Assignment, pins?: readonly Pin[]): string[] {
  const { terminals, hubs, parameters } = model.network;
  const outside = outsideLimits(model, assignment, pins);
  const limitOf = ({ tooLongADrive, cause }: OutsideLimits): string => {
    const limit = tooLongADrive ? 'max_drive_hours' : 'max_hours_to_sort';
    return `over ${limit} ${parameters[limit]} (${CAUSES[cause]})`;
  };
  const trip = (late: OutsideLimits): string =>
    `${terminals[late.terminal].name} (${formatNumber(late.tooLongADrive ? late.driveHours : late.clockHours, 1)} h)`;
  const idle = idleHubs(model.network, assignment).map((hub) => hubs[hub].name);
  const displaced = terminals.filter((terminal, at) => {
    const hub = hubs.find(({ id }) => id === terminal.currentHub);
    return hub && hub !== hubs[assignment.outbound[at]] && !model.rates.isOpenBothWays(terminal, hub);
  });
  const note = (names: string[], noun: string, what: string): string[] =>
    names.length > 0
      ? [
          `${formatCount(names.length, noun)} ${what}: ${names.slice(0, MOST_NAMED).join('; ')}${names.length > MOST_NAMED ? `; and ${names.length - MOST_NAMED} more` : ''}.`,
        ]
      : [];
  return [
    ...[...groupBy(outside, limitOf)].flatMap(([limit, group]) =>
      note(group.map(trip), 'terminal', `outside the time limits, ${limit}`),
    ),
    ...note(
      displaced.map(({ name }) => name),
      'terminal',
      'off the current hub, since the lane there or back is closed',
    ),
    ...note(idle, 'hub', 'with no terminal'),
  ];
}
