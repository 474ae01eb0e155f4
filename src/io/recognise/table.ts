import { quote } from '../../wording/text';
import { appliesTo, valuesFor, type Correction, type Setting } from '../corrections';
import { columnLetters, type Sheet } from '../sheets/sheet';
import { wordsOf } from '../units';
import { TABLE_KINDS, type Columns, type Field, type TableKind } from './fields';
import type { NameHint } from './tableNames';

export interface MatrixLayout {
  /** The rows and the columns that name the sites, such as one of names and one of ids. */
  readonly labelRows: readonly number[];
  readonly labelColumns: readonly number[];
  /** Those of the amounts. */
  readonly columns: readonly number[];
}

const UNRECOGNISED = 'its columns were not recognised';
export const PART_OF_A_PLAN = 'it is part of a plan';
export const OF_NO_USE = 'it holds neither freight nor distances';

/** A sheet with what has been made of it so far. Recognising and assembling fill it in, and the preview shows it. */
export class Table {
  /** `pairs` is freight or distances: which of them shows once the sites are placed. */
  kind: TableKind | 'pairs' | 'nothing' = 'nothing';
  /** Why it is read as nothing, to follow "was left out:". */
  reason = UNRECOGNISED;
  /** -1 where it has none. */
  headerRow = -1;
  headers: readonly string[] = [];
  columns: Columns = {};
  /** Columns that have as good a claim to a field as the one taken. */
  rivals: Partial<Record<Field, number>> = {};
  matrix?: MatrixLayout;
  /** What the cells of a matrix of lane terms or promises are. */
  matrixOf?: 'truck_cost' | 'hours';
  /** Where a list has a column of amounts for each weekday or date. */
  dayColumns?: readonly number[];
  /** Of its distances, once known. */
  unit?: string;
  /** Of its times, once known. */
  timeUnit?: string;

  constructor(
    readonly sheet: Sheet,
    readonly names: readonly string[],
    readonly hint: NameHint,
    private readonly corrections: readonly Correction[],
  ) {}

  setting(setting: Setting): string | undefined {
    return this.settings(setting).at(-1);
  }

  settings(setting: Setting): string[] {
    return valuesFor(this.corrections, this.sheet, setting);
  }

  /** Whether the planner set this for the table by its name, and not for every table. */
  hasOwnSetting(setting: Setting): boolean {
    return this.corrections.some((one) => one.setting === setting && !!one.table && appliesTo(one, this.sheet));
  }

  /** Whether the planner chose a column for the field, or none. */
  isChosen(field: Field): boolean {
    return this.settings('column').some((setting) => setting.startsWith(`${field}=`));
  }

  /** The kind that it has to be, because the planner or its plain name says so. */
  get requiredKind(): string | undefined {
    return (
      this.setting('read-as') ?? (this.hint.plain ? TABLE_KINDS.find((kind) => kind === this.hint.kind) : undefined)
    );
  }

  get isUnrecognised(): boolean {
    return this.kind === 'nothing' && this.reason === UNRECOGNISED;
  }

  setMatrix(matrix: MatrixLayout): void {
    const headerRow = matrix.labelRows[matrix.labelRows.length - 1];
    Object.assign(this, { matrix, headerRow, headers: this.sheet.row(matrix.labelRows[0]), columns: {}, rivals: {} });
  }

  leaveOut(reason: string): void {
    this.kind = 'nothing';
    this.reason = reason;
  }

  /** What stands above the header, such as a title. */
  get title(): string {
    const end = this.matrix?.labelRows[0] ?? this.headerRow;
    return Array.from({ length: Math.max(0, end) }, (_, row) => this.sheet.row(row).join(' ')).join(' ');
  }

  /** The words of its names and its title. */
  get called(): string {
    return wordsOf([...this.names, this.title].join(' '));
  }

  columnName(column: number): string {
    return this.headers[column] ? quote(this.headers[column]) : columnLetters(column);
  }

  /** Where a message points: `shipments.csv, row 7, column "packages"`. */
  at(row?: number, column?: number): string {
    const parts = [this.sheet.label];
    if (row !== undefined) parts.push(`row ${row + 1}`);
    if (column !== undefined && column >= 0) parts.push(`column ${this.columnName(column)}`);
    return parts.join(', ');
  }
}
