import { placeOf } from '../network/buildings';
import type { Random } from '../random';
import { ExpectedLoad } from './expectedLoads';
import { TableLedger } from './tableLedger';
import { MOST_TRAILERS_CLOSED, TableMoves, type TableMove } from './tableMoves';

/** Draws changes to a ledger's table at random. */
export class RandomMoves extends TableMoves {
  /** The sites to draw from, the busier ones more often. */
  private readonly sites: number[];

  constructor(
    ledger: TableLedger,
    private readonly random: Random,
  ) {
    super(ledger);
    const trailers = new Float64Array(ledger.loadsFrom.length);
    for (const load of ledger.loads.loads.values()) trailers[load.from] += load.trailers.mean;
    this.sites = [...trailers.keys()].flatMap((site) =>
      ledger.loadsFrom[site].length === 0 ? [] : Array<number>(1 + Math.round(trailers[site])).fill(site),
    );
  }

  /** Puts a change on trial, and gives it; or nothing, with nothing on trial. */
  draw(): TableMove | undefined {
    const { ledger, random, terminalCount } = this;
    const site = this.pick(this.sites);
    const loads = ledger.loadsFrom[site];
    const source =
      random() < 0.5 ? this.pick(loads) : ledger.loadAt[site * terminalCount + Math.floor(random() * terminalCount)];
    if (!source || source.packages === 0) return undefined;
    const kind = random();
    if (kind < 0.08) {
      const path = this.pick(this.pathsOf(source));
      return path !== source.path && ledger.tryPath(source, path)
        ? { load: source, destinations: [], path }
        : undefined;
    }
    const lead = this.leadOf(source);
    const next = lead === undefined ? undefined : this.nextStopFor(source, lead);
    if (lead === undefined || next === undefined) return undefined;
    const destinations = next < terminalCount ? [lead] : this.companionsOf(source, lead, next, kind);
    return this.tryOn(site, next, destinations);
  }

  /** Puts every row of a load on trial on the site's other loads, each on the one that is least out of its way. */
  drawClosing(): boolean {
    const { ledger, terminalCount } = this;
    const site = this.pick(this.sites);
    const loads = ledger.loadsFrom[site];
    const source = this.pick(loads);
    if (source.packages === 0 || source.trailers.mean > MOST_TRAILERS_CLOSED || source.rows.length < 2) return false;
    const others = loads.filter((load) => load !== source && load.to >= terminalCount && load.packages > 0);
    const noise = others.map(() => this.random() * this.slack);
    for (const destination of source.rows) {
      if (ledger.sizeAt(site, destination) === 0) continue;
      let [best, least] = [source, Infinity];
      others.forEach((load, at) => {
        const miles = this.milesThrough(site, load.to, destination) + noise[at];
        if (miles < least) [best, least] = [load, miles];
      });
      ledger.tryRow(destination, best);
    }
    return true;
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)];
  }

  /** A row with freight, more likely a large one. */
  private leadOf(source: ExpectedLoad): number | undefined {
    const [one, other] = [this.pick(source.rows), this.pick(source.rows)];
    const [size, otherSize] = [this.ledger.sizeAt(source.from, one), this.ledger.sizeAt(source.from, other)];
    return size + otherSize === 0 ? undefined : size >= otherSize ? one : other;
  }

  private nextStopFor(source: ExpectedLoad, lead: number): number | undefined {
    const { ledger, random, terminalCount } = this;
    const site = source.from;
    const kind = random();
    for (let attempt = 0; attempt < 6; attempt++) {
      let next: number;
      if (kind < 0.5) next = this.pick(ledger.loadsFrom[site]).to;
      else if (kind < 0.6) next = ledger.places[lead];
      else if (kind < 0.75) next = terminalCount + ledger.stops.assignment.inbound[lead];
      else if (kind < 0.82)
        next = ledger.loadAt[source.to * terminalCount + lead]?.to ?? ledger.stops.usualNext(site, lead);
      else next = terminalCount + Math.floor(random() * ledger.model.hubCount);
      next = placeOf(ledger.model, next);
      if (next !== source.to && next !== site && this.isOnTheWay(site, next, lead)) return next;
    }
    return undefined;
  }

  /** The lead alone; those of its hub; enough for some part of a trailer or two; or all that can go that way. */
  private companionsOf(source: ExpectedLoad, lead: number, next: number, kind: number): number[] {
    const { ledger, random, terminalCount, members } = this;
    const site = source.from;
    const hub = ledger.stops.assignment.inbound[lead];
    if (kind < 0.3) return [lead];
    if (kind < 0.42)
      return source.rows.length > 200 ? [lead] : source.rows.filter((row) => ledger.sizeAt(site, row) > 0);
    const isOpening = ledger.loads.load(site, next).packages === 0;
    let wanted =
      kind < 0.6
        ? Infinity
        : isOpening
          ? (random() < 0.7 ? 1 : 2) * (0.75 + 0.2 * random())
          : random() * random() * 1.2;
    const chosen: number[] = [];
    const takeFrom = (rows: readonly number[]): void => {
      const start = Math.floor(random() * rows.length);
      for (let at = 0; at < rows.length; at++) {
        const row = rows[(start + at) % rows.length];
        const size = ledger.loadAt[site * terminalCount + row] === source ? ledger.sizeAt(site, row) : 0;
        if (size === 0 || size > wanted) continue;
        chosen.push(row);
        wanted -= size;
      }
    };
    takeFrom(members[hub]);
    const start = Math.floor(random() * members.length);
    for (let at = 0; at < members.length && wanted > 0.05 && wanted < Infinity; at++) {
      const other = (start + at) % members.length;
      const rows = members[other];
      if (other !== hub && rows.length > 0 && this.isOnTheWay(site, next, rows[0], 0.3)) takeFrom(rows);
    }
    return chosen.length > 0 ? chosen : [lead];
  }

  private tryOn(site: number, next: number, rows: readonly number[]): TableMove | undefined {
    const { ledger } = this;
    const { direct_load_factor: factor } = ledger.model.parameters;
    if (
      next < this.terminalCount &&
      ledger.stops.isDirect(site, next) &&
      !(ledger.sizeAt(site, next) >= Number(factor))
    )
      return undefined;
    const load = ledger.loads.load(site, next);
    const path = load.packages === 0 && load.lockedRows === 0 ? this.pick(this.pathsOf(load)) : load.path;
    const destinations = rows.filter((row) => ledger.tryRow(row, load));
    if (destinations.length === 0) return undefined;
    return path !== load.path && ledger.tryPath(load, path) ? { load, destinations, path } : { load, destinations };
  }
}
