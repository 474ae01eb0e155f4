import { InputError } from '../../engine/inputError';
import { quote } from '../../wording/text';
import { choice, Question } from '../corrections';
import { inFull, isBlank, parseWritten, type DecimalMark, type WrittenNumber } from '../numbers';
import type { Table } from '../recognise/table';
import { UNCALCULATED } from '../sheets/sheetXml';
import { currencyIn } from '../units';
import type { ImportContext } from './context';

export interface NumberColumns {
  readonly columns: readonly number[];
  readonly rows: Iterable<number>;
  /** Degrees are never in the thousands, and counts are seldom fractions. */
  readonly nature: 'degrees' | 'count' | 'measure';
  /** The unit that a word after a number stands for, where such a word is allowed. */
  readonly unitOf?: (word: string) => string | undefined;
  /** Allows `2M` and `$2.40/mi`. What such a rate is for is the caller's to read. */
  readonly isMoney?: boolean;
  /** A cell that is no number is read as NaN, for the caller to tell from a blank. */
  readonly isLenient?: boolean;
}

const DIGITS = /^\d{1,15}$/;
const MANY_WHOLE = 20;
const MOST_REMEMBERED = 200_000;

function markOf({ point, comma }: WrittenNumber): DecimalMark | undefined {
  return point === undefined ? 'comma' : comma === undefined ? 'point' : undefined;
}

function theOnly(marks: ReadonlySet<DecimalMark> | undefined): DecimalMark | undefined {
  return marks?.size === 1 ? [...marks][0] : undefined;
}

/** Reads the numbers of some columns, settling from the columns as a whole what `1,234` and `1.234` mean. */
export class NumberReader {
  /** The unit written after its numbers, if any was. */
  unit?: string;
  private mark?: DecimalMark;
  private readonly known = new Map<string, number>();

  constructor(
    private readonly table: Table,
    private readonly shape: NumberColumns,
    private readonly context: ImportContext,
  ) {}

  /** NaN for a cell that says there is no value. Throws for one that is no number. */
  read(row: number, column = this.shape.columns[0]): number {
    const { sheet, kind } = this.table;
    // Freight that is merged over several cells is there once.
    if (sheet.isRepeated(row, column) && kind === 'shipments' && this.shape.nature === 'count') return 0;
    const cell = sheet.cell(row, column);
    if (typeof cell === 'number') return cell;
    if (DIGITS.test(cell)) return Number(cell);
    let value = this.known.get(cell);
    if (value === undefined) {
      value = isBlank(cell) ? NaN : this.parse(cell, row, column);
      if (this.known.size < MOST_REMEMBERED) this.known.set(cell, value);
    }
    return value;
  }

  notANumber(row: number, column: number): string {
    const text = this.table.sheet.text(row, column);
    const fix =
      text === UNCALCULATED
        ? 'It is a formula without a result: open the workbook and save it again.'
        : text.startsWith('#')
          ? 'Mend the formula, or write the number.'
          : 'Write the number alone.';
    return `${this.table.at(row, column)}: ${quote(text)} is not a number. ${fix}`;
  }

  private parse(text: string, row: number, column: number): number {
    const { table, shape, context } = this;
    const parsed = parseWritten(text);
    const written = parsed && shape.isMoney ? inFull(parsed) : parsed;
    const unit = written?.unit && shape.unitOf?.(written.unit);
    if (!written || (written.unit && !unit) || (written.per && !shape.isMoney)) {
      if (shape.isLenient) return NaN;
      throw new InputError(this.notANumber(row, column));
    }
    if (unit && unit !== (this.unit ??= unit)) {
      throw new InputError(
        `${table.at(row, column)}: ${quote(text)} is in ${unit}, and others are in ${this.unit}. Use one unit.`,
      );
    }
    context.units.currency ??= currencyIn(text);
    const { point = NaN, comma = NaN } = written;
    if (point === comma) return point;
    if (shape.nature === 'degrees' && !markOf(written))
      return this.remember(Math.abs(point) < Math.abs(comma) ? 'point' : 'comma', written);
    const mark = markOf(written);
    return mark
      ? this.remember(mark, written)
      : (written[(this.mark ??= this.settle(text, written, row, column))] ?? NaN);
  }

  private remember(mark: DecimalMark, written: WrittenNumber): number {
    const { marks } = this.context;
    const { delimiter } = this.table.sheet;
    marks.set(delimiter, (marks.get(delimiter) ?? new Set<DecimalMark>()).add(mark));
    return written[mark] ?? NaN;
  }

  /** The decimal marks that some columns show beyond doubt, and whether the rest is like counts in the thousands. */
  private survey(columns: readonly number[]): { marks: Set<DecimalMark>; likeThousands: boolean; small: number } {
    const marks = new Set<DecimalMark>();
    let [small, large, doubtful] = [0, 0, 0];
    for (const row of this.shape.rows) {
      for (const column of columns) {
        const cell = this.table.sheet.cell(row, column);
        if (Number.isInteger(cell)) small++;
        if (typeof cell === 'number' || cell === '') continue;
        const written = DIGITS.test(cell) ? { point: +cell, comma: +cell } : parseWritten(cell);
        const mark = written && markOf(written);
        if (mark) marks.add(mark);
        else if (written?.point !== written?.comma) doubtful++;
        else if (written?.point !== undefined && written.point < 1000) small++;
        else if (written) large++;
      }
    }
    return { marks, likeThousands: large === 0 && small > doubtful / 5, small };
  }

  private settle(text: string, written: WrittenNumber, row: number, column: number): DecimalMark {
    const { table, shape, context } = this;
    const { delimiter } = table.sheet;
    const chosen = table.setting('decimal');
    if (chosen === 'point' || chosen === 'comma') return chosen;
    const { marks, likeThousands, small } = this.survey(shape.columns);
    const shown = theOnly(marks);
    if (shown) return shown;

    let mark: DecimalMark | undefined;
    const hasPoint = text.includes('.');
    if (marks.size === 0 && delimiter === ',') {
      // The clean form has decimal points; but 1.234 among whole counts under 1,000 may come from a European sheet.
      if (hasPoint && !(shape.nature === 'count' && likeThousands)) return 'point';
      mark = hasPoint ? undefined : (theOnly(context.marks.get(delimiter)) ?? 'point');
    } else if (marks.size === 0) {
      mark = theOnly(context.marks.get(delimiter));
      const givesFractions = (mark === 'point') === hasPoint;
      if (givesFractions && shape.nature === 'count' && likeThousands) mark = undefined;
      // Semicolons go with decimal commas, and many whole numbers without one plain fraction bear that out.
      if (likeThousands && small >= MANY_WHOLE && hasPoint && delimiter === ';' && !context.marks.has(';'))
        mark = 'comma';
    }
    if (mark) {
      context.notes.push(
        `${table.at(row, column)}: ${quote(text)} was read as ${written[mark]}, and the numbers like it likewise.`,
      );
      return mark;
    }
    throw new Question(
      `${table.at(row, column)}: ${quote(text)} is ambiguous. It is ${written.point} with a decimal point, and ${written.comma} with a decimal comma.`,
      (['point', 'comma'] as const).map((one) => choice(`It is ${written[one]}`, table.sheet, 'decimal', one)),
    );
  }
}
