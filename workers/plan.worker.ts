import { expose } from 'comlink';
import type { Plan } from '../src/engine/plan/plan';
import type { PlanProgress, PlanRequest } from '../src/engine/solve/request';
import { solvePlan } from '../src/engine/solve/solvePlan';
import { networkReceiver, type NetworkMessage } from './networkMessage';
import { webWorkers } from './pool';
import { MOST_USEFUL_WORKERS, solverPool } from './solverPool';

const cores = navigator.hardwareConcurrency || 2;
// With cores to spare, one is left for the page and the drag.
const pool = solverPool(
  Math.min(MOST_USEFUL_WORKERS, cores > 4 ? cores - 1 : cores),
  webWorkers(() => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' })),
);
const receive = networkReceiver();
const cancellers = new Map<number, AbortController>();

/** Directs the solves and owns their pool, so that the page's thread takes no part in them. */
const api = {
  async solve(
    solve: number,
    network: NetworkMessage,
    settings: Omit<PlanRequest, 'network'>,
    progress: MessagePort,
  ): Promise<Plan> {
    const canceller = new AbortController();
    cancellers.set(solve, canceller);
    try {
      const onProgress = (report: PlanProgress): void => progress.postMessage(report);
      return await solvePlan({ ...settings, network: receive(network) }, pool, {
        onProgress,
        cancel: canceller.signal,
      });
    } finally {
      cancellers.delete(solve);
    }
  },
  cancel(solve: number): void {
    cancellers.get(solve)?.abort();
  },
};

export type PlanApi = typeof api;

expose(api);
