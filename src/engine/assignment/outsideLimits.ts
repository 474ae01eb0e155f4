import { InstantPricing } from '../estimates/instantPricing';
import { once } from '../memoise';
import type { Assignment } from '../network/assignment';
import type { Model } from '../network/model';
import { pinnedHubs, type Pin } from '../network/pins';
import { hasRoom } from './choose';
import { scaleToSorted } from './realRoom';
import { Rules } from './rules';
import { terminalsOutsideLimits, type LateTerminal } from './timeLimits';
import { Traffic } from './traffic';

export interface OutsideLimits extends LateTerminal {
  /** `chosen`: a hub within the limits has room for it, but it was put on this one. */
  readonly cause: 'no-hub-in-reach' | 'pinned' | 'hubs-full' | 'chosen';
}

/** The terminals outside the time limits, each with its cause, the farthest from its hub first. */
export function outsideLimits(model: Model, assignment: Assignment, pins: readonly Pin[] = []): OutsideLimits[] {
  const rules = new Rules(model);
  const traffic = new Traffic(model, assignment);
  const pinned = pinnedHubs(model.network, pins);
  const hubs = [...model.network.hubs.keys()];
  const countAsSorted = once(() => {
    const { start } = new InstantPricing(model, assignment);
    if (start.total < Infinity) scaleToSorted(rules, traffic.sorted, start.plan().sorted);
  });
  const causeFor = ({ terminal, hub }: LateTerminal): OutsideLimits['cause'] => {
    const inReach = hubs.filter((other) => rules.inReach(terminal, other));
    if (inReach.length === 0) return 'no-hub-in-reach';
    if (pinned[terminal] === hub) return 'pinned';
    const isRoomInReach = (): boolean =>
      inReach.some((other) => hasRoom(traffic, rules, terminal, { outbound: other, inbound: other }));
    if (!isRoomInReach()) countAsSorted();
    return isRoomInReach() ? 'chosen' : 'hubs-full';
  };
  return terminalsOutsideLimits(model, assignment)
    .map((late) => ({ ...late, cause: causeFor(late) }))
    .sort((first, second) => second.miles - first.miles);
}
