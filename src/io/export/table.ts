export type OutputCell = string | number | undefined;

/** A table on its way to a CSV file or a sheet. Rows are visited, not held, since there may be millions. */
export interface OutputTable {
  /** Without an extension: `terminals`. */
  readonly name: string;
  readonly header: readonly string[];
  readonly forEachRow: (visit: (row: readonly OutputCell[]) => void) => void;
}

export function tableOf<Item>(
  name: string,
  items: readonly Item[],
  columns: Record<string, (item: Item, index: number) => OutputCell>,
): OutputTable {
  const cells = Object.values(columns);
  return {
    name,
    header: Object.keys(columns),
    forEachRow: (visit) => items.forEach((item, index) => visit(cells.map((cell) => cell(item, index)))),
  };
}
