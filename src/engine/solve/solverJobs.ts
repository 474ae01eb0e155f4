import { routeEmpties, type EmptiesOptions, type RoutedEmpties } from '../empties/routeEmpties';
import type { Assignment } from '../network/assignment';
import { buildModel } from '../network/model';
import type { Network } from '../network/network';
import { anneal, type Run } from '../networkSearch/anneal';
import { assemble } from '../pairs/assemble';
import { solveBlock, type MipAnswer, type MipTask } from '../pairs/mip/solveBlock';
import type { PairLoads } from '../pairs/pairLoads';
import { pairProblems } from '../pairs/pairProblem';
import { searchBlock, type Block, type Pass } from '../pairs/search/searchBlock';
import type { Lanes, LoadPlan } from '../plan/loadPlan';
import type { Solution, Solver } from '../solver/program';
import { searchTableJob, type FoundTable, type SearchTask } from './tableJobs';

/** Also says whether the clock stopped any of the solves behind it. */
export type SolverResult<Result> = Result & Pick<Solution, 'timeLimitReached'>;

/** The work that a solve hands out. It keeps no state, so any worker can do any job and a new one loses nothing. */
export interface SolverJobs {
  warmUp(): Promise<void>;
  solve(tasks: readonly MipTask[]): Promise<SolverResult<MipAnswer>[]>;
  search(block: Block, passes: readonly Pass[]): Promise<PairLoads[]>;
  /** `loads` are every hub pair's, and legal. */
  searchNetwork(network: Network, assignment: Assignment, loads: readonly PairLoads[], run: Run): Promise<LoadPlan>;
  searchTable(task: SearchTask): Promise<FoundTable>;
  routeEmpties(
    network: Network,
    lanes: Lanes,
    options: Omit<EmptiesOptions, 'solver'>,
  ): Promise<SolverResult<RoutedEmpties>>;
}

/** Loads one solver, when it is first needed: a GLPK for each solve runs out of memory. */
export function solverJobs(load: () => Promise<Solver>): SolverJobs {
  let loading: Promise<Solver> | undefined;
  const loadSolver = (): Promise<Solver> => (loading ??= load());
  async function withSolver<Result>(work: (solver: Solver) => Result): Promise<SolverResult<Result>> {
    const solver = await loadSolver();
    let timeLimitReached = false;
    const result = work((program, limits) => {
      const solution = solver(program, limits);
      if (solution.timeLimitReached) timeLimitReached = true;
      return solution;
    });
    return { ...result, timeLimitReached };
  }
  return {
    async warmUp() {
      await loadSolver();
    },
    solve(tasks) {
      return Promise.all(tasks.map((task) => withSolver((solver) => solveBlock(task, solver))));
    },
    async search(block, passes) {
      return searchBlock(block, passes);
    },
    async searchNetwork(network, assignment, loads, run) {
      const model = buildModel(network);
      const problems = pairProblems(model, assignment);
      const plan = assemble(model, assignment, problems, loads);
      return anneal(model, { problems, loads, plan }, run).draft().loadPlan();
    },
    searchTable: async (task) => searchTableJob(task),
    routeEmpties(network, lanes, options) {
      return withSolver((solver) => routeEmpties(buildModel(network), lanes, { ...options, solver }));
    },
  };
}

/**
 * Workers that take jobs in the order given. One whose job rejects, hangs or is aborted is replaced. A job that
 * outlasts its timeout rejects with an error named `TimeoutError`.
 */
export interface SolverPool {
  readonly size: number;
  run<Result>(
    job: (jobs: SolverJobs, worker: number) => Promise<Result>,
    options: { signal?: AbortSignal; timeoutSeconds?: number },
  ): Promise<Result>;
}
