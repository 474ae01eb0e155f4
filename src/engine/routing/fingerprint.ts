import type { PairProblem } from './pairProblem';

/** The two halves of the hash under way. A closure's variables would each be boxed, as they outgrow a small integer. */
const halves = new Int32Array(2);

function mix(word: number): void {
  const high = Math.imul(halves[0] ^ word, 0x9e3779b1);
  const low = Math.imul(halves[1] + word, 0x85ebca6b);
  halves[0] = high ^ (high >>> 15);
  halves[1] = low ^ (low >>> 13);
}

function mixWords(words: Int32Array): void {
  for (let index = 0; index < words.length; index++) mix(words[index]);
}

const number = new Float64Array(1);
const wordsOfNumber = new Int32Array(number.buffer);

function mixNumber(value: number): void {
  number[0] = value;
  mixWords(wordsOfNumber);
}

function mixId(id: string): void {
  for (let index = 0; index < id.length; index++) mix(id.charCodeAt(index));
  mix(-1);
}

/**
 * A 53-bit hash of all that decides a pair's best loads. Sites count by id, as an edit may shift their indexes.
 * Saved plans hold these hashes, so a change to it has their untouched pairs solved again.
 */
export function fingerprint(problem: PairProblem, ids: readonly string[], terminalCount: number): number {
  const { truckCost, firstSortCost, secondSortCost, trailerCapacity, trailersPerTruck, minimumLoad } = problem;
  halves.set([0x811c9dc5, 0x1b873593]);
  mixId(ids[terminalCount + problem.firstHub]);
  for (const origin of problem.origins) mixId(ids[origin]);
  mixId(ids[terminalCount + problem.secondHub]);
  for (const destination of problem.destinations) mixId(ids[destination]);
  mixWords(problem.packages);
  mixWords(new Int32Array(truckCost.buffer, truckCost.byteOffset, 2 * truckCost.length));
  [firstSortCost, secondSortCost, trailerCapacity, trailersPerTruck, minimumLoad].forEach(mixNumber);
  return (halves[0] >>> 11) * 2 ** 32 + (halves[1] >>> 0);
}
