/** A number for some ordered pairs of sites. It takes 12 bytes a pair, whether it holds three pairs or all of them. */
export interface PairValues {
  readonly ids: readonly string[];
  /** Each pair as `from * ids.length + to`, rising. */
  readonly cells: Int32Array;
  readonly values: Float64Array;
}

export type PairReader = (from: string, to: string) => number | undefined;

/** Gathers values in any order. A later value for a pair replaces an earlier one. */
export class PairValuesBuilder {
  private readonly indexOf = new Map<string, number>();
  private readonly rows: Map<number, number>[] = [];

  /** Returns the value that it replaces. */
  set(from: string, to: string, value: number): number | undefined {
    const [row, column] = [this.rows[this.index(from)], this.index(to)];
    const earlier = row.get(column);
    row.set(column, value);
    return earlier;
  }

  /** Undefined where no value was set. */
  build(): PairValues | undefined {
    const count = this.rows.reduce((sum, row) => sum + row.size, 0);
    if (count === 0) return undefined;
    const ids = [...this.indexOf.keys()];
    const [cells, values] = [new Int32Array(count), new Float64Array(count)];
    let at = 0;
    this.rows.forEach((row, from) => {
      for (const to of Int32Array.from(row.keys()).sort()) {
        cells[at] = from * ids.length + to;
        values[at++] = row.get(to)!;
      }
    });
    return { ids, cells, values };
  }

  private index(id: string): number {
    if (!this.indexOf.has(id)) this.indexOf.set(id, this.rows.push(new Map()) - 1);
    return this.indexOf.get(id)!;
  }
}

const readers = new WeakMap<PairValues, PairReader>();
const NO_VALUE: PairReader = () => undefined;

/** Looks values up by site id. Made once for each table. */
export function pairReader(table: PairValues | undefined): PairReader {
  if (!table) return NO_VALUE;
  const known = readers.get(table);
  if (known) return known;
  const { ids, cells, values } = table;
  const indexOf = new Map(ids.map((id, index) => [id, index]));
  const firstOfRow = new Int32Array(ids.length + 1);
  for (let at = 0; at < cells.length; at++) firstOfRow[Math.floor(cells[at] / ids.length) + 1]++;
  for (let row = 0; row < ids.length; row++) firstOfRow[row + 1] += firstOfRow[row];
  const reader: PairReader = (from, to) => {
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
  readers.set(table, reader);
  return reader;
}

const largest = new WeakMap<PairValues, number>();

/** 0 without a table. Found once for each. */
export function largestOf(table: PairValues | undefined): number {
  if (!table) return 0;
  if (!largest.has(table))
    largest.set(
      table,
      table.values.reduce((most, value) => Math.max(most, value), 0),
    );
  return largest.get(table)!;
}

export function forEachPair(
  table: PairValues | undefined,
  visit: (from: string, to: string, value: number) => void,
): void {
  if (!table) return;
  const { ids, cells, values } = table;
  for (let at = 0; at < cells.length; at++)
    visit(ids[Math.floor(cells[at] / ids.length)], ids[cells[at] % ids.length], values[at]);
}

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
