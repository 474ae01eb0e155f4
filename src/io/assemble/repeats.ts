// An export may repeat a shipment, with its whole amount, on a row for each of its charges or scans.
import { groupBy } from '../../engine/groupBy';
import { formatCount } from '../../wording/numbers';
import { choice } from '../corrections';
import { ONE_PER_ROW } from '../recognise/fields';
import { OF_A_CHARGE_OR_SCAN } from '../recognise/shipmentNumbers';
import { wordsOf } from '../units';
import type { ImportContext } from './context';
import type { PairRows } from './pairRows';
import { ROWS_LOOKED_AT, rowsByShipment } from './shipmentRows';

/** So many repeated numbers show what they are for. With fewer near the top, the whole table is looked at. */
const ENOUGH_REPEATS = 1000;
/** Each such row is freight of its own, even where two weigh the same. */
const OF_AN_ITEM = /\b(items?|sku|commodity|product|article|class|nmfc|sscc|barcode|(piece|pallet|package) (id|no))\b/;

/** The rows, where there are several, that share a shipment's number and both its ends. */
function rowsByTrip(pairs: PairRows, count: number): number[][] {
  return rowsByShipment(pairs, count)
    .flatMap((own) => [...groupBy(own, (pair) => `${pairs.from[pair]} ${pairs.to[pair]}`).values()])
    .filter(({ length }) => length > 1);
}

/** Counts such rows once where a column shows what they are for, or the planner says so; and otherwise offers to. */
export function settleRepeats(pairs: PairRows, { notes, offers }: ImportContext): void {
  const { table, amount, day, row } = pairs;
  const { sheet, columns, headers } = table;
  const chosen = table.setting('repeats');
  if (columns.shipment === undefined || table.dayColumns || chosen === 'each') return;
  const nearTop = chosen || pairs.count <= ROWS_LOOKED_AT ? [] : rowsByTrip(pairs, ROWS_LOOKED_AT);
  const isSample = nearTop.length >= ENOUGH_REPEATS;
  const trips = isSample ? nearTop : rowsByTrip(pairs, pairs.count);
  const differIn = (pattern: RegExp): boolean =>
    headers.some(
      (header, column) =>
        pattern.test(wordsOf(header)) &&
        trips.some(([first, second]) => sheet.cell(row[first], column) !== sheet.cell(row[second], column)),
    );
  const isExplained = differIn(OF_A_CHARGE_OR_SCAN);
  const keyOf = (pair: number): string => `${amount[pair]} ${isExplained ? '' : day[pair]}`;
  const laterRowsOf = (own: number[]): number[] => [...groupBy(own, keyOf).values()].flatMap((alike) => alike.slice(1));
  const repeated = trips.filter((own) => amount[own[0]] > 0 && laterRowsOf(own).length === own.length - 1);
  if (repeated.length === 0 || (!chosen && repeated.length < trips.length / 2)) return;

  const where = table.at(undefined, columns.shipment);
  const isSure =
    isExplained && repeated.length === trips.length && columns.packages !== ONE_PER_ROW && !differIn(OF_AN_ITEM);
  const [first, second] = repeated[0].map((pair) => row[pair] + 1);
  const found = `${where} repeats shipment numbers with the same ends and amount, as in rows ${first} and ${second}.`;
  if (!chosen && !isSure)
    return void offers.push({
      message: `${found} Every row was counted.`,
      choices: [choice('Count each shipment once', sheet, 'repeats', 'once')],
    });
  notes.push(`${found} Each shipment was counted once.`);
  const isLater = new Uint8Array(pairs.count);
  for (const own of isSample ? rowsByTrip(pairs, pairs.count) : trips)
    for (const pair of laterRowsOf(own)) isLater[pair] = 1;
  pairs.leftOut.push(formatCount(pairs.remove(isLater), 'repeated row'));
}
