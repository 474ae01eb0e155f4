import { foldText } from '../foldText';

const LONGEST = 60;
const MOST_MATCHES = 3;

/** The letters to add, drop, change or swap with a neighbour, to turn one text into the other. */
function slipsBetween(first: string, second: string): number {
  let [before, last] = [[] as number[], Array.from({ length: second.length + 1 }, (_, at) => at)];
  for (let row = 1; row <= first.length; row++) {
    const next = [row];
    for (let column = 1; column <= second.length; column++) {
      const swapped = row > 1 && first[row - 1] === second[column - 2] && first[row - 2] === second[column - 1];
      const changed = last[column - 1] + Number(first[row - 1] !== second[column - 1]);
      next.push(Math.min(last[column] + 1, next[column - 1] + 1, changed, swapped ? before[column - 2] + 1 : Infinity));
    }
    [before, last] = [last, next];
  }
  return last[second.length];
}

/** The candidates that the text is most likely a slip for; none if nothing is close. */
export function nearMatches(text: string, candidates: readonly string[]): string[] {
  const keyOf = (written: string): string => foldText(written).replaceAll(' ', '').slice(0, LONGEST);
  const key = keyOf(text);
  const scored = [...new Set(candidates)].map((candidate) => ({
    candidate,
    slips: slipsBetween(key, keyOf(candidate)),
  }));
  const fewest = Math.min(1 + Math.floor(key.length / 6), ...scored.map(({ slips }) => slips));
  return scored
    .filter(({ slips }) => slips === fewest)
    .slice(0, MOST_MATCHES)
    .map(({ candidate }) => candidate);
}
