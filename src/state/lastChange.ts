import { useMemo } from 'react';
import { planChanges, type PlanChanges } from '../engine/analysis/planChanges';
import { useResults } from './results';

/** How far the finished plan has moved from the one shown before it. Nothing after a change of factor: that is no nudge. */
export function useLastChange(): PlanChanges | undefined {
  const factor = useResults((results) => results.study.factor);
  const plan = useResults((results) => results.plan);
  const previous = useResults((results) => results.previous);
  return useMemo(
    () => (plan && previous?.parameters.direct_load_factor === factor ? planChanges(previous, plan) : undefined),
    [plan, previous, factor],
  );
}
