import { InputError } from '../../engine/inputError';
import { parseWritten } from '../../io/numbers';
import { formatNumber } from '../../wording/numbers';

export interface NumberRule {
  readonly least: number;
  readonly most: number;
  readonly whole?: boolean;
}

/** A number typed into a field. The studio shows `1,234.5`, so that is how it reads it; `12,5` is understood too. */
export function typedNumber(text: string, { least, most, whole }: NumberRule): number {
  const written = parseWritten(text.trim());
  const value = written && !written.unit ? (written.point ?? written.comma ?? NaN) : NaN;
  if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
  const [from, to] = [least, most].map((limit) => formatNumber(limit, Number.isInteger(limit) ? 0 : 2));
  throw new InputError(`Enter a ${whole ? 'whole ' : ''}number from ${from} to ${to}.`);
}

/** An empty field gives undefined. */
export function optionalNumber(text: string, rule: NumberRule): number | undefined {
  return text.trim() === '' ? undefined : typedNumber(text, rule);
}

const MOST_PERCENT = 10_000;

/** `120` or `120%` as 1.2. */
export function typedScale(text: string): number {
  return typedNumber(text.replace('%', ''), { least: 0, most: MOST_PERCENT }) / 100;
}

export function shownScale(scale: number): number {
  return +(100 * scale).toPrecision(10);
}
