// How many days actuals cover.
import { weekdayOf, type History } from '../../engine/network/history';
import type { Network } from '../../engine/network/network';
import { formatCount } from '../../wording/numbers';
import { listed } from '../../wording/text';
import type { Table } from '../recognise/table';
import { wordsOf } from '../units';
import type { ImportContext } from './context';
import { choicesOf, daysCoveredBy, PER_DAY, periodIn } from './daysCovered';
import type { PairRows } from './pairRows';

/** A table of actuals. A pair's lane is `from * siteCount + to`, or -1 where it counts for nothing. */
export interface ActualRows {
  readonly pairs: PairRows;
  readonly lanes: Int32Array;
  readonly trucks: Float64Array;
  readonly cost: Float64Array;
}

export interface FreightSize {
  /** Those that the freight's files cover. */
  readonly days: number;
  /** Roughly what one truck pulls. */
  readonly truckCapacity: number;
}

/** A size agrees with a number of days within this factor. */
const AGREES_WITHIN = 3.5;
/** Trucks are seldom full, and each lane has a last one that is half empty. */
const USUAL_FILL = 0.75;
const SPARE_TRUCKS_A_LANE = 0.5;

/**
 * How many days' freight the trucks would carry. It goes by the median site, from what each sends and receives, so that
 * neither the routing nor lanes that the books lack matter much.
 */
function daysBySize(
  parts: readonly ActualRows[],
  { terminals, hubs, shipments }: Network,
  truckCapacity: number,
): number {
  const siteCount = terminals.length + hubs.length;
  const [sent, received, handled, ran, laneCounts] = [0, 1, 2, 3, 4].map(() => new Float64Array(siteCount));
  shipments.packages.forEach((packages, at) => {
    sent[shipments.origin[at]] += packages;
    received[shipments.destination[at]] += packages;
  });
  const hubSites = new Map(hubs.map(({ id }, hub) => [id, terminals.length + hub]));
  const total = sent.reduce((sum, packages) => sum + packages, 0);
  terminals.forEach(({ currentHub = '' }, terminal) => {
    handled[terminal] = Math.max(sent[terminal], received[terminal]);
    if (hubSites.has(currentHub)) handled[hubSites.get(currentHub)!] += sent[terminal] + received[terminal];
  });
  for (const site of hubSites.values()) handled[site] ||= (2 * total) / hubs.length;
  const originOf = (lane: number): number => Math.floor(lane / siteCount);
  const seen = new Set<number>();
  for (const { lanes, trucks } of parts) {
    lanes.forEach((lane, pair) => {
      if (lane < 0) return;
      ran[originOf(lane)] += trucks[pair] || 0;
      seen.add(lane);
    });
  }
  for (const lane of seen) laneCounts[originOf(lane)]++;
  const usual = (site: number): number =>
    Math.max(1, handled[site] / (USUAL_FILL * truckCapacity) + SPARE_TRUCKS_A_LANE * laneCounts[site]);
  const ratios = ran.map((trucks, site) => trucks / usual(site)).filter((ratio) => ratio > 0);
  return ratios.sort()[ratios.length >> 1] ?? 1;
}

/** Trucks that leave on a weekday with no freight, such as Saturday, carry that of the days before. */
function countedDates(dates: readonly string[], history: History | undefined): number {
  const weekdays = new Set(history?.days.map(({ date }) => weekdayOf(date)));
  return (weekdays.size >= 5 && dates.filter((date) => weekdays.has(weekdayOf(date))).length) || dates.length;
}

const isClean = ({ headers }: Table): boolean => /^from,to,trucks(,cost)?$/.test(headers.join());

/** The clean form is a mean day's, and so is a table that says so or has fractions of trucks. */
function isOfOneDay({ pairs: { table }, trucks }: ActualRows): boolean {
  const words = `${table.called} ${wordsOf(table.headers[table.columns.trucks ?? -1] ?? '')}`;
  return isClean(table) || PER_DAY.test(words) || trucks.some((count) => count % 1 > 0);
}

/** The days that a table may cover, where it heads its trucks such as `Trucks per Week` or has rows for several months. */
function periodOf({ sheet, headers, headerRow, columns: { trucks = -1, date } }: Table): number[] | undefined {
  if (date === undefined) return periodIn(headers[trucks] ?? '')?.days;
  const count = sheet.variety(date, headerRow, sheet.rowCount).length;
  return count > 1 ? periodIn(headers[date])?.days.map((days) => days * count) : undefined;
}

function judgedDays(
  parts: readonly ActualRows[],
  network: Network,
  freight: FreightSize,
  { notes, offers }: ImportContext,
): number {
  const tables = parts.map(({ pairs }) => pairs.table);
  const label = listed(tables.map(({ sheet }) => sheet.label));
  const size = daysBySize(parts, network, freight.truckCapacity);
  const isStated = parts.every(isOfOneDay);
  const named = periodOf(tables[0]);
  if (named && !(freight.days >= 0.9 * named[0] && freight.days <= 1.1 * named[named.length - 1])) {
    offers.push({
      message: `${label} was read as one day's actuals, but its headings name a longer time. How many days does it cover?`,
      choices: choicesOf(tables, named),
    });
    return 1;
  }
  const agrees =
    freight.days > 1 &&
    size > Math.max(Math.sqrt(freight.days), freight.days / AGREES_WITHIN) &&
    size < freight.days * AGREES_WITHIN;
  if (agrees && !isStated) {
    notes.push(
      `${label} has no dates. Its trucks agree in size with the freight's ${formatCount(freight.days, 'day')}, so it was read as covering those.`,
    );
    return freight.days;
  }
  if (size > AGREES_WITHIN && (agrees || !isStated) && network.shipments.packages.length > 0) {
    const counts = new Set(
      [freight.days, 5, 21, 63, 250].filter((days) => days > 1).sort((first, second) => first - second),
    );
    offers.push({
      message: `${label} was read as one day's actuals, but has the trucks for about ${formatCount(Math.round(size), 'day')} of the freight. How many days does it cover?`,
      choices: choicesOf(tables, [...counts]),
    });
  } else if (!isStated) notes.push(`${label} has no dates, and was read as one day's actuals.`);
  return 1;
}

/** What to divide each table by, where all are dated or none is. */
export function daysOfActuals(
  parts: readonly ActualRows[],
  network: Network,
  freight: FreightSize,
  context: ImportContext,
): number[] {
  const dates = [...new Set(parts.flatMap(({ pairs }) => pairs.dates))];
  if (dates.length > 0) {
    const days = countedDates(dates, network.history);
    const folded = days < dates.length ? ' Trucks on weekdays with no freight count towards the other days.' : '';
    if (dates.length > 1) context.notes.push(`The actuals are the mean of ${formatCount(days, 'day')}.${folded}`);
    return parts.map(() => days);
  }
  // Days covered that are given for every table are those of the freight, unless that has dates.
  const given = parts.map((part) => {
    const { table } = part.pairs;
    const isMeant = table.hasOwnSetting('days-covered') || (!!network.history && !isOfOneDay(part));
    const days = isMeant ? daysCoveredBy(table) : undefined;
    if (days && days > 1)
      context.notes.push(
        `${table.sheet.label} covers ${formatCount(days, 'day')}, so its actuals were divided by that.`,
      );
    return days;
  });
  const open = parts.filter((_, at) => given[at] === undefined);
  const judged = open.length > 0 ? judgedDays(open, network, freight, context) : 1;
  return given.map((days) => days ?? judged);
}
