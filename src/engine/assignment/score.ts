import type { Assignment } from './assignment';
import { NEGLIGIBLE } from './choose';
import { trafficCost } from './prices';
import type { Rules } from './rules';
import type { Traffic } from './traffic';

/** How good an assignment is. Each figure counts only between assignments that are level on those before it. */
export interface Score {
  /** Sorting beyond the hubs' capacities, by `overload`; 0 while they are ignored. */
  readonly overload: number;
  /** Terminals outside the time limits, by `Rules.breaches`. */
  readonly outside: number;
  readonly cost: number;
}

export interface ScoredAssignment {
  readonly assignment: Assignment;
  readonly score: Score;
}

/** Packages over capacity. Under `least-used` each weighs more the fuller the hub is, which spreads them. */
export function overload(traffic: Traffic, rules: Rules, hub: number, sorted: number): number {
  const excess = sorted - rules.capacity[hub];
  if (excess <= 0) return 0;
  const spread = traffic.model.parameters.sort_capacity_policy === 'least-used';
  return spread ? excess * (1 + excess / Math.max(1, rules.capacity[hub])) : excess;
}

export function scoreOf(traffic: Traffic, rules: Rules): Score {
  const { outbound, inbound, sorted } = traffic;
  return {
    overload: sorted.reduce((sum, packages, hub) => sum + overload(traffic, rules, hub, packages), 0),
    outside: outbound.reduce((sum, hub, terminal) => sum + rules.breaches(terminal, hub, inbound[terminal]), 0),
    cost: trafficCost(traffic)['whole-trucks'],
  };
}

/** Negative when the first is the better. */
export function compareScores(first: Score, second: Score): number {
  const beyondRounding = (difference: number): number => (Math.abs(difference) > NEGLIGIBLE ? difference : 0);
  return (
    beyondRounding(first.overload - second.overload) ||
    first.outside - second.outside ||
    beyondRounding(first.cost - second.cost)
  );
}
