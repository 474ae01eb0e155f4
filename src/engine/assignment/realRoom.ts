import type { Assignment } from '../network/assignment';
import type { Model } from '../network/model';
import type { Rules } from './rules';

export interface Attempt {
  readonly model: Model;
  readonly assignment: Assignment;
  /** `Traffic.sorted`, which counts freight before its direct loads. */
  readonly sorted: Float64Array;
}

/**
 * Assigns terminals with the sort capacities judged on what the plan really sorts. `attempt` assigns by `rules`, and is
 * made again only if the rough count turned a terminal away: first with no capacities, and if that really overfills a
 * hub, with each scaled by how far the count was out. `before` is what the hubs sorted at the start, if they had a plan.
 */
export function withRealRoom<Outcome extends Attempt>(
  rules: Rules,
  attempt: () => Outcome,
  reallySorted: (outcome: Attempt) => ArrayLike<number>,
  before: (hub: number) => number = () => 0,
): Outcome {
  rules.hasTurnedAway = false;
  const cautious = attempt();
  if (!rules.hasTurnedAway) return cautious;
  const fits = (sorted: ArrayLike<number>): boolean =>
    rules.capacity.every((capacity, hub) => sorted[hub] <= capacity || sorted[hub] <= before(hub));
  try {
    rules.shareSorted.fill(0);
    const free = attempt();
    const sorted = reallySorted(free);
    if (fits(sorted)) return free;
    scaleToSorted(rules, free.sorted, sorted);
    const scaled = attempt();
    return fits(reallySorted(scaled)) ? scaled : cautious;
  } finally {
    rules.shareSorted.fill(1);
  }
}

/** Has the rules scale each hub's rough count by how far it is out for one plan. */
export function scaleToSorted(rules: Rules, counted: Float64Array, sorted: ArrayLike<number>): void {
  counted.forEach((count, hub) => (rules.shareSorted[hub] = count > 0 ? Math.min(1, sorted[hub] / count) : 1));
}
