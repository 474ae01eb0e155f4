import { once } from '../memoise';
import type { Assignment } from '../network/assignment';
import { NO_BUILDING, placeOf } from '../network/buildings';
import { MOST_HUBS_PASSED, type LoadVia } from '../network/loadTable';
import { hubAtSite, isClosedBetween, siteOfHub, truckCostBetween, type Model } from '../network/model';
import { siteIds } from '../network/network';

/** A row of the given table that cannot be followed, so that its freight goes the usual way. */
export interface BrokenRow {
  readonly row: number;
  /** `no-hub`: its next stop is gone, or is a terminal that the freight is not for. */
  readonly fault: 'no-hub' | 'closed' | 'loop';
}

const NO_ROW = -1;
const USUAL = -1;
const STRAIGHT: readonly number[] = [];

/**
 * A standing plan for one model and assignment, by site index. Every destination can be reached from every site.
 *
 * A given row that only says the usual way for the terminals' current hubs follows the assignment, unless it is locked.
 * A terminal whose hub has left the building keeps the building's loads. That, and dropping the rows that break, is all
 * that an edit of the hubs does to the table here.
 */
export class NextStops {
  readonly broken: BrokenRow[] = [];
  /** The next stop at `hub * terminalCount + destination`. */
  readonly atHubs: Int32Array;
  /** The terminals' rows that are not the usual way: a terminal's run from `first[terminal]`, by rising destination. */
  readonly first: Int32Array;
  readonly destinations: Uint16Array;
  readonly stops: Uint16Array;
  /** As `site * terminalCount + destination`. */
  readonly locked = new Set<number>();
  private readonly vias = new Map<number, readonly number[]>();
  private readonly siteCount: number;
  /** One truck's cost, or CLOSED, at `from * hubCount + to`. */
  private readonly betweenHubs = once(() => {
    const { model } = this;
    const sites = model.network.hubs.map((_, hub) => siteOfHub(model, hub));
    return sites.flatMap((from) => sites.map((to) => truckCostBetween(model, from, to)));
  });

  constructor(
    private readonly model: Model,
    readonly assignment: Assignment,
  ) {
    const { network, terminalCount, hubCount } = model;
    const { table, edits } = network.loadPlan ?? {};
    this.siteCount = terminalCount + hubCount;
    const indexOf = new Map(siteIds(network).map((id, site) => [id, site]));
    const siteOf = (id: string | undefined): number => indexOf.get(id!) ?? -1;
    for (const via of [...(table?.vias ?? []), ...(edits?.vias ?? [])]) this.setVia(via, siteOf);

    this.atHubs = new Int32Array(hubCount * terminalCount);
    for (let hub = 0, entry = 0; hub < hubCount; hub++)
      for (let destination = 0; destination < terminalCount; destination++)
        this.atHubs[entry++] = this.usualNext(siteOfHub(model, hub), destination);
    const rowAtHubs = new Int32Array(this.atHubs.length).fill(NO_ROW);
    // Each is a site, a destination and a next stop in one number, so that they sort as plain numbers do.
    const rows = new Float64Array(
      (table?.at.length ?? 0) + (edits?.rows.length ?? 0) + terminalCount * (table?.buildings?.length ?? 0),
    );
    let rowCount = 0;
    const isOpen = this.openLoads();
    /** False where the row cannot be followed. */
    const put = (site: number, destination: number, stop: number, locked: boolean, row: number): boolean => {
      const at = placeOf(model, site);
      if (at === placeOf(model, destination)) return true;
      const next = stop === USUAL ? this.usualNext(at, destination) : placeOf(model, stop);
      const fault =
        next === at ? 'loop' : next < terminalCount && next !== destination ? 'no-hub' : !isOpen(at, next) && 'closed';
      if (fault && stop !== USUAL) {
        if (row !== NO_ROW) this.broken.push({ row, fault });
        return false;
      }
      if (locked) this.locked.add(at * terminalCount + destination);
      if (at >= terminalCount) {
        this.atHubs[hubAtSite(model, at) * terminalCount + destination] = next;
        rowAtHubs[hubAtSite(model, at) * terminalCount + destination] = row;
      } else if (next !== this.usualNext(at, destination))
        rows[rowCount++] = (at * terminalCount + destination) * this.siteCount + next;
      return true;
    };

    const decided = new Set<number>();
    const putOnce = (site: number, destination: number, stop: number, locked = false): void => {
      const key = placeOf(model, site) * terminalCount + destination;
      if (!decided.has(key) && put(site, destination, stop, locked, NO_ROW)) decided.add(key);
    };
    for (const { at, destination, next, locked } of edits?.rows ?? []) {
      const [site, end, stop] = [siteOf(at), siteOf(destination), siteOf(next)];
      if (site >= 0 && end >= 0 && end < terminalCount && (next === undefined || stop >= 0))
        putOnce(site, end, stop, locked);
    }
    if (table) {
      const sites = Int32Array.from(table.ids, siteOf);
      const inTable = new Map(table.ids.map((id, index) => [id, index]));
      const currentHub = Int32Array.from(sites, (site) => inTable.get(network.terminals[site]?.currentHub ?? '') ?? -1);
      const hasRows = new Uint8Array(this.siteCount);
      for (let row = 0; row < table.at.length; row++) if (sites[table.at[row]] >= 0) hasRows[sites[table.at[row]]] = 1;
      // By the table's own index of a hub: the terminal that it has left behind.
      const left = new Int32Array(sites.length).fill(NO_BUILDING);
      for (const { hub, terminal } of table.buildings ?? []) {
        const site = siteOf(terminal);
        if (site >= 0 && placeOf(model, site) === site && inTable.has(hub)) left[inTable.get(hub)!] = site;
      }
      for (let row = 0; row < table.at.length; row++) {
        const [at, destination, next] = [table.at[row], table.destination[row], table.next[row]];
        const [site, end, locked] = [sites[at], sites[destination], table.locked[row] === 1];
        if (end < 0) continue;
        const stop = left[next] === end ? end : sites[next];
        const isLastLeg = at === currentHub[destination];
        const usual =
          site >= 0 && site < terminalCount ? currentHub[at] : isLastLeg ? destination : currentHub[destination];
        // A terminal that has gained a hub keeps its rows, but for those of the terminals that it now delivers to.
        const keepsRows =
          placeOf(model, site) !== site && placeOf(model, site) !== terminalCount + assignment.inbound[end];
        const followsHubs = next === usual && !table.listsExceptions && !locked && !keepsRows;
        if (left[at] !== NO_BUILDING && !followsHubs && stop >= 0) putOnce(left[at], end, stop, locked);
        if (site < 0 || (decided.size > 0 && decided.has(placeOf(model, site) * terminalCount + end))) continue;
        // A hub that has moved into a terminal's building brings its own rows.
        if (placeOf(model, site) !== site && hasRows[placeOf(model, site)]) continue;
        if (followsHubs && (stop < 0 || isOpen(placeOf(model, site), placeOf(model, stop)))) continue;
        if (stop < 0) this.broken.push({ row, fault: 'no-hub' });
        else put(site, end, stop, locked, row);
      }
      // Such a terminal still exchanges loads with the other hubs, as its building did.
      left.forEach((terminal, hub) => {
        if (terminal === NO_BUILDING) return;
        assignment.inbound.forEach((last, end) => putOnce(terminal, end, terminalCount + last));
        for (let other = 0; other < hubCount; other++) {
          const isUsual = rowAtHubs[other * terminalCount + terminal] === NO_ROW;
          if (isUsual && siteOfHub(model, other) !== sites[hub]) putOnce(siteOfHub(model, other), terminal, terminal);
        }
      });
    }
    this.breakLoops(rowAtHubs);

    const sorted = rows.subarray(0, rowCount).sort();
    this.first = new Int32Array(terminalCount + 1);
    [this.destinations, this.stops] = [new Uint16Array(rowCount), new Uint16Array(rowCount)];
    sorted.forEach((packed, row) => {
      const pair = Math.floor(packed / this.siteCount);
      this.first[Math.floor(pair / terminalCount) + 1]++;
      this.destinations[row] = pair % terminalCount;
      this.stops[row] = packed % this.siteCount;
    });
    for (let terminal = 0; terminal < terminalCount; terminal++) this.first[terminal + 1] += this.first[terminal];
  }

  /** To the terminal's hub, to the destination's hub, to the destination. */
  usualNext(site: number, destination: number): number {
    const { terminalCount } = this.model;
    if (site < terminalCount) return terminalCount + this.assignment.outbound[site];
    const last = terminalCount + this.assignment.inbound[destination];
    return site === last ? destination : last;
  }

  next(site: number, destination: number): number {
    const { terminalCount } = this.model;
    if (site >= terminalCount) return this.atHubs[(site - terminalCount) * terminalCount + destination];
    for (let [low, high] = [this.first[site], this.first[site + 1] - 1]; low <= high;) {
      const middle = (low + high) >> 1;
      if (this.destinations[middle] === destination) return this.stops[middle];
      if (this.destinations[middle] < destination) low = middle + 1;
      else high = middle - 1;
    }
    return this.usualNext(site, destination);
  }

  /** The entries of `atHubs`, each before the one that its freight goes on to. */
  upstreamFirst(): Int32Array {
    const { model, atHubs } = this;
    const { terminalCount, hubCount } = model;
    const depths = atHubs.map((_, entry) => {
      let depth = 0;
      for (let next = atHubs[entry]; next >= terminalCount; depth++)
        next = atHubs[hubAtSite(model, next) * terminalCount + (entry % terminalCount)];
      return depth;
    });
    const starts = new Int32Array(hubCount + 1);
    for (const depth of depths) starts[hubCount - depth]++;
    for (let rank = 1; rank <= hubCount; rank++) starts[rank] += starts[rank - 1];
    const order = new Int32Array(depths.length);
    depths.forEach((depth, entry) => (order[starts[hubCount - depth - 1]++] = entry));
    return order;
  }

  /** As in a daily plan, a load between two hubs, or between a terminal and its own, is a default load. */
  isDirect(from: number, to: number): boolean {
    const { terminalCount } = this.model;
    if (from >= terminalCount && to >= terminalCount) return false;
    const hub = from < terminalCount ? this.assignment.outbound[from] : this.assignment.inbound[to];
    return terminalCount + hub !== Math.max(from, to);
  }

  /** Whether some row makes this a direct load. */
  hasLoad(from: number, to: number): boolean {
    if (to < this.model.terminalCount) return this.next(from, to) === to;
    return this.stops.subarray(this.first[from], this.first[from + 1]).includes(to);
  }

  /** The rows that are not the usual way, as `site * terminalCount + destination`. */
  *exceptions(): Generator<number> {
    const { terminalCount } = this.model;
    for (let site = 0; site < terminalCount; site++)
      for (let row = this.first[site]; row < this.first[site + 1]; row++)
        yield site * terminalCount + this.destinations[row];
    for (const [entry, next] of this.atHubs.entries())
      if (next !== this.usualNext(terminalCount + Math.floor(entry / terminalCount), entry % terminalCount))
        yield terminalCount * terminalCount + entry;
  }

  isLocked(site: number, destination: number): boolean {
    return this.locked.has(site * this.model.terminalCount + destination);
  }

  /** The sites that a load's trailers visit. Where its lane is closed, they go the cheapest way round through other hubs. */
  pathOf(from: number, to: number): number[] {
    const via = this.vias.get(from * this.siteCount + to);
    return [from, ...(via ?? (isClosedBetween(this.model, from, to) ? this.wayRound(from, to) : STRAIGHT)), to];
  }

  /** A list of hubs that are gone, repeat or lie beyond a closed lane counts for nothing. */
  private setVia({ from, to, via }: LoadVia, siteOf: (id: string) => number): void {
    const { model } = this;
    const path = [from, ...via, to].map((id) => (siteOf(id) < 0 ? -1 : placeOf(model, siteOf(id))));
    const [key, passed] = [path[0] * this.siteCount + path.at(-1)!, path.slice(1, -1)];
    if (path[0] < 0 || path.at(-1)! < 0) return;
    const isSound =
      passed.length > 0 &&
      passed.every((site) => site >= model.terminalCount) &&
      new Set(path).size === path.length &&
      path.slice(1).every((site, leg) => !isClosedBetween(model, path[leg], site));
    if (isSound) this.vias.set(key, passed);
    else this.vias.delete(key);
  }

  private openLoads(): (from: number, to: number) => boolean {
    if (!this.model.rates.mayBeClosed) return () => true;
    const known = new Map<number, boolean>();
    return (from, to) => {
      const key = from * this.siteCount + to;
      if (!known.has(key)) known.set(key, to < 0 || this.vias.has(key) || !isClosedBetween(this.model, from, to));
      return known.get(key)!;
    };
  }

  /** The usual way has no loop, so every loop has a row that can be given up. */
  private breakLoops(rowAtHubs: Int32Array): void {
    const { model, atHubs } = this;
    const { terminalCount, hubCount } = model;
    const reachedFrom = new Int32Array(hubCount);
    for (let destination = 0; destination < terminalCount; destination++) {
      const entryOf = (hub: number): number => hub * terminalCount + destination;
      reachedFrom.fill(-1);
      for (let start = 0; start < hubCount; start++) {
        let hub = start;
        for (; hub >= 0 && reachedFrom[hub] < 0; hub = hubAtSite(model, atHubs[entryOf(hub)])) reachedFrom[hub] = start;
        if (hub < 0 || reachedFrom[hub] !== start) continue;
        const usual = (at: number): number => this.usualNext(siteOfHub(model, at), destination);
        while (atHubs[entryOf(hub)] === usual(hub)) hub = hubAtSite(model, atHubs[entryOf(hub)]);
        atHubs[entryOf(hub)] = usual(hub);
        this.locked.delete(siteOfHub(model, hub) * terminalCount + destination);
        if (rowAtHubs[entryOf(hub)] !== NO_ROW) this.broken.push({ row: rowAtHubs[entryOf(hub)], fault: 'loop' });
        reachedFrom.fill(-1);
        start = -1;
      }
    }
  }

  /** None where there is no such way: the lane is then left closed, for the caller to find. */
  private wayRound(from: number, to: number): readonly number[] {
    const { model } = this;
    const hubs = [...model.network.hubs.keys()]
      .map((hub) => siteOfHub(model, hub))
      .filter((site) => site !== from && site !== to);
    const betweenHubs = this.betweenHubs();
    let ways = hubs.map((site) => ({ via: [site], cost: truckCostBetween(model, from, site) }));
    let best = { via: STRAIGHT, cost: Infinity };
    for (let passed = 1; ; passed++) {
      for (const { via, cost } of ways) {
        const whole = cost < best.cost ? cost + truckCostBetween(model, via.at(-1)!, to) : Infinity;
        if (whole < best.cost) best = { via, cost: whole };
      }
      const open = ways.filter(({ cost }) => cost < best.cost);
      if (passed === MOST_HUBS_PASSED || open.length === 0) break;
      ways = hubs.map((site) =>
        open.reduce(
          (cheapest, { via, cost }) => {
            const more =
              cost + betweenHubs[hubAtSite(model, via[via.length - 1]) * model.hubCount + hubAtSite(model, site)];
            return more < cheapest.cost && !via.includes(site) ? { via: [...via, site], cost: more } : cheapest;
          },
          { via: [site], cost: Infinity },
        ),
      );
    }
    this.vias.set(from * this.siteCount + to, best.via);
    return best.via;
  }
}
