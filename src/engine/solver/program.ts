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

/** GLPK takes a value within 1e-5 of a whole number for whole, and reports it rounded. */
const TOLERANCE = 2e-5;

/** A linear or mixed-integer program to minimise, in no solver's own form. */
export class Program {
  readonly columns: Column[] = [];
  readonly rows: Row[] = [];

  /** Returns the new column's index. */
  addColumn({ cost = 0, least = 0, most = Infinity, whole = false }: Partial<Column>): number {
    return this.columns.push({ cost, least, most, whole }) - 1;
  }

  setLeast(column: number, least: number): void {
    this.columns[column] = { ...this.columns[column], least };
  }

  addCost(column: number, cost: number): void {
    this.columns[column] = { ...this.columns[column], cost: this.columns[column].cost + cost };
  }

  /** A column may stand only once among the terms. */
  addRow(terms: readonly Term[], { least = -Infinity, most = Infinity }: { least?: number; most?: number }): void {
    this.rows.push({ terms, least, most });
  }

  /** Whether a solver's answer keeps every bound and row, and costs what it claims. */
  accepts({ values, cost }: Solution): boolean {
    const within = (value: number, least: number, most: number, size: number): boolean =>
      value >= least - TOLERANCE * (1 + size) && value <= most + TOLERANCE * (1 + size);
    const sumWithin = (terms: readonly Term[], least: number, most: number): boolean => {
      let sum = 0;
      let size = 0;
      for (const [column, coefficient] of terms) {
        sum += coefficient * values[column];
        size += Math.abs(coefficient) * (1 + Math.abs(values[column]));
      }
      return within(sum, least, most, size);
    };
    return (
      this.columns.every(({ least, most }, column) => within(values[column], least, most, Math.abs(values[column]))) &&
      this.rows.every(({ terms, least, most }) => sumWithin(terms, least, most)) &&
      sumWithin(
        this.columns.map((column, index) => [index, column.cost]),
        cost,
        cost,
      )
    );
  }
}

export interface SolveLimits {
  /** The work allowed, as the time that it takes on a typical core. GLPK counts steps, so a slow machine does as much. */
  readonly seconds: number;
  /** Solve the LP, with no column held to whole values. */
  readonly relaxed?: boolean;
}

/** `feasible` was cut short, and with `none` the values mean nothing. Check every answer before using it. */
export interface Solution {
  readonly status: 'optimal' | 'feasible' | 'none';
  readonly cost: number;
  readonly values: Float64Array;
  /** The clock stopped the solve before its work was done, so another machine may give another answer. */
  readonly timeLimitReached?: boolean;
}

export type Solver = (program: Program, limits: SolveLimits) => Solution;
