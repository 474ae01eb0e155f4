import type { CostChange } from '../engine/analysis/costBridge';
import { planDifference, type PlanDifference } from '../engine/analysis/planDifference';
import { unlikeMethods, type SolvedWith, type UnlikeMethod } from '../engine/analysis/unlikeMethods';
import type { CostPart } from '../engine/plan/plan';
import type { EditKind } from '../engine/scenario/editKinds';
import { splitOf, type SavingSplit } from '../engine/scenario/savingSplit';
import { methodOf } from '../engine/scenario/scenario';
import type { Side } from '../state/results/sides';
import type { Effect, StudyQueries } from '../state/results/studyQueries';
import { describeChanges } from '../state/work/changes';
import { withEditsOf } from '../state/work/effects';
import { periodOf, type Period } from '../wording/change';

export interface Comparison {
  readonly before: Side;
  readonly after: Side;
  /** The whole change. */
  readonly days: CostChange;
  /** One for each kind of edit that sets the sides apart. */
  readonly effects: readonly Effect[];
  /** The assumptions that differ, in words. */
  readonly assumptions: readonly string[];
  /** Of the network's effect, where that is the result of a search. */
  readonly split?: SavingSplit;
  readonly difference: PlanDifference;
  readonly unlike: readonly UnlikeMethod[];
}

export function compare(before: Side, after: Side, days: CostChange, effects: readonly Effect[]): Comparison {
  const solvedWith = ({ plan, network, study }: Side): SolvedWith => ({
    ...plan,
    method: methodOf(network, study.scenario),
  });
  const ofNetwork = effectOf({ effects }, 'network')?.change.total;
  const reference = withEditsOf(after.study, before.study, 'network');
  return {
    before,
    after,
    days,
    effects,
    assumptions: describeChanges(before.study, withEditsOf(before.study, after.study, 'assumptions'), () => undefined),
    split: splitOf(after.study.scenario.split, { from: reference.key, to: after.study.key, change: ofNetwork }),
    difference: planDifference(
      { network: before.network, loadPlan: before.plan.loadPlan },
      { network: after.network, loadPlan: after.plan.loadPlan },
    ),
    unlike: unlikeMethods(solvedWith(before), solvedWith(after)),
  };
}

/** Prices the days, and solves whatever plans it takes to tell the edits apart. */
export async function measuredComparison(
  queries: StudyQueries,
  before: Side,
  after: Side,
  signal?: AbortSignal,
): Promise<Comparison> {
  const days = await queries.changeBetweenPlans(before.study, after.study, signal);
  return compare(before, after, days, await queries.effects(before.study, after.study).request({ signal }));
}

export const effectOf = ({ effects }: Pick<Comparison, 'effects'>, kind: EditKind): Effect | undefined =>
  effects.find((effect) => effect.kind === kind);

export const PART_NAMES: Record<CostPart, string> = {
  sorting: 'Sorting',
  shuttle: 'Shuttles',
  longhaul: 'Longhaul',
  direct: 'Direct lanes',
  empties: 'Empties',
  fixed: 'Fixed cost',
  lateness: 'Lateness',
};

/** What the change between two sides is totalled over. */
export const periodBetween = ({ before, after }: Pick<Comparison, 'before' | 'after'>): Period =>
  periodOf(after.network, before.network);
