import { parseWritten, type WrittenNumber } from './numbers';
import { wordsOf } from './units';

export type TimeUnit = 'seconds' | 'minutes' | 'hours' | 'days';

export const HOURS_IN: Record<TimeUnit, (amount: number) => number> = {
  seconds: (seconds) => seconds / 3600,
  minutes: (minutes) => minutes / 60,
  hours: (hours) => hours,
  days: (days) => 24 * days,
};

const TIME_UNITS: Record<TimeUnit, RegExp> = {
  seconds: /\b(secs?|seconds|sekunden|secondes|segundos|saniye)\b|(?<=^|(duration|time) )s$/,
  minutes: /\b(min|mins|minut\w*|dakika|dk)\b/,
  hours: /\b(h|hrs?|hours?|std$|stunden?|horas?|heures?|saat)\b/,
  days: /\b(d|bd|(work)?days?|(werk|arbeits)?tage?|dias?|jours?|gun)\b/,
};

/** `5:30`, `5:30:00`, `5h30` and `5 h 30 min`. */
const CLOCK = /^(\d+)(?::([0-5]\d)(?::([0-5]\d))?| ?h(?:rs?)? ?([0-5]?\d) ?(?:m|mins?)?)$/i;
const KIND_OF_DAY = /\b(business|working|work|calendar|transit|bus\.?) ?(?=days?\b)/;
const PART = /^(\d+(?:\.\d+)?)[ -]?(\p{L}+)\.?,? ?(?:and )?/u;
const LETTERS: Record<string, TimeUnit | undefined> = { m: 'minutes', s: 'seconds' };

/** The hours of a time that is more than a number and a word: `5:30`, `2 business days`, `1 day 5 hours`, `PT5H30M`, `D+2`. */
export function spelledHours(text: string): number | undefined {
  if (text.length > 60 || !/[:\p{L}]/u.test(text) || (parseWritten(text) && !CLOCK.test(text))) return undefined;
  let rest = text
    .toLowerCase()
    .replace(KIND_OF_DAY, '')
    .replace(/^(next[ -]day|overnight)$/, '1 day')
    .replace(/^[dj] ?\+ ?(\d+)$/, '$1 days')
    .replace(/^(\d)(st|nd|rd|th)\b/, '$1')
    .replace(/^p(\d+d)?(?:t(?=\d)|$)/, '$1');
  let hours: number | undefined;
  while (rest !== '') {
    const clock = CLOCK.exec(rest);
    if (clock) return (hours ?? 0) + +clock[1] + +(clock[2] ?? clock[4]) / 60 + +(clock[3] ?? 0) / 3600;
    const [part, amount, word = ''] = PART.exec(rest) ?? [];
    const unit = word.length === 1 && LETTERS[word] ? LETTERS[word] : timeUnitIn(word);
    if (!part || !unit) return undefined;
    hours = (hours ?? 0) + HOURS_IN[unit](Number(amount));
    rest = rest.slice(part.length);
  }
  return hours;
}

export const isClockTime = (text: string): boolean => CLOCK.test(text);

/** The unit of time that a header, a title or a cell names, if it names just one. */
export function timeUnitIn(text: string): TimeUnit | undefined {
  // `Parcels per day` is no length of time.
  const words = wordsOf(text).replace(/\b(per|a|pro|je) \w+/g, '');
  const found = (Object.keys(TIME_UNITS) as TimeUnit[]).filter((unit) => TIME_UNITS[unit].test(words));
  return found.length === 1 ? found[0] : undefined;
}

/** The unit that follows the number in a length of time, such as `2 days` or `2d`. */
export const unitOfDuration = (text: string): TimeUnit | undefined =>
  /^(overnight|p\d+d|j ?\+ ?\d+)$/i.test(text) ? 'days' : timeUnitIn(text.replace(/[\d.,]+/g, ' '));

/** A length of time as hours, or undefined. `unit` holds where the text names none; `valueOf` picks the decimal mark. */
export function hoursIn(
  text: string,
  unit: TimeUnit,
  valueOf: (written: WrittenNumber) => number | undefined,
): number | undefined {
  const spelled = spelledHours(text.trim());
  if (spelled !== undefined) return spelled;
  const written = parseWritten(text.trim());
  const [value, ownUnit] = [written && valueOf(written), written?.unit ? timeUnitIn(written.unit) : unit];
  return value === undefined || !ownUnit ? undefined : HOURS_IN[ownUnit](value);
}
