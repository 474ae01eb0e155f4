// What really ran, by lane, as a mean day's.
import { groupBy } from '../../engine/groupBy';
import type { Actuals } from '../../engine/network/actuals';
import { buildingsOf, placeOf } from '../../engine/network/buildings';
import { siteIds, type Network } from '../../engine/network/network';
import { formatCount } from '../../wording/numbers';
import { takeColumn } from '../recognise/checkColumns';
import { ONE_PER_ROW } from '../recognise/fields';
import type { Table } from '../recognise/table';
import { isCostOfOneTruck } from '../recognise/vocabulary';
import { IN_THOUSANDS, wordsOf } from '../units';
import { daysOfActuals, type ActualRows, type FreightSize } from './actualDays';
import type { ImportContext } from './context';
import { noteRows } from './dataRows';
import type { PairRows } from './pairRows';
import { readPairRows, sitesOfEnds, type SiteIndex } from './tableRows';
import { TermReader } from './termCells';

const MONEY = /[$€£]|cost|kosten|\b(pay|fuel|tolls?|charges?|amount|amt|usd|eur)\b/i;
const MEANINGS = { trucks: 'the trucks that ran', cost: 'their cost' };

/** Each pair's trucks or cost, those of the empty trucks included; NaN where its row gives none. */
function withEmpties(
  pairs: PairRows,
  field: 'trucks' | 'cost',
  readings: string[],
  context: ImportContext,
): Float64Array {
  const { table, count } = pairs;
  const rows = pairs.row.subarray(0, count);
  const [main, ofEmpties] = [table.columns[field], table.columns[`empty_${field}`]];
  if (field === 'trucks' && (table.matrix || table.dayColumns || main === ONE_PER_ROW))
    return pairs.amount.slice(0, count);
  if (main === undefined) return new Float64Array(count).fill(NaN);
  const valuesIn = (column: number): Float64Array => {
    const reader = new TermReader(table, false, [column], rows, context);
    return Float64Array.from(rows, (row) => reader.read(row, column));
  };
  const [values, empties] = [valuesIn(main), ofEmpties === undefined ? undefined : valuesIn(ofEmpties)];
  const [header, name] = [table.headers[main] ?? '', table.columnName(main)];
  if (!empties) {
    if (header !== field) readings.push(`column ${name} as ${MEANINGS[field]}`);
    return values;
  }
  const areApart =
    /\b(loaded|full)\b/.test(wordsOf(header)) ||
    table.isChosen(`empty_${field}`) ||
    empties.some((empty, pair) => empty > (values[pair] || 0));
  const other = table.columnName(ofEmpties!);
  readings.push(
    areApart
      ? `the sum of ${name} and ${other} as ${MEANINGS[field]}`
      : `column ${name} as ${MEANINGS[field]}, ${other} included`,
  );
  return areApart ? values.map((value, pair) => sumOfGiven(value, empties[pair])) : values;
}

const sumOfGiven = (first: number, second: number): number =>
  Number.isNaN(first) ? second : Number.isNaN(second) ? first : first + second;

/** Books that give the cost in parts, or under an unknown heading, would otherwise open with none. */
function offerCosts(table: Table, { offers }: ImportContext): void {
  const { headers, columns } = table;
  if (table.matrix || table.dayColumns || columns.cost !== undefined || table.isChosen('cost')) return;
  const ofMoney = [...headers.keys()].filter(
    (column) =>
      !Object.values(columns).includes(column) && MONEY.test(headers[column]) && !/\bper\b|\//i.test(headers[column]),
  );
  if (ofMoney.length > 0)
    offers.push({
      message: `${table.sheet.label} was read with no cost. Choose the column that holds all of it, or add up its parts in a column headed "cost".`,
      choices: ofMoney.map((column) => takeColumn(table, 'cost', column)),
    });
}

function rowsOf(table: Table, network: Network, sites: SiteIndex, context: ImportContext): ActualRows {
  const pairs = readPairRows(table, sites, context);
  const buildings = buildingsOf(network);
  const places = sitesOfEnds(pairs, sites, context).map(([site]) =>
    site === undefined ? -1 : placeOf(buildings, site),
  );
  const readings: string[] = [];
  const [trucks, cost] = (['trucks', 'cost'] as const).map((field) => withEmpties(pairs, field, readings, context));
  const costHeader = table.headers[table.columns.cost ?? -1] ?? '';
  if (IN_THOUSANDS.test(wordsOf(costHeader))) {
    cost.forEach((thousands, pair) => (cost[pair] = 1000 * thousands));
    readings.push('took that as thousands');
  }
  if (isCostOfOneTruck(costHeader)) {
    trucks.forEach((count, pair) => (cost[pair] *= count));
    readings.push('multiplied that by the trucks');
  }
  offerCosts(table, context);
  if (table.matrix) readings.push(`each cell as ${MEANINGS.trucks}`);
  if (readings.length > 0) context.notes.push(`${table.sheet.label} holds actuals: read ${readings.join(', and ')}.`);
  const indoors: number[] = [];
  const lanes = Int32Array.from(trucks, (count, pair) => {
    const [from, to] = [places[pairs.from[pair]], places[pairs.to[pair]]];
    if (from < 0 || to < 0 || !(count > 0 || cost[pair] > 0)) return -1;
    if (from === to) indoors.push(pairs.row[pair]);
    return from === to ? -1 : from * sites.indexOf.size + to;
  });
  const unpriced = cost.filter((amount, pair) => lanes[pair] >= 0 && Number.isNaN(amount)).length;
  if (unpriced > 0 && cost.some((amount) => amount > 0))
    context.notes.push(`${table.sheet.label} has trucks but no cost in ${formatCount(unpriced, 'row')}.`);
  noteRows(table, indoors, 'for ending where they start', context);
  return { pairs, lanes, trucks, cost };
}

export function actualsOf(
  tables: readonly Table[],
  network: Network,
  sites: SiteIndex,
  freight: FreightSize,
  context: ImportContext,
): Actuals | undefined {
  const all = tables.filter(({ kind }) => kind === 'actuals').map((table) => rowsOf(table, network, sites, context));
  const sums = new Map<number, { trucks: number; cost: number }>();
  // Tables of one sort, such as a file for each month, are parts of one period.
  for (const parts of groupBy(all, ({ pairs }) => pairs.dates.length > 0).values()) {
    const days = daysOfActuals(parts, network, freight, context);
    parts.forEach(({ lanes, trucks, cost }, part) =>
      lanes.forEach((lane, pair) => {
        if (lane < 0) return;
        const sum = sums.get(lane) ?? sums.set(lane, { trucks: 0, cost: NaN }).get(lane)!;
        sum.trucks += (trucks[pair] || 0) / days[part];
        sum.cost = sumOfGiven(sum.cost, cost[pair] / days[part]);
      }),
    );
  }
  if (sums.size === 0) return undefined;
  const ids = siteIds(network);
  return {
    ids,
    from: Uint16Array.from(sums.keys(), (lane) => Math.floor(lane / ids.length)),
    to: Uint16Array.from(sums.keys(), (lane) => lane % ids.length),
    trucks: Float64Array.from(sums.values(), ({ trucks }) => trucks),
    cost: Float64Array.from(sums.values(), ({ cost }) => cost),
  };
}
