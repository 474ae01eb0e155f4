import { urgentCells } from '../pairs/pairLateness';
import { PairLayout } from '../pairs/pairLayout';
import type { PairProblem } from '../pairs/pairProblem';
import { promisingLoads, SHORTLIST_LENGTH } from '../pairs/search/promisingLoads';
import type { Effort } from '../plan/plan';

/** The budgets are in seconds of one core, as estimated from a problem's size, so they do not depend on the machine. */
export interface Budget {
  /** For all the MIPs, and for any one of many. */
  readonly mips: number;
  readonly oneMip: number;
  /** For the LPs of the pairs that get no MIP. */
  readonly linearPrograms: number;
  /** For the search on the shuttles, and the most attempts that it makes for each load in one run. */
  readonly search: number;
  readonly attempts: number;
  /** A small network is searched afresh up to this many times, within `restarts` seconds. */
  readonly runs: number;
  readonly restarts: number;
  /** For solving the pairs' MIPs again against the real room on the shuttles, if most of them fit. */
  readonly refit: number;
  /** They are not solved again where the proven gap leaves less than this for each hub pair to gain. */
  readonly gapToRefit: number;
  /** For the MIP of one sub-network. */
  readonly subNetwork: number;
  /** Moves in one run for each way, and at the most; and in all the runs of a small network, which has time for more. */
  readonly networkSearch: { readonly perWay: number; readonly perRun: number; readonly smallNetwork: number };
  /** The length of a search for a standing plan, against the normal one. */
  readonly tableSearch: number;
}

export const BUDGETS: Record<Effort, Budget> = {
  quick: {
    mips: 0.4,
    oneMip: 0.03,
    linearPrograms: 1.5,
    search: 2,
    attempts: 64,
    runs: 2,
    restarts: 0.05,
    refit: 0,
    gapToRefit: Infinity,
    subNetwork: 1,
    networkSearch: { perWay: 40, perRun: 2e6, smallNetwork: 1e5 },
    tableSearch: 0.15,
  },
  normal: {
    mips: 3.5,
    oneMip: 0.03,
    linearPrograms: 2,
    search: 6,
    attempts: 320,
    runs: 4,
    restarts: 0.8,
    refit: 0.02,
    gapToRefit: 2e-5,
    subNetwork: 5,
    networkSearch: { perWay: 220, perRun: 1.2e7, smallNetwork: 2.4e6 },
    tableSearch: 1,
  },
  thorough: {
    mips: 90,
    oneMip: 1,
    linearPrograms: 90,
    search: 60,
    attempts: 2000,
    runs: 8,
    restarts: 15,
    refit: 60,
    gapToRefit: 0,
    subNetwork: 30,
    networkSearch: { perWay: 1500, perRun: 6e7, smallNetwork: 2e7 },
    tableSearch: 10,
  },
};

/** About how many columns the pair's MIP has; 0 where there is no direct load to consider. */
export function programSize(problem: PairProblem): number {
  if (problem.total < problem.minimumLoad) return 0;
  const layout = new PairLayout(problem);
  const loads = layout.possibleLoads();
  const rows = loads.filter((load) => load < layout.rows).length;
  const cells = loads.filter((load) => load >= layout.lines).length;
  const columns = loads.length - rows - cells;
  const urgent = loads.reduce((sum, load) => sum + urgentCells(layout, load).length, 0);
  return 2 * rows * columns + 4 * (rows + columns) + (layout.oneHub ? 3 : 5) * cells + 3 * urgent;
}

/** The limit on one MIP's work. A network with few pairs can spare each of them more. */
export function mipLimit({ mips, oneMip }: Budget, pairCount: number): number {
  return Math.min(4 * oneMip, Math.max(oneMip, mips / (2 * pairCount)));
}

/** A rough fit, for sharing out a budget: branching grows as the cube of the columns, and takes 1 ms at 45. */
export function mipSeconds(size: number, limit: number): number {
  // No `**` here or below: JavaScript engines may round a power differently, and never a product.
  return Math.min(limit, (size * size * size) / (45 * 45 * 45) / 1000) + linearProgramSeconds(size);
}

/** Likewise: a cost for each call, one for passing each column to GLPK, and the simplex method's square. */
export function linearProgramSeconds(size: number): number {
  return (0.3 + size / 100 + (size * size) / (400 * 400)) / 1000;
}

/** For one attempt on each of the pair's loads. Every attempt looks over a shortlist of them, and along some lines. */
export function attemptSeconds(problem: PairProblem): number {
  const loads = promisingLoads(new PairLayout(problem)).length;
  return (loads * (Math.min(loads, SHORTLIST_LENGTH) + problem.lineTotals.length / 3)) / 3e6;
}
