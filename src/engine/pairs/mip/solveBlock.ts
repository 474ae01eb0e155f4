import type { Solution, SolveLimits, Solver } from '../../solver/program';
import { quickBound } from '../bound/quickBound';
import type { PairLoads } from '../pairLoads';
import type { PairProblem } from '../pairProblem';
import { madeLegal } from '../search/searchPair';
import { ISOLATED, PRICED_PER_PACKAGE } from '../shuttlePricing';
import { blockCost, type ShuttleSpace } from '../shuttleSpace';
import { blockProgram } from './blockProgram';
import { dive } from './dive';

/** Hub pairs to solve as one MIP. */
export interface MipTask {
  readonly problems: readonly PairProblem[];
  /** Legal loads for each problem, which the answer must beat. */
  readonly loads: readonly PairLoads[];
  /** The space that other pairs take, to pay for shuttles in whole trucks. Without it they are priced per package. */
  readonly outsideSpace?: ShuttleSpace;
  /** The work allowed for branching, as in `SolveLimits`; with 0 there is only the LP and a dive on it. */
  readonly seconds: number;
}

export interface MipAnswer {
  /** Legal, and no dearer than those of the task. */
  readonly loads: readonly PairLoads[];
  readonly optimal: boolean;
  /** No loads cost less on the task's pricing; -Infinity where nothing was proven. */
  readonly bound: number;
  readonly seconds: number;
}

/** A guard against an LP that stalls. One that runs out proves no bound, and the incumbent stands. */
export const LP_SECONDS = 3;
/** Each step of a dive solves the LP from nothing, which for a larger program costs more than the search does. */
const MOST_COLUMNS_TO_DIVE = 800;

/**
 * Never trusts the solver: each answer is made legal, costed afresh, and kept only if it beats the incumbent.
 * Throws where an answer breaks the program that the solver was given.
 */
export function solveBlock({ problems, loads, outsideSpace, seconds }: MipTask, solver: Solver): MipAnswer {
  const started = performance.now();
  let best = loads;
  let bestCost = blockCost(problems, loads, outsideSpace);
  const rounding = 1e-6 * (1 + Math.abs(bestCost));
  // It often proves the incumbent with no solver, and often beats the LP.
  const withoutSolver = outsideSpace ? -Infinity : problems.reduce((sum, problem) => sum + quickBound(problem), 0);
  const answer = (bound: number, optimal: boolean): MipAnswer => ({
    loads: best,
    optimal,
    bound: Math.min(Math.max(bound, withoutSolver), bestCost),
    seconds: (performance.now() - started) / 1000,
  });
  if (bestCost <= withoutSolver + rounding) return answer(withoutSolver, true);

  const block = blockProgram(problems, outsideSpace);
  const consider = (values: Float64Array): void => {
    const pricing = outsideSpace ? ISOLATED : PRICED_PER_PACKAGE;
    const found = block.read(values).map((read, pair) => madeLegal(problems[pair], read, pricing));
    const cost = blockCost(problems, found, outsideSpace);
    if (cost < bestCost - rounding) [best, bestCost] = [found, cost];
  };
  const solve = (limits: SolveLimits): Solution => {
    const solution = solver(block.program, limits);
    // The incumbent is a feasible answer, so an "optimum" that is dearer is false.
    const beaten = solution.status === 'optimal' && solution.cost + block.fixedCost > bestCost + 100 * rounding;
    if (beaten || (solution.status !== 'none' && !block.program.accepts(solution)))
      throw new Error('it gave an answer that breaks the rules');
    return solution;
  };
  if (block.trailerColumns.length === 0) return answer(bestCost, true);
  if (seconds > 0) {
    const whole = solve({ seconds });
    if (whole.status !== 'none') consider(whole.values);
    if (whole.status === 'optimal') return answer(whole.cost + block.fixedCost, true);
  }
  const relaxed = solve({ seconds: LP_SECONDS, relaxed: true });
  if (relaxed.status !== 'optimal') return answer(-Infinity, false);
  const bound = relaxed.cost + block.fixedCost;
  if (bestCost > bound + rounding)
    consider(
      block.program.columns.length <= MOST_COLUMNS_TO_DIVE ? dive(block, relaxed, solver, LP_SECONDS) : relaxed.values,
    );
  return answer(bound, bestCost <= bound + rounding);
}
