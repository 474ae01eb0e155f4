import { parseWritten, type WrittenNumber } from './numbers';
import { wordsOf } from './units';

export type TimeUnit = 'minutes' | 'hours' | 'days';

export const HOURS_IN: Record<TimeUnit, (amount: number) => number> = {
  minutes: (minutes) => minutes / 60,
  hours: (hours) => hours,
  days: (days) => 24 * days,
};

const TIME_UNITS: Record<TimeUnit, RegExp> = {
  minutes: /\b(min|mins|minut\w*|dakika|dk)\b/,
  hours: /\b(h|hrs?|hours?|std|stunden?|horas?|heures?|saat)\b/,
  days: /\b(d|days?|tage?|dias?|jours?|gun)\b/,
};

/** `5:30`, `5:30:00`, `5h30` and `5 h 30 min`. */
const CLOCK = /^(\d+)(?::([0-5]\d)(?::([0-5]\d))?| ?h(?:rs?)? ?([0-5]?\d) ?(?:m|mins?)?)$/i;

export const isClockTime = (text: string): boolean => CLOCK.test(text);

/** The unit of time that a header, a title or a cell names, if it names just one. */
export function timeUnitIn(text: string): TimeUnit | undefined {
  // `Parcels per day` is no length of time.
  const words = wordsOf(text).replace(/\b(per|a|pro|je) \w+/g, '');
  const found = (Object.keys(TIME_UNITS) as TimeUnit[]).filter((unit) => TIME_UNITS[unit].test(words));
  return found.length === 1 ? found[0] : undefined;
}

/** The unit that follows the number in a length of time, such as `2 days` or `2d`. */
export const unitOfDuration = (text: string): TimeUnit | undefined => timeUnitIn(text.replace(/[\d.,]+/, ''));

/** A length of time as hours, or undefined. `unit` holds where the text names none; `valueOf` picks the decimal mark. */
export function hoursIn(
  text: string,
  unit: TimeUnit,
  valueOf: (written: WrittenNumber) => number | undefined,
): number | undefined {
  const clock = CLOCK.exec(text.trim());
  if (clock) return Number(clock[1]) + Number(clock[2] ?? clock[4]) / 60 + Number(clock[3] ?? 0) / 3600;
  const written = parseWritten(text.trim());
  const [value, ownUnit] = [written && valueOf(written), written?.unit ? timeUnitIn(written.unit) : unit];
  return value === undefined || !ownUnit ? undefined : HOURS_IN[ownUnit](value);
}
