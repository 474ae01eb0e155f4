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
  /** See `ShuttlePricing`. At 0 the whole plan's loaded cost never rises. */
  readonly perPackage: number;
  readonly attempts: number;
  readonly seed: number;
}

/** In each pass, searches every pair in turn with the room that the ones before it left on the shuttles. */
export function searchBlock(block: Block, passes: readonly Pass[]): PairLoads[] {
  const space = block.shuttleSpace.slice();
  const loads = [...block.loads];
  const uses = block.problems.map((problem, pair) => measurePair(problem, loads[pair])!);
  for (const { perPackage, attempts, seed } of passes) {
    block.problems.forEach((problem, pair) => {
      const pricing = { otherSpace: otherSpace(space, problem, uses[pair]), perPackage };
      // Any large prime would do: it gives pairs unlike random numbers, whatever their order in the block.
      const random = seededRandom(seed + 7919 * problem.total);
      loads[pair] = searchPair(problem, { pricing, start: loads[pair], attempts, random });
      addUse(space, problem, uses[pair], -1);
      uses[pair] = measurePair(problem, loads[pair])!;
      addUse(space, problem, uses[pair], 1);
    });
  }
  return loads;
}
