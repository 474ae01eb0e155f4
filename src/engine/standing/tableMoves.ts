import { hubsAtEnds } from '../network/assignment';
import { milesBetween, siteOfHub } from '../network/model';
import { Detours, type DetourLimits } from '../networkSearch/detours';
import { ExpectedLoad, type Path } from './expectedLoads';
import { TableLedger } from './tableLedger';

/** One instruction at one site: these destinations go on this load, which takes this path. */
export interface TableMove {
  readonly load: ExpectedLoad;
  readonly destinations: readonly number[];
  /** Only where it is not the load's own. */
  readonly path?: Path;
}

/** Puts a move on trial, as far as it can still be made. False where none of it can. */
export function tryMove(ledger: TableLedger, { load, destinations, path }: TableMove): boolean {
  let isTried = false;
  for (const destination of destinations) if (ledger.tryRow(destination, load)) isTried = true;
  return (
    (!!path && path !== load.path && (isTried || destinations.length === 0) && ledger.tryPath(load, path)) || isTried
  );
}

export function makeMove(ledger: TableLedger, move: TableMove): void {
  tryMove(ledger, move);
  ledger.endTrial(ledger.priceTrial() < Infinity);
}

/** A next stop is worth trying while the way through it is at most this many times the straight one, plus the slack. */
const LONGEST_WAY = 1.35;
/** As a share of the mean distance between hubs. */
const SLACK = 0.25;

/** A larger load is never worth closing whole. */
export const MOST_TRAILERS_CLOSED = 2.5;
const DETOURS: DetourLimits = { longest: 1.4, throughOneHub: 4, throughTwoHubs: 1 };

/** What every source of changes to a ledger's table knows of its network. */
export class TableMoves {
  protected readonly terminalCount: number;
  /** By hub: the terminals that it delivers to. */
  protected readonly members: number[][];
  protected readonly slack: number;
  private readonly detours: Detours;
  private readonly paths = new Map<ExpectedLoad, readonly Path[]>();

  constructor(protected readonly ledger: TableLedger) {
    const { model, stops } = ledger;
    this.terminalCount = model.terminalCount;
    this.members = Array.from({ length: model.hubCount }, () => []);
    stops.assignment.inbound.forEach((hub, terminal) => this.members[hub].push(terminal));
    this.detours = new Detours(model, DETOURS);
    this.slack = (SLACK * model.milesBetweenHubs.reduce((sum, miles) => sum + miles, 0)) / model.hubCount ** 2;
    ledger.listRows();
  }

  /** The ways that a load may go: straight, and through hubs that lie on or near the usual way. */
  protected pathsOf(load: ExpectedLoad): readonly Path[] {
    let paths = this.paths.get(load);
    if (paths) return paths;
    const { model, stops, loads } = this.ledger;
    const { from, to } = load;
    const [first, last] = hubsAtEnds(stops.assignment, from, to).map((hub) => siteOfHub(model, hub));
    const rounds = first === last ? [] : this.detours.between(first, last).map(({ via }) => via);
    const byOwnHubs = [[], ...rounds].map((via) => [first, ...via, last]);
    const ways = [
      [],
      [first],
      [last],
      ...byOwnHubs,
      ...rounds.map((via) => [...via, last]),
      ...rounds.slice(0, 2).map((via) => [first, ...via]),
    ];
    const inner = ways.map((via) => [...new Set(via)].filter((site) => site !== from && site !== to));
    const open = [...new Map(inner.map((via) => [via.join(), via])).values()]
      .map((via) => (via.join() === load.path.via.join() ? load.path : loads.path(from, to, via)))
      .filter(({ lanes }) => lanes.every(({ isClosed }) => !isClosed));
    // A trailer that has a truck to itself gains nothing by a way round.
    const costOf = ({ lanes }: Path): number => lanes.reduce((sum, { truckCost }) => sum + truckCost, 0);
    paths = model.parameters.trailers_per_truck > 1 ? open : open.sort((a, b) => costOf(a) - costOf(b)).slice(0, 1);
    this.paths.set(load, paths.length > 0 ? paths : (paths = [load.path]));
    return paths;
  }

  protected milesThrough(site: number, hubSite: number, destination: number): number {
    const { model } = this.ledger;
    return milesBetween(model, site, hubSite) + milesBetween(model, hubSite, destination);
  }

  protected isOnTheWay(site: number, next: number, destination: number, leeway = 1): boolean {
    const { terminalCount, ledger } = this;
    if (next < terminalCount) return next === destination;
    const last = terminalCount + ledger.stops.assignment.inbound[destination];
    if (next === last || next === ledger.stops.usualNext(site, destination)) return true;
    // The model has the miles to and from hubs at hand, and none between two terminals.
    const end = site < terminalCount ? last : destination;
    const [straight, through] = [milesBetween(ledger.model, site, end), this.milesThrough(site, next, end)];
    return through <= straight + leeway * ((LONGEST_WAY - 1) * straight + this.slack);
  }
}
