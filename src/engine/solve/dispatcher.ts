import type { SolverJobs, SolverPool, SolverResult } from './solverJobs';

/** After this many faults in a row, the workers are taken to be beyond restarting for this kind of job. */
const MOST_FAULTS_IN_A_ROW = 6;

/** Hands one solve's jobs to the pool. A job that fails or is cancelled gives undefined, and never stops the solve. */
export class Dispatcher {
  readonly workerSeconds: number[];
  /** Whether the clock stopped a solve or a worker. */
  timeLimitReached = false;
  private readonly faultCounts = new Map<string, number>();
  private faultsInARow = 0;
  private stageAbort = new AbortController();

  constructor(
    private readonly pool: SolverPool,
    private readonly cancel: AbortSignal,
  ) {
    this.workerSeconds = Array.from({ length: pool.size }, () => 0);
    cancel.addEventListener('abort', () => this.stageAbort.abort(), { once: true });
    this.beginStage();
  }

  get cancelled(): boolean {
    return this.cancel.aborted;
  }

  get faults(): string[] {
    return [...this.faultCounts].map(
      ([cause, count]) =>
        `A solver failed ${count === 1 ? 'once' : `${count} times`} (${cause}) and was restarted. The plan is the best valid one found without it.`,
    );
  }

  /** Gives the workers a fresh chance: a solver that cannot load does not stop the search, which needs none. */
  beginStage(): void {
    this.faultsInARow = 0;
    this.stageAbort = new AbortController();
    if (this.cancel.aborted) this.stageAbort.abort();
  }

  /** Notes whether the clock had a part in a worker's answer. */
  noteTimeLimit(answer: SolverResult<object> | undefined): void {
    if (answer?.timeLimitReached) this.timeLimitReached = true;
  }

  /** The job should throw on an answer that it cannot accept, so that the worker which gave it is replaced. */
  async run<Result>(job: (jobs: SolverJobs) => Promise<Result>, timeoutSeconds: number): Promise<Result | undefined> {
    const { signal } = this.stageAbort;
    try {
      const result = await this.pool.run(
        async (jobs, worker) => {
          const started = performance.now();
          const answer = await job(jobs);
          this.workerSeconds[worker] += (performance.now() - started) / 1000;
          return answer;
        },
        { signal, timeoutSeconds },
      );
      this.faultsInARow = 0;
      return result;
    } catch (error) {
      if (signal.aborted) return undefined;
      if (error instanceof Error && error.name === 'TimeoutError') this.timeLimitReached = true;
      const cause = error instanceof Error ? error.message : String(error);
      this.faultCounts.set(cause, (this.faultCounts.get(cause) ?? 0) + 1);
      if (++this.faultsInARow >= MOST_FAULTS_IN_A_ROW) this.stageAbort.abort();
      return undefined;
    }
  }
}
