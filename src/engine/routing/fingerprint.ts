import type { PairProblem } from './pairProblem';

/** A 53-bit hash of all that decides a pair's best loads. Sites count by id, as an edit may shift their indexes. */
export function fingerprint(problem: PairProblem, ids: readonly string[], terminalCount: number): number {
  let high = 0x811c9dc5;
  let low = 0x1b873593;
  const mix = (word: number): void => {
    high = Math.imul(high ^ word, 0x9e3779b1);
    high ^= high >>> 15;
    low = Math.imul(low + word, 0x85ebca6b);
    low ^= low >>> 13;
  };
  const mixNumbers = (numbers: Float64Array): void => new Int32Array(numbers.buffer).forEach(mix);
  const { firstHub, secondHub, origins, destinations } = problem;
  for (const site of [terminalCount + firstHub, ...origins, terminalCount + secondHub, ...destinations]) {
    for (let index = 0; index < ids[site].length; index++) mix(ids[site].charCodeAt(index));
    mix(-1);
  }
  problem.packages.forEach(mix);
  mixNumbers(problem.truckCost);
  mixNumbers(Float64Array.of(problem.firstSortCost, problem.secondSortCost, problem.trailerCapacity, problem.trailersPerTruck, problem.minimumLoad));
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
