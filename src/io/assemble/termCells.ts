// Reads the cells of lane terms and promises, or throws with the cell and the cause.
import { InputError } from '../../engine/inputError';
import { quote } from '../../wording/text';
import { hoursIn, spelledHours, timeUnitIn } from '../durations';
import { isBlank } from '../numbers';
import type { Table } from '../recognise/table';
import { currencyMarkIn } from '../units';
import type { ImportContext } from './context';
import { NumberReader } from './numberReader';

const YES = /^(true|yes|y|x|1|ja|wahr|oui|vrai|si|evet)$/i;
const NO = /^(false|no|n|0|open|unlocked|nein|falsch|non|faux|hayır)$/i;

/** Reads costs or times, none of them negative. NaN for a cell that sets nothing. */
export class TermReader extends NumberReader {
  constructor(
    private readonly of: Table,
    private readonly isTime: boolean,
    columns: readonly number[],
    rows: Iterable<number>,
    context: ImportContext,
  ) {
    const unitOf = (word: string): string | undefined =>
      isTime ? timeUnitIn(word) && 'time' : currencyMarkIn(word.toUpperCase());
    super(of, { columns, rows, nature: 'measure', unitOf, isMoney: !isTime }, context);
  }

  /** A time that names its own unit is given in hours, and any other in the unit of its table. */
  override read(row: number, column: number): number {
    const text = this.of.sheet.text(row, column);
    const value = this.isTime && namesItsUnit(text) ? hoursIn(text, 'hours', () => super.read(row, column)) : undefined;
    const amount = value ?? super.read(row, column);
    if (amount < 0)
      throw new InputError(`${this.of.at(row, column)}: ${quote(text)} is negative. Correct it, or delete it.`);
    return amount;
  }

  override notANumber(row: number, column: number): string {
    const fault = super.notANumber(row, column);
    return this.isTime ? fault.replace('Write the number alone.', 'Write a time such as 5.5, 5:30 or 2 days.') : fault;
  }
}

/** Such as `2 days` or `5:30`. */
export const namesItsUnit = (text: string): boolean => /\d ?\p{L}+\.?$/u.test(text) || spelledHours(text) !== undefined;

/** Whether a cell says that a lane is closed, or that a row is locked. */
export function isMarked(table: Table, row: number, column: number, mark: 'closed' | 'locked'): boolean {
  const text = table.sheet.text(row, column);
  if (YES.test(text) || text.toLowerCase() === mark) return true;
  if (isBlank(text) || NO.test(text)) return false;
  throw new InputError(
    `${table.at(row, column)}: ${quote(text)} does not say whether the ${mark === 'closed' ? 'lane' : 'row'} is ${mark}. Write true or false, or leave it empty.`,
  );
}
