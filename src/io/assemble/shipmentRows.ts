// Finds the rows that share a shipment's number.
import type { Cell } from '../sheets/sheet';
import type { PairRows } from './pairRows';

/** This many rows are enough to show how an export is laid out. */
export const ROWS_LOOKED_AT = 100_000;
/** Most exports are in the order of their numbers, which shows at little cost that none repeats. */
function areAscending({ table: { sheet, columns }, row }: PairRows, count: number): boolean {
  let before = '';
  for (let pair = 0; pair < count; pair++) {
    const number = sheet.text(row[pair], columns.shipment);
    if (number.length === before.length ? number <= before : number.length < before.length) return false;
    before = number;
  }
  return true;
}

/** Tells whether a row's shipment number may be another's too, by a hash: a map of millions of numbers would not fit. */
function mayRepeat({ table: { sheet, columns }, row }: PairRows, count: number): (pair: number) => boolean {
  const shift = Math.max(4, Math.clz32(count) - 4);
  const [once, twice] = [0, 1].map(() => new Uint8Array(2 ** Math.max(0, 29 - shift)));
  const slots = new Uint32Array(count);
  for (let pair = 0; pair < count; pair++) {
    const number = sheet.text(row[pair], columns.shipment);
    let hash = 0x811c9dc5;
    for (let at = 0; at < number.length; at++) hash = Math.imul(hash ^ number.charCodeAt(at), 0x01000193);
    const slot = (slots[pair] = Math.imul(hash, 0x9e3779b1) >>> shift);
    twice[slot >> 3] |= once[slot >> 3] & (1 << (slot & 7));
    once[slot >> 3] |= 1 << (slot & 7);
  }
  return (pair) => (twice[slots[pair] >> 3] & (1 << (slots[pair] & 7))) > 0;
}

/** The rows of each shipment that has several, in the order of their legs. */
export function rowsByShipment(pairs: PairRows, count: number): number[][] {
  if (areAscending(pairs, count)) return [];
  const { table, row } = pairs;
  const { sheet, columns } = table;
  const isCandidate = mayRepeat(pairs, count);
  const first = new Map<Cell, number>();
  const several = new Map<number, number[]>();
  for (let pair = 0; pair < count; pair++) {
    if (!isCandidate(pair)) continue;
    const shipment = sheet.cell(row[pair], columns.shipment);
    const start = first.get(shipment);
    if (start === undefined) first.set(shipment, pair);
    else if (shipment !== '' && !several.get(start)?.push(pair)) several.set(start, [start, pair]);
  }
  const legOf = (pair: number): number => Number(/\d+/.exec(sheet.text(row[pair], columns.leg))?.[0] ?? 0);
  return [...several.values()].map((own) => own.sort((one, other) => legOf(one) - legOf(other)));
}
