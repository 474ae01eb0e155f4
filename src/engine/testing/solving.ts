import type { Network } from '../network/network';
import { DEFAULT_ROUTING, type Plan, type RoutingSettings } from '../plan';
import { solverJobs, type Crew, type SolverJobs } from '../routing/solve/crew';
import type { PlanRequest } from '../routing/solve/request';
import { solvePlan, type SolveOptions } from '../routing/solve/solvePlan';
import { loadGlpk } from '../solver/glpk';
import { givenAssignment } from './networks';

/** A crew of one that works on the calling thread. */
export function crewOnThisThread(jobs: SolverJobs = solverJobs(loadGlpk)): Crew {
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
  readonly crew?: Crew;
}

/** A finished plan, by default at quick effort with every terminal on its current hub. */
export function solveHere(
  network: Network,
  { settings, crew, onProgress, cancel, ...request }: TestSolve = {},
): Promise<Plan> {
  return solvePlan(
    {
      network,
      assignment: givenAssignment(network),
      ...request,
      settings: { ...DEFAULT_ROUTING, effort: 'quick', ...settings },
    },
    crew ?? crewOnThisThread(),
    { onProgress, cancel },
  );
}
