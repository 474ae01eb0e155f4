import type { Theme } from '../../state/view/view';
import type { KeyFigure } from '../keyFigures';
import { fittedText, plainText, wrapped } from './fitText';
import { INKS, LINE_HEIGHT, type Box, type Element, type ShapeElement } from './page';

export const rectangle = (box: Box, colour: string): ShapeElement => ({
  kind: 'shape',
  shape: 'rectangle',
  box,
  colour,
});

/** Equal boxes side by side. */
export function columnsOf(box: Box, count: number, gap: number): Box[] {
  const width = (box.width - gap * (count - 1)) / count;
  return Array.from({ length: count }, (_, column) => ({ ...box, x: box.x + column * (width + gap), width }));
}

/** A box of this width at the left, and what remains at its right. */
export function splitAt(box: Box, width: number, gap: number): [Box, Box] {
  return [
    { ...box, width },
    { ...box, x: box.x + width + gap, width: box.width - width - gap },
  ];
}

/** A box of this height at the top, and what remains beneath it. */
export function splitBelow(box: Box, height: number, gap: number): [Box, Box] {
  return [
    { ...box, height },
    { ...box, y: box.y + height + gap, height: box.height - height - gap },
  ];
}

/** A row of large figures, each beside a rule. */
export function figureRow(box: Box, figures: readonly KeyFigure[], theme: Theme): Element[] {
  const inks = INKS[theme];
  const small = box.height < 60 ? 10 : 12;
  const line = small * LINE_HEIGHT;
  const large = Math.floor((box.height - 2 * line - 2) / LINE_HEIGHT);
  return columnsOf(box, Math.max(4, figures.length), 12).flatMap((column, index) => {
    if (index >= figures.length) return [];
    const { label, value, note, tone } = figures[index];
    const [rule, text] = splitAt(column, 2, 9);
    return [
      rectangle(rule, inks[tone ?? 'rule']),
      fittedText({ ...text, height: line }, label, { size: small, colour: inks.muted }, 8),
      fittedText(
        { ...text, y: box.y + line + 1, height: large * LINE_HEIGHT },
        value,
        { size: large, colour: inks[tone ?? 'title'], bold: true },
        Math.floor(large / 2) + 1,
      ),
      fittedText({ ...text, y: box.y + box.height - line, height: line }, note, { size: small, colour: inks.muted }, 8),
    ];
  });
}

export interface Note {
  readonly heading: string;
  readonly text: string;
  readonly isWarning?: boolean;
}

const NOTE_SIZES = [15, 14, 13, 12, 11, 10];
/** A line holds at least this many times the size of its text. */
const SHORTEST_LINE = 16;

/** Headed paragraphs, one under another, as large as lets them all fit. */
export function noteColumn(box: Box, notes: readonly Note[], theme: Theme = 'light'): Element[] {
  const inks = INKS[theme];
  const linesAt = (size: number): number[] =>
    notes.map(({ text }) => wrapped(plainText(text), box.width, { size }).length);
  const roomAt = (size: number): number =>
    Math.floor((box.height + size - notes.length * (size + 2)) / (size * LINE_HEIGHT)) - notes.length;
  const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);
  const size =
    NOTE_SIZES.find((tried) => tried * SHORTEST_LINE <= box.width && sum(linesAt(tried)) <= roomAt(tried)) ??
    NOTE_SIZES.at(-1)!;
  const lines = linesAt(size);
  while (sum(lines) > Math.max(notes.length, roomAt(size))) lines[lines.indexOf(Math.max(...lines))]--;

  const line = size * LINE_HEIGHT;
  const gap = size + Math.min(size / 2, ((roomAt(size) - sum(lines)) * line) / notes.length);
  let rest = box;
  return notes.flatMap(({ heading, text, isWarning }, index) => {
    const [top, below] = splitBelow(rest, line, 2);
    const [body, next] = splitBelow(below, lines[index] * line, gap);
    rest = next;
    return [
      fittedText(top, heading, { size, colour: isWarning ? inks.warning : inks.accent, bold: true }),
      fittedText(body, text, { size, colour: inks.ink }),
    ];
  });
}
