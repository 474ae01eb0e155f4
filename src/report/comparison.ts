import { costBridge, type CostBridge, type CostPart } from '../engine/analysis/costBridge';
import { planDifference, type PlanDifference } from '../engine/analysis/planDifference';
import { unlikeMethods, type SolvedWith, type UnlikeMethod } from '../engine/analysis/unlikeMethods';
import { changeOverDays, type ChangeOverDays } from '../engine/pricing/changeOverDays';
import { splitBetween, type SavingSplit } from '../engine/scenario/savingSplit';
import { methodOf } from '../engine/scenario/scenario';
import { keyedTotal, type Side } from '../state/results/sides';

export interface Comparison {
  readonly before: Side;
  readonly after: Side;
  readonly bridge: CostBridge;
  readonly days: ChangeOverDays;
  /** Where the change is the result of a search. */
  readonly split?: SavingSplit;
  readonly difference: PlanDifference;
  readonly unlike: readonly UnlikeMethod[];
}

export function compare(before: Side, after: Side): Comparison {
  return {
    before,
    after,
    bridge: costBridge(before.plan.cost, after.plan.cost),
    days: changeBetween(before, after),
    split: splitBetween(after.study.scenario.split, keyedTotal(before), keyedTotal(after)),
    difference: planDifference(
      { network: before.network, loadPlan: before.plan.loadPlan },
      { network: after.network, loadPlan: after.plan.loadPlan },
    ),
    unlike: unlikeSides(before, after),
  };
}

export function changeBetween(before: Side, after: Side): ChangeOverDays {
  return changeOverDays(before.dayTotals, after.dayTotals, costBridge(before.plan.cost, after.plan.cost).total.change);
}

export function unlikeSides(before: Side, after: Side): UnlikeMethod[] {
  const solvedWith = ({ plan, network, study }: Side): SolvedWith => ({
    ...plan,
    method: methodOf(network, study.scenario),
  });
  return unlikeMethods(solvedWith(before), solvedWith(after));
}

export const PART_NAMES: Record<CostPart, string> = {
  sorting: 'Sorting',
  shuttle: 'Shuttles',
  longhaul: 'Longhaul',
  direct: 'Direct lanes',
  empties: 'Empties',
  fixed: 'Fixed cost',
};
