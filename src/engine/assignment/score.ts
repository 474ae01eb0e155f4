import type { Assignment } from '../network/assignment';
import type { Model } from '../network/model';
import { NEGLIGIBLE } from './choose';
import { trafficCost } from './prices';
import type { Rules } from './rules';
import type { Traffic } from './traffic';

/** How good an assignment is. Each figure counts only between assignments that are level on those before it. */
export interface Score {
  /** Packages that closed lanes between hubs leave with no way through. */
  readonly blocked: number;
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
export function overload(model: Model, rules: Rules, hub: number, sorted: number): number {
  const excess = sorted - rules.capacity[hub];
  if (excess <= 0) return 0;
  const spread = model.parameters.sort_capacity_policy === 'least-used';
  return spread ? excess * (1 + excess / Math.max(1, rules.capacity[hub])) : excess;
}

/** Over all hubs, given what each sorts. */
export function overloadOf(model: Model, rules: Rules, sorted: ArrayLike<number>): number {
  return rules.capacity.reduce((sum, _, hub) => sum + overload(model, rules, hub, sorted[hub]), 0);
}

export function scoreOf(traffic: Traffic, rules: Rules): Score {
  const { outbound, inbound, sorted, lanes } = traffic;
  return {
    blocked: rules.blocked?.reduce((sum, isBlocked, lane) => sum + isBlocked * lanes[lane], 0) ?? 0,
    overload: overloadOf(traffic.model, rules, sorted),
    outside: outbound.reduce((sum, hub, terminal) => sum + rules.breaches(terminal, hub, inbound[terminal]), 0),
    cost: trafficCost(traffic)['whole-trucks'],
  };
}

/** Negative when the first is the better. */
export function compareScores(first: Score, second: Score): number {
  const beyondRounding = (difference: number): number => (Math.abs(difference) > NEGLIGIBLE ? difference : 0);
  return (
    first.blocked - second.blocked ||
    beyondRounding(first.overload - second.overload) ||
    first.outside - second.outside ||
    beyondRounding(first.cost - second.cost)
  );
}

/** As `compareScores`, but this many terminals may be outside the time limits before that outranks cost. */
export function excusing(outside: number): (first: Score, second: Score) => number {
  const excused = (score: Score): Score => ({ ...score, outside: Math.max(score.outside, outside) });
  return (first, second) => compareScores(excused(first), excused(second));
}
