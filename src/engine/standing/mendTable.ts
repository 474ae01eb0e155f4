import { NO_BUILDING } from '../network/buildings';
import { hubAtSite } from '../network/model';
import { siteAt } from '../network/network';
import { emptiesPricer } from '../networkSearch/anneal';
import { ExpectedLoad } from './expectedLoads';
import { placesIn } from './instructions';
import { ListedMoves } from './listedMoves';
import { PARTS_OF_A_TRUCK } from './standingCosts';
import { TableLedger } from './tableLedger';
import type { TableMove } from './tableMoves';
import { meanTruckCost } from './tableSearch';

/** A row is not worth changing for less than this share of a truck. */
const LEAST_GAIN = 0.03;
const EMPTIES_WEIGHT = 0.5;
/** A load whose freight an edit changes by less than this many trailers is as good as untouched. */
const LEAST_CHANGE = 0.02;

const PASSES = 2;

/**
 * Changes the rows that an edit of the hubs or lanes has made worth changing. A change that pays on the table `before` the
 * edit too is left alone, since the edit is not what earns it.
 */
export class TableMender {
  private readonly least: number;
  /** Both tables go by these prices of the empties, so that chance in them tells no change apart. */
  private ending?: Float64Array;

  constructor(private readonly before: TableLedger) {
    this.least = LEAST_GAIN * meanTruckCost(before);
    emptiesPricer(before.model, EMPTIES_WEIGHT, {
      truckSurplus: () => before.loads.truckSurplus(PARTS_OF_A_TRUCK),
      priceTrucks: (ending) => before.loads.priceTrucks((this.ending = ending)),
    })();
  }

  /** It leaves the earlier table as it is. */
  mend(after: TableLedger): void {
    const { before, ending, least } = this;
    const places = counterparts(after, before);
    const moves = new ListedMoves(after);
    after.loads.priceTrucks(ending && Float64Array.from(places, (place) => ending[place]));
    const paysWithoutEdit = (move: TableMove): boolean => {
      // A hub in a building that had none sends what the terminal did, and takes in what another hub did.
      const { from } = move.load;
      const terminal = after.model.terminalIn[hubAtSite(after.model, from)] ?? NO_BUILDING;
      const senders = terminal === NO_BUILDING ? [places[from]] : new Set([places[from], places[terminal]]);
      for (const sender of senders) {
        const pays = tryLike(before, places, sender, move) && before.priceTrial(0) < 0;
        before.endTrial(false);
        if (pays) return true;
      }
      return false;
    };
    const isEarned = (move: TableMove): boolean => !paysWithoutEdit(move);

    // A re-homed destination's row is thin at most sites, and together they matter: so any gain will do.
    for (const move of moves.likeNeighbours(this.rehomed(after))) moves.takeBest([move], 1e-6, isEarned);
    let changedAt: Set<number> | undefined;
    for (let pass = 0; pass < PASSES; pass++) {
      const loads = this.touchedLoads(after, places).filter(({ from }) => changedAt?.has(from) ?? true);
      changedAt = new Set();
      for (const load of loads) if (moves.improve(load, least, isEarned)) changedAt.add(load.from).add(load.to);
    }
  }

  /** The terminals that another hub delivers to. */
  private rehomed({ model, stops }: TableLedger): number[] {
    const { hubs } = this.before.model.network;
    return [...stops.assignment.inbound.keys()].filter(
      (terminal) =>
        model.network.hubs[stops.assignment.inbound[terminal]].id !==
        hubs[this.before.stops.assignment.inbound[terminal]].id,
    );
  }

  /** Those whose freight or lanes are not as they were, the dearest spare room first. */
  private touchedLoads({ loads }: TableLedger, places: Int32Array): ExpectedLoad[] {
    const costOf = ({ path }: ExpectedLoad): number => path.lanes.reduce((sum, { truckCost }) => sum + truckCost, 0);
    const sizeOf = ({ packages, cube }: ExpectedLoad): number => loads.sizeOf(packages, cube);
    const isTouched = (load: ExpectedLoad): boolean => {
      const was = this.before.loads.load(places[load.from], places[load.to]);
      return Math.abs(sizeOf(load) - sizeOf(was)) > LEAST_CHANGE || costOf(load) !== costOf(was);
    };
    return [...loads.loads.values()]
      .filter((load) => load.packages > 0 && (places[load.from] === places[load.to] || isTouched(load)))
      .map((load) => ({ load, waste: (load.trailers.mean - sizeOf(load)) * costOf(load) }))
      .sort((one, other) => other.waste - one.waste)
      .map(({ load }) => load);
  }
}

/** By site: its place before the edit. A new hub stands for the one from which it takes the most freight. */
function counterparts(after: TableLedger, before: TableLedger): Int32Array {
  const { terminalCount, freight } = after.model;
  const earlierIds = new Set(before.model.network.hubs.map(({ id }) => id));
  return placesIn(before.model, after.model).map((place, site) => {
    if (site < terminalCount || earlierIds.has(siteAt(after.model.network, site).id)) return place;
    const taken = new Float64Array(before.model.hubCount);
    after.stops.assignment.outbound.forEach((hub, terminal) => {
      if (terminalCount + hub === site) taken[before.stops.assignment.outbound[terminal]] += 1 + freight.sent[terminal];
    });
    return terminalCount + taken.indexOf(Math.max(...taken));
  });
}

/** Puts the like of a move on trial at a site. False where the table has nothing like it. */
function tryLike(
  ledger: TableLedger,
  places: Int32Array,
  from: number,
  { load, destinations, path = load.path }: TableMove,
): boolean {
  const to = places[load.to];
  if (from === to) return false;
  const like = ledger.loads.load(from, to);
  const via = [...new Set(path.via.map((site) => places[site]))].filter((site) => site !== from && site !== to);
  const moved = destinations.filter((destination) => ledger.tryRow(destination, like));
  const takesPath = (destinations.length === 0 || like.packages === 0) && via.join() !== like.path.via.join();
  return (takesPath && ledger.tryPath(like, ledger.loads.path(from, to, via))) || moved.length > 0;
}
