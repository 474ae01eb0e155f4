// Plans at every direct-load factor, solved behind the one shown. A sweep begins when the planner moves the slider or
// opens a view that needs it, and goes on, whatever is looked at, until it is complete, cancelled or overtaken by an edit.
import { useEffect } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { byRisingFactor, nearestFirst, SWEEP_FACTORS } from '../engine/analysis/sweepOrder';
import type { DirectLoadFactor } from '../engine/network/parameters';
import type { Plan } from '../engine/plan';
import { useContour } from './contour';
import { messageOf } from './notices';
import type { PlanAsk } from './planQueue';
import { requestPlan } from './plans';
import { cachedPlansAtAllFactors, usePlanCacheVersion } from './resultCache';
import { useResults, useResultsStore } from './results';
import { studyOf, type Study } from './study';

/** The sweep of the active scenario. It is `waiting` for the shown plan or a contour. */
export interface Sweep {
  readonly status: 'not-begun' | 'waiting' | 'running' | 'complete' | 'cancelled' | 'failed';
  /** How many of SWEEP_FACTORS have a plan. */
  readonly solved: number;
  readonly solving?: DirectLoadFactor;
  readonly fault?: string;
}

export const useSweep = create<Sweep>(() => ({ status: 'not-begun', solved: 0 }));

export const factorOfPlan = (plan: Plan): DirectLoadFactor => plan.parameters.direct_load_factor;

/** The finished plans of the study's scenario, by rising factor with `none` last. */
export function sweptPlans(study: Study): Plan[] {
  return cachedPlansAtAllFactors(study).sort((one, other) => byRisingFactor(factorOfPlan(one), factorOfPlan(other)));
}

function unsolved(study: Study, factors: readonly DirectLoadFactor[]): DirectLoadFactor[] {
  const solved = new Set(cachedPlansAtAllFactors(study).map(factorOfPlan));
  return nearestFirst(factors, study.factor).filter((factor) => !solved.has(factor));
}

interface SweepAsk extends Pick<PlanAsk, 'priority' | 'signal'> {
  readonly factors?: readonly DirectLoadFactor[];
  /** From 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

/** Sweeps any study that has hubs, and gives its plans at those factors, by rising factor. */
export async function requestSweep(study: Study, ask: SweepAsk = {}): Promise<Plan[]> {
  const { factors = SWEEP_FACTORS, priority = 'soon', signal, onProgress } = ask;
  const missing = unsolved(study, factors);
  for (const [index, factor] of missing.entries()) {
    await requestPlan(studyOf(study.baseline, study.scenario, factor), {
      priority,
      signal,
      onProgress: ({ done }) => onProgress?.((index + done) / missing.length),
    });
  }
  return sweptPlans(study).filter((plan) => factors.includes(factorOfPlan(plan)));
}

/** The active scenario's plans so far, by rising factor. The scenario is swept, and again after each edit, while this is mounted. */
export function useSweptPlans(): Plan[] {
  const study = useResults((results) => results.study);
  useEffect(() => {
    watchers++;
    follow();
    return () => void watchers--;
  }, []);
  return usePlanCacheVersion(useShallow(() => sweptPlans(study)));
}

/** Begins the sweep, or takes it up again after a Cancel or a fault. */
export function startSweep(): void {
  Object.assign(own, { begun: true, cancelled: false, fault: undefined });
  follow();
}

export function cancelSweep(): void {
  own.cancelled = true;
  follow();
}

interface Course {
  /** Stands for a scenario's plans at all factors. */
  readonly key: string;
  readonly firstFactor?: DirectLoadFactor;
  begun?: boolean;
  cancelled?: boolean;
  fault?: string;
  job?: { readonly factor: DirectLoadFactor; readonly drop: AbortController };
}

let own: Course = { key: '' };
let watchers = 0;

function dropJob(): void {
  own.job?.drop.abort();
  own.job = undefined;
}

function follow(): void {
  const results = useResultsStore.getState();
  if (!results) return;
  const { study, status } = results;
  const key = `${study.layoutKey}/${study.variantKey}`;
  if (key !== own.key) {
    dropJob();
    own = { key, firstFactor: study.factor };
  }
  own.begun ||= status !== 'no-hubs' && (watchers > 0 || study.factor !== own.firstFactor);

  const missing = unsolved(study, SWEEP_FACTORS);
  const { subject, contour } = useContour.getState();
  const wanted = own.begun && !own.cancelled && own.fault === undefined;
  // A shown plan that is being solved needs no pause here: the queue puts it first, and may share this very solve.
  const paused = status === 'stopped' || status === 'failed' || (!!subject && contour?.done !== 1);
  if (!wanted || paused) dropJob();
  else if (!own.job && status === 'finished' && missing.length > 0) void solve(own, study, missing[0]);

  useSweep.setState({
    status: missing.length === 0 ? 'complete' : statusOf(own, status === 'finished'),
    solved: SWEEP_FACTORS.length - missing.length,
    solving: own.job?.factor,
    fault: own.fault,
  });
}

function statusOf({ begun, cancelled, fault, job }: Course, coresAreFree: boolean): Sweep['status'] {
  if (fault !== undefined) return 'failed';
  if (cancelled) return 'cancelled';
  if (!begun) return 'not-begun';
  return job && coresAreFree ? 'running' : 'waiting';
}

async function solve(course: Course, { baseline, scenario }: Study, factor: DirectLoadFactor): Promise<void> {
  const job = (course.job = { factor, drop: new AbortController() });
  try {
    await requestPlan(studyOf(baseline, scenario, factor), { priority: 'background', signal: job.drop.signal });
  } catch (error) {
    if (course.job === job) course.fault = messageOf(error);
  }
  if (course.job === job) course.job = undefined;
  follow();
}

useResultsStore.subscribe(
  (now, before) => (now?.study !== before?.study || now?.status !== before?.status) && follow(),
);
useContour.subscribe(follow);
usePlanCacheVersion.subscribe(follow);
follow();
