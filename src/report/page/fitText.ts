import { LINE_HEIGHT, type Box, type TextElement, type TextStyle } from './page';

/** Arial's letters by their width, in thousandths of its size. A letter with an accent is as wide as without. */
const LETTERS_BY_WIDTH = {
  222: "'ijl‘’",
  278: ' \u00a0!,./:;I[\\]ftı|',
  333: '()-`r“”·{}',
  500: '"*^Jcksvxyz',
  556: '0123456789#$£€?L_abdeghnopqu–₂',
  611: '+<=>~−×FTZ',
  667: '&ABEKPSVXY',
  722: 'CDHNRUw',
  778: 'GOQ',
  889: 'Mm%',
};
const WIDTHS = new Map(
  Object.entries(LETTERS_BY_WIDTH).flatMap(([width, letters]) =>
    [...letters].map((letter) => [letter, Number(width)] as const),
  ),
);
/** For any other letter, which may come from another typeface. */
const guessedWidth = (letter: string): number =>
  /\p{Ll}/u.test(letter) ? 800 : /\p{Extended_Pictographic}/u.test(letter) ? 1300 : 1050;
const BOLD_EXTRA = 56;
/** Programs differ a little in where they break a line. */
const SLACK = 1.02;

type Font = Pick<TextStyle, 'size' | 'bold'>;

export function textWidth(text: string, { size, bold }: Font): number {
  let width = 0;
  for (const letter of text.normalize('NFD').replace(/\p{M}/gu, '')) {
    width += (WIDTHS.get(letter) ?? guessedWidth(letter)) + (bold && /[^\d\s.,$]/.test(letter) ? BOLD_EXTRA : 0);
  }
  return (SLACK * width * size) / 1000;
}

/** On one line, and without the control characters and broken pairs that would make a slide's XML unreadable. */
export function plainText(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff ]+/gu, ' ').trim();
}

/** The longest start of the text that fits with the ending after it, and never less than a letter. */
function startThatFits(text: string, ending: string, width: number, font: Font): string {
  let room = width - textWidth(ending, font);
  let start = '';
  for (const letter of text) {
    room -= textWidth(letter, font);
    if (room < 0 && start) break;
    start += letter;
  }
  return start;
}

export function clipped(text: string, width: number, font: Font): string {
  return textWidth(text, font) <= width + 1e-6 ? text : `${startThatFits(text, '…', width, font).trimEnd()}…`;
}

/** The lines, each with the space that follows it, so that joined they are the text again. */
export function wrapped(text: string, width: number, font: Font): string[] {
  const lines = [''];
  for (let word of text.split(/(?<= )/)) {
    const line = lines.at(-1)!;
    if (textWidth((line + word).trimEnd(), font) <= width + 1e-6) {
      lines[lines.length - 1] += word;
      continue;
    }
    if (!line) lines.pop();
    while (word) {
      const start = textWidth(word.trimEnd(), font) <= width ? word : startThatFits(word, '', width, font);
      lines.push(start);
      word = word.slice(start.length);
    }
  }
  return lines;
}

/** Text that fits its box: as it is, or smaller down to `leastSize`, or at that size and cut short with an ellipsis. */
export function fittedText(box: Box, given: string, style: TextStyle, leastSize = style.size): TextElement {
  const text = plainText(given);
  for (let size = style.size; ; size--) {
    const font = { ...style, size };
    const room = Math.max(1, Math.floor(box.height / (size * LINE_HEIGHT) + 1e-6));
    let lines = wrapped(text, box.width, font);
    if (lines.length > room && size > leastSize) continue;
    if (lines.length > room)
      lines = [...lines.slice(0, room - 1), clipped(lines.slice(room - 1).join(''), box.width, font)];
    return { kind: 'text', box, ...font, text: lines.join(''), lines: lines.map((line) => line.trimEnd()) };
  }
}
