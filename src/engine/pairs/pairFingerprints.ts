import type { PairProblem } from './pairProblem';

/** Two independent 32-bit multiply-and-shift hashes, side by side. */
class Hash {
  private readonly halves = Int32Array.of(0x811c9dc5, 0x1b873593);

  add(words: Int32Array): void {
    let high = this.halves[0];
    let low = this.halves[1];
    for (let index = 0; index < words.length; index++) {
      high = Math.imul(high ^ words[index], 0x9e3779b1);
      high ^= high >>> 15;
      low = Math.imul(low + words[index], 0x85ebca6b);
      low ^= low >>> 13;
    }
    this.halves[0] = high;
    this.halves[1] = low;
  }

  get value(): number {
    return (this.halves[0] >>> 11) * 2 ** 32 + (this.halves[1] >>> 0);
  }
}

const END_OF_ID = -1;

const wordsOf = ({ buffer, byteOffset, length }: Float64Array): Int32Array =>
  new Int32Array(buffer, byteOffset, 2 * length);

/**
 * For each pair, a 53-bit hash of all that decides its best loads. Sites count by id, as an edit may shift their indexes.
 * Saved plans hold these hashes, so a change to the recipe has all their pairs solved again at the next edit.
 */
export function pairFingerprints(
  problems: readonly PairProblem[],
  ids: readonly string[],
  terminalCount: number,
): number[] {
  const idWords = ids.map((id) => Int32Array.from([...id.split('').map((unit) => unit.charCodeAt(0)), END_OF_ID]));
  const rules = new Float64Array(5);
  const ruleWords = wordsOf(rules);
  return problems.map((problem) => {
    const { origins, destinations, firstSortCost, secondSortCost, trailerCapacity, trailersPerTruck, minimumLoad } =
      problem;
    const hash = new Hash();
    hash.add(idWords[terminalCount + problem.firstHub]);
    for (let row = 0; row < origins.length; row++) hash.add(idWords[origins[row]]);
    hash.add(idWords[terminalCount + problem.secondHub]);
    for (let column = 0; column < destinations.length; column++) hash.add(idWords[destinations[column]]);
    hash.add(problem.packages);
    hash.add(wordsOf(problem.truckCost));
    rules.set([firstSortCost, secondSortCost, trailerCapacity, trailersPerTruck, minimumLoad]);
    hash.add(ruleWords);
    if (Math.max(problem.indoorRow, problem.indoorColumn) >= 0)
      hash.add(Int32Array.of(problem.indoorRow, problem.indoorColumn));
    if (problem.lateness) {
      const { price, byDefault, daysSaved } = problem.lateness;
      hash.add(wordsOf(Float64Array.of(price, byDefault)));
      if (daysSaved) hash.add(daysSaved);
    }
    return hash.value;
  });
}
