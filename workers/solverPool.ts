import type { SolverJobs } from '../src/engine/solve/solverJobs';
import { WorkerPool, type StartThread } from './pool';

/** More workers than this gain little: the search on the shuttles has no more jobs that can run at once. */
export const MOST_USEFUL_WORKERS = 8;
/** Most jobs, a search for relays included, end sooner than this, and a new worker takes longer to reach full speed. */
const GRACE_SECONDS = 0.8;

/** A pool whose workers are already loading GLPK. One that cannot is reported by the first solve that needs it. */
export function solverPool(size: number, startThread: StartThread): WorkerPool<SolverJobs> {
  const pool = new WorkerPool<SolverJobs>(size, startThread, GRACE_SECONDS);
  for (let worker = 0; worker < size; worker++)
    pool.run((jobs) => jobs.warmUp(), { timeoutSeconds: 60 }).catch(() => {});
  return pool;
}
