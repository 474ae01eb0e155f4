import { transfer, wrap, type Remote } from 'comlink';
import type { Plan } from '../src/engine/plan';
import { parcelFor } from './networkParcel';
import type { PlanOptions, Planner, PlanProgress, PlanRequest } from './planner';
import type { PlannerDesk } from './planner.worker';
import { WorkerFault } from './pool';

interface Session {
  readonly worker: Worker;
  readonly desk: Remote<PlannerDesk>;
  /** Rejects a solve under way, whose promise would hang once the worker has ended. */
  readonly rejections: Set<(reason: unknown) => void>;
}

/** Several solves may run at once; they share the pool. If the directing worker dies, the next solve gets a new one. */
export function createBrowserPlanner(): Planner {
  let session: Session | undefined;
  let solves = 0;

  const end = (reason: unknown): void => {
    session?.worker.terminate();
    session?.rejections.forEach((reject) => reject(reason));
    session = undefined;
  };
  const open = (): Session => {
    if (session) return session;
    const worker = new Worker(new URL('./planner.worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('error', (event) => {
      if (session?.worker === worker) end(new WorkerFault(event.message || 'it could not be loaded'));
    });
    return (session = { worker, desk: wrap<PlannerDesk>(worker), rejections: new Set() });
  };

  async function solve(
    { network, ...terms }: PlanRequest,
    { onProgress, cancel, signal }: PlanOptions = {},
  ): Promise<Plan> {
    signal?.throwIfAborted();
    const { desk, rejections } = open();
    const id = ++solves;
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (event: MessageEvent<PlanProgress>) => onProgress?.(event.data);
    const listening = new AbortController();
    try {
      return await new Promise<Plan>((resolve, reject) => {
        const stop = (): void => void desk.cancel(id);
        rejections.add(reject);
        listening.signal.addEventListener('abort', () => rejections.delete(reject));
        cancel?.addEventListener('abort', stop, { signal: listening.signal });
        signal?.addEventListener('abort', stop, { signal: listening.signal });
        signal?.addEventListener('abort', () => reject(signal.reason), { signal: listening.signal });
        desk.solve(id, parcelFor(desk, network), terms, transfer(port2, [port2])).then(resolve, reject);
        if (cancel?.aborted) stop();
      });
    } finally {
      listening.abort();
      port1.close();
    }
  }

  return {
    solve,
    warmUp: () => void open(),
    close: () => end(new DOMException('The workers were closed.', 'AbortError')),
  };
}
