import { siteAt, siteIds } from '../network/network';
import { emptiesPricer, type Run } from '../networkSearch/anneal';
import { seededRandom } from '../random';
import { placesIn } from './instructions';
import { PARTS_OF_A_TRUCK } from './standingCosts';
import { TableLedger } from './tableLedger';
import { TableMoves, type TableMove } from './tableMoves';
import { meanTruckCost } from './tableSearch';

/** A row is not worth changing for less than this share of a truck. */
const LEAST_GAIN = 0.03;
const EMPTIES_WEIGHT = 0.5;
const PRICINGS = 4;

/**
 * Changes the rows of `after` that an edit of the hubs or lanes has made worth changing. `before` is the same table
 * without the edit: a change that pays there too is left alone, since the edit is not what earns it. Both are changed.
 */
export function mendTable(
  after: TableLedger,
  before: TableLedger,
  { moves: count, seed }: Pick<Run, 'moves' | 'seed'>,
): void {
  const places = counterparts(after, before);
  const moves = new TableMoves(after, seededRandom(seed));
  const limit = -LEAST_GAIN * meanTruckCost(after);
  // Both tables go by the earlier prices of the empties, so that chance in those tells no change apart.
  const priceEmpties = emptiesPricer(before.model, EMPTIES_WEIGHT, {
    truckSurplus: () => before.loads.truckSurplus(PARTS_OF_A_TRUCK),
    priceTrucks: (ending) => {
      before.loads.priceTrucks(ending);
      after.loads.priceTrucks(Float64Array.from(places, (place) => ending[place]));
    },
  });
  for (let drawn = 0; drawn < count; drawn++) {
    if (drawn % Math.ceil(count / PRICINGS) === 0) priceEmpties();
    const move = moves.draw();
    if (!move) continue;
    const pays = after.priceTrial(limit) < limit;
    const withoutEdit = pays && tryLike(before, places, move) ? before.priceTrial() : Infinity;
    const isKept = pays && withoutEdit >= 0;
    after.endTrial(isKept);
    before.endTrial(isKept && withoutEdit < Infinity);
  }
}

/** By site: its place before the edit. A new hub stands for the one from which it takes the most freight. */
function counterparts(after: TableLedger, before: TableLedger): Int32Array {
  const { terminalCount, freight } = after.model;
  const earlierIds = siteIds(before.model.network);
  return placesIn(before.model, after.model).map((place, site) => {
    if (site < terminalCount || earlierIds.includes(siteAt(after.model.network, site).id)) return place;
    const taken = new Float64Array(before.model.hubCount);
    after.stops.assignment.outbound.forEach((hub, terminal) => {
      if (terminalCount + hub === site) taken[before.stops.assignment.outbound[terminal]] += 1 + freight.sent[terminal];
    });
    return terminalCount + taken.indexOf(Math.max(...taken));
  });
}

/** Puts the like of a move on trial. False where the table has nothing like it. */
function tryLike(ledger: TableLedger, places: Int32Array, { load, destinations }: TableMove): boolean {
  const [from, to] = [places[load.from], places[load.to]];
  if (from === to) return false;
  const like = ledger.loads.load(from, to);
  const via = [...new Set(load.trialPath.via.map((site) => places[site]))].filter(
    (site) => site !== from && site !== to,
  );
  const moved = destinations.filter((destination) => ledger.tryRow(destination, like));
  const takesPath = (destinations.length === 0 || like.packages === 0) && via.join() !== like.path.via.join();
  return (takesPath && ledger.tryPath(like, ledger.loads.path(from, to, via))) || moved.length > 0;
}
