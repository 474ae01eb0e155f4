import { seededRandom } from '../../random';
import { measurePair, type PairLoads } from '../pairLoads';
import type { PairProblem } from '../pairProblem';
import { addUse, otherSpace, type ShuttleSpace } from '../shuttleSpace';
import { searchPair } from './searchPair';

/** Hub pairs to be improved together, against the shuttle space that the whole plan takes. */
export interface Block {
  readonly problems: readonly PairProblem[];
  /** Legal loads for each problem. */
  readonly loads: readonly PairLoads[];
  readonly shuttleSpace: ShuttleSpace;
}

export interface Pass {
  /** See `ShuttleTerms`. At 0 the whole plan's loaded cost never rises. */
  readonly perPackage: number;
  readonly attempts: number;
  readonly seed: number;
}

/** Searches each pair in turn, with the room that the ones before it left on the shuttles. */
export function searchBlock(
  { problems, loads, shuttleSpace }: Block,
  { perPackage, attempts, seed }: Pass,
): PairLoads[] {
  const space = shuttleSpace.slice();
  return problems.map((problem, pair) => {
    if (problem.total < problem.minimumLoad) return loads[pair];
    const before = measurePair(problem, loads[pair])!;
    const terms = { otherSpace: otherSpace(space, problem, before), perPackage };
    const found = searchPair(problem, {
      terms,
      start: loads[pair],
      attempts,
      random: seededRandom(seed + 7919 * problem.total),
    });
    addUse(space, problem, before, -1);
    addUse(space, problem, measurePair(problem, found)!, 1);
    return found;
  });
}
