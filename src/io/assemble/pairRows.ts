import { InputError } from '../../engine/inputError';
import { quote } from '../../wording/text';
import type { Choice } from '../corrections';
import type { Table } from '../recognise/table';
import { distanceUnitIn, freightUnitIn } from '../units';
import type { ImportContext } from './context';
import type { Mention } from './mention';
import { NumberReader } from './numberReader';
import { TermReader } from './termCells';

export const MOST_FAULTS_NAMED = 20;

/** Rows that give no usable amount between two ends. */
export interface BadRows {
  count: number;
  /** As far as their amounts could be read. */
  freight: number;
  /** Of the first few. */
  readonly messages: string[];
  /** Another way to read some of them. */
  choice?: Choice;
}

/** The amounts of a list or a matrix, in columns, each between two of its `ends`. */
export class PairRows {
  readonly ends: Mention[] = [];
  readonly from: Uint32Array;
  readonly to: Uint32Array;
  readonly amount: Float64Array;
  readonly row: Uint32Array;
  readonly column: Uint16Array;
  /** An index into `dates`. */
  readonly day: Uint16Array;
  /** Dates or weekdays; none for undated amounts. */
  dates: readonly string[] = [];
  readonly badRows: BadRows = { count: 0, freight: 0, messages: [] };
  /** What of the table does not count, in a few words each: `3 cancelled rows`. */
  readonly leftOut: string[] = [];
  count = 0;
  /** A matrix with a row for each destination. */
  isTransposed = false;
  /** What the cells, a column of units or a row of units say that the amounts are in. */
  unitText = '';

  constructor(
    readonly table: Table,
    capacity: number,
  ) {
    this.from = new Uint32Array(capacity);
    this.to = new Uint32Array(capacity);
    this.amount = new Float64Array(capacity);
    this.row = new Uint32Array(capacity);
    this.column = new Uint16Array(capacity);
    this.day = new Uint16Array(capacity);
  }

  add(from: number, to: number, amount: number, row: number, column: number, day = 0): void {
    const { table } = this;
    if (amount < 0) {
      const what = table.kind === 'distances' ? 'a distance' : 'a flow';
      return this.reject(
        () =>
          `${table.at(row, column)}: ${quote(table.sheet.text(row, column))} is negative, which ${what} cannot be. Correct it, or delete it.`,
      );
    }
    this.from[this.count] = from;
    this.to[this.count] = to;
    this.amount[this.count] = amount;
    this.column[this.count] = column;
    this.day[this.count] = day;
    this.row[this.count++] = row;
  }

  /** Takes out the pairs that are marked, and gives their number. */
  remove(isMarked: Uint8Array): number {
    const columns = [this.from, this.to, this.amount, this.row, this.column, this.day];
    const before = this.count;
    this.count = 0;
    for (let pair = 0; pair < before; pair++) {
      if (isMarked[pair]) continue;
      for (const column of columns) column[this.count] = column[pair];
      this.count++;
    }
    return before - this.count;
  }

  /** A bad row of freight is kept to be told with the others. Any other stops the import. */
  reject(describe: () => string, freight = 0): void {
    if (this.table.kind !== 'shipments') throw new InputError(describe());
    if (this.badRows.count++ < MOST_FAULTS_NAMED) this.badRows.messages.push(describe());
    this.badRows.freight += Math.max(0, freight);
  }
}

/** What each end of a table sends and receives. */
export function freightOfEnds(pairs: PairRows): Float64Array {
  const freight = new Float64Array(pairs.ends.length);
  for (let pair = 0; pair < pairs.count; pair++) {
    freight[pairs.from[pair]] += pairs.amount[pair];
    if (pairs.to[pair] !== pairs.from[pair]) freight[pairs.to[pair]] += pairs.amount[pair];
  }
  return freight;
}

/** Gives the cells of a list or a matrix as numbers, and NaN for one that has none. */
export type CellReader = Pick<NumberReader, 'read' | 'unit' | 'notANumber'>;

export function amountsReader(
  table: Table,
  columns: number[],
  rows: Iterable<number>,
  context: ImportContext,
): CellReader {
  if (table.matrixOf) return new TermReader(table, table.matrixOf === 'hours', columns, rows, context);
  const nature = table.kind === 'distances' || table.kind === 'actuals' ? 'measure' : 'count';
  const unitOf = table.kind === 'shipments' ? freightUnitIn : distanceUnitIn;
  return new NumberReader(table, { columns, rows, nature, unitOf, isLenient: true }, context);
}

/** A dash means none. Among freight, `n/a` or `NaN` may hide an amount, so it is no blank there. */
export function isNothing(table: Table, text: string): boolean {
  return table.kind === 'distances' || table.kind === 'load-plan' || !!table.matrixOf || /^[-–—]*$/.test(text);
}
