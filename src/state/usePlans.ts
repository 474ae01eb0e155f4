// Finished plans other than the one on show, for the components that set it beside them.
import { useEffect, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { planChanges, type PlanChanges } from '../engine/analysis/planChanges';
import { lastResult } from '../engine/memoise';
import type { Plan } from '../engine/plan/plan';
import { studio, useBaseline, usePlanCacheVersion, useResults, useWorkspace } from './page';
import type { PlanOptions } from './results/planQueue';
import type { Query } from './results/query';
import { noHubsFault, type Side } from './results/sides';
import { useQueries } from './useQuery';
import { studyOf, type Study } from './work/study';
import type { NamedScenario } from './work/workspace';

const planQueryOf = (study: Study, priority: PlanOptions['priority']): Query<Plan> | undefined =>
  study.network.hubs.length > 0 ? studio.queries.plan(study, { priority }) : undefined;

/** The baseline's plan, unless that is the one on show. */
export function useBaselinePlan(): Plan | undefined {
  const showsBaseline = useResults(({ study }) => study.key) === studio.queries.baseline.key;
  return useBaseline(({ plan }) => (showsBaseline ? undefined : plan));
}

/** Each scenario's side at its own factor, in step with the scenarios. Memoise the list. */
export function useSides(
  scenarios: readonly NamedScenario[],
  priority: PlanOptions['priority'],
): { readonly sides: readonly (Side | undefined)[]; readonly done: number; readonly fault?: string } {
  const { baseline } = useWorkspace();
  const studies = useMemo(() => scenarios.map(({ scenario }) => studyOf(baseline, scenario)), [baseline, scenarios]);
  const { values: plans, done = 0, fault } = useQueries(studies.map((study) => planQueryOf(study, priority)));
  const services = useQueries(plans.map((plan, index) => plan && studio.queries.service(studies[index], plan)));
  const sides = useMemo(
    () =>
      studies.map((study, index): Side | undefined => {
        const [plan, service] = [plans[index], services.values[index]];
        if (plan && service) return { name: scenarios[index].name, study, network: study.network, plan, ...service };
      }),
    [scenarios, studies, plans, services.values],
  );
  const hubless = scenarios.find((_, index) => studies[index].network.hubs.length === 0);
  return {
    sides,
    done,
    fault: hubless ? noHubsFault(hubless.name) : (fault ?? services.fault),
  };
}

/** The active scenario's plans so far, by rising factor. If `sweeps`, the scenario is swept while this is mounted. */
export function useSweptPlans(sweeps = true): Plan[] {
  const study = useResults((results) => results.study);
  useEffect(() => (sweeps ? studio.sweep.watch() : undefined), [sweeps]);
  return usePlanCacheVersion(useShallow(() => studio.plans.plansAtAllFactors(study)));
}

/** Worked out once for all that show it. */
const changesBetween = lastResult(planChanges);

/** How far the finished plan has moved from the baseline's. Nothing after a change of factor: that is no nudge. */
export function useLastChange(): PlanChanges | undefined {
  const factor = useResults((results) => results.study.factor);
  const plan = useResults((results) => results.plan);
  const previous = useBaselinePlan();
  return plan && previous?.parameters.direct_load_factor === factor ? changesBetween(previous, plan) : undefined;
}
