import { proxy, type Remote } from 'comlink';
import { parcelFor } from '../../workers/networkParcel';
import { webWorkers, WorkerPool } from '../../workers/pool';
import type { Estimate, Layout, SentLayout, StudyApi } from '../../workers/study.worker';
import type { Assignment } from '../engine/assignment/assignment';
import type { Network } from '../engine/network/network';
import type { LoadPlan } from '../engine/routing/loadPlan';
import { fingerprint } from '../engine/scenario/fingerprint';
import { methodOf } from '../engine/scenario/scenario';
import { cacheAssignment, cachedAssignment, cachedEstimate, cacheEstimate } from './resultCache';
import type { Study } from './study';

const startWorker = webWorkers(
  () => new Worker(new URL('../../workers/study.worker.ts', import.meta.url), { type: 'module' }),
);
const quickWorker = new WorkerPool<StudyApi>(1, startWorker);
/** The optimised assignment takes seconds, so it has a worker that can be ended. */
const searchWorker = new WorkerPool<StudyApi>(1, startWorker);

/** A job no longer wanted is skipped if it has not begun. One that has is left to finish: that beats a new worker. */
async function quickly<Result>(job: (api: Remote<StudyApi>) => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  const result = await quickWorker.run(async (api) => (signal?.aborted ? undefined : job(api)));
  signal?.throwIfAborted();
  return result as Result;
}

export function warmUpQuickAnswers(): void {
  void quickWorker.run(async () => undefined);
}

export function layoutOf({ network, scenario: { pins } }: Study, assignment: Assignment): Layout {
  return { key: fingerprint([network, assignment, pins]), network, assignment, pins };
}

/** See `parcelFor`: the worker must be sent it. */
export function layoutToSend(worker: object, { network, ...rest }: Layout): SentLayout {
  return { ...rest, parcel: parcelFor(worker, network) };
}

const heldKeys = new WeakMap<object, string>();

/** Runs a job on a layout, which is sent only if the worker does not hold it already. */
export function onLayout<Result>(
  layout: Layout,
  job: (api: Remote<StudyApi>, layout: SentLayout | string) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  return quickly((api) => {
    const isHeld = heldKeys.get(api) === layout.key;
    heldKeys.set(api, layout.key);
    return job(api, isHeld ? layout.key : layoutToSend(api, layout));
  }, signal);
}

export async function requestAssignment(
  study: Study,
  signal?: AbortSignal,
  onProgress?: (done: number) => void,
): Promise<Assignment> {
  const { network, scenario } = study;
  const searches = !scenario.assignment && methodOf(network, scenario) === 'optimised';
  const job = async (api: Remote<StudyApi>): Promise<Assignment> =>
    cachedAssignment(study) ??
    cacheAssignment(
      study,
      await api.assign(parcelFor(api, network), scenario, searches && onProgress ? proxy(onProgress) : undefined),
    );
  return cachedAssignment(study) ?? (searches ? searchWorker.run(job, { signal }) : quickly(job, signal));
}

/** The instant plan and the network cost. */
export async function requestEstimate(study: Study, signal?: AbortSignal): Promise<Estimate> {
  const assignment = await requestAssignment(study, signal);
  return (
    cachedEstimate(study) ??
    onLayout(layoutOf(study, assignment), async (api, held) => cacheEstimate(study, await api.estimate(held)), signal)
  );
}

const serviceLevels = new WeakMap<LoadPlan, { readonly parameters: string; readonly level: number }>();

export function cachedServiceLevel(network: Network, loadPlan: LoadPlan): number | undefined {
  const known = serviceLevels.get(loadPlan);
  return known?.parameters === fingerprint(network.parameters) ? known.level : undefined;
}

export async function requestServiceLevel(network: Network, loadPlan: LoadPlan, signal?: AbortSignal): Promise<number> {
  const level =
    cachedServiceLevel(network, loadPlan) ??
    (await quickly((api) => api.serviceLevel(parcelFor(api, network), loadPlan), signal));
  serviceLevels.set(loadPlan, { parameters: fingerprint(network.parameters), level });
  return level;
}
