import { isInputError } from '../engine/inputError';
import { Question, tableKey, type Offer, type TableName, type Unplaced } from './corrections';
import { importOpened, type Imported, type ImportOptions } from './importNetwork';
import { tablesOf } from './recognise/recognise';
import type { Table } from './recognise/table';
import type { OpenedFiles } from './sheets/openFiles';

/** What a table was taken for, with its first cells. */
export interface TablePreview
  extends
    TableName,
    Pick<
      Table,
      'kind' | 'reason' | 'headerRow' | 'headers' | 'columns' | 'dayColumns' | 'matrix' | 'unit' | 'timeUnit'
    > {
  readonly key: string;
  readonly encoding?: string;
  readonly rowCount: number;
  readonly firstRows: readonly (readonly string[])[];
}

export interface Problem extends Offer {
  readonly unplaced?: Unplaced;
}

/** Has either `imported` or a `problem`. */
export interface ImportPreview {
  readonly tables: readonly TablePreview[];
  readonly imported?: Imported;
  readonly problem?: Problem;
}

const ROWS_SHOWN = 8;
const COLUMNS_SHOWN = 60;

function previewOf({
  sheet,
  kind,
  reason,
  headerRow,
  headers,
  columns,
  dayColumns,
  matrix,
  unit,
  timeUnit,
}: Table): TablePreview {
  let length = Math.min(sheet.rowCount, Math.max(0, headerRow) + 1 + ROWS_SHOWN);
  while (length > 0 && sheet.filled(length - 1) === 0) length--;
  let rowCount = 0;
  for (let row = headerRow + 1; row < sheet.rowCount; row++) if (sheet.filled(row) > 0) rowCount++;
  const firstRows = Array.from({ length }, (_, row) => sheet.row(row).slice(0, COLUMNS_SHOWN));
  const name = { key: tableKey(sheet), file: sheet.file, sheet: sheet.sheet, encoding: sheet.encoding };
  return {
    ...name,
    kind,
    reason,
    headerRow,
    headers,
    columns,
    dayColumns,
    matrix,
    unit,
    timeUnit,
    rowCount,
    firstRows,
  };
}

export function problemOf(error: unknown): Problem {
  if (!isInputError(error)) throw error;
  const { choices = [], unplaced } = error instanceof Question ? error : {};
  return { message: error.message, choices, unplaced };
}

/** An import that also tells how far it got, so that a planner can correct it. */
export async function previewImport(opened: OpenedFiles, options: ImportOptions): Promise<ImportPreview> {
  const tables = tablesOf(opened.sheets, options.corrections ?? []);
  const outcome = await importOpened(opened, tables, options).then(
    (imported) => ({ imported }),
    (error: unknown) => ({ problem: problemOf(error) }),
  );
  return { tables: tables.map(previewOf), ...outcome };
}
