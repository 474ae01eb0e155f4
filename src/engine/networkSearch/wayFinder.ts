import { hubsAtEnds } from '../network/assignment';
import { CLOSED } from '../network/laneRates';
import { siteOfHub, sortHoursAt, type Model } from '../network/model';
import type { Evaluation } from '../plan/loadPlan';
import { marginHours } from '../plan/transit';
import { Detours, keepCheapest, type DetourLimits } from './detours';
import type { SearchLanes } from './lanes';

export interface WayLimits extends DetourLimits {
  readonly forDirectLoad: number;
  /** What is relayed on time must have the time for this many miles to spare. */
  readonly spareMiles: number;
}

/** A path, on which the trailers stay shut unless the freight is sorted at the one hub between its ends. */
export interface Course {
  readonly path: readonly number[];
  readonly isSorted: boolean;
}

/** A course that a bundle may take. */
export interface Way extends Course {
  readonly lanes: readonly number[];
  /** Of one truck on each of its lanes. */
  readonly cost: number;
  /** It is none of the seven routes. */
  readonly isRelay: boolean;
  /** From the bundle's start to its end, with the sorts there and the margin. */
  readonly transitHours: number;
  /** What a package must have in hand to take it; -Infinity where any may. */
  hours: number;
}

export const isSameCourse = (one: Course, other: Course): boolean =>
  one.isSorted === other.isSorted &&
  one.path.length === other.path.length &&
  one.path.every((site, stop) => site === other.path[stop]);

/** Lists the ways that are open to freight between two sites. */
export class WayFinder {
  private readonly detours: Detours;
  /** By site index: the hubs at which its trailers may join the hubs' lanes, and leave them. */
  private readonly entries: number[][];
  private readonly exits: number[][];

  /** A direct trailer may join and leave the hubs by its terminals' shuttles, or by any lane that they have in `start`. */
  constructor(
    private readonly model: Model,
    private readonly start: Evaluation,
    private readonly lanes: SearchLanes,
    private readonly limits: WayLimits,
  ) {
    const { terminalCount, hubCount } = model;
    this.detours = new Detours(model, limits);
    [this.entries, this.exits] = [start.assignment.outbound, start.assignment.inbound].map((hubOf) =>
      Array.from({ length: terminalCount + hubCount }, (_, site) => [
        site < terminalCount ? siteOfHub(model, hubOf[site]) : site,
      ]),
    );
    start.lanes.from.forEach((from, lane) => {
      const to = start.lanes.to[lane];
      if (from < terminalCount === to < terminalCount) return;
      const [hubs, hub] = from < terminalCount ? [this.entries[from], to] : [this.exits[to], from];
      if (hubs[0] !== hub) hubs.push(hub);
    });
  }

  /**
   * The ways that need time in hand come first, the slowest first, and the way along the default lanes last. Where that
   * is closed, the last is the fastest way round, which any package may take. `mostInHand` gives the most time that
   * any of the freight has, and is undefined where lateness bars no relay. Open courses that are `given` are always listed.
   * Where lateness has a price, a direct load's other ways too come slowest first.
   */
  waysBetween(from: number, to: number, mostInHand: (() => number) | undefined, given: readonly Course[]): Way[] {
    const { model } = this;
    const [first, last] = hubsAtEnds(this.start.assignment, from, to).map((hub) => siteOfHub(model, hub));
    const usual = usualPaths(from, first, last, to).map((path) => this.wayAlong(path, false, false));
    const isClosed = usual[usual.length - 1].cost === CLOSED;
    const forAny = usual.filter((way) => way.cost < CLOSED);
    const others = given.filter((course) => !usual.some((way) => isSameCourse(way, course)));
    const isSearched = isClosed || this.limits.longest > 0;
    const inOrder = (ways: Way[]): Way[] =>
      model.parameters.late_cost > 0 && usual.length > 1
        ? ways.sort((one, other) => other.transitHours - one.transitHours)
        : ways;
    if (first === last || (!isSearched && others.length === 0)) return inOrder(forAny);
    const inHand = mostInHand?.() ?? Infinity;
    const hoursAllowed = isClosed ? Infinity : inHand;
    const relays: Way[] = [];
    if (isSearched && usual.length > 1) this.findForDirectLoad(from, to, usual, hoursAllowed, relays);
    else if (isSearched) {
      for (const { via } of this.detours.between(from, to)) {
        const path = [from, ...via, to];
        relays.push(this.wayAlong(path, false, true));
        if (via.length === 1) relays.push(this.wayAlong(path, true, true));
      }
    }
    for (const { path, isSorted } of others)
      if (!relays.some((way) => isSameCourse(way, { path, isSorted })))
        relays.push(this.wayAlong(path, isSorted, true));
    const ways = relays.filter((way) => way.cost < CLOSED && way.hours <= hoursAllowed);
    ways.sort((one, other) => other.hours - one.hours);
    const fastest = isClosed ? ways.findLastIndex(({ isSorted }) => !isSorted) : -1;
    if (fastest >= 0) forAny.push(...ways.splice(fastest, 1));
    for (const way of mostInHand ? forAny : ways.concat(forAny)) way.hours = -Infinity;
    return mostInHand ? ways.concat(inOrder(forAny)) : inOrder(ways.concat(forAny));
  }

  private findForDirectLoad(from: number, to: number, usual: readonly Way[], hoursAllowed: number, found: Way[]): void {
    const { lanes, limits } = this;
    const costOf = (start: number, end: number): number =>
      start === end ? 0 : lanes.truckCost[lanes.between(start, end)];
    const { cost: usualCost } = usual[usual.length - 1];
    let limit = usualCost === CLOSED ? CLOSED : limits.longest * usualCost;
    const consider = (entry: number, via: readonly number[], exit: number): void => {
      const path = [from, entry, ...via, exit, to].filter((site, stop, sites) => site !== sites[stop - 1]);
      const way = this.wayAlong(path, false, true);
      if (way.hours <= hoursAllowed && !usual.some((other) => isSameCourse(way, other)))
        limit = Math.min(limit, keepCheapest(found, way, limits.forDirectLoad));
    };
    for (const entry of this.entries[from]) {
      for (const exit of this.exits[to]) {
        const ends = costOf(from, entry) + costOf(exit, to);
        const across = costOf(entry, exit);
        if (ends + across < limit) consider(entry, [], exit);
        else if (across !== CLOSED) continue;
        if (entry !== exit)
          for (const { via, cost } of this.detours.between(entry, exit))
            if (ends + cost < limit) consider(entry, via, exit);
      }
    }
  }

  private wayAlong(path: readonly number[], isSorted: boolean, isRelay: boolean): Way {
    const { parameters, terminalCount } = this.model;
    const lanes: number[] = [];
    let cost = 0;
    const spareHours = this.limits.spareMiles / parameters.speed;
    let hours = spareHours;
    for (let stop = 1; stop < path.length; stop++) {
      const lane = this.lanes.between(path[stop - 1], path[stop]);
      lanes.push(lane);
      cost += this.lanes.truckCost[lane];
      hours += this.lanes.driveHours[lane];
    }
    const passes = isSorted ? 0 : path.length - 2;
    let sorts = 0;
    for (let stop = 0; stop < path.length; stop++) {
      if (path[stop] < terminalCount || (passes > 0 && stop > 0 && stop <= passes)) continue;
      sorts++;
      hours += sortHoursAt(this.model, path[stop]);
    }
    hours += passes * parameters.pass_hours + marginHours(parameters, sorts, passes);
    return {
      path,
      isSorted,
      isRelay,
      lanes,
      cost,
      transitHours: hours - spareHours,
      hours: isRelay ? hours : -Infinity,
    };
  }
}

/** The paths of the seven routes for a load, with the one along the default lanes last. */
function usualPaths(from: number, first: number, last: number, to: number): number[][] {
  const via = [first, last].filter((hub, index) => hub !== from && hub !== to && (index === 0 || hub !== first));
  const passed = via.length === 2 ? [[], [first], [last], via] : via.length === 1 ? [[], via] : [[]];
  return passed.map((hubs) => [from, ...hubs, to]);
}
