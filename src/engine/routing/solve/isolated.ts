import { seededRandom } from '../../random';
import { searchPair } from '../search/searchPair';
import { ISOLATED } from '../shuttleTerms';
import { solvePairMips } from './pairMips';
import type { PlanInHand } from './planInHand';

/** The thesis's method: each pair sees only its own freight, and the answers are laid over each other as they come. */
export async function isolatePairs(hand: PlanInHand, pairs: readonly number[]): Promise<void> {
  const { best, problems } = hand;
  const outsideSpace = new Float64Array(best.shuttleSpace.length);
  for (const pair of pairs)
    best.replace(pair, searchPair(problems[pair], { terms: ISOLATED, attempts: 1, random: seededRandom(1) }));
  hand.beginStage('hub-pairs', 0.9);
  await solvePairMips(
    hand,
    pairs,
    (pair) => ({ problems: [problems[pair]], loads: [best.loads[pair]], outsideSpace }),
    (pair, { loads }) => best.replace(pair, loads[0]),
  );
}
