import { transfer, wrap, type Remote } from 'comlink';
import type { Plan } from '../src/engine/plan/plan';
import type { PlanProgress, PlanRequest } from '../src/engine/solve/request';
import { networkMessageFor } from './networkMessage';
import type { PlanApi } from './plan.worker';
import { WorkerFault } from './pool';

export interface SolveOptions {
  readonly onProgress?: (progress: PlanProgress) => void;
  /** The planner's Cancel: the solve stops, and resolves with the best plan so far and `report.cancelled`. */
  readonly cancel?: AbortSignal;
  /** The answer is no longer wanted: the solve stops, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Makes finished plans off the calling thread. A fault in a solver never rejects: it is told in `report.faults`. */
export interface PlanSolver {
  solve(request: PlanRequest, options?: SolveOptions): Promise<Plan>;
  /** Starts the workers ahead of the first solve. */
  warmUp(): void;
}

interface Session {
  readonly worker: Worker;
  readonly api: Remote<PlanApi>;
  /** Rejects a solve under way, whose promise would hang once the worker has ended. */
  readonly rejections: Set<(reason: unknown) => void>;
}

/** Several solves may run at once; they share the pool. If the directing worker dies, the next solve gets a new one. */
export function browserPlanSolver(): PlanSolver {
  let session: Session | undefined;
  let solves = 0;

  const end = (reason: unknown): void => {
    session?.worker.terminate();
    session?.rejections.forEach((reject) => reject(reason));
    session = undefined;
  };
  const open = (): Session => {
    if (session) return session;
    const worker = new Worker(new URL('./plan.worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('error', (event) => {
      if (session?.worker === worker) end(new WorkerFault(event.message || 'it could not be loaded'));
    });
    return (session = { worker, api: wrap<PlanApi>(worker), rejections: new Set() });
  };

  async function solve(
    { network, ...settings }: PlanRequest,
    { onProgress, cancel, signal }: SolveOptions = {},
  ): Promise<Plan> {
    signal?.throwIfAborted();
    const { api, rejections } = open();
    const id = ++solves;
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (event: MessageEvent<PlanProgress>) => onProgress?.(event.data);
    const listening = new AbortController();
    try {
      return await new Promise<Plan>((resolve, reject) => {
        const stop = (): void => void api.cancel(id);
        rejections.add(reject);
        listening.signal.addEventListener('abort', () => rejections.delete(reject));
        cancel?.addEventListener('abort', stop, { signal: listening.signal });
        signal?.addEventListener('abort', stop, { signal: listening.signal });
        signal?.addEventListener('abort', () => reject(signal.reason), { signal: listening.signal });
        api.solve(id, networkMessageFor(api, network), settings, transfer(port2, [port2])).then(resolve, reject);
        if (cancel?.aborted) stop();
      });
    } finally {
      listening.abort();
      port1.close();
    }
  }

  return { solve, warmUp: () => void open() };
}
