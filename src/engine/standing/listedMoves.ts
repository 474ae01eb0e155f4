import { groupBy } from '../groupBy';
import { placeOf } from '../network/buildings';
import { keepCheapest } from '../networkSearch/detours';
import { ExpectedLoad } from './expectedLoads';
import { TableMoves, type TableMove } from './tableMoves';

/** Where a load's freight could go instead: so many of its site's other loads, and so many paths of a new one. */
const NEAREST_LOADS = 3;
const PATHS_TRIED = 4;
/** Less freight than this, in trailers, is moved only with its hub's, and opens no load. */
const THIN = 0.15;

/** Lists the changes that are worth trying near an edit. */
export class ListedMoves extends TableMoves {
  /** Lists of moves, of which at most one is to be made before the next list: for a load's path, all its freight, each hub's, and each row's. */
  *around(source: ExpectedLoad): Generator<TableMove[]> {
    const { ledger, terminalCount } = this;
    const site = source.from;
    const { inbound } = ledger.stops.assignment;
    const withFreight = (): number[] => source.rows.filter((row) => ledger.sizeAt(site, row) > 0);
    const movesOf = (destinations: readonly number[]): TableMove[] => {
      const lead = destinations.reduce((most, row) =>
        ledger.sizeAt(site, row) > ledger.sizeAt(site, most) ? row : most,
      );
      const nearest: { load: ExpectedLoad; cost: number }[] = [];
      for (const load of ledger.loadsFrom[site]) {
        if (load === source || load.to < terminalCount || load.packages === 0) continue;
        const cost = this.milesThrough(site, load.to, lead);
        if (nearest.length < NEAREST_LOADS || cost < nearest.at(-1)!.cost)
          keepCheapest(nearest, { load, cost }, NEAREST_LOADS);
      }
      const ownWays = [
        ledger.stops.usualNext(site, lead),
        terminalCount + inbound[lead],
        ...(destinations.length === 1 ? [lead] : []),
      ]
        .map((next) => placeOf(ledger.model, next))
        .filter((next) => next !== site && next !== source.to)
        .map((next) => ledger.loads.load(site, next));
      return [...new Set([...nearest.map(({ load }) => load), ...ownWays])].flatMap((load) => {
        if (load.packages > 0) return { load, destinations };
        const size = destinations.reduce((sum, row) => sum + ledger.sizeAt(site, row), 0);
        return size < Math.max(load.leastFill, THIN)
          ? []
          : this.pathsOf(load)
              .slice(0, PATHS_TRIED)
              .map((path) => ({ load, destinations, path }));
      });
    };
    if (source.packages === 0) return;
    const paths = this.pathsOf(source).filter((path) => path !== source.path);
    const whole = source.trailers.mean < 2.5 && source.rows.length < terminalCount / 2 ? movesOf(withFreight()) : [];
    yield [...paths.map((path) => ({ load: source, destinations: [], path })), ...whole];
    if (source.to < terminalCount) return;
    for (const rows of groupBy(withFreight(), (row) => inbound[row]).values()) yield movesOf(rows);
    for (const row of withFreight()) if (ledger.sizeAt(site, row) > THIN) yield movesOf([row]);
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
}
