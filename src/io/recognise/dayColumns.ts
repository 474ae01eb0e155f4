// Where a list of freight says which day it is for.
import { DATE_DIGITS, isMonthName, parseDay, parseWeekday } from '../dates';
import { isBlank, parseWritten } from '../numbers';
import { wordsOf } from '../units';
import { isDetailOfCancelling } from './statuses';
import type { Table } from './table';

const SAMPLE = 200;
const DATE_HEADER =
  /date|datum|fecha|tarih|time|stamp|(?<!sta)dt$|\b(day|dt|dat|data|tag|jour|dia|shipped|picked|created)\b/;
const PERIOD_HEADER =
  /^(?:(?:ship|shipment|shipping|pickup|order|delivery|billing|invoice|posting|reporting|fiscal|calendar|iso|year) )?(date|day|weekday|day of week|dow|week|wk|kw|month|quarter|year|period|datum|tarih|fecha)(?: (?:no|nr|number|of|start|starting|ending|commencing))?$/;
/** Freight enters the network on the day it is picked up: the likeliest headers come first. */
const DEPARTURE = /pick|ship|depart|dispatch|send|sent|origin|collect|abhol|versand|^(date|day|datum)$/;
const BEFORE_DEPARTURE = /book|order|creat|enter|entry|quot|request|tender|plann|schedul|auftrag/;
const OTHER_EVENT =
  /deliver|arriv|due|eta|dest|invoice|bill|paid|export|print|updat|modif|valid|effective|expir|zustell|liefer/;

/** Whether a column's bare numbers are dates: 46098 by its header, and 20260317 unless that says otherwise. */
export function hasNumbersAsDates({ sheet, headers, headerRow }: Table, column: number): boolean {
  const words = wordsOf(headers[column] ?? '');
  if (DATE_HEADER.test(words)) return true;
  const isNumbering =
    /\b(id|no|nr|num|number|ref|pro|bol|order|invoice)\b/.test(words) || headers[column]?.includes('#');
  return (
    !isNumbering && sheet.sample(column, headerRow, SAMPLE).every((text) => DATE_DIGITS.test(text) || isBlank(text))
  );
}

/** The columns of a date that is given as year, month and day. */
export function datePartColumns({ headers }: Table): number[] | undefined {
  const columns = [/\b(year|yr|jahr)$/, /\b(month|monat)$/, /\b(day|day of month|tag)$/].map((part) =>
    headers.findIndex((header) => part.test(wordsOf(header))),
  );
  return columns.includes(-1) ? undefined : columns;
}

/** Such as `2026-03`, `3/17`, `17 Mar` or `Week 12`. */
function isPartOfDate(text: string): boolean {
  if (
    /^(20\d\d[-/.]?(0\d|1[0-2])|\d\d?\/\d\d?|\d\d?[-/.]20\d\d|(20\d\d[- ]?w|week|wk|kw) ?\d\d?(-[1-7])?|(20\d\d[- ]?)?q[1-4]([- ]20\d\d)?)$/i.test(
      text,
    )
  )
    return true;
  const words = wordsOf(text).match(/\p{L}+/gu) ?? [];
  return words.length === 1 && isMonthName(words[0]);
}

/** The column of dates or weekdays, by its cells; or else one whose header names a date or a period, such as `Week`. */
export function findDateColumn(table: Table): number | undefined {
  const { sheet, headers, headerRow, columns } = table;
  const free = [...headers.keys()].filter(
    (column) => !Object.values(columns).includes(column) && !isDetailOfCancelling(headers[column]),
  );
  const ranked = free.flatMap((column) => {
    const cells = sheet.sample(column, headerRow, SAMPLE).filter((text) => !isBlank(text));
    const isDated = hasNumbersAsDates(table, column);
    const days = cells.filter((text) => parseDay(text, isDated));
    if (days.length === 0 || days.length < (isDated ? 0.5 : 0.8) * cells.length) return [];
    const words = wordsOf(headers[column]);
    const isWeekday = days.every(parseWeekday);
    // "SAT" or "MO" on every row is a service or a state.
    if (isWeekday && !isDated && new Set(days).size < 2) return [];
    const rank = OTHER_EVENT.test(words) ? 4 : BEFORE_DEPARTURE.test(words) ? 1.5 : DEPARTURE.test(words) ? 0 : 1;
    return [{ column, rank: rank + (isWeekday ? 2 : 0) }];
  });
  const isInUnknownForm = (column: number): boolean => {
    const cells = sheet.variety(column, headerRow, SAMPLE).filter((text) => !isBlank(text));
    const isHeadedSo = /\b(date|dt|datum|fecha|tarih|timestamp)\b|(?<!up|man|vali|soli)date$|(?<!sta)dt$/.test(
      wordsOf(headers[column]),
    );
    return isHeadedSo ? cells.some((text) => /\d/.test(text)) : cells.length > 1 && cells.every(isPartOfDate);
  };
  const periods = free.filter((column) => PERIOD_HEADER.test(wordsOf(headers[column])) || isInUnknownForm(column));
  const variety = (column: number): number => new Set(sheet.sample(column, headerRow, 100 * SAMPLE)).size;
  return (
    ranked.toSorted((first, second) => first.rank - second.rank)[0]?.column ??
    datePartColumns(table)?.[2] ??
    periods.toSorted((first, second) => variety(second) - variety(first))[0]
  );
}

/** The day that a header such as `Mon`, `Monday pallets` or `2026-03-17` names, as it is written there. */
export function dayInHeader(header: string): string | undefined {
  if (parseDay(header)) return header;
  const weekdays = wordsOf(header)
    .split(' ')
    .filter((word) => word.length > 2 && parseWeekday(word));
  return weekdays.length === 1 && !/cost|rate|price|time|hours/i.test(header) ? weekdays[0] : undefined;
}

const NUMBERED_PERIODS = {
  week: /\b(20\d\d )?(week|wk|w|kw|cw|woche|semaine|semana) ?\d\d?\b( (20)?\d\d\b)?/,
  quarter: /\b(20\d\d )?(q|qtr|quarter) ?[1-4]\b( (20)?\d\d\b)?/,
  month: /\b(month|period|p|m) ?\d\d\b|\b(month|period) \d\b|\b(20\d\d [01]?\d|[01]?\d 20\d\d|20\d\d[01]\d)\b/,
};

/** The week, month or quarter that a header such as `Jan`, `Week 12 pallets` or `2026-03` names, and its words for that. */
export function periodInHeader(header: string): { period: string; words: string } | undefined {
  const all = wordsOf(header);
  if (parseDay(header) && /\d/.test(header)) return undefined;
  if (/cost|rate|price|time|hours|\b(daily|day)\b/.test(all)) return undefined;
  for (const [period, pattern] of Object.entries(NUMBERED_PERIODS)) {
    const [words] = pattern.exec(all) ?? [];
    if (words) return { period, words };
  }
  const month = all.split(' ').find(isMonthName);
  return month
    ? { period: 'month', words: new RegExp(`(20\\d\\d )?\\b${month}\\b( \\d+)?`).exec(all)?.[0] ?? month }
    : undefined;
}

/** The columns of amounts, where each day, week or month has one. Of several measures, those of the first. */
export function findDayColumns(table: Table): number[] | undefined {
  const { sheet, headers, headerRow } = table;
  if (table.isChosen('packages')) return undefined;
  const isAmounts = (column: number): boolean => {
    const cells = sheet.sample(column, headerRow, SAMPLE).filter((text) => !isBlank(text));
    return cells.filter(parseWritten).length >= cells.length / 2;
  };
  const columnsBy = (partOf: (header: string) => string | undefined): number[] => {
    const parts = headers.map((header, column) => (isAmounts(column) ? partOf(header) : undefined));
    const measureOf = (column: number): string => wordsOf(headers[column]).replace(wordsOf(parts[column] ?? ''), '');
    const all = [...headers.keys()].filter((column) => parts[column]);
    return all.filter((column) => measureOf(column) === measureOf(all[0]));
  };
  const hasDaily = /\b(daily|day)\b/.test(wordsOf(headers[table.columns.packages ?? -1] ?? ''));
  const [ofDays, ofPeriods] = [columnsBy(dayInHeader), columnsBy((header) => periodInHeader(header)?.words)];
  const columns = ofPeriods.length > ofDays.length && !hasDaily ? ofPeriods : ofDays;
  // Beside a column of amounts, ones and zeros under the weekdays say when a lane runs.
  const isTimetable =
    table.columns.packages !== undefined &&
    columns.every((column) => sheet.sample(column, headerRow, SAMPLE).every((text) => /^[01]$/.test(text)));
  return columns.length > 1 && !isTimetable ? columns : undefined;
}
