import { idleHubs } from '../assignment/idleHubs';
import { Rules } from '../assignment/rules';
import { overloadOf } from '../assignment/score';
import { lengthenedDrives, longestDrivesFrom, terminalsOutsideLimits } from '../assignment/timeLimits';
import { Traffic } from '../assignment/traffic';
import { InstantPricing } from '../estimates/instantPricing';
import { once } from '../memoise';
import type { Assignment } from '../network/assignment';
import { greatCircleMiles } from '../network/distance';
import type { Model } from '../network/model';
import type { Position } from '../network/network';

export interface Assigned {
  readonly model: Model;
  readonly assignment: Assignment;
  /** `Traffic.sorted`, which spares adding up every shipment again. */
  readonly sorted?: Float64Array;
}

export type Objection =
  'serves-nobody' | 'twin-of-idle-hub' | 'longer-late-drive' | 'more-outside-limits' | 'over-capacity';

/** Two hubs this close serve one town: opening the second while the first stands idle is no more than a move. */
const TWIN_MILES = 30;

export const areTwins = (first: Position, second: Position): boolean => greatCircleMiles(first, second) < TWIN_MILES;

/**
 * Gives what no search or star may advise, whatever it saves, as a check of any outcome against this start. With
 * `keepLimits`, no more terminals may be outside the time limits either. Capacities count where the policy keeps them.
 * `twin-of-idle-hub` is given only where nothing else speaks against the outcome.
 */
export function objectionsTo(start: Assigned, keepLimits: boolean): (outcome: Assigned) => Objection | undefined {
  const outsideAtStart = terminalsOutsideLimits(start.model, start.assignment).length;
  const longestDrives = longestDrivesFrom(start.model, start.assignment);
  const estimatedAtStart = estimatedOverload(start);
  const plannedAtStart = once(() => plannedOverload(start));
  const before = new Map(start.model.network.hubs.map((hub) => [hub.id, hub]));
  return (outcome) => {
    const { model, assignment } = outcome;
    const { hubs } = model.network;
    const idle = idleHubs(model.network, assignment).map((hub) => hubs[hub]);
    const placed = hubs.filter(
      ({ id, latitude, longitude }) => before.get(id)?.latitude !== latitude || before.get(id)?.longitude !== longitude,
    );
    if (placed.some((hub) => idle.includes(hub))) return 'serves-nobody';
    if (lengthenedDrives(model, assignment, longestDrives).length > 0) return 'longer-late-drive';
    const strandsMore = keepLimits && terminalsOutsideLimits(model, assignment).length > outsideAtStart;
    if (strandsMore) return 'more-outside-limits';
    // The estimate is quick and errs on the full side, so it only says when to look at the plans.
    const overfills = estimatedOverload(outcome) > estimatedAtStart && plannedOverload(outcome) > plannedAtStart();
    if (overfills) return 'over-capacity';
    return placed.some((hub) => idle.some((other) => areTwins(hub, other))) ? 'twin-of-idle-hub' : undefined;
  };
}

function estimatedOverload({ model, assignment, sorted }: Assigned): number {
  const rules = new Rules(model);
  return rules.keepsToCapacities ? overloadOf(model, rules, sorted ?? new Traffic(model, assignment, null).sorted) : 0;
}

function plannedOverload({ model, assignment }: Assigned): number {
  return overloadOf(model, new Rules(model), new InstantPricing(model, assignment).start.plan().sorted);
}
