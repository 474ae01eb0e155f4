import { InputError } from '../inputError';
import type { PHubProblem } from './pHubMedian';

const COORDINATES_PER_DISTANCE = 1000;

/** Numbers such as p and the rates, which other layouts put between n and their matrices. */
const MOST_LEADING_NUMBERS = 5;

/** Whether a second n × n matrix follows the first, and one of them is symmetric with a diagonal of zeros. */
function hasDistanceMatrix(numbers: readonly number[], nodeCount: number): boolean {
  const cells = nodeCount ** 2;
  const isDistances = (start: number): boolean =>
    numbers.slice(start, start + cells).every((value, cell) => {
      const [from, to] = [Math.floor(cell / nodeCount), cell % nodeCount];
      return from === to ? value === 0 : value > 0 && value === numbers[start + to * nodeCount + from];
    });
  const starts = [...Array(MOST_LEADING_NUMBERS + 1).keys()].filter((start) => start + 2 * cells <= numbers.length);
  return nodeCount > 2 && starts.some((start) => isDistances(start + cells) || isDistances(start));
}

/** Reads the text of an OR-Library Australia Post file: n; n pairs x y; n × n flows; a p to ignore; χ, α and δ. */
export function parseApFile(text: string, name: string): PHubProblem {
  const words = text
    .split('\n')
    .flatMap((line, index) => (line.match(/\S+/g) ?? []).map((word) => ({ word, line: index + 1 })));
  const nodeCount = Number(words[0]?.word);
  if (!Number.isInteger(nodeCount) || nodeCount < 1) {
    throw new InputError(`${name}, line ${words[0]?.line ?? 1}: an AP file begins with its number of nodes.`);
  }
  const afterCount = words.slice(1).map(({ word }) => Number(word));
  if (hasDistanceMatrix(afterCount, nodeCount)) {
    throw new InputError(
      `${name} is not in the AP layout: its ${afterCount.length} numbers after n are a matrix of flows and one of distances, as in a CAB file, with no coordinates. ` +
        'An AP file has n, n pairs of coordinates, n × n flows, a number of hubs and three rates.',
    );
  }
  const firstFlow = 1 + 2 * nodeCount;
  const needed = firstFlow + nodeCount ** 2 + 4;
  if (words.length < needed) {
    throw new InputError(
      `${name}, line ${words.at(-1)?.line}: the file ends after ${words.length} numbers, and ${nodeCount} nodes need ${needed} ` +
        '(coordinates, flows, a number of hubs and three rates).',
    );
  }
  const numbers = Float64Array.from(words.slice(0, needed), ({ word, line }, index) => {
    const value = Number(word);
    if (!Number.isFinite(value)) throw new InputError(`${name}, line ${line}: "${word}" is not a number.`);
    if (value < 0 && index >= firstFlow)
      throw new InputError(`${name}, line ${line}: a flow or rate cannot be negative (${word}).`);
    return value;
  });
  const flow = numbers.slice(firstFlow, firstFlow + nodeCount ** 2);
  const distance = flow.map((_, cell) => {
    const [from, to] = [1 + 2 * Math.floor(cell / nodeCount), 1 + 2 * (cell % nodeCount)];
    return Math.hypot(numbers[from] - numbers[to], numbers[from + 1] - numbers[to + 1]) / COORDINATES_PER_DISTANCE;
  });
  const [collection, transfer, distribution] = numbers.slice(-3);
  return { nodeCount, distance, flow, collection, transfer, distribution };
}
