import { quote } from '../../wording/text';
import type { TableName } from '../corrections';
import { checkRows } from '../limits';

/** Text, or a number that a workbook stored as one. A blank is empty text. */
export type Cell = string | number;

export interface SheetSource extends TableName {
  /** These two only for a text file. */
  readonly delimiter?: string;
  readonly encoding?: string;
}

/** What a workbook does not show of a sheet. Rows that a filter passes over are hidden too. */
export interface Hidden {
  readonly sheet: boolean;
  readonly rows: ReadonlySet<number>;
  readonly columns: ReadonlySet<number>;
}

const MOST_COLUMNS = 2 ** 14;
const BLOCK_BITS = 12;
const BLOCK_SIZE = 1 << BLOCK_BITS;
/** The first million cells stay as they came, which is quicker to read. */
const PLAIN_BLOCKS = 256;

/** A block of texts as one. Millions of serial numbers and times, each a text of its own, take twice the memory. */
interface PackedBlock {
  readonly text: string;
  /** One more than there are cells. */
  readonly starts: Uint16Array | Uint32Array;
}

function packed(cells: Cell[]): Cell[] | PackedBlock {
  if (!cells.every((cell) => typeof cell === 'string')) return cells;
  const text = cells.join('');
  const starts = new (text.length < 2 ** 16 ? Uint16Array : Uint32Array)(cells.length + 1);
  cells.forEach((cell, at) => (starts[at + 1] = starts[at] + cell.length));
  return { text, starts };
}

/** The cells of a text file or of one sheet of a workbook. Rows and columns count from 0. */
export class Sheet implements SheetSource {
  readonly file: string;
  readonly sheet?: string;
  readonly delimiter?: string;
  readonly encoding?: string;
  /** What was assumed in reading it, to be told if it is used. */
  readonly notes: string[] = [];
  /** Why its rows stop early, to be thrown if it is used. */
  fault?: string;
  hidden: Hidden = { sheet: false, rows: new Set(), columns: new Set() };
  // One flat list, in blocks. An array for each of a million rows would take several times the memory, and one array for
  // all would be copied each time that it grows.
  private lastBlock: Cell[] = [];
  private readonly blocks: (Cell[] | PackedBlock)[] = [this.lastBlock];
  private readonly rowStarts = [0];
  private repeated?: Set<number>;

  constructor({ file, sheet, delimiter, encoding }: SheetSource) {
    this.file = file;
    this.sheet = sheet;
    this.delimiter = delimiter;
    this.encoding = encoding;
  }

  /** How messages name it. */
  get label(): string {
    return this.sheet === undefined ? this.file : `${this.file}, sheet ${quote(this.sheet)}`;
  }

  get rowCount(): number {
    return this.rowStarts.length - 1;
  }

  get isEmpty(): boolean {
    return this.blocks.every((block) =>
      Array.isArray(block) ? block.every((cell) => cell === '') : block.text === '',
    );
  }

  addRow<Raw>(raw: readonly Raw[], cellOf: (raw: Raw, column: number) => Cell): void {
    const start = this.rowStarts[this.rowCount];
    checkRows(this.file, 0, start + raw.length);
    for (let column = 0; column < raw.length; column++) {
      if (this.lastBlock.push(cellOf(raw[column], column)) < BLOCK_SIZE) continue;
      if (this.blocks.length > PLAIN_BLOCKS) this.blocks[this.blocks.length - 1] = packed(this.lastBlock);
      this.blocks.push((this.lastBlock = []));
    }
    this.rowStarts.push(start + raw.length);
  }

  markRepeated(row: number, column: number): void {
    (this.repeated ??= new Set()).add(row * MOST_COLUMNS + column);
  }

  /** Whether the cell only repeats the first of those that it is merged with. */
  isRepeated(row: number, column: number): boolean {
    return !!this.repeated?.has(row * MOST_COLUMNS + column);
  }

  width(row: number): number {
    return row >= 0 && row < this.rowCount ? this.rowStarts[row + 1] - this.rowStarts[row] : 0;
  }

  cell(row: number, column: number | undefined): Cell {
    return column !== undefined && column >= 0 && column < this.width(row)
      ? this.cellAt(this.rowStarts[row] + column)
      : '';
  }

  text(row: number, column: number | undefined): string {
    const cell = this.cell(row, column);
    return typeof cell === 'string' ? cell : String(cell);
  }

  row(row: number): string[] {
    return Array.from({ length: this.width(row) }, (_, column) => this.text(row, column));
  }

  /** How many cells of the row are not blank. */
  filled(row: number): number {
    let count = 0;
    for (let at = this.rowStarts[row]; at < this.rowStarts[row + 1]; at++) if (this.isFilledAt(at)) count++;
    return count;
  }

  /** The first cells of a column below a row that are not blank. */
  sample(column: number | undefined, belowRow: number, most: number): string[] {
    const texts: string[] = [];
    for (let row = belowRow + 1; row < this.rowCount && texts.length < most; row++) {
      if (this.cell(row, column) !== '') texts.push(this.text(row, column));
    }
    return texts;
  }

  /** The different texts among about `most` cells of a column below a row, taken evenly from top to bottom. */
  variety(column: number | undefined, belowRow: number, most: number): string[] {
    const texts = new Set<string>();
    const step = Math.ceil(this.rowCount / most);
    for (let row = belowRow + 1; row < this.rowCount; row += step) texts.add(this.text(row, column));
    return [...texts].filter(Boolean);
  }

  /** Makes no text of a packed cell. */
  private isFilledAt(at: number): boolean {
    const block = this.blocks[at >> BLOCK_BITS];
    const within = at & (BLOCK_SIZE - 1);
    return Array.isArray(block) ? block[within] !== '' : block.starts[within] < block.starts[within + 1];
  }

  private cellAt(at: number): Cell {
    const block = this.blocks[at >> BLOCK_BITS];
    const within = at & (BLOCK_SIZE - 1);
    return Array.isArray(block) ? block[within] : block.text.slice(block.starts[within], block.starts[within + 1]);
  }
}

/** As a spreadsheet heads it: A, B, … AA. */
export function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}
