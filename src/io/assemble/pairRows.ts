import { InputError } from '../../engine/inputError';
import { quote } from '../../wording/text';
import type { Table } from '../recognise/table';
import { distanceUnitIn, freightUnitIn } from '../units';
import type { ImportContext } from './context';
import type { Mention } from './mention';
import { NumberReader } from './numberReader';

/** The amounts of a list or a matrix, in columns, each between two of its `ends`. */
export class PairRows {
  readonly ends: Mention[] = [];
  readonly from: Uint32Array;
  readonly to: Uint32Array;
  readonly amount: Float64Array;
  readonly row: Uint32Array;
  count = 0;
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
  }

  add(from: number, to: number, amount: number, row: number, column: number): void {
    if (amount < 0) {
      const what = this.table.kind === 'distances' ? 'a distance' : 'a flow';
      throw new InputError(
        `${this.table.at(row, column)}: ${quote(this.table.sheet.text(row, column))} is negative, which ${what} cannot be. Correct it, or delete it.`,
      );
    }
    this.from[this.count] = from;
    this.to[this.count] = to;
    this.amount[this.count] = amount;
    this.row[this.count++] = row;
  }
}

export function amountsReader(
  table: Table,
  columns: number[],
  rows: Iterable<number>,
  context: ImportContext,
): NumberReader {
  const nature = table.kind === 'distances' ? 'measure' : 'count';
  const unitOf = table.kind === 'shipments' ? freightUnitIn : distanceUnitIn;
  return new NumberReader(table, { columns, rows, nature, unitOf }, context);
}

/** A dash means none. Among freight, `n/a` or `NaN` may hide an amount, so it is no blank there. */
export function isNothing(table: Table, text: string): boolean {
  return table.kind === 'distances' || /^[-–—]*$/.test(text);
}
