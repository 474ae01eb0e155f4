import type { Network } from '../network/network';
import { DEFAULT_ROUTING, type Plan, type RoutingSettings } from '../plan/plan';
import type { PlanRequest } from '../solve/request';
import { solvePlan, type SolveOptions } from '../solve/solvePlan';
import { solverJobs, type SolverJobs, type SolverPool } from '../solve/solverJobs';
import { loadGlpk } from '../solver/glpk';
import { givenAssignment } from './networks';

const GLPK_JOBS = solverJobs(loadGlpk);

/** A pool of one that works on the calling thread. */
export function poolOnThisThread(jobs: SolverJobs = GLPK_JOBS): SolverPool {
  let queue: Promise<unknown> = Promise.resolve();
  return {
    size: 1,
    run(job, { signal }) {
      const result = queue.then(() => {
        signal?.throwIfAborted();
        return job(jobs, 0);
      });
      queue = result.catch(() => {});
      return result;
    },
  };
}

export interface TestSolve extends Partial<Omit<PlanRequest, 'settings'>>, SolveOptions {
  readonly settings?: Partial<RoutingSettings>;
  readonly pool?: SolverPool;
}

/** A finished plan, by default at quick effort with every terminal on its current hub. */
export function solveHere(
  network: Network,
  { settings, pool, onProgress, cancel, ...request }: TestSolve = {},
): Promise<Plan> {
  return solvePlan(
    {
      network,
      assignment: givenAssignment(network),
      ...request,
      settings: { ...DEFAULT_ROUTING, effort: 'quick', ...settings },
    },
    pool ?? poolOnThisThread(),
    { onProgress, cancel },
  );
}
