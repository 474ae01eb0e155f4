import type { Plan } from '../../engine/plan/plan';
import type { SavedPlan } from '../../io/studio/savedWork';
import type { PlanCache } from '../results/planCache';
import { studyOf, type Study } from '../work/study';
import type { Workspace } from '../work/workspace';

export function studyOfPlan({ baseline, scenarios }: Workspace, { scenarioId, plan }: SavedPlan): Study {
  const { scenario } = scenarios.find(({ id }) => id === scenarioId) ?? scenarios[0];
  return studyOf(baseline, scenario, plan.parameters.direct_load_factor);
}

/** Every scenario's plans, at all the factors that have been solved to the end. */
export function finishedPlans(cache: PlanCache, { baseline, scenarios }: Workspace): SavedPlan[] {
  const isFinished = (plan: Plan): boolean => !plan.report.cancelled;
  return scenarios.flatMap(({ id, scenario }) =>
    cache
      .plansAtAllFactors(studyOf(baseline, scenario))
      .filter(isFinished)
      .map((plan) => ({ scenarioId: id, plan })),
  );
}

/** Opens a workspace with `open`, its plans known. The active scenario's come first, so that no solve starts for them. */
export function openWithPlans(
  cache: PlanCache,
  workspace: Workspace,
  plans: readonly SavedPlan[],
  open: () => void,
): void {
  const add = (saved: SavedPlan): void => cache.addPlan(studyOfPlan(workspace, saved), saved.plan);
  plans.filter(({ scenarioId }) => scenarioId === workspace.activeId).forEach(add);
  open();
  plans.filter(({ scenarioId }) => scenarioId !== workspace.activeId).forEach(add);
}
