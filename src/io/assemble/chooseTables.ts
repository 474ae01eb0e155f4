import { greatCircleMiles } from '../../engine/network/distance';
import { choice, Question } from '../corrections';
import { looksNumeric } from '../numbers';
import type { Table } from '../recognise/table';
import { wordsOf } from '../units';
import type { ImportContext } from './context';
import type { PairRows } from './pairRows';
import type { ResolvedPairs } from './resolveEnds';
import { areOfOneHistory } from './sharedDays';
import type { SiteDraft } from './siteRows';

const SAMPLE = 2000;
/** Over a short way, the road says little about the straight line. */
export const SHORTEST_MILES = 20;

/** Quantiles of a table's amounts over the straight miles between their ends; none if too few ends are placed. */
export function amountsPerMile({
  pairs,
  sitesOfEnd,
}: ResolvedPairs): { low: number; median: number; high: number; count: number } | undefined {
  const ratios: number[] = [];
  for (let pair = 0; pair < pairs.count; pair += Math.ceil(pairs.count / SAMPLE)) {
    const [from, to] = [pairs.from[pair], pairs.to[pair]].map((end) => sitesOfEnd[end][0]?.position);
    const miles = from && to ? greatCircleMiles(from, to) : 0;
    if (miles > SHORTEST_MILES && pairs.amount[pair] > 0) ratios.push(pairs.amount[pair] / miles);
  }
  ratios.sort((first, second) => first - second);
  const [low, median, high] = [0.1, 0.5, 0.9].map((share) => ratios[Math.floor(share * ratios.length)]);
  return ratios.length > 0 ? { low, median, high, count: ratios.length } : undefined;
}

/** For a table that does not say: amounts that grow in step with the straight line are distances. */
export function kindByAmounts(resolved: ResolvedPairs): 'shipments' | 'distances' {
  const ratios = amountsPerMile(resolved);
  return ratios && ratios.count >= 3 && ratios.high < 1.6 * ratios.low ? 'distances' : 'shipments';
}

function rankOf(table: Table, wasUnnamed: boolean): number {
  if (table.setting('read-as')) return 4;
  if (wasUnnamed) return 1;
  // Distances in a file of their own were brought to replace those in a workbook.
  return table.kind === 'distances' && table.names.length > (table.sheet.sheet === undefined ? 0 : 1) ? 3 : 2;
}

/**
 * Of tables of one kind that cover the same pairs, keeps the one with the best claim, and asks where two have the same.
 * Tables that cover different pairs are parts of one whole.
 */
export function withoutRivals(
  all: readonly ResolvedPairs[],
  unnamed: ReadonlySet<Table>,
  sites: readonly SiteDraft[],
): ResolvedPairs[] {
  if (all.length < 2) return [...all];
  const indexOf = new Map(sites.map((site, index) => [site, index]));
  const rank = ({ pairs }: ResolvedPairs): number => rankOf(pairs.table, unnamed.has(pairs.table));
  const coveredBy = new Uint16Array(sites.length ** 2);
  const kept: ResolvedPairs[] = [];
  for (const resolved of all.toSorted((first, second) => rank(second) - rank(first))) {
    const { pairs, sitesOfEnd } = resolved;
    const { table } = pairs;
    const site = sitesOfEnd.map(([first]) => indexOf.get(first) ?? -1);
    const cells = new Int32Array(pairs.from.subarray(0, pairs.count))
      .map((from, pair) => {
        const [row, column] = [site[from], site[pairs.to[pair]]];
        return row < 0 || column < 0 || row === column || pairs.amount[pair] === 0 ? -1 : row * sites.length + column;
      })
      .filter((cell) => cell >= 0);
    const shared = cells.filter((cell) => coveredBy[cell] > 0);
    const overlapping = shared.length > cells.length / 10 ? [kept[coveredBy[shared[0]] - 1], ...kept] : [];
    const rival = overlapping.find((other) => !areOfOneHistory(other.pairs, pairs));
    if (!rival || table.setting('read-as')) {
      kept.push(resolved);
      for (const cell of cells) coveredBy[cell] = kept.length;
    } else if (rank(rival) > rank(resolved)) {
      table.leaveOut(`${rival.pairs.table.sheet.label} gives the ${table.kind} for the same pairs`);
    } else {
      const both = [rival.pairs.table.sheet, table.sheet];
      const choices = both.map((sheet) => choice(`Use ${sheet.label}`, sheet, 'read-as', table.kind));
      const addUp = { label: 'Add them up', corrections: choices.flatMap(({ corrections }) => corrections) };
      throw new Question(
        `${both[0].label} and ${both[1].label} both give ${table.kind} for the same pairs of sites.`,
        table.kind === 'shipments' ? [...choices, addUp] : choices,
      );
    }
  }
  return kept;
}

const OF_RATES = /\b(rates?|tariffs?|prices?|rpm|cpm|cwt|discount|effective|valid|expir\w+|transit|min|minimum)\b/;

/** Whether a table shows itself to be freight: by its name, its dates, its shipment numbers, or amounts that are its only figures. */
function isProvenFreight({ table, dates }: PairRows, wasUnnamed: boolean): boolean {
  const { sheet, hint, columns, headers, headerRow } = table;
  if (table.setting('read-as') || table.isChosen('packages') || hint.kind === 'shipments') return true;
  if (table.dayColumns && /\b(actuals|trucks|schedules|dispatches)\b/.test(table.called)) return false;
  if (wasUnnamed) return dates.length > 0;
  const isDated = dates.length > 0 && !OF_RATES.test(wordsOf(headers[columns.date ?? -1] ?? ''));
  if (table.matrix || table.dayColumns || columns.shipment !== undefined || (isDated && hint.kind !== 'other'))
    return true;
  const hasOtherFigures = headers.some(
    (_, column) => !Object.values(columns).includes(column) && sheet.sample(column, headerRow, 5).some(looksNumeric),
  );
  return hint.kind !== 'other' && !hasOtherFigures && !OF_RATES.test(wordsOf(headers.join(' ')));
}

/** Asks before a table is added to the freight on no better evidence than a column of numbers. */
export function checkIsFreight(
  all: readonly ResolvedPairs[],
  unnamed: ReadonlySet<Table>,
  { offers }: ImportContext,
): void {
  const tables = all.map(({ pairs }) => pairs);
  const main = tables.find((pairs) => isProvenFreight(pairs, unnamed.has(pairs.table))) ?? tables[0];
  for (const pairs of tables) {
    const { table } = pairs;
    const { sheet, headers, columns, hint } = table;
    const isAlike = pairs !== main && headers.join() === main.table.headers.join() && !table.matrix;
    if (isAlike || isProvenFreight(pairs, unnamed.has(table))) continue;
    const amounts = table.at(undefined, columns.packages ?? columns.value);
    const others = [
      choice('It holds promises', sheet, 'read-as', 'promises'),
      choice("It holds lanes' costs or times", sheet, 'read-as', 'lane-terms'),
      choice('It holds the trucks that ran', sheet, 'read-as', 'actuals'),
      choice('It holds distances', sheet, 'read-as', 'distances'),
      choice('Leave it out', sheet, 'read-as', 'nothing'),
    ];
    if (pairs !== main)
      throw new Question(
        `${amounts} may not be freight, and ${main.table.sheet.label} gives freight already. What does it hold?`,
        [choice('It is more freight: add it', sheet, 'read-as', 'shipments'), ...others],
      );
    if (hint.kind === 'other' && pairs.dates.length === 0)
      offers.push({
        message: `${amounts} was read as the freight, though its table is named for something else.`,
        choices: others,
      });
  }
}
