import { create } from 'zustand';
import { RecentlyUsed } from '../../engine/recentlyUsed';

export interface Progress {
  /** From 0 to 1. */
  readonly done: number;
}

export interface RequestOptions<Report extends Progress = Progress> {
  /** Withdraws the request, which then rejects. The work stops once nobody waits for it. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Report) => void;
}

/** A result that a worker derives from the work. Two queries with one key have one result. */
export interface Query<Result, Report extends Progress = Progress> {
  readonly key: string;
  cached(): Result | undefined;
  /** From the cache, or else from a worker. A fault rejects, and is not cached. */
  request(options?: RequestOptions<Report>): Promise<Result>;
}

type Compute<Result, Report> = (signal: AbortSignal, onProgress: (progress: Report) => void) => Promise<Result>;
export type MakeQuery<Result, Report extends Progress> = (
  key: string,
  compute: Compute<Result, Report>,
) => Query<Result, Report>;

interface Running<Result, Report extends Progress> {
  readonly stop: AbortController;
  readonly waiting: Set<RequestOptions<Report>>;
  result?: Promise<Result>;
  progress?: Report;
}

/** Makes queries that cache their results, and that share their work between all who ask. */
export class QueryCache {
  /** Counts the results cached: subscribe to hear of each. */
  readonly version = create<number>(() => 0);

  /** For a cache of another kind to tell of a result. */
  announce(): void {
    this.version.setState((version) => version + 1, true);
  }

  /** One kind of query. Its `kept` most recently used results are remembered. */
  kind<Result, Report extends Progress = Progress>(kept: number): MakeQuery<Result, Report> {
    const results = new RecentlyUsed<string, Result>(kept);
    const running = new Map<string, Running<Result, Report>>();
    const run = async (
      key: string,
      compute: Compute<Result, Report>,
      job: Running<Result, Report>,
    ): Promise<Result> => {
      try {
        const result = await compute(job.stop.signal, (progress) => {
          job.progress = progress;
          for (const { onProgress } of job.waiting) onProgress?.(progress);
        });
        results.set(key, result);
        this.announce();
        return result;
      } finally {
        if (running.get(key) === job) running.delete(key);
      }
    };
    return (key, compute) => ({
      key,
      cached: () => results.get(key),
      async request({ signal, onProgress } = {}) {
        signal?.throwIfAborted();
        const known = results.get(key);
        if (known !== undefined) return known;
        const earlier = running.get(key);
        const job =
          earlier && !earlier.stop.signal.aborted
            ? earlier
            : { stop: new AbortController(), waiting: new Set<RequestOptions<Report>>() };
        running.set(key, job);
        return waitFor(job, { signal, onProgress }, () => run(key, compute, job));
      },
    });
  }
}

function waitFor<Result, Report extends Progress>(
  job: Running<Result, Report>,
  options: RequestOptions<Report>,
  start: () => Promise<Result>,
): Promise<Result> {
  const settled = new AbortController();
  return new Promise<Result>((resolve, reject) => {
    const withdraw = (): void => {
      job.waiting.delete(options);
      reject(options.signal?.reason);
      // Deferred, so that a request withdrawn and made again in one breath keeps its work.
      queueMicrotask(() => job.waiting.size === 0 && job.stop.abort());
    };
    options.signal?.addEventListener('abort', withdraw, { signal: settled.signal });
    job.waiting.add(options);
    if (job.progress) options.onProgress?.(job.progress);
    (job.result ??= start()).then(resolve, reject);
  }).finally(() => settled.abort());
}
