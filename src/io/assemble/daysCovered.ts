// How many days undated freight covers.
import { InputError } from '../../engine/inputError';
import { DEFAULT_PARAMETERS } from '../../engine/network/parameters';
import { figure, formatCount } from '../../wording/numbers';
import { quote } from '../../wording/text';
import { choiceFor, Question, type Choice } from '../corrections';
import { periodInHeader } from '../recognise/dayColumns';
import type { Table } from '../recognise/table';
import { wordsOf } from '../units';
import type { ImportContext } from './context';

/** What each period is called, and the days on which carriers commonly work in it. */
const PERIODS = [
  { called: /\b(week(ly)?|wk|kw|woche|wochentlich|semaine|semana)\b/, days: [5, 6, 7] },
  { called: /\b(month(ly)?|monat(lich)?|mois|mes)\b/, days: [21, 26, 30] },
  { called: /\b(quarter(ly)?|quartal)\b/, days: [63, 75, 91] },
  { called: /\b(annual(ly)?|annum|year(ly)?|yr|jahr|jahrlich|annuel|anual)\b/, days: [250, 300, 365] },
];
export const PER_DAY = /\b(daily|day|tag|jour|dia)\b/;

/** Roughly what a trailer holds, to judge the size of freight that comes with no capacity. */
const TRAILER_HOLDS: Record<string, number> = { pallets: 26, kg: 20_000, lb: 44_000, tonnes: 20, tons: 22, 'm³': 90 };
/** A network whose mean terminal loads more trailers than this in a day is seldom seen. */
const MOST_TRAILERS_A_DAY = 25;

export const periodIn = (text: string): (typeof PERIODS)[number] | undefined =>
  PER_DAY.test(wordsOf(text)) ? undefined : PERIODS.find(({ called }) => called.test(wordsOf(text)));

/** In other languages, `Out` and `Set` are months too. */
const monthOrWeekIn = (header: string): string =>
  /\b(out|set|gen|p\d\d)\b/i.test(header) ? '' : (periodInHeader(header)?.period ?? '');

export function choicesOf(tables: readonly Table[], counts: readonly number[]): Choice[] {
  const sheets = tables.map(({ sheet }) => sheet);
  return [...counts, 1].map((days) =>
    choiceFor(`It covers ${formatCount(days, 'day')}`, sheets, 'days-covered', String(days)),
  );
}

/** The given capacity of a trailer, or else a guess by the freight's unit. */
export const roughCapacity = (given: number | undefined, { units }: Pick<ImportContext, 'units'>): number =>
  given ?? TRAILER_HOLDS[units.freight_unit ?? ''] ?? DEFAULT_PARAMETERS.trailer_capacity;

/** As the planner gave them. */
export function daysCoveredBy(table: Table): number | undefined {
  const given = table.setting('days-covered');
  if (given === undefined) return undefined;
  if (/^\d+(\.\d+)?$/.test(given) && Number(given) >= 1) return Number(given);
  throw new InputError(`The days covered must be a number from 1 up, not ${quote(given)}.`);
}

/** Asks about freight that is given for `count` periods, or for days that are no dates. */
export function checkPeriods(
  table: Table,
  period: string,
  count: number,
  areDates: boolean,
  { offers }: ImportContext,
): void {
  if (daysCoveredBy(table) || count === 0) return;
  const lengths = periodIn(period)?.days;
  const choices = choicesOf(
    [table],
    (lengths ?? [1]).map((days) => days * count),
  );
  const where = table.at(undefined, table.columns.date);
  const found = table.dayColumns
    ? `a column for each of ${formatCount(count, period)}`
    : areDates
      ? `a date for each of ${formatCount(count, period)}`
      : `${figure(count)} different values, which are not single dates`;
  if (count > 1)
    throw new Question(`${where} has ${found}. How many days does the freight cover?`, [
      ...choices,
      ...(areDates ? [choiceFor('Each date is a single day', [table.sheet], 'periods', 'days')] : []),
    ]);
  if (lengths) offers.push({ message: `${where} names a period, but the freight was read as one day's.`, choices });
}

/** Asks where the amounts are headed as those of a week or a year, and offers to divide them where a title or their size hints at it. */
export function checkDaysCovered(
  tables: readonly Table[],
  freightPerTerminal: number,
  trailerCapacity: number | undefined,
  { offers, units }: ImportContext,
): void {
  const open = tables.filter((table) => !daysCoveredBy(table));
  for (const table of open) {
    const header = table.headers[table.columns.packages ?? -1] ?? '';
    const period = periodIn(header) ?? periodIn(monthOrWeekIn(header));
    if (!period) continue;
    const where = table.at(undefined, table.columns.packages);
    throw new Question(
      `${where} is not one day's freight, by its header. How many days does it cover?`,
      choicesOf([table], period.days),
    );
  }
  if (open.length === 0 || offers.some(({ choices }) => choices[0].corrections[0].setting === 'days-covered')) return;
  const title = open.flatMap((table) => [...table.names, table.title]).find(periodIn);
  const trailers = freightPerTerminal / roughCapacity(trailerCapacity, { units });
  const hint = title
    ? `it is called ${quote(title.trim())}`
    : trailers > MOST_TRAILERS_A_DAY && `it would fill about ${figure(Math.round(trailers))} trailers at each terminal`;
  if (!hint) return;
  const counts = periodIn(title ?? '')?.days ?? [5, 7, 21, 250, 365];
  offers.push({
    message: `${open[0].sheet.label} was read as one day's freight, but ${hint}. How many days does it cover?`,
    choices: choicesOf(open, counts),
  });
}
