import { guardFormula } from '../formulaGuard';
import type { OutputCell, OutputTable } from './table';

export interface CsvOptions {
  /**
   * Writes ids exactly as they are, for scripts that join them to the planner's own files.
   * Other text that starts like a formula is always guarded.
   */
  readonly exactIds?: boolean;
}

const ID_COLUMN = /^(id|terminal|origin|destination|from|to|at|next|via(_\d)?|\w+_hub)$/;
const ROWS_IN_A_CHUNK = 4096;

function quoted(text: string): string {
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvOf({ header, forEachRow }: OutputTable, { exactIds = false }: CsvOptions = {}): string {
  const exact = header.map((column) => exactIds && ID_COLUMN.test(column));
  const write = (cell: OutputCell, column: number): string | number =>
    typeof cell === 'string' ? quoted(exact[column] ? cell : guardFormula(cell)) : (cell ?? '');
  const chunks: string[] = [];
  let lines = [header.map((title) => quoted(guardFormula(title))).join(',')];
  forEachRow((row) => {
    if (lines.length === ROWS_IN_A_CHUNK) {
      chunks.push(lines.join('\n'));
      lines = [];
    }
    lines.push(row.map(write).join(','));
  });
  return [...chunks, lines.join('\n'), ''].join('\n');
}

/** Each table as `name.csv` and its text. */
export function csvFiles(tables: readonly OutputTable[], options?: CsvOptions): Record<string, string> {
  return Object.fromEntries(tables.map((table) => [`${table.name}.csv`, csvOf(table, options)]));
}
