import type { Network } from '../src/engine/network/network';
import { DEFAULT_ROUTING, type Plan } from '../src/engine/plan/plan';
import type { PlanRequest } from '../src/engine/solve/request';
import { solvePlan } from '../src/engine/solve/solvePlan';
import { givenAssignment } from '../src/engine/testing/networks';
import { solverPool } from '../workers/solverPool';
import { workerThreads } from '../workers/threads';

export type Solve = (network: Network, more?: Partial<PlanRequest>) => Promise<Plan>;

/** Solves on worker threads that stay up between plans, as they do in the studio; by default on the current hubs. */
export async function withWorkers<Result>(workers: number, work: (solve: Solve) => Promise<Result>): Promise<Result> {
  const pool = solverPool(workers, workerThreads(new URL(/* @vite-ignore */ './solver.thread.js', import.meta.url)));
  try {
    return await work(async (network, more) => {
      const plan = await solvePlan(
        { network, assignment: givenAssignment(network), settings: DEFAULT_ROUTING, ...more },
        pool,
      );
      if (plan.report.faults.length > 0) throw new Error(plan.report.faults.join(' '));
      return plan;
    });
  } finally {
    pool.close();
  }
}
