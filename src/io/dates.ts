import { once } from '../engine/memoise';
import { WEEKDAYS } from '../engine/network/history';
import { foldText } from './foldText';

export type DateOrder = 'day-first' | 'month-first';

/** A day as it was written, under each order: `2026-03-17` or `monday`. `17/03/2026` has a reading under one only. */
export type WrittenDay = Partial<Record<DateOrder, string>>;

/** Such as `20260317`, which is seldom anything but a date. */
export const DATE_DIGITS = /^20\d\d[01]\d[0-3]\d(\d{4}|\d{6})?$/;

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'pl', 'tr'];
const DAY_MILLISECONDS = 86_400_000;
/** Outside these years, digits are more likely a code, or a system's stand-in for no date. */
const [FIRST_YEAR, LAST_YEAR] = [1980, 2099];
/** 1 January 1970, as a spreadsheet counts days. */
const SPREADSHEET_EPOCH = 25_569;

/** Each name, long or short, with its number. Where two languages differ, the earlier one holds. */
function namesOf(part: 'month' | 'weekday', dates: readonly number[]): Map<string, number> {
  const entries = LANGUAGES.flatMap((language) =>
    (['long', 'short'] as const).flatMap((length) => {
      const format = new Intl.DateTimeFormat(language, { [part]: length, timeZone: 'UTC' });
      return dates.map((date, number) => [foldText(format.format(date)), number] as const);
    }),
  );
  return new Map(entries.toReversed());
}

const monthNames = once(() => {
  const firsts = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 1));
  return namesOf('month', firsts).set('sept', 8).set('mrz', 2);
});

const weekdayNames = once(() => {
  const week = WEEKDAYS.map((_, weekday) => Date.UTC(2024, 0, 1 + weekday));
  const names = namesOf('weekday', week);
  const others = { tu: 1, tues: 1, we: 2, weds: 2, th: 3, thur: 3, thurs: 3, su: 6 };
  return new Map([...names, ...Object.entries(others)]);
});

/** `monday` for `Mon`, `MONDAY` or `Montag`. */
export function parseWeekday(text: string): string | undefined {
  return WEEKDAYS[weekdayNames().get(foldText(text)) ?? -1];
}

export const isMonthName = (word: string): boolean => monthNames().has(word);

function dateOf(writtenYear: string, month: number, day: number): string | undefined {
  const short = Number(writtenYear);
  const year = writtenYear.length === 2 ? short + (short < FIRST_YEAR % 100 ? 2000 : 1900) : short;
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= FIRST_YEAR && year <= LAST_YEAR ? date.toISOString().slice(0, 10) : undefined;
}

function either(day: string | undefined): WrittenDay | undefined {
  return day === undefined ? undefined : { 'day-first': day, 'month-first': day };
}

const TIME =
  /(?:T|,? (?:at |um |- )?|[_:])\d{1,2}[:h]\d\d.*?(?= \d{4}$|$)|T(?<=\dT)\d{4,6}Z?$| \d{1,2} ?[ap]m$|[- T](?<=\d.)\d\d?\.\d\d\.\d\d(?!\d).*/i;

/** The text without its time of day, which leaves the date as it was written, whatever time zone follows. */
export function withoutTime(text: string): string {
  return text.replace(TIME, '');
}

function withMonthName(text: string): string | undefined {
  const words = foldText(text.replace(/(?<=\d)(st|nd|rd|th|er)\b/gi, '')).match(/\d+|\p{L}+/gu) ?? [];
  const numbers = words.filter((word) => /\d/.test(word));
  const names = words.filter((word) => !/\d|^(de|of)$/.test(word));
  const month = monthNames().get(names.at(-1) ?? '');
  if (month === undefined || numbers.length !== 2) return undefined;
  if (names.length > 1 && !parseWeekday(names.slice(0, -1).join(' '))) return undefined;
  const [year, day] = numbers[0].length === 4 ? numbers : numbers.toReversed();
  return dateOf(year, month + 1, Number(day));
}

/** `20260317`, the AS/400's `1260317`, a spreadsheet's count of days, or the seconds or milliseconds since 1970. */
function fromNumber(text: string): string | undefined {
  const digits = /^(\d{4})(\d\d)(\d\d)(?:\d{4}|\d{6}|\.0)?$/.exec(text);
  if (digits) return dateOf(digits[1], Number(digits[2]), Number(digits[3]));
  const withCentury = /^1(\d\d)(\d\d)(\d\d)$/.exec(text);
  if (withCentury) return dateOf(`20${withCentury[1]}`, Number(withCentury[2]), Number(withCentury[3]));
  // The parts of `031726` could be in any order.
  if (/^\d{6}$/.test(text)) return undefined;
  const number = Number(text.replace(',', '.'));
  const date = new Date(
    number < 1e5 ? (number - SPREADSHEET_EPOCH) * DAY_MILLISECONDS : number < 1e11 ? 1000 * number : number,
  );
  return dateOf(String(date.getUTCFullYear()), date.getUTCMonth() + 1, date.getUTCDate());
}

/** Reads a date, with or without a time, or a weekday. A bare number is a date only with `numbersToo`. */
export function parseDay(written: string, numbersToo = false): WrittenDay | undefined {
  if (written.length > 70) return undefined;
  if (/^\d+([.,]\d+)?$/.test(written)) return numbersToo ? either(fromNumber(written)) : undefined;
  const text = withoutTime(written.normalize('NFKC'));
  if (/^\d{8}$/.test(text)) return either(fromNumber(text));
  const parts =
    /^(?:(\p{L}+)\.?,? )?(\d{1,4})([-/. 年년]) ?(\d{1,2})[-/. 月월] ?(\d{1,4})[.日일]?(?:,? \(?\p{L}+\)?)?$/u.exec(
      text,
    );
  if (!parts) return either(withMonthName(text) ?? parseWeekday(text));
  const [, weekday, first, separator, second, third] = parts;
  if (weekday && !parseWeekday(weekday)) return undefined;
  if (first.length === 4) return either(dateOf(first, Number(second), Number(third)));
  const dayFirst = dateOf(third, Number(second), Number(first));
  // Those who write points between the parts put the day first.
  const monthFirst = separator === '.' && dayFirst ? undefined : dateOf(third, Number(first), Number(second));
  return (dayFirst ?? monthFirst) ? { 'day-first': dayFirst, 'month-first': monthFirst } : undefined;
}

/** The dates or weekdays that a text can mean: two for `03/04/2026`, and none for what is no day. */
export function readingsOf(text: string, numbersToo = false): string[] {
  return [...new Set(Object.values(parseDay(text, numbersToo) ?? {}))].filter(Boolean);
}
