import { InputError } from '../../engine/inputError';
import { readTimeOfDay } from '../../engine/network/clock';
import { PARAMETER_RULES, parseParameter } from '../../engine/network/parameterRules';
import type { ParameterName, Parameters } from '../../engine/network/parameters';
import { LEAST_PROMISE, MOST_HOURS, MOST_TRUCK_COST, type GivenPromise } from '../../engine/network/terms';
import { hoursIn, unitOfDuration } from '../../io/durations';
import { inFull, parseWritten } from '../../io/numbers';
import { distanceUnitIn, UNITS_PER_MILE } from '../../io/units';
import { formatNumber } from '../../wording/numbers';
import { unitFactor } from '../../wording/parameters';

export interface NumberRule {
  readonly least: number;
  readonly most: number;
  readonly whole?: boolean;
}

/** A number typed into a field. The studio shows `1,234.5`, so that is how it reads it; `12,5` and `2M` are understood too. */
export function typedNumber(text: string, { least, most, whole }: NumberRule): number {
  const { point, comma, unit, per } = inFull(parseWritten(text.trim()) ?? {});
  const value = unit || per ? NaN : (point ?? comma ?? NaN);
  if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
  const [from, to] = [least, most].map((limit) => formatNumber(limit, Number.isInteger(limit) ? 0 : 2));
  throw new InputError(`Enter a ${whole ? 'whole ' : ''}number from ${from} to ${to}.`);
}

/** An empty field gives undefined. */
export function optionalNumber(text: string, rule: NumberRule): number | undefined {
  return text.trim() === '' ? undefined : typedNumber(text, rule);
}

/** A lane's truck cost or hours, or a promise, as its field shows it. */
export const shownTerm = (value: number | undefined): number | undefined => value && +value.toFixed(2);

export const typedTruckCost = (text: string): number | undefined =>
  optionalNumber(text, { least: 0, most: MOST_TRUCK_COST });

/** `5.5`, `5:30` or `2 days`, as hours. An empty field gives undefined. */
export function typedHours(text: string, least = 0): number | undefined {
  if (text.trim() === '') return undefined;
  const hours = hoursIn(text, 'hours', ({ point, comma }) => point ?? comma) ?? NaN;
  if (hours >= least && hours <= MOST_HOURS) return hours;
  throw new InputError(`Enter hours from ${least} to ${formatNumber(MOST_HOURS)}, such as 5.5, 5:30 or 2 days.`);
}

/** Whole days are mornings, as in a file. */
export function typedPromise(text: string): GivenPromise {
  const hours = typedHours(text, LEAST_PROMISE);
  return hours && hours % 24 === 0 && unitOfDuration(text) === 'days' ? { days: hours / 24 } : { hours };
}

/** An empty field gives undefined. */
export function typedTimeOfDay(text: string): string | undefined {
  const time = readTimeOfDay(text);
  if (time || text.trim() === '') return time;
  throw new InputError('Enter a time of day, such as 21:00.');
}

const MOST_PERCENT = 10_000;

/** `120` or `120%` as 1.2. */
export function typedScale(text: string): number {
  return typedNumber(text.replace('%', ''), { least: 0, most: MOST_PERCENT }) / 100;
}

export function shownScale(scale: number): number {
  return +(100 * scale).toPrecision(10);
}

/** A parameter as typed, in the planner's units. */
export function typedParameter<Name extends ParameterName>(
  name: Name,
  text: string,
  parameters: Parameters,
): Parameters[Name] {
  const { kind } = PARAMETER_RULES[name];
  if (kind.type !== 'number' || text.trim().toLowerCase() === kind.or) return parseParameter(name, text);
  const { point, comma, unit, per = '' } = parseWritten(text.trim()) ?? {};
  const ownUnit = name === 'cost_per_mile' && !unit ? distanceUnitIn(per) : undefined;
  if (ownUnit) return parseParameter(name, (point ?? comma ?? NaN) * UNITS_PER_MILE[ownUnit]);
  const factor = unitFactor(name, parameters);
  return parseParameter(
    name,
    factor * typedNumber(text, { ...kind, least: kind.least / factor, most: kind.most / factor }),
  );
}
