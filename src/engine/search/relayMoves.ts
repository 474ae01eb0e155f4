import type { Random } from '../random';
import type { RelayLedger } from './relayLedger';

/** So that the rounding of a sum is never taken for a saving. */
const LEAST_SAVING = 1e-7;

// Shares of the random moves, as tried on networks of 5 to 24 hubs. None of them is critical.
const TO_BEST_WAY = 0.3;
const BACK_TO_PLANNED = 0.15;

/**
 * Offers a way's freight to the best of its load's other ways: first what would drop a truck from one of its lanes,
 * and failing that its last trailer. Successive turns take the lanes in turn.
 */
export function improveWay(ledger: RelayLedger, way: number, turn: number): void {
  const { ways, loads, trailerCapacity } = ledger.problem;
  const carried = ledger.amounts[way];
  const lastTrailer = carried - trailerCapacity * (Math.ceil(carried / trailerCapacity) - 1);
  const lastTruck = ways.load[way] < loads.directCount ? lastTrailer : ledger.lastTruckOf(way, turn);
  if (!moveToBestWay(ledger, way, lastTruck, -LEAST_SAVING) && lastTrailer !== lastTruck)
    moveToBestWay(ledger, way, lastTrailer, -LEAST_SAVING);
}

/** One step of annealing. `temperature` is a share of what a truck costs on the way that the freight leaves. */
export function moveAtRandom(ledger: RelayLedger, random: Random, temperature: number): void {
  const { ways, loads, trailerCapacity, truckCapacity } = ledger.problem;
  const source = ledger.used[(random() * ledger.usedCount) | 0];
  const load = ways.load[source];
  const isDirect = load < loads.directCount;
  const carried = ledger.amounts[source];
  const kind = random();
  // Its low bits are as good as a further draw.
  const leg = (kind * 2 ** 32) & 0xff;
  if (random() < TO_BEST_WAY) {
    const amount = kind < (isDirect ? 0.2 : 0.6) ? ledger.lastTruckOf(source, leg) : Math.min(carried, trailerCapacity);
    moveToBestWay(ledger, source, amount, allowedRise(random, temperature * ways.truckCost[source]));
    return;
  }
  const planned = loads.firstWay[load];
  const goesBack = source !== planned && random() < BACK_TO_PLANNED;
  const target = goesBack ? planned : planned + ((random() * (loads.firstWay[load + 1] - planned)) | 0);
  if (target === source) return;
  let amount: number;
  if (kind < (isDirect ? 0.2 : 0.35)) amount = ledger.lastTruckOf(source, leg);
  else if (isDirect || kind < 0.6) amount = ways.shut[target] ? trailerCapacity : truckCapacity;
  else amount = ledger.freeRoom(target);
  amount = Math.min(amount, carried, ledger.roughAllowance(target));
  if (amount <= 0) return;
  const limit = allowedRise(random, temperature * ways.truckCost[source]) - ledger.priceOfAdding(source, -amount);
  const mayShareLanes = isDirect || (source !== planned && target !== planned && kind < 0.45);
  if (!mayShareLanes && ledger.priceOfAdding(target, amount, limit) > limit) return;
  ledger.add(source, -amount);
  const isTaken = ledger.priceOfAdding(target, amount, limit) <= limit && ledger.allowance(target) >= amount;
  ledger.add(isTaken ? target : source, amount);
}

/** Puts back on its planned way all freight that costs no more there, so that each relay that is left saves money. */
export function undoNeedlessRelays(ledger: RelayLedger): void {
  const { ways, loads } = ledger.problem;
  const goesBack = (way: number, planned: number, amount: number): boolean => {
    if (amount <= 0) return false;
    const change = ledger.priceOfAdding(way, -amount);
    ledger.add(way, -amount);
    const isFree = change + ledger.priceOfAdding(planned, amount) <= LEAST_SAVING;
    ledger.add(isFree ? planned : way, amount);
    return isFree;
  };
  for (let changed = true; changed;) {
    changed = false;
    for (const way of ledger.used.slice(0, ledger.usedCount).sort()) {
      const planned = loads.firstWay[ways.load[way]];
      if (way === planned || ways.most[planned] === 0) continue;
      const carried = ledger.amounts[way];
      if (goesBack(way, planned, carried) || goesBack(way, planned, Math.min(carried, ledger.freeRoom(planned))))
        changed = true;
    }
  }
}

/** Moves the amount only if that changes the price by less than `allowed`, and says whether it did. */
function moveToBestWay(ledger: RelayLedger, source: number, amount: number, allowed: number): boolean {
  const limit = allowed - ledger.priceOfAdding(source, -amount);
  ledger.add(source, -amount);
  const best = ledger.cheapestWay(ledger.problem.ways.load[source], amount, limit, source);
  ledger.add(best ?? source, amount);
  return best !== undefined;
}

/** About exponential, with no logarithm, which browsers round differently. */
function allowedRise(random: Random, temperature: number): number {
  return temperature * 8 * (1 / Math.sqrt(Math.sqrt(Math.sqrt(1 - random()))) - 1);
}
