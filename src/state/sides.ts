import { useEffect, useMemo, useState } from 'react';
import type { Network } from '../engine/network/network';
import type { Plan } from '../engine/plan';
import { isAbort, messageOf } from './notices';
import type { PlanAsk } from './planQueue';
import { requestPlan } from './plans';
import { cachedServiceLevel, requestServiceLevel } from './quickAnswers';
import { cachedPlan, usePlanCacheVersion } from './resultCache';
import { studyOf, type Study } from './study';
import { useWorkspace, type NamedScenario } from './workspace';

/** A scenario with its finished plan: one side of a comparison, or the subject of a report. */
export interface Side {
  readonly name: string;
  readonly study: Study;
  readonly network: Network;
  readonly plan: Plan;
  readonly serviceLevel: number;
}

export async function sideOf(name: string, study: Study, plan: Plan, signal?: AbortSignal): Promise<Side> {
  const { network } = study;
  return { name, study, network, plan, serviceLevel: await requestServiceLevel(network, plan.loadPlan, signal) };
}

export async function requestSide(name: string, study: Study, ask: PlanAsk): Promise<Side> {
  if (study.network.hubs.length === 0) throw new Error(`“${name}” has no hubs, and so no load plan.`);
  return sideOf(name, study, await requestPlan(study, ask), ask.signal);
}

export interface AwaitedSides {
  /** In step with the scenarios asked for. */
  readonly sides: readonly (Side | undefined)[];
  /** From 0 to 1, over them all. */
  readonly done: number;
  readonly fault?: string;
}

/** Asks for each scenario's side at its own factor, for as long as the component is shown. Memoise the list. */
export function useSides(scenarios: readonly NamedScenario[], priority: PlanAsk['priority']): AwaitedSides {
  const { baseline } = useWorkspace();
  const version = usePlanCacheVersion();
  const [news, setNews] = useState<{ about?: unknown; solving?: number; fault?: string }>({});
  const [arrivals, setArrivals] = useState(0);
  const studies = useMemo(() => scenarios.map(({ scenario }) => studyOf(baseline, scenario)), [baseline, scenarios]);

  useEffect(() => {
    const wanted = new AbortController();
    const tell = (told: typeof news): void =>
      setNews((earlier) => ({ ...(earlier.about === studies && earlier), ...told, about: studies }));
    studies.forEach((study, index) => {
      requestSide(scenarios[index].name, study, {
        priority,
        signal: wanted.signal,
        onProgress: ({ done }) => tell({ solving: done }),
      }).then(
        () => {
          tell({ solving: 0 });
          setArrivals((count) => count + 1);
        },
        (error: unknown) => isAbort(error) || tell({ fault: messageOf(error) }),
      );
    });
    return () => wanted.abort();
    // A plan that arrives at a higher factor may take the place of one of these, which then lacks its service level.
  }, [scenarios, studies, priority, version]);

  const sides = useMemo(
    () =>
      studies.map((study, index): Side | undefined => {
        const { network } = study;
        const plan = cachedPlan(study);
        const serviceLevel = plan && cachedServiceLevel(network, plan.loadPlan);
        return plan && serviceLevel !== undefined
          ? { name: scenarios[index].name, study, network, plan, serviceLevel }
          : undefined;
      }),
    // oxlint-disable-next-line react/exhaustive-deps -- `arrivals` stands for the caches
    [scenarios, studies, arrivals],
  );
  const { solving = 0, fault } = news.about === studies ? news : {};
  return { sides, fault, done: Math.min(1, (sides.filter(Boolean).length + solving) / sides.length) };
}
