import { placeOf } from '../network/buildings';
import { logarithm } from '../network/exponential';
import { buildingIds, type LoadTable } from '../network/loadTable';
import { siteIds } from '../network/network';
import { emptiesPricer, STEPS, type Run } from '../networkSearch/anneal';
import { seededRandom } from '../random';
import { ExpectedLoad } from './expectedLoads';
import { ListedMoves } from './listedMoves';
import { NextStops } from './nextStops';
import { RandomMoves } from './randomMoves';
import { PARTS_OF_A_TRUCK } from './standingCosts';
import { TableLedger } from './tableLedger';

// The network search under the rules of a standing plan: rows and paths change, and trucks are means over the days.

/** One move in so many closes a load. */
const CLOSING_EVERY = 12;

/** The mean cost of the ledger's trucks, which sets the scale of a search. */
export function meanTruckCost({ loads }: TableLedger): number {
  let [cost, trucks] = [0, 0];
  for (const lane of loads.lanes.values()) {
    if (!lane.isClosed) [cost, trucks] = [cost + lane.trucks * lane.truckCost, trucks + lane.trucks];
  }
  return cost / trucks || 1;
}

export const emptiesPricerOf = ({ model, loads }: TableLedger, weight: number): (() => void) =>
  emptiesPricer(model, weight, {
    truckSurplus: () => loads.truckSurplus(PARTS_OF_A_TRUCK),
    priceTrucks: (ending) => loads.priceTrucks(ending),
  });

/** Simulated annealing from the ledger's table, which it changes: all the steps of a run, or some of them. */
export function annealTable(
  ledger: TableLedger,
  run: Run,
  [first, last]: readonly [number, number] = [0, STEPS],
): void {
  const random = seededRandom(run.seed);
  const moves = new RandomMoves(ledger, random);
  const [priceEmpties, scale] = [emptiesPricerOf(ledger, run.emptiesWeight), meanTruckCost(ledger)];
  for (let step = first; step < last; step++) {
    priceEmpties();
    const left = 1 - step / (STEPS - 1);
    const temperature = scale * run.temperature * left * left;
    for (let move = 0; move < run.moves / STEPS; move++) {
      if (!(move % CLOSING_EVERY === 0 ? moves.drawClosing() : moves.draw())) continue;
      const limit = -temperature * logarithm(1 - random()) - 1e-9 * scale;
      ledger.endTrial(ledger.priceTrial(limit) < limit);
    }
  }
}

/** One pass over every load, which takes only what gains. */
export function improveEveryLoad(ledger: TableLedger): void {
  const [moves, least] = [new ListedMoves(ledger), 1e-6 * meanTruckCost(ledger)];
  for (const load of ledger.loadsFrom.flat()) moves.improve(load, least);
}

/** Puts back each row that the search has changed for no gain, so that a table differs from its start only where that pays. */
export function undoNeedlessRows(ledger: TableLedger, stops: NextStops): void {
  const { model, loads } = ledger;
  const limit = 1e-9 * meanTruckCost(ledger);
  // A row may be put back only once those that follow it have been.
  for (let pass = 0, undone = 1; undone > 0 && pass < 4; pass++) {
    undone = 0;
    ledger.loadAt.forEach((load, entry) => {
      const destination = entry % model.terminalCount;
      const was = load && placeOf(model, stops.next(load.from, destination));
      if (!load || was === load.to || !ledger.tryRow(destination, loads.load(load.from, was!))) return;
      const isKept = ledger.priceTrial(limit) < limit;
      ledger.endTrial(isKept);
      undone += Number(isKept);
    });
  }
}

/** The ledger's table as it now stands. */
export function tableOf({ model, stops, loadAt }: TableLedger): LoadTable {
  const ids = siteIds(model.network);
  const { terminalCount } = model;
  const [entries, used] = [[] as number[], new Set<ExpectedLoad>()];
  loadAt.forEach((load, entry) => {
    if (!load) return;
    if (load.path.via.length > 0) used.add(load);
    const isUsual = load.to === placeOf(model, stops.usualNext(load.from, entry % terminalCount));
    if (!isUsual || stops.locked.has(entry)) entries.push(entry);
  });
  return {
    ids,
    at: Uint16Array.from(entries, (entry) => loadAt[entry]!.from),
    destination: Uint16Array.from(entries, (entry) => entry % terminalCount),
    next: Uint16Array.from(entries, (entry) => loadAt[entry]!.to),
    locked: Uint8Array.from(entries, (entry) => Number(stops.locked.has(entry))),
    vias: [...used].map(({ from, to, path }) => ({
      from: ids[from],
      to: ids[to],
      via: path.via.map((site) => ids[site]),
    })),
    buildings: buildingIds(model.network),
    listsExceptions: true,
  };
}
