import type { RoutingSettings } from '../../plan';
import type { PairLoads } from '../pairLoads';
import type { PairBounds } from './pairBounds';
import { schedule, solvePairMips } from './pairMips';
import type { PlanInHand } from './planInHand';
import { searchShuttles } from './shuttleSearch';
import { solveJointly } from './subNetworks';

/** Pairs keep the loads they had before an edit unless new ones save more than this share of their own cost. */
const WORTH_A_CHANGE = 1e-3;

/**
 * First a MIP for each pair with shuttle space priced per package, which proves the bound; then the pairs again,
 * against the real spare room on each shuttle.
 */
export async function optimisePairs(
  hand: PlanInHand,
  bounds: PairBounds,
  pairs: readonly number[],
  { seed, effort }: RoutingSettings,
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
  hand.beginStage('shuttles', effort === 'thorough' ? 0.75 : 0.9);
  await searchShuttles(hand, priced, pairs, seed);
  if (effort !== 'thorough') return;

  hand.beginStage('shuttles', 0.9);
  const worthIt = schedule(hand, pairs, hand.budget).filter(({ pair }) => hand.states[pair] === 'optimal');
  const diagonalOf = (pair: number): number =>
    (hand.problems[pair].secondHub - hand.problems[pair].firstHub + hand.model.hubCount) % hand.model.hubCount;
  const blocks = worthIt.map(({ pair }) => [pair]).sort(([first], [second]) => diagonalOf(first) - diagonalOf(second));
  await solveJointly(hand, { blocks, seconds: hand.budget.oneMip, isolated: false });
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
