// The library that reads workbooks needs a reference on every cell, and reads `#DIV/0!` and a formula without a result as
// blanks, which would pass for no freight, and an ISO date in the computer's time zone. So each sheet's XML is put into the one form that it reads rightly.
import { checkRows } from '../limits';
import { columnLetters, type Hidden } from './sheet';

/** Stands for a formula whose result the workbook does not hold. */
export const UNCALCULATED = '#UNCALCULATED';

const ROW_OR_CELL = /<(\w+:)?(?:row(\s[^>]*?)?(\/?)>|c(\s[^>]*?)?(?:\/>|>([^]*?)<\/(?:\w+:)?c\s*>))/g;
const FORMULA = /<(?:\w+:)?f[\s/>]/;
const RESULT = /<(?:\w+:)?(?:v|is)(?:\s[^>]*?)?(?:\/>|>([^]*?)<\/)/;
const FORMULA_RESULT = /(?:<\/(?:\w+:)?f\s*>|<(?:\w+:)?f\b[^>]*\/>)\s*<(?:\w+:)?v>([^<]*)/g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const attribute = (name: string): RegExp => new RegExp(String.raw`\s${name}\s*=\s*(?:"([^"]*)"|'([^']*)')`);
const [REFERENCE, TYPE, STYLE, HIDDEN] = ['r', 't', 's', 'hidden'].map(attribute);

function valueOf(pattern: RegExp, attributes: string): string | undefined {
  const found = pattern.exec(attributes);
  return found?.[1] ?? found?.[2];
}

const isHidden = (attributes: string): boolean => /^(1|true)$/.test(valueOf(HIDDEN, attributes) ?? '');

/** For each element of a name, a function that gives its attributes. */
export function elementsIn(xml: string, element: string): ((name: string) => string)[] {
  const tags = xml.matchAll(new RegExp(String.raw`<(?:\w+:)?${element}\s(?:[^>"']|"[^"]*"|'[^']*')*>`, 'g'));
  return Array.from(
    tags,
    ([tag]) =>
      (name) =>
        (valueOf(attribute(name), tag) ?? '').replace(/&(\w+);/g, (whole, entity: string) => ENTITIES[entity] ?? whole),
  );
}

function hiddenColumns(xml: string): Set<number> {
  const spans = elementsIn(xml, 'col').filter((span) => /^(1|true)$/.test(span('hidden')));
  return new Set(
    spans.flatMap((span) => {
      const first = Number(span('min')) - 1;
      return Array.from({ length: Math.min(Number(span('max')) - first, 2 ** 14) }, (_, at) => first + at);
    }),
  );
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = 26 * column + (reference.charCodeAt(at) & 31);
  return column;
}

/** Rows and columns count from 0, and the last are included. */
export interface CellRange {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

function mergedRanges(xml: string): CellRange[] {
  return elementsIn(xml, 'mergeCell').flatMap((merge) => {
    const [, left, top, right, bottom] = /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(merge('ref').replaceAll('$', '')) ?? [];
    return left ? { top: +top - 1, left: columnOf(left) - 1, bottom: +bottom - 1, right: columnOf(right) - 1 } : [];
  });
}

/** The date of an ISO cell as it is written; or its time, where it has no date but a spreadsheet's day zero. */
function isoText(value: string): string {
  const [, date, time] = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::\d\d)?)?/.exec(value) ?? [];
  return (date && !/^(1899-12-3[01]|190[04]-01-01)$/.test(date) ? date : time) ?? value;
}

export interface PreparedSheet {
  readonly xml: string;
  readonly merged: readonly CellRange[];
  readonly hidden: Omit<Hidden, 'sheet'>;
}

/** `awaitsCalculation`: the workbook asks to be calculated when opened, as those do whose writer put 0 for every result. */
export function prepareSheet(file: string, given: string, awaitsCalculation: boolean): PreparedSheet {
  const hasNoResults = awaitsCalculation && [...given.matchAll(FORMULA_RESULT)].every(([, text]) => Number(text) === 0);
  const rows = new Set<number>();
  let [row, column, lastRow, lastColumn] = [0, 0, 0, 0];
  const rewrite = (whole: string, prefix = '', ofRow = '', rowEnd?: string, ofCell = '', content = ''): string => {
    if (rowEnd !== undefined) {
      [row, column] = [Number(valueOf(REFERENCE, ofRow) ?? row + 1), 0];
      if (isHidden(ofRow)) rows.add(row - 1);
      return `<${prefix}row r="${row}"${rowEnd}>`;
    }
    const reference = valueOf(REFERENCE, ofCell);
    column = reference ? columnOf(reference) : column + 1;
    if (content === '') return '';
    [lastRow, lastColumn] = [Math.max(lastRow, row), Math.max(lastColumn, column)];
    const type = valueOf(TYPE, ofCell);
    const start = `<${prefix}c r="${reference ?? columnLetters(column - 1) + row}"`;
    const asText = (text: string): string => `${start} t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
    if (FORMULA.test(content)) {
      const result = RESULT.exec(content);
      // Only a formula that gives text can have an empty result.
      if (hasNoResults || !result || (!result[1]?.trim() && type !== 'str')) return asText(UNCALCULATED);
    }
    if (type === 'd') return asText(isoText(RESULT.exec(content)?.[1]?.trim() ?? ''));
    if (reference && type !== 'e') return whole;
    const style = valueOf(STYLE, ofCell);
    return `${start}${style ? ` s="${style}"` : ''}${type ? ` t="${type === 'e' ? 'str' : type}"` : ''}>${content}</${prefix}c>`;
  };
  const xml = given.replace(ROW_OR_CELL, rewrite);
  // The library pads every row to the widest, so one stray cell far out could fill the memory.
  checkRows(file, lastRow - 1, lastRow * lastColumn);
  return { xml, merged: mergedRanges(given), hidden: { rows, columns: hiddenColumns(given) } };
}
