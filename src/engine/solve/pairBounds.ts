import { siteIds } from '../network/network';
import { FlatShuttles, withoutShuttles } from '../pairs/bound/flatShuttles';
import { quickBound } from '../pairs/bound/quickBound';
import { pairFingerprints } from '../pairs/pairFingerprints';
import type { PairProblem } from '../pairs/pairProblem';
import { costPerPackage } from '../pairs/shuttleSpace';
import type { PairReport, Plan } from '../plan/plan';
import type { SolveContext } from './solveContext';

/** What is proven of each pair with its shuttles priced per package. The pairs are then independent, so bounds add up. */
export class PairBounds {
  /** Each pair's problem without the cost of its flat shuttles. */
  readonly priced: PairProblem[];
  /** The earlier report of each pair that no edit has touched. */
  readonly kept: (PairReport | undefined)[];
  private readonly fingerprints: number[];
  private readonly flatLines: number[][];
  private readonly flatCost: number;
  private readonly proven: number[];

  constructor(
    private readonly context: SolveContext,
    previous?: Plan,
  ) {
    const { model, problems } = context;
    const ids = siteIds(model.network);
    const finished = previous?.report.pairs.filter(({ state }) => state !== 'waiting' && state !== 'failed');
    const earlier = new Map(finished?.map((report) => [report.fingerprint, report]));
    this.fingerprints = pairFingerprints(problems, ids, model.terminalCount);
    this.kept = this.fingerprints.map((print) => earlier.get(print));
    const shuttles = new FlatShuttles(problems, model.terminalCount);
    this.kept.forEach((report, pair) => report && shuttles.keepTo(problems[pair], report.flatLines));
    this.flatLines = problems.map((problem) => shuttles.linesOf(problem));
    this.flatCost = shuttles.cost;
    this.priced = problems.map((problem, pair) => withoutShuttles(problem, this.flatLines[pair]));
    this.proven = this.kept.map((report) => report?.bound ?? -Infinity);
  }

  prove(pair: number, bound: number): void {
    if (Number.isFinite(bound)) this.proven[pair] = bound;
  }

  /** Each pair's report on the best plan, and the bound for the whole network. */
  conclude(): { pairs: PairReport[]; lowerBound: number } {
    const { best, pairStates, pairSeconds } = this.context;
    const pairs = this.priced.map((problem, pair): PairReport => {
      const cost = costPerPackage(problem, best.uses[pair]);
      if (!Number.isFinite(this.proven[pair]))
        this.proven[pair] = pairStates[pair] === 'no-choice' ? cost : quickBound(problem);
      return {
        fromHub: problem.firstHub,
        toHub: problem.secondHub,
        state: pairStates[pair],
        seconds: pairSeconds[pair],
        cost,
        bound: Math.min(cost, this.proven[pair]),
        fingerprint: this.fingerprints[pair],
        flatLines: this.flatLines[pair],
      };
    });
    return { pairs, lowerBound: pairs.reduce((sum, { bound }) => sum + bound, this.flatCost) };
  }
}
