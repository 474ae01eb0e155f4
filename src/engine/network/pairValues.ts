import { perObject } from '../memoise';

/** A number for some ordered pairs of sites. It takes 12 bytes a pair, whether it holds three pairs or all of them. */
export interface PairValues {
  readonly ids: readonly string[];
  /** Each pair as `from * ids.length + to`, rising. */
  readonly cells: Int32Array;
  readonly values: Float64Array;
}

export type PairReader = (from: string, to: string) => number | undefined;

/** From a square matrix over `ids` with NaN where there is no value; undefined if it has none at all. */
export function pairValuesOf(ids: readonly string[], matrix: Float64Array): PairValues | undefined {
  let count = 0;
  for (let cell = 0; cell < matrix.length; cell++) if (!Number.isNaN(matrix[cell])) count++;
  if (count === 0) return undefined;
  const [cells, values] = [new Int32Array(count), new Float64Array(count)];
  for (let cell = 0, at = 0; cell < matrix.length; cell++) {
    if (Number.isNaN(matrix[cell])) continue;
    cells[at] = cell;
    values[at++] = matrix[cell];
  }
  return { ids, cells, values };
}

const NO_VALUE: PairReader = () => undefined;

/** Looks values up by site id. Made once for each table. */
export const pairReader = (table: PairValues | undefined): PairReader => (table ? readerOf(table) : NO_VALUE);

const readerOf = perObject(({ ids, cells, values }: PairValues): PairReader => {
  const indexOf = new Map(ids.map((id, index) => [id, index]));
  const firstOfRow = new Int32Array(ids.length + 1);
  for (let at = 0; at < cells.length; at++) firstOfRow[Math.floor(cells[at] / ids.length) + 1]++;
  for (let row = 0; row < ids.length; row++) firstOfRow[row + 1] += firstOfRow[row];
  return (from, to) => {
    const row = indexOf.get(from);
    const column = row === undefined ? undefined : indexOf.get(to);
    if (row === undefined || column === undefined) return undefined;
    const cell = row * ids.length + column;
    // A row holds each column at most once, so in a nearly full row the pair is within a step or two of its column.
    let low = Math.max(firstOfRow[row], firstOfRow[row + 1] - (ids.length - column));
    let high = Math.min(firstOfRow[row + 1] - 1, firstOfRow[row] + column);
    while (low <= high) {
      const middle = (low + high) >> 1;
      if (cells[middle] === cell) return values[middle];
      if (cells[middle] < cell) low = middle + 1;
      else high = middle - 1;
    }
    return undefined;
  };
});

/** Found once for each table. */
export const largestOf = perObject(({ values }: PairValues) =>
  values.reduce((most, value) => Math.max(most, value), 0),
);

/** What belongs to an ordered pair of sites, by their ids. */
export interface OfPair {
  readonly from: string;
  readonly to: string;
}

/** Looks a short list up by site id. Of two entries for one pair, the later counts. */
export function pairFinder<Entry extends OfPair>(
  entries: readonly Entry[] = [],
): (from: string, to: string) => Entry | undefined {
  if (entries.length === 0) return () => undefined;
  const rows = new Map<string, Map<string, Entry>>();
  for (const entry of entries) rows.set(entry.from, (rows.get(entry.from) ?? new Map()).set(entry.to, entry));
  return (from, to) => rows.get(from)?.get(to);
}
