import type { Taking } from '../pairs/search/loadEditor';
import type { Random } from '../random';
import { NO_WAY, type NetworkLedger } from './ledger';
import type { NetworkSearch } from './networkSearch';
import { DEFAULT_FREIGHT } from './pairFreight';

/** So that the rounding of a sum is never taken for a saving. */
const LEAST_SAVING = 1e-7;

// Shares of the random moves, as tried on networks of 5 to 24 hubs. None of them is critical.
const TO_BEST_WAY = 0.3;
const BACK_TO_USUAL = 0.15;
const CLOSING = 0.7;
const OPENING_AFTER_CLOSING = 0.3;
const ONE_TRAILER = 0.5;

/**
 * Offers a way's freight to the best of its bundle's other ways: first what would drop a truck from one of its lanes,
 * and failing that its last trailer. Successive turns take the lanes in turn.
 */
export function improveWay(ledger: NetworkLedger, way: number, turn: number): void {
  const lastTrailer = ledger.lastTrailerOf(way);
  const isDirect = ledger.choices.bundles[ledger.bundleOf[way]].load !== DEFAULT_FREIGHT;
  const lastTruck = isDirect ? lastTrailer : ledger.lastTruckOf(way, turn);
  if (!moveToBestWay(ledger, way, lastTruck, -LEAST_SAVING) && lastTrailer !== lastTruck)
    moveToBestWay(ledger, way, lastTrailer, -LEAST_SAVING);
}

/** Sends some freight another way. `temperature` is a share of what a truck costs on the way that it leaves. */
export function rerouteAtRandom(ledger: NetworkLedger, random: Random, temperature: number): void {
  const { trailerCapacity, truckCapacity } = ledger;
  const source = ledger.used[(random() * ledger.usedCount) | 0];
  const { load, firstWay, endWay } = ledger.choices.bundles[ledger.bundleOf[source]];
  if (endWay - firstWay === 1) return;
  const isDirect = load !== DEFAULT_FREIGHT;
  const carried = ledger.amounts[source];
  const kind = random();
  // Its low bits are as good as a further draw.
  const leg = (kind * 2 ** 32) & 0xff;
  const allowed = allowedRise(random, temperature * ledger.truckCost[source]);
  if (random() < TO_BEST_WAY) {
    const amount = kind < (isDirect ? 0.2 : 0.6) ? ledger.lastTruckOf(source, leg) : Math.min(carried, trailerCapacity);
    moveToBestWay(ledger, source, amount, allowed);
    return;
  }
  const usual = endWay - 1;
  const goesBack = source !== usual && random() < BACK_TO_USUAL;
  const target = goesBack ? usual : firstWay + ((random() * (endWay - firstWay)) | 0);
  if (target === source) return;
  let amount: number;
  if (kind < (isDirect ? 0.2 : 0.35)) amount = ledger.lastTruckOf(source, leg);
  else if (isDirect || kind < 0.6) amount = ledger.isShut[target] ? trailerCapacity : truckCapacity;
  else amount = ledger.freeRoom(target);
  amount = Math.min(amount, carried, ledger.roughAllowance(target));
  if (amount <= 0) return;
  const limit = allowed - ledger.priceOfAdding(source, -amount);
  const mayShareLanes = isDirect || (source !== usual && target !== usual && kind < 0.45);
  if (!mayShareLanes && ledger.priceOfAdding(target, amount, limit) > limit) return;
  ledger.add(source, -amount);
  const isTaken = ledger.priceOfAdding(target, amount, limit) <= limit && ledger.allowance(target) >= amount;
  ledger.add(isTaken ? target : source, amount);
}

/**
 * Closes trailers of one direct load, opens some of another in the same hub pair, or both. Gives the change in the
 * price, or undefined where nothing changed. `temperature` is a share of what a truck costs on the load's usual way.
 */
export function reloadAtRandom(search: NetworkSearch, random: Random, temperature: number): number | undefined {
  const { ledger, choices } = search;
  const pick = (count: number): number => (random() * count) | 0;
  const closes = random() < CLOSING;
  const way = ledger.used[pick(ledger.usedCount)];
  const chosen = choices.bundles[closes ? ledger.bundleOf[way] : choices.direct[pick(choices.direct.length)]];
  const { layout, direct, bundleOf } = choices.pairs[chosen.pair];
  if (direct.length === 0) return undefined;
  const freight = choices.pairs[chosen.pair].freight();
  const { trailersPerTruck, trailerCapacity } = layout.problem;
  const count = random() < ONE_TRAILER ? 1 : 1 + pick(trailersPerTruck);
  const isDirect = chosen.load !== DEFAULT_FREIGHT;
  if (closes && isDirect) freight.editor.removeTrailers(chosen.load, 0, Math.min(count, freight.trailers(chosen.load)));
  const opened = !closes
    ? chosen.load
    : !isDirect || random() < OPENING_AFTER_CLOSING
      ? direct[pick(direct.length)]
      : undefined;
  if (opened !== undefined && !(closes && opened === chosen.load)) {
    const taking = pick(3) as Taking;
    const isFull = layout.most(opened) <= freight.trailers(opened) * trailerCapacity;
    if (isFull) freight.editor.fill(opened, taking);
    else freight.editor.addTrailers(opened, 0, count, taking);
  }
  if (freight.changed.length === 0) return undefined;
  freight.editor.urgent?.board();
  const { endWay } = opened === undefined ? chosen : choices.bundles[bundleOf.get(opened)!];
  const allowed = allowedRise(random, temperature * ledger.truckCost[endWay - 1]);
  return search.settle(chosen.pair, allowed, closes && (isDirect || ledger.isShut[way]) ? way : NO_WAY);
}

/** Puts back on a usual way all freight that costs no more there, so that each relay that is left saves money. */
export function undoNeedlessRelays(ledger: NetworkLedger): void {
  const { ways, bundles } = ledger.choices;
  const goesBack = (way: number, usual: number, amount: number): boolean => {
    if (amount <= 0) return false;
    const change = ledger.priceOfAdding(way, -amount);
    ledger.add(way, -amount);
    const isFree = change + ledger.priceOfAdding(usual, amount) <= LEAST_SAVING;
    ledger.add(isFree ? usual : way, amount);
    return isFree;
  };
  for (let changed = true; changed;) {
    changed = false;
    for (const way of ledger.used.slice(0, ledger.usedCount).sort()) {
      if (!ways[way].isRelay) continue;
      const { firstForAny, endWay } = bundles[ledger.bundleOf[way]];
      for (let usual = endWay - 1; usual >= firstForAny; usual--) {
        const carried = ledger.amounts[way];
        if (ways[usual].isRelay) continue;
        if (goesBack(way, usual, carried) || goesBack(way, usual, Math.min(carried, ledger.freeRoom(usual))))
          changed = true;
      }
    }
  }
}

/** Moves the amount only if that changes the price by less than `allowed`, and says whether it did. */
function moveToBestWay(ledger: NetworkLedger, source: number, amount: number, allowed: number): boolean {
  const limit = allowed - ledger.priceOfAdding(source, -amount);
  ledger.add(source, -amount);
  const best = ledger.cheapestWay(ledger.bundleOf[source], amount, limit, source);
  ledger.add(best === NO_WAY ? source : best, amount);
  return best !== NO_WAY;
}

/** About exponential, with no logarithm, which browsers round differently. */
function allowedRise(random: Random, temperature: number): number {
  return temperature * 8 * (1 / Math.sqrt(Math.sqrt(Math.sqrt(1 - random()))) - 1);
}
