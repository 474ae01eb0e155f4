import type { Remote } from 'comlink';
import type { ContourApi } from '../../../workers/contourApi';
import type { WorkerPool } from '../../../workers/pool';

/** What else wants the cores: the finished plan and the days of an edit want them all, and a drag wants one. */
export type Rival = 'none' | 'drag' | 'plan';

interface Waiting {
  readonly dear: boolean;
  readonly signal?: AbortSignal;
  readonly begin: () => Promise<void>;
}

/** Hands the contour's jobs to its workers, the cheap ones first, and leaves room for more urgent work. */
export class ContourJobs {
  private waiting: Waiting[] = [];
  private running = 0;
  private rival: Rival = 'none';

  constructor(private readonly pool: WorkerPool<ContourApi>) {}

  giveWayTo(rival: Rival): void {
    this.rival = rival;
    this.dispatch();
  }

  /** A job that is no longer wanted at its turn is skipped. Once begun it is left to finish: that beats a new worker. */
  async run<Result>(
    job: (api: Remote<ContourApi>) => Promise<Result>,
    dear: boolean,
    signal?: AbortSignal,
  ): Promise<Result> {
    const result = await new Promise<Result | undefined>((resolve, reject) => {
      const begin = async (): Promise<void> =>
        signal?.aborted ? resolve(undefined) : this.pool.run(job).then(resolve, reject);
      this.waiting.push({ dear, signal, begin });
      this.dispatch();
    });
    signal?.throwIfAborted();
    return result as Result;
  }

  private dispatch(): void {
    const isWithdrawn = ({ signal }: Waiting): boolean => !!signal?.aborted;
    for (const { begin } of this.waiting.filter(isWithdrawn)) void begin();
    this.waiting = this.waiting.filter((job) => !isWithdrawn(job));
    const room = this.rival === 'none' ? this.pool.size : Math.max(1, this.pool.size - 1);
    while (this.running < room) {
      const next = this.waiting.find(({ dear }) => !dear) ?? (this.rival === 'plan' ? undefined : this.waiting.at(0));
      if (!next) return;
      this.waiting.splice(this.waiting.indexOf(next), 1);
      this.running++;
      void next.begin().then(() => {
        this.running--;
        this.dispatch();
      });
    }
  }
}
