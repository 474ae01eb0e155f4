import type { PairLoads } from '../pairLoads';
import { mipLimit } from './effort';
import type { PairBounds } from './pairBounds';
import { schedule, solvePairMips } from './pairMips';
import type { PlanInHand } from './planInHand';
import { searchShuttles } from './shuttleSearch';
import { solveJointly } from './subNetworks';

/** Pairs keep the loads they had before an edit unless new ones save more than this share of their own cost. */
const WORTH_A_CHANGE = 1e-3;
/** The search seldom misses anything in the smallest pairs, so a second MIP for those alone is not worth its time. */
const MOST_PAIRS = 0.75;
/** Where the MIPs prove that little is left to gain, the search is shortened in step, down to the least share. */
const GAP_FOR_FULL_SEARCH = 0.06;
const LEAST_SEARCH = 0.12;

/**
 * First a MIP for each pair with shuttle space priced per package, which proves the bound; then the pairs again,
 * against the real spare room on each shuttle.
 */
export async function optimisePairs(
  hand: PlanInHand,
  bounds: PairBounds,
  pairs: readonly number[],
  seed: number,
): Promise<void> {
  const priced = hand.best.copy();
  hand.beginStage('hub-pairs', 0.55);
  await solvePairMips(
    hand,
    pairs,
    (pair) => ({ problems: [bounds.priced[pair]], loads: [priced.loads[pair]] }),
    (pair, { loads, bound }) => {
      priced.replace(pair, loads[0]);
      bounds.prove(pair, bound);
      hand.best.offer([pair], loads);
    },
  );
  hand.beginStage('shuttles', 0.85);
  const gap = 1 - bounds.conclude().lowerBound / hand.best.cost || 0;
  await searchShuttles(hand, priced, pairs, {
    seed,
    share: Math.min(1, Math.max(LEAST_SEARCH, gap / GAP_FOR_FULL_SEARCH)),
  });

  if (gap < hand.budget.gapToRefit * hand.problems.length) return;
  const refits = schedule(hand, pairs, { ...hand.budget, mips: hand.budget.refit, linearPrograms: 0 });
  if (refits.length < MOST_PAIRS * pairs.length) return;
  const { hubCount } = hand.model;
  const diagonalOf = (pair: number): number =>
    (hand.problems[pair].secondHub - hand.problems[pair].firstHub + hubCount) % hubCount;
  const blocks = refits.map(({ pair }) => [pair]).sort(([first], [second]) => diagonalOf(first) - diagonalOf(second));
  hand.beginStage('shuttles', 0.9);
  await solveJointly(hand, { blocks, seconds: mipLimit(hand.budget, hand.problems.length), isolated: false });
}

/** Puts back the loads from before an edit wherever the new ones are no real saving. */
export function keepOnTies({ best }: PlanInHand, pairs: readonly number[], before: readonly PairLoads[]): void {
  const ownCost = pairs.reduce((sum, pair) => sum + best.uses[pair].ownCost, 0);
  if (
    best.offer(
      pairs,
      pairs.map((pair) => before[pair]),
      -WORTH_A_CHANGE * ownCost,
    )
  )
    return;
  for (const pair of pairs) best.offer([pair], [before[pair]], -WORTH_A_CHANGE * best.uses[pair].ownCost);
}
