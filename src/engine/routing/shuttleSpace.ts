import type { PairUse } from './pairLoads';
import type { PairProblem } from './pairProblem';

/** The space taken on every shuttle: a terminal's outbound one at `2 * terminal`, and its inbound one next to it. */
export type ShuttleSpace = Float64Array;

export function shuttleOfLine({ origins, destinations }: PairProblem, line: number): number {
  return line < origins.length ? 2 * origins[line] : 2 * destinations[line - origins.length] + 1;
}

/** Adds a pair's use to the shuttles, or takes it off with a sign of -1. */
export function addUse(space: ShuttleSpace, problem: PairProblem, use: PairUse, sign: 1 | -1): void {
  for (let line = 0; line < use.shuttleSpace.length; line++)
    space[shuttleOfLine(problem, line)] += sign * use.shuttleSpace[line];
}

/** What the other pairs take on each of this pair's shuttles. */
export function otherSpace(space: ShuttleSpace, problem: PairProblem, use: PairUse): Float64Array {
  return use.shuttleSpace.map((own, line) => space[shuttleOfLine(problem, line)] - own);
}
