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

const TIMED_OUT = Object.assign(new WorkerFault('it stopped answering'), { name: 'TimeoutError' });

interface Job<Api> extends JobOptions {
  readonly work: (api: Remote<Api>, worker: number) => Promise<unknown>;
  readonly resolve: (result: unknown) => void;
  readonly reject: (reason: unknown) => void;
}

interface Slot<Api> {
  readonly index: number;
  worker?: { readonly thread: Thread; readonly api: Remote<Api> };
  job?: Job<Api>;
  timer?: ReturnType<typeof setTimeout>;
}

/** Runs jobs in the order given, one at a time on each worker. Workers start when first needed. */
export class WorkerPool<Api> {
  private readonly slots: Slot<Api>[];
  private readonly watched = new WeakSet<AbortSignal>();
  private waiting: Job<Api>[] = [];

  constructor(
    readonly size: number,
    private readonly startThread: StartThread,
    /** How long an aborted job may run on, its answer ignored, to keep a worker that has warmed up. */
    private readonly graceSeconds: number = 0,
  ) {
    this.slots = Array.from({ length: size }, (_, index) => ({ index }));
  }

  run<Result>(work: (api: Remote<Api>, worker: number) => Promise<Result>, options: JobOptions = {}): Promise<Result> {
    const { signal } = options;
    if (signal?.aborted) return Promise.reject(signal.reason);
    if (signal && !this.watched.has(signal)) {
      this.watched.add(signal);
      signal.addEventListener(
        'abort',
        () => this.stop((job) => job.signal === signal, signal.reason, this.graceSeconds),
        { once: true },
      );
    }
    return new Promise<Result>((resolve, reject) => {
      this.waiting.push({ ...options, work, resolve: resolve as (result: unknown) => void, reject });
      this.dispatch();
    });
  }

  /** Ends every worker and rejects every job. The pool can be used again afterwards. */
  close(): void {
    this.stop(() => true, new DOMException('The workers were closed.', 'AbortError'), 0);
    for (const slot of this.slots) this.endWorker(slot);
  }

  private stop(matches: (job: Job<Api>) => boolean, reason: unknown, graceSeconds: number): void {
    for (const job of this.waiting.filter(matches)) job.reject(reason);
    this.waiting = this.waiting.filter((job) => !matches(job));
    for (const slot of this.slots) {
      if (!slot.job || !matches(slot.job)) continue;
      slot.job.reject(reason);
      if (graceSeconds > 0) this.failAfter(slot, graceSeconds, reason);
      else this.fail(slot, reason);
    }
  }

  private dispatch(): void {
    for (const slot of this.slots) {
      const job = slot.job ? undefined : this.waiting.shift();
      if (job) void this.begin(slot, job);
    }
  }

  private async begin(slot: Slot<Api>, job: Job<Api>): Promise<void> {
    slot.job = job;
    if (job.timeoutSeconds) this.failAfter(slot, job.timeoutSeconds, TIMED_OUT);
    try {
      const result = await job.work(this.workerAt(slot), slot.index);
      if (slot.job !== job) return;
      job.resolve(result);
      this.release(slot);
    } catch (error) {
      // An exception may have left the worker's memory in any state.
      if (slot.job === job) this.fail(slot, error);
    }
  }

  /** Only ending a worker stops its work, and comlink's promise then hangs: so the pool rejects the job itself. */
  private fail(slot: Slot<Api>, reason: unknown): void {
    this.endWorker(slot);
    slot.job?.reject(reason);
    this.release(slot);
  }

  private failAfter(slot: Slot<Api>, seconds: number, reason: unknown): void {
    clearTimeout(slot.timer);
    slot.timer = setTimeout(() => this.fail(slot, reason), 1000 * seconds);
  }

  private release(slot: Slot<Api>): void {
    clearTimeout(slot.timer);
    slot.job = undefined;
    this.dispatch();
  }

  private workerAt(slot: Slot<Api>): Remote<Api> {
    if (!slot.worker) {
      const thread = this.startThread((cause) => {
        if (slot.worker?.thread === thread) this.fail(slot, new WorkerFault(cause));
      });
      slot.worker = { thread, api: wrap<Api>(thread.endpoint) };
    }
    return slot.worker.api;
  }

  private endWorker(slot: Slot<Api>): void {
    const { worker } = slot;
    slot.worker = undefined;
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
