import { searchPair } from '../pairs/search/searchPair';
import { ISOLATED } from '../pairs/shuttlePricing';
import { seededRandom } from '../random';
import { mipLimit } from './effort';
import type { PairBounds } from './pairBounds';
import { schedule, solvePairMips } from './pairMips';
import { searchShuttles } from './shuttleSearch';
import type { SolveContext } from './solveContext';
import { solveJointly } from './subNetworks';

/** The search seldom misses anything in the smallest pairs, so a second MIP for those alone is not worth its time. */
const MOST_PAIRS = 0.75;
/** Under this proven gap the search is shortened in step: in full, it takes most of a large network's time for 0.01%. */
const GAP_FOR_FULL_SEARCH = 0.06;
const LEAST_SEARCH = 0.12;

/** The thesis's method: each pair sees only its own freight, and the answers are laid over each other as they come. */
export async function isolatePairs(context: SolveContext, pairs: readonly number[]): Promise<void> {
  const { best, problems } = context;
  const outsideSpace = new Float64Array(best.shuttleSpace.length);
  for (const pair of pairs)
    best.replace(pair, searchPair(problems[pair], { pricing: ISOLATED, attempts: 1, random: seededRandom(1) }));
  context.beginStage('hub-pairs', 0.9);
  await solvePairMips(
    context,
    pairs,
    (pair) => ({ problems: [problems[pair]], loads: [best.loads[pair]], outsideSpace }),
    (pair, { loads }) => best.replace(pair, loads[0]),
  );
}

/**
 * First a MIP for each pair with shuttle space priced per package, which proves the bound; then the pairs again,
 * against the real spare room on each shuttle.
 */
export async function optimisePairs(
  context: SolveContext,
  bounds: PairBounds,
  pairs: readonly number[],
  seed: number,
): Promise<void> {
  const priced = context.best.copy();
  context.beginStage('hub-pairs', 0.55);
  await solvePairMips(
    context,
    pairs,
    (pair) => ({ problems: [bounds.priced[pair]], loads: [priced.loads[pair]] }),
    (pair, { loads, bound }) => {
      priced.replace(pair, loads[0]);
      bounds.prove(pair, bound);
      context.best.offer([pair], loads);
    },
  );
  context.beginStage('shuttles', 0.85);
  const gap = 1 - bounds.conclude().lowerBound / context.best.cost || 0;
  await searchShuttles(context, priced, pairs, {
    seed,
    share: Math.min(1, Math.max(LEAST_SEARCH, gap / GAP_FOR_FULL_SEARCH)),
  });

  if (gap < context.budget.gapToRefit * context.problems.length) return;
  const refits = schedule(context, pairs, { ...context.budget, mips: context.budget.refit, linearPrograms: 0 });
  if (refits.length < MOST_PAIRS * pairs.length) return;
  const { hubCount } = context.model;
  const diagonalOf = (pair: number): number =>
    (context.problems[pair].secondHub - context.problems[pair].firstHub + hubCount) % hubCount;
  const blocks = refits.map(({ pair }) => [pair]).sort(([first], [second]) => diagonalOf(first) - diagonalOf(second));
  context.beginStage('shuttles', 0.9);
  await solveJointly(context, { blocks, seconds: mipLimit(context.budget, context.problems.length), isolated: false });
}
