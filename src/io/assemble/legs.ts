// An export may have a row for each leg of a shipment, which is how it was routed and not where it had to go.
import { formatCount } from '../../wording/numbers';
import { choice } from '../corrections';
import type { ImportContext } from './context';
import type { PairRows } from './pairRows';
import { ROWS_LOOKED_AT, rowsByShipment } from './shipmentRows';
import { keyOf } from './siteIdentity';

/** A number on more rows than this is no one shipment's. */
const MOST_LEGS = 200;

/** Runs of a shipment's rows in which the same freight goes on from where it arrived, and not back to where it began. */
function chainsOf(pairs: PairRows, count: number): number[][] {
  const keys = pairs.ends.map(keyOf);
  const follows = (first: readonly number[], second: readonly number[]): boolean =>
    keys[pairs.to[first[first.length - 1]]] === keys[pairs.from[second[0]]] &&
    keys[pairs.from[first[0]]] !== keys[pairs.to[second[second.length - 1]]] &&
    pairs.amount[first[0]] === pairs.amount[second[0]];
  return rowsByShipment(pairs, count).flatMap((own) => {
    const chains: number[][] = [];
    for (const pair of own.length > MOST_LEGS ? [] : own) {
      const before = chains.find((chain) => follows(chain, [pair]));
      const chain = before ?? [];
      chain.push(pair);
      if (!before) chains.push(chain);
      const after = chains.findIndex((other) => other !== chain && follows(chain, other));
      if (after >= 0) chain.push(...chains.splice(after, 1)[0]);
    }
    return chains.filter((chain) => chain.length > 1);
  });
}

/** Keeps the first leg of each chain, with the destination of the last. */
function join(pairs: PairRows, chains: readonly number[][]): void {
  const isLater = new Uint8Array(pairs.count);
  for (const [first, ...later] of chains) {
    pairs.to[first] = pairs.to[later[later.length - 1]];
    for (const pair of later) isLater[pair] = 1;
  }
  pairs.remove(isLater);
}

/** Counts a shipment's legs once where a column numbers them or the planner says so, and otherwise offers to. */
export function settleLegs(pairs: PairRows, { notes, offers }: ImportContext): void {
  const { table } = pairs;
  const { sheet, columns, headerRow } = table;
  const chosen = table.setting('legs');
  const joins = chosen ? chosen === 'join' : columns.leg !== undefined;
  const count = joins ? pairs.count : Math.min(pairs.count, ROWS_LOOKED_AT);
  const chains = columns.shipment === undefined || table.dayColumns ? [] : chainsOf(pairs, count);
  if (chains.length === 0) {
    if (columns.leg !== undefined && new Set(sheet.sample(columns.leg, headerRow, ROWS_LOOKED_AT)).size > 1)
      notes.push(
        `${table.at(undefined, columns.leg)} numbers the legs of shipments, but they could not be joined. Each leg was counted as a shipment.`,
      );
    return;
  }
  const found = `${table.at(undefined, columns.shipment)} has a row for each leg of ${count < pairs.count ? 'at least ' : ''}${formatCount(chains.length, 'shipment')}.`;
  if (joins) {
    join(pairs, chains);
    notes.push(`${found} Each was counted once, from its first origin to its last destination.`);
    return;
  }
  const message = `${found} Each leg was counted as a shipment.`;
  if (chosen) notes.push(message);
  else offers.push({ message, choices: [choice('Count each once, from end to end', sheet, 'legs', 'join')] });
}
