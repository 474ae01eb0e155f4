import { useEffect, useState } from 'react';
import { createBrowserPlanner } from '../../workers/plannerInBrowser';
import type { Plan } from '../engine/plan';
import { isAbort, messageOf } from './notices';
import { PlanQueue, type PlanAsk } from './planQueue';
import { requestAssignment } from './quickAnswers';
import { cachedAssignment, cachedPlan, usePlanCacheVersion } from './resultCache';
import type { Study } from './study';

const planner = createBrowserPlanner();
const queue = new PlanQueue(planner);

export const warmUpPlanner = (): void => planner.warmUp();
export const holdBackgroundPlans = (): (() => void) => queue.hold();

/** The finished plan of any study that has hubs: from the cache, or solved when nothing more urgent is waiting. */
export async function requestPlan(study: Study, ask: PlanAsk = {}): Promise<Plan> {
  return (
    cachedPlan(study) ??
    queue.request(study, cachedAssignment(study) ?? (await requestAssignment(study, ask.signal)), ask)
  );
}

export interface AwaitedPlan {
  readonly plan?: Plan;
  /** From 0 to 1, once its solve has begun. */
  readonly done?: number;
  readonly fault?: string;
}

/** Asks for a study's plan for as long as the component is shown. A study with no hubs never gets one. */
export function usePlan(study: Study | undefined, priority: PlanAsk['priority'] = 'soon'): AwaitedPlan {
  const [news, setNews] = useState<AwaitedPlan & { study?: Study }>({});
  const cached = usePlanCacheVersion(() => study && cachedPlan(study));
  useEffect(() => {
    if (!study || study.network.hubs.length === 0) return;
    const wanted = new AbortController();
    requestPlan(study, { priority, signal: wanted.signal, onProgress: ({ done }) => setNews({ study, done }) }).then(
      (plan) => setNews({ study, plan }),
      (error: unknown) => isAbort(error) || setNews({ study, fault: messageOf(error) }),
    );
    return () => wanted.abort();
  }, [study, priority]);
  return cached ? { plan: cached } : news.study === study ? news : {};
}
