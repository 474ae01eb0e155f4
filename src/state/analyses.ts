import { proxy, type Remote } from 'comlink';
import type { AnalysisApi, VolumeAnswers } from '../../workers/analysis.worker';
import { webWorkers, WorkerPool } from '../../workers/pool';
import type { FreightProfile } from '../engine/analysis/freightProfile';
import type { PlanProfile } from '../engine/analysis/planProfile';
import type { PriceStep, SpeedNetwork } from '../engine/analysis/sensitivity';
import type { Assignment } from '../engine/assignment/assignment';
import type { Plan } from '../engine/plan';
import { RecentlyUsed } from '../engine/recentlyUsed';
import { fingerprint } from '../engine/scenario/fingerprint';
import type { Study } from './study';

/** A piece of work for the analysis worker. Two with one key have one result. */
export interface Analysis<Result> {
  readonly key: string;
  readonly run: (api: Remote<AnalysisApi>, onProgress: (done: number) => void) => Promise<Result>;
}

const worker = new WorkerPool<AnalysisApi>(
  1,
  webWorkers(() => new Worker(new URL('../../workers/analysis.worker.ts', import.meta.url), { type: 'module' })),
);
/** Room for the plans at every factor of two scenarios, and their other analyses. */
const results = new RecentlyUsed<string, unknown>(64);

export function cachedAnalysis<Result>({ key }: Analysis<Result>): Result | undefined {
  return results.get(key) as Result | undefined;
}

export async function requestAnalysis<Result>(
  analysis: Analysis<Result>,
  { signal, onProgress = () => {} }: { signal?: AbortSignal; onProgress?: (done: number) => void } = {},
): Promise<Result> {
  const result = cachedAnalysis(analysis) ?? (await worker.run((api) => analysis.run(api, onProgress), { signal }));
  results.set(analysis.key, result);
  return result;
}

/** The parameters that decide what is on time, beyond those of the layout. */
function promiseOf({ network: { parameters } }: Study): number[] {
  const { sort_hours, sort_hours_deviation, pass_hours, pass_hours_deviation } = parameters;
  const { on_time_deviations, promise_hours, promise_miles } = parameters;
  return [
    sort_hours,
    sort_hours_deviation,
    pass_hours,
    pass_hours_deviation,
    on_time_deviations,
    promise_hours,
    promise_miles,
  ];
}

export function freightAnalysis({ network, layoutKey }: Study): Analysis<FreightProfile> {
  return { key: `freight/${layoutKey}`, run: (api) => api.freight(network) };
}

/** `plan` is the study's own, or that of the same scenario at another factor. */
export function planAnalysis(study: Study, { loadPlan, lanes }: Plan): Analysis<PlanProfile> {
  return {
    key: `plan/${study.layoutKey}/${study.variantKey}/${fingerprint(loadPlan.loads)}/${promiseOf(study)}`,
    run: (api) => api.plan(study.network, { loadPlan, lanes }),
  };
}

export function volumeAnalysis(
  { network, scenario: { pins }, layoutKey }: Study,
  assignment: Assignment,
): Analysis<VolumeAnswers> {
  return {
    key: `volume/${layoutKey}`,
    run: (api, onProgress) => api.volume({ network, assignment, pins }, proxy(onProgress)),
  };
}

export function priceAnalysis(
  { network, scenario: { pins }, layoutKey }: Study,
  assignment: Assignment,
): Analysis<PriceStep[]> {
  return {
    key: `prices/${layoutKey}`,
    run: (api, onProgress) => api.prices({ network, assignment, pins }, proxy(onProgress)),
  };
}

export function speedAnalysis(study: Study, assignment: Assignment): Analysis<SpeedNetwork[]> {
  const { network, scenario, layoutKey, factor } = study;
  return {
    key: `speed/${layoutKey}/${factor}/${promiseOf(study)}`,
    run: (api, onProgress) => api.speed({ network, assignment, pins: scenario.pins }, proxy(onProgress)),
  };
}
