import { releaseProxy, wrap, type Endpoint, type Remote } from 'comlink';

/** A Web Worker or a worker thread. */
export interface Thread {
  readonly endpoint: Endpoint;
  end(): void;
}

/** Starts a thread, which calls `crashed` if it fails to load or dies. */
export type StartThread = (crashed: (cause: string) => void) => Thread;

export interface JobOptions {
  /** Aborting rejects the job with the signal's reason, and ends its worker if it has begun. */
  readonly signal?: AbortSignal;
  /** A job that runs longer is taken to hang: it is rejected, and its worker ended. */
  readonly timeoutSeconds?: number;
}

/** The worker crashed or hung. The next job gets a new one. */
export class WorkerFault extends Error {
  override name = 'WorkerFault';
}

interface Seat<Api> {
  readonly index: number;
  worker?: { readonly thread: Thread; readonly api: Remote<Api> };
  /** Set while a job runs: ends the worker and rejects the job. */
  fail?: (reason: unknown) => void;
}

interface Waiting<Api> {
  readonly begin: (seat: Seat<Api>) => void;
  readonly reject: (reason: unknown) => void;
}

/** Runs jobs in the order given, one at a time on each worker. Workers start when first needed. */
export class WorkerPool<Api> {
  private readonly seats: Seat<Api>[];
  private waiting: Waiting<Api>[] = [];

  constructor(
    readonly size: number,
    private readonly startThread: StartThread,
  ) {
    this.seats = Array.from({ length: size }, (_, index) => ({ index }));
  }

  run<Result>(
    job: (api: Remote<Api>, worker: number) => Promise<Result>,
    { signal, timeoutSeconds }: JobOptions = {},
  ): Promise<Result> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    let abort: () => void;
    return new Promise<Result>((resolve, reject) => {
      const entry: Waiting<Api> = {
        reject,
        begin: (seat) => {
          // Only ending a worker stops its work, and comlink's promise then hangs: so the pool settles the job itself.
          const finish = (settle: () => void): void => {
            if (seat.fail !== fail) return;
            seat.fail = undefined;
            clearTimeout(timer);
            settle();
            // Deferred, so that jobs aborted by the same signal leave the queue before a worker starts for them.
            queueMicrotask(() => this.dispatch());
          };
          const fail = (reason: unknown): void =>
            finish(() => {
              this.endWorker(seat);
              reject(reason);
            });
          const timer =
            timeoutSeconds && setTimeout(() => fail(new WorkerFault('it stopped answering')), 1000 * timeoutSeconds);
          seat.fail = fail;
          abort = () => fail(signal?.reason);
          (async () => job(this.workerAt(seat), seat.index))().then(
            (result) => finish(() => resolve(result)),
            // An exception may have left the worker's memory in any state.
            fail,
          );
        },
      };
      abort = () => {
        this.waiting = this.waiting.filter((other) => other !== entry);
        reject(signal?.reason);
      };
      signal?.addEventListener('abort', onAbort);
      this.waiting.push(entry);
      this.dispatch();
    }).finally(() => signal?.removeEventListener('abort', onAbort));

    function onAbort(): void {
      abort();
    }
  }

  /** Ends every worker and rejects every job. The pool can be used again afterwards. */
  close(): void {
    const reason = new DOMException('The workers were closed.', 'AbortError');
    for (const { reject } of this.waiting.splice(0)) reject(reason);
    for (const seat of this.seats) {
      seat.fail?.(reason);
      this.endWorker(seat);
    }
  }

  private dispatch(): void {
    for (const seat of this.seats) if (!seat.fail) this.waiting.shift()?.begin(seat);
  }

  private workerAt(seat: Seat<Api>): Remote<Api> {
    if (!seat.worker) {
      const thread = this.startThread((cause) => {
        if (seat.worker?.thread !== thread) return;
        seat.fail?.(new WorkerFault(cause));
        this.endWorker(seat);
      });
      seat.worker = { thread, api: wrap<Api>(thread.endpoint) };
    }
    return seat.worker.api;
  }

  private endWorker(seat: Seat<Api>): void {
    const { worker } = seat;
    seat.worker = undefined;
    worker?.api[releaseProxy]();
    worker?.thread.end();
  }
}

/** `create` must spell out `new Worker(new URL(…, import.meta.url), { type: 'module' })` for the bundler to see. */
export function webWorkers(create: () => Worker): StartThread {
  return (crashed) => {
    const worker = create();
    worker.addEventListener('error', (event) => {
      // Or the error of a worker's own worker would go on up, and pass for a crash of its parent.
      event.preventDefault();
      crashed(event.message || 'it could not be loaded');
    });
    return { endpoint: worker, end: () => worker.terminate() };
  };
}
