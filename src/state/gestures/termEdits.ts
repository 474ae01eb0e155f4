import type { Site } from '../../engine/network/network';
import { promisesNothing, type GivenPromise, type LaneTerms } from '../../engine/network/terms';
import { withLaneTerms, withPromises } from '../../engine/scenario/termEdits';
import type { GestureContext } from './context';

export const NO_TERMS: LaneTerms = { truckCost: undefined, hours: undefined, closed: false };

/** A term that `changes` leaves out stays as it is. */
export function setLaneTerms(
  { work }: GestureContext,
  from: Site,
  to: Site,
  changes: LaneTerms,
  bothWays = false,
): void {
  const verb =
    changes === NO_TERMS
      ? 'Remove the terms of'
      : 'closed' in changes
        ? changes.closed
          ? 'Close'
          : 'Reopen'
        : 'Set the terms of';
  const lanes = [{ from: from.id, to: to.id }, ...(bothWays ? [{ from: to.id, to: from.id }] : [])];
  work.edit(`${verb} ${from.name} ${bothWays ? '↔' : '→'} ${to.name}`, (scenario, baseline) =>
    withLaneTerms(
      scenario,
      baseline,
      lanes.map((lane) => ({ ...lane, ...changes })),
    ),
  );
}

/** Without hours or days, the distance bands decide again. */
export function setPromise({ work }: GestureContext, from: Site, to: Site, promise: GivenPromise): void {
  work.edit(
    `${promisesNothing(promise) ? 'Remove' : 'Set'} the promise for ${from.name} → ${to.name}`,
    (scenario, baseline) => withPromises(scenario, baseline, [{ from: from.id, to: to.id, ...promise }]),
  );
}
