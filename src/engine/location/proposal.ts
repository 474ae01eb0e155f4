import { idleHubs } from '../assignment/idleHubs';
import { Rules } from '../assignment/rules';
import { scoreOf, type Score } from '../assignment/score';
import { terminalsOutsideLimits } from '../assignment/timeLimits';
import { Traffic } from '../assignment/traffic';
import type { Assignment } from '../network/assignment';
import { fixedCost, type Model } from '../network/model';
import type { Hub } from '../network/network';

/** A set of hubs with its terminals assigned. Its `cost` is a day's network cost plus `fixed`. Plain data. */
export interface Proposal extends Score {
  readonly hubs: readonly Hub[];
  readonly assignment: Assignment;
  readonly fixed: number;
  /** The hubs that serve no terminal, as indexes into `hubs`. */
  readonly idle: readonly number[];
}

export function proposalOf(model: Model, assignment: Assignment): Proposal {
  const score = scoreOf(new Traffic(model, assignment, null), new Rules(model));
  const fixed = fixedCost(model.network);
  return {
    ...score,
    outside: terminalsOutsideLimits(model, assignment).length,
    cost: score.cost + fixed,
    fixed,
    hubs: model.network.hubs,
    assignment,
    idle: idleHubs(model.network, assignment),
  };
}
