import { groupBy } from '../groupBy';
import { placeOf } from '../network/buildings';
import { keepCheapest } from '../networkSearch/detours';
import { ExpectedLoad } from './expectedLoads';
import { makeMove, MOST_TRAILERS_CLOSED, TableMoves, tryMove, type TableMove } from './tableMoves';

/** Where a load's freight could go instead: so many of its site's other loads, and so many paths of a new one. */
const NEAREST_LOADS = 3;
const PATHS_TRIED = 4;
/** Less freight than this, in trailers, is moved only with its hub's, unless the factor is lower still. Half as much opens no load. */
const THIN = 0.15;

/** How much farther out of the way than a random search would go. */
const LEEWAY = 2;

type Allowed = (move: TableMove) => boolean;

/** Lists the changes that are worth trying for one load, and takes the best. */
export class ListedMoves extends TableMoves {
  /**
   * Tries other ways for a load's trailers, for all its freight, for each hub's, and for each row's. Each time it takes
   * the best that gains more than `least` and is `allowed`. Says whether it took any.
   */
  improve(source: ExpectedLoad, least: number, allowed: Allowed = () => true): boolean {
    const { ledger, terminalCount } = this;
    if (source.packages === 0) return false;
    const site = source.from;
    const withFreight = (): number[] => source.rows.filter((row) => ledger.sizeAt(site, row) > 0);
    const paths = this.pathsOf(source).filter((path) => path !== source.path);
    const mayClose = source.trailers.mean < MOST_TRAILERS_CLOSED && source.rows.length < terminalCount / 2;
    const rerouted = paths.map((path) => ({ load: source, destinations: [], path }));
    let hasChanged = this.takeBest(
      [...rerouted, ...(mayClose ? this.movesOf(source, withFreight()) : [])],
      least,
      allowed,
    );
    if (source.to < terminalCount) return hasChanged;

    const tryRows = (rows: readonly number[]): void => {
      if (this.takeBest(this.movesOf(source, rows), least, allowed)) hasChanged = true;
    };
    const groups = groupBy(withFreight(), (row) => ledger.stops.assignment.inbound[row]);
    for (const rows of groups.values()) if (groups.size > 1 || !mayClose) tryRows(rows);
    const thin = Math.min(THIN, Math.max(THIN / 2, Number(ledger.model.parameters.direct_load_factor) || THIN));
    for (const rows of groups.values())
      for (const row of rows.length > 1 ? rows : [])
        if (ledger.loadAt[site * terminalCount + row] === source && ledger.sizeAt(site, row) >= thin) tryRows([row]);
    return hasChanged;
  }

  takeBest(options: readonly TableMove[], least: number, allowed: Allowed): boolean {
    const { ledger } = this;
    let best: TableMove | undefined;
    let toBeat = -least;
    for (const move of options) {
      const change = tryMove(ledger, move) ? ledger.priceTrial(toBeat) : Infinity;
      ledger.endTrial(false);
      if (change >= toBeat || !allowed(move)) continue;
      best = move;
      toBeat = change;
    }
    if (best) makeMove(ledger, best);
    return !!best;
  }

  /** At each site, puts each of these destinations on the load of its hub's largest other terminal. */
  *likeNeighbours(destinations: readonly number[]): Generator<TableMove> {
    const { ledger, terminalCount } = this;
    const { received } = ledger.model.freight;
    for (const destination of destinations) {
      const hub = ledger.stops.assignment.inbound[destination];
      const others = this.members[hub]
        .filter((other) => !destinations.includes(other))
        .sort((one, other) => received[other] - received[one]);
      for (let site = 0; site < ledger.loadsFrom.length; site++) {
        const other = others.find(
          (terminal) => (ledger.loadAt[site * terminalCount + terminal]?.to ?? 0) >= terminalCount,
        );
        const load = other === undefined ? undefined : ledger.loadAt[site * terminalCount + other];
        if (load && load !== ledger.loadAt[site * terminalCount + destination] && ledger.sizeAt(site, destination) > 0)
          yield { load, destinations: [destination] };
      }
    }
  }

  /** Onto the site's loads that are least out of the way, onto the usual way, to the destinations' own hub, or direct. */
  private movesOf(source: ExpectedLoad, destinations: readonly number[]): TableMove[] {
    const { ledger, terminalCount } = this;
    const site = source.from;
    let lead = destinations[0];
    let size = 0;
    for (const row of destinations) {
      size += ledger.sizeAt(site, row);
      if (ledger.sizeAt(site, row) > ledger.sizeAt(site, lead)) lead = row;
    }
    const nearest: { load: ExpectedLoad; cost: number }[] = [];
    let farthest = Infinity;
    for (const load of ledger.loadsFrom[site]) {
      if (load === source || load.to < terminalCount || load.packages === 0) continue;
      const cost = this.milesThrough(site, load.to, lead);
      if (cost < farthest && this.isOnTheWay(site, load.to, lead, LEEWAY))
        farthest = keepCheapest(nearest, { load, cost }, NEAREST_LOADS);
    }
    const moves: TableMove[] = nearest.map(({ load }) => ({ load, destinations }));
    const { stops, places } = ledger;
    for (const next of [
      stops.usualNext(site, lead),
      terminalCount + stops.assignment.inbound[lead],
      destinations.length === 1 ? places[lead] : site,
    ]) {
      const to = placeOf(ledger.model, next);
      if (to === site || to === source.to || moves.some(({ load }) => load.to === to)) continue;
      if (to < terminalCount && size < THIN / 2 && stops.isDirect(site, to)) continue;
      const load = ledger.loads.load(site, to);
      if (load.packages > 0) moves.push({ load, destinations });
      else if (size >= Math.max(load.leastFill, THIN / 2))
        for (const path of this.pathsOf(load).slice(0, PATHS_TRIED)) moves.push({ load, destinations, path });
    }
    return moves;
  }
}
