import type { Assignment } from '../network/assignment';
import type { Model } from '../network/model';
import { minimumDirectLoad } from '../network/parameters';
import { carryOver } from '../pairs/carryOver';
import type { PairLoads } from '../pairs/pairLoads';
import type { PairProblem } from '../pairs/pairProblem';
import { madeLegal } from '../pairs/search/searchPair';
import { PRICED_PER_PACKAGE } from '../pairs/shuttlePricing';
import type { WorkingPlan } from '../pairs/workingPlan';
import type { Plan } from '../plan/plan';
import type { PlanRequest } from './request';

/** So that a small edit changes few loads, new ones must save more than this share of their pairs' own cost. */
const WORTH_A_CHANGE = 1e-3;

/** The earlier plan, if it was finished in the same way: only then may its untouched pairs stand. */
export function planToBuildOn({ previous, settings, network }: PlanRequest): Plan | undefined {
  if (!previous || previous.overDays || previous.report.cancelled || settings.routing !== 'optimised') return undefined;
  const sameSettings = (['routing', 'effort', 'subNetworkHubs', 'seed'] as const).every(
    (name) => previous.settings[name] === settings[name],
  );
  return sameSettings && minimumDirectLoad(previous.parameters) === minimumDirectLoad(network.parameters)
    ? previous
    : undefined;
}

/** Another plan's loads, repaired where this network makes them illegal. */
export function legalLoadsOf(
  plan: Pick<Plan, 'siteIds' | 'loadPlan'>,
  model: Model,
  assignment: Assignment,
  problems: readonly PairProblem[],
): PairLoads[] {
  return carryOver(plan, model, assignment, problems).map((start, pair) =>
    madeLegal(problems[pair], start, PRICED_PER_PACKAGE),
  );
}

/** Puts back the loads from before an edit wherever the new ones are no real saving. */
export function keepOnTies(plan: WorkingPlan, pairs: readonly number[], before: readonly PairLoads[]): void {
  const restore = (some: readonly number[]): boolean => {
    const ownCost = some.reduce((sum, pair) => sum + plan.uses[pair].ownCost, 0);
    const loads = some.map((pair) => before[pair]);
    return plan.offer(some, loads, -WORTH_A_CHANGE * ownCost);
  };
  if (!restore(pairs)) for (const pair of pairs) restore([pair]);
}
