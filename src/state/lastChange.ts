import { planChanges, type PlanChanges } from '../engine/analysis/planChanges';
import type { Plan } from '../engine/plan';
import { useResults } from './results';

let latest: { readonly previous: Plan; readonly plan: Plan; readonly changes: PlanChanges } | undefined;

/** Worked out once for all that show it. */
function changesBetween(previous: Plan, plan: Plan): PlanChanges {
  if (latest?.previous !== previous || latest.plan !== plan)
    latest = { previous, plan, changes: planChanges(previous, plan) };
  return latest.changes;
}

/** How far the finished plan has moved from the one shown before it. Nothing after a change of factor: that is no nudge. */
export function useLastChange(): PlanChanges | undefined {
  const factor = useResults((results) => results.study.factor);
  const plan = useResults((results) => results.plan);
  const previous = useResults((results) => results.previous);
  return plan && previous?.parameters.direct_load_factor === factor ? changesBetween(previous, plan) : undefined;
}
