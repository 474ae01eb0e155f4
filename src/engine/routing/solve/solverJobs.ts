import { routeEmpties, type EmptiesOptions, type RoutedEmpties } from '../../empties/routeEmpties';
import { buildModel } from '../../network/model';
import type { Network } from '../../network/network';
import type { Solver } from '../../solver/program';
import type { Lanes } from '../loadPlan';
import { solveBlock, type MipAnswer, type MipTask } from '../mip/solveBlock';
import type { PairLoads } from '../pairLoads';
import { searchBlock, type Block, type Pass } from '../search/searchBlock';

/** The work that a solve hands out. It keeps no state, so any worker can do any job and a new one loses nothing. */
export interface SolverJobs {
  warmUp(): Promise<void>;
  solve(tasks: readonly MipTask[]): Promise<MipAnswer[]>;
  search(block: Block, passes: readonly Pass[]): Promise<PairLoads[]>;
  routeEmpties(network: Network, lanes: Lanes, options: Omit<EmptiesOptions, 'solver'>): Promise<RoutedEmpties>;
}

/** Loads one solver, when it is first needed: a GLPK for each solve runs out of memory. */
export function solverJobs(load: () => Promise<Solver>): SolverJobs {
  let loading: Promise<Solver> | undefined;
  const loadSolver = (): Promise<Solver> => (loading ??= load());
  return {
    async warmUp() {
      await loadSolver();
    },
    async solve(tasks) {
      const solver = await loadSolver();
      return tasks.map((task) => solveBlock(task, solver));
    },
    async search(block, passes) {
      return searchBlock(block, passes);
    },
    async routeEmpties(network, lanes, options) {
      return routeEmpties(buildModel(network), lanes, { ...options, solver: await loadSolver() });
    },
  };
}

/** Workers that take jobs in the order given. One whose job rejects, hangs or is aborted is replaced. */
export interface SolverPool {
  readonly size: number;
  run<Result>(
    job: (jobs: SolverJobs, worker: number) => Promise<Result>,
    options: { signal?: AbortSignal; timeoutSeconds?: number },
  ): Promise<Result>;
}
