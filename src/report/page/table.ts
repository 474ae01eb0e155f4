import type { Tone } from '../keyFigures';
import { clipped, plainText, textWidth } from './fitText';
import { CELL_PADDING, INKS, type Box, type TableElement } from './page';

export interface Line {
  readonly cells: readonly string[];
  readonly bold?: boolean;
  readonly marked?: boolean;
  /** Colours the cells from `toneFrom` on, or else the last one. */
  readonly tone?: Tone;
  readonly toneFrom?: number;
}

const TALLEST_ROW = 30;
const LARGEST_SIZE = 12;
const LEAST_SIZE = 10;

/**
 * A table from the top of the box: the first column at the left and the rest at the right. Where it is too wide it
 * shrinks a little, and then its widest columns, which hold names, are cut short.
 */
export function fittedTable(box: Box, header: readonly string[], body: readonly Line[]): TableElement {
  const inks = INKS.light;
  const lines: Line[] = [{ cells: header, bold: true }, ...body].map((line) => ({
    ...line,
    cells: line.cells.map(plainText),
  }));
  const rowHeight = Math.min(TALLEST_ROW, box.height / lines.length);
  const widthsAt = (size: number): number[] =>
    header.map(
      (_, column) =>
        2 * CELL_PADDING + Math.max(...lines.map(({ cells, bold }) => textWidth(cells[column], { size, bold }))),
    );
  const sum = (widths: readonly number[]): number => widths.reduce((total, width) => total + width, 0);

  let size = Math.min(LARGEST_SIZE, Math.floor(rowHeight / 1.6));
  while (size > LEAST_SIZE && sum(widthsAt(size)) > box.width) size--;
  const natural = widthsAt(size);
  let cap = box.width;
  const capped = (): number[] => natural.map((width) => Math.min(width, cap));
  while (sum(capped()) > box.width) cap--;
  const spare = (box.width - sum(capped())) / header.length;
  const widths = capped().map((width) => width + spare);

  const rows = lines.map(({ cells, bold, marked, tone, toneFrom = header.length - 1 }, row) => ({
    fill: marked ? inks.marked : undefined,
    rule: row === 0 ? inks.title : inks.rule,
    cells: cells.map((text, column) => ({
      text: clipped(text, widths[column] - 2 * CELL_PADDING, { size, bold }),
      size,
      bold,
      colour: row === 0 ? inks.title : tone && column >= toneFrom ? inks[tone] : inks.ink,
      align: column === 0 ? ('left' as const) : ('right' as const),
    })),
  }));
  return { kind: 'table', box: { ...box, height: rowHeight * lines.length }, widths, rows };
}
