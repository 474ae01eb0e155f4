export interface Column {
  readonly cost: number;
  readonly least: number;
  readonly most: number;
  readonly whole: boolean;
}

/** A column's index and its coefficient. */
export type Term = readonly [column: number, coefficient: number];

export interface Row {
  readonly terms: readonly Term[];
  readonly least: number;
  readonly most: number;
}

/** A linear or mixed-integer program to minimise, in no solver's own form. */
export class Program {
  readonly columns: Column[] = [];
  readonly rows: Row[] = [];

  /** Returns the new column's index. */
  addColumn({ cost = 0, least = 0, most = Infinity, whole = false }: Partial<Column>): number {
    return this.columns.push({ cost, least, most, whole }) - 1;
  }

  addCost(column: number, cost: number): void {
    this.columns[column] = { ...this.columns[column], cost: this.columns[column].cost + cost };
  }

  /** A column may stand only once among the terms. */
  addRow(terms: readonly Term[], { least = -Infinity, most = Infinity }: { least?: number; most?: number }): void {
    this.rows.push({ terms, least, most });
  }
}

export interface SolveLimits {
  readonly seconds: number;
  /** Stop once the answer is proven within this share of the optimum. */
  readonly gap?: number;
  /** Solve the LP, with no column held to whole values. */
  readonly relaxed?: boolean;
}

/**
 * `optimal` holds to within the gap asked for, and `feasible` was cut short. With `none` the values mean nothing.
 * Check every answer before using it.
 */
export interface Solution {
  readonly status: 'optimal' | 'feasible' | 'none';
  readonly cost: number;
  readonly values: Float64Array;
}

export type Solver = (program: Program, limits: SolveLimits) => Solution;
