import type { Remote } from 'comlink';
import type { SolverJobs } from '../src/engine/solve/solverJobs';
import type { AnalysisApi } from './analysisApi';
import type { ContourApi } from './contourApi';
import type { FilesApi } from './files.worker';
import type { HubsApi } from './hubsApi';
import { browserPlanSolver, type PlanSolver } from './planSolver';
import { webWorkers, WorkerPool } from './pool';
import type { StudyApi } from './studyApi';

/** Every worker that the page talks to. Each starts when it is first needed. */
export interface StudioWorkers {
  readonly study: WorkerPool<StudyApi>;
  /** The optimised assignment takes seconds, so it has a worker that can be ended. */
  readonly assignment: WorkerPool<StudyApi>;
  /** Prices the days, a few at once, apart from the worker that follows a drag. */
  readonly days: WorkerPool<StudyApi>;
  readonly plans: PlanSolver;
  readonly contour: WorkerPool<ContourApi>;
  readonly analysis: WorkerPool<AnalysisApi>;
  readonly empties: WorkerPool<SolverJobs>;
  /** For answers about hubs that take a moment, and for the searches. */
  readonly hubs: Readonly<Record<'quick' | 'search', WorkerPool<HubsApi>>>;
  /** Gives a worker of its own each time, so that closing it gives its memory back. */
  readonly files: () => WorkerPool<FilesApi>;
}

/** Each holds a copy of the network, and twenty days are soon shared out. */
const MOST_DAY_WORKERS = 4;
/** Each holds a copy of the network and its instant plan. */
const MOST_CONTOUR_WORKERS = 8;
/** Each holds the costs of every site, for one number of hubs on the chart. */
const MOST_SEARCH_WORKERS = 4;

const single = <Api>(create: () => Worker): WorkerPool<Api> => new WorkerPool<Api>(1, webWorkers(create));

export function browserWorkers(): StudioWorkers {
  const study = (): Worker => new Worker(new URL('./study.worker.ts', import.meta.url), { type: 'module' });
  const hubs = (): Worker => new Worker(new URL('./hubs.worker.ts', import.meta.url), { type: 'module' });
  return {
    study: single(study),
    assignment: single(study),
    days: new WorkerPool(Math.min(MOST_DAY_WORKERS, navigator.hardwareConcurrency || 2), webWorkers(study)),
    plans: browserPlanSolver(),
    contour: new WorkerPool(
      Math.min(MOST_CONTOUR_WORKERS, navigator.hardwareConcurrency || 2),
      webWorkers(() => new Worker(new URL('./contour.worker.ts', import.meta.url), { type: 'module' })),
    ),
    analysis: single(() => new Worker(new URL('./analysis.worker.ts', import.meta.url), { type: 'module' })),
    empties: single(() => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' })),
    hubs: {
      quick: single(hubs),
      search: new WorkerPool(Math.min(MOST_SEARCH_WORKERS, navigator.hardwareConcurrency || 2), webWorkers(hubs)),
    },
    files: () => single(() => new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module' })),
  };
}

/** Runs a job that is skipped if it is no longer wanted at its turn. Once begun it is left to finish: that beats a new worker. */
export async function runShortJob<Api, Result>(
  pool: WorkerPool<Api>,
  job: (api: Remote<Api>) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const result = await pool.run(async (api) => (signal?.aborted ? undefined : job(api)));
  signal?.throwIfAborted();
  return result as Result;
}

/** Runs one job, and then ends the worker. */
export function runAndClose<Api, Result>(
  pool: WorkerPool<Api>,
  job: (api: Remote<Api>) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  return pool.run(job, { signal }).finally(() => pool.close());
}
