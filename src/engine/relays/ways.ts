import { handlingHours } from '../analysis/transit';
import { CLOSED } from '../network/laneRates';
import { hubAtSite, siteOfHub, truckCostBetween, type Model } from '../network/model';
import { pathOfLoad, type LoadPlan } from '../routing/loadPlan';
import { Detours, keepCheapest, laneHours, type DetourLimits } from './detours';
import { TimeInHand } from './timeInHand';

export const NO_SORT = -1;

/** One way for a load's freight to get from its start to its end. */
export interface Way {
  readonly path: readonly number[];
  /** Whether the freight keeps to trailers of its own, rather than sharing those of each lane's default load. */
  readonly shut: boolean;
  /** The third hub that sorts its packages, or NO_SORT. */
  readonly sortHub: number;
  /** Of one truck on each of its lanes. */
  readonly cost: number;
  readonly hours: number;
  /** How much of the load may take this way and the slower ones. */
  most: number;
}

export interface WayLimits extends DetourLimits {
  readonly forDirectLoad: number;
  /** What is relayed on time must have the time for this many miles to spare. */
  readonly spareMiles: number;
}

/**
 * Longer lists gave no better plans on networks of 5 to 24 hubs. The miles to spare let a plan's relays stand when a
 * hub moves by a mile or two.
 */
export const USUAL_LIMITS: WayLimits = {
  longest: 1.35,
  throughOneHub: 10,
  throughTwoHubs: 3,
  forDirectLoad: 10,
  spareMiles: 4,
};

/** A lane of the plan between a terminal and a hub; or no lane at all, where a load starts or ends at that hub. */
interface Link {
  readonly hub: number;
  readonly cost: number;
  readonly hours: number;
}

const slowestFirst = (first: Way, second: Way): number => second.hours - first.hours;

/** Lists the ways that are open to the loads of a plan without relays. */
export class WayFinder {
  readonly detours: Detours;
  private readonly time: TimeInHand | undefined;
  private readonly hoursOf: (driveHours: number, sorts: number, passes: number) => number;
  private readonly links: Record<'out' | 'in', Link[][]>;

  constructor(
    private readonly model: Model,
    private readonly plan: LoadPlan,
    private readonly limits: WayLimits,
  ) {
    const { parameters } = model;
    this.detours = new Detours(model, limits);
    this.time = parameters.relays === 'any' ? undefined : new TimeInHand(model, plan);
    const toSpare = limits.spareMiles / parameters.speed;
    this.hoursOf = (driveHours, sorts, passes) => driveHours + handlingHours(parameters, sorts, passes) + toSpare;
    this.links = linksOf(model, plan);
  }

  /** The way as planned and then the others, the slowest first; or none, where the load has no choice. */
  waysOf(load: number, amount: number): Way[] {
    const { model } = this;
    const { loads, assignment } = this.plan;
    const [from, to] = [loads.from[load], loads.to[load]];
    const fromHub = from < model.terminalCount ? assignment.outbound[from] : hubAtSite(model, from);
    const toHub = to < model.terminalCount ? assignment.inbound[to] : hubAtSite(model, to);
    if (fromHub === toHub) return [];
    const isDirect = load < loads.directCount;
    const path = pathOfLoad(loads, load);
    let cost = 0;
    for (let stop = 1; stop < path.length; stop++) cost += truckCostBetween(model, path[stop - 1], path[stop]);
    const planned = { path, shut: isDirect, sortHub: NO_SORT, cost, hours: 0, most: cost === CLOSED ? 0 : amount };
    const others = isDirect
      ? this.directWays(load, planned, amount)
      : this.defaultWays(fromHub, toHub, planned, amount);
    return others.length > 0 ? [planned, ...others] : [];
  }

  private defaultWays(fromHub: number, toHub: number, planned: Way, most: number): Way[] {
    const { model, time, hoursOf } = this;
    const [from, to] = planned.path;
    const ways: Way[] = [];
    for (const { via, cost, driveHours } of this.detours.between(fromHub, toHub)) {
      const first = siteOfHub(model, via[0]);
      const path = via.length === 1 ? [from, first, to] : [from, first, siteOfHub(model, via[1]), to];
      ways.push({ path, shut: true, sortHub: NO_SORT, cost, hours: hoursOf(driveHours, 2, via.length), most });
      if (via.length === 1)
        ways.push({ path, shut: false, sortHub: via[0], cost, hours: hoursOf(driveHours, 3, 0), most });
    }
    ways.sort(slowestFirst);
    if (!time || ways.length === 0) return ways;
    const hours = ways.map((way) => way.hours);
    const onTime = time.packagesWith(hours, fromHub, toHub);
    // What a closed lane makes late takes the quickest way that needs no room in a sort.
    const limited = planned.cost === CLOSED ? ways.findLastIndex((way) => way.shut) : ways.length;
    for (let way = 0; way < limited; way++) ways[way].most = onTime[way];
    return ways.filter((way) => way.most > 0);
  }

  private directWays(load: number, planned: Way, most: number): Way[] {
    const onTime = this.directWaysWithin(this.time?.ofDirectLoad(load) ?? Infinity, planned, most);
    if (onTime.length > 0 || planned.cost !== CLOSED) return onTime;
    return this.directWaysWithin(Infinity, planned, most).slice(-1);
  }

  /** A direct trailer may join and leave the hubs by any lane that its terminals already have. */
  private directWaysWithin(hoursInHand: number, planned: Way, most: number): Way[] {
    const { model, detours, links, limits } = this;
    const [from, to] = [planned.path[0], planned.path[planned.path.length - 1]];
    const [leavesTerminal, reachesTerminal] = [from < model.terminalCount, to < model.terminalCount];
    const sorts = Number(!leavesTerminal) + Number(!reachesTerminal);
    const ways: Way[] = [];
    let limit = limits.longest * planned.cost;
    const consider = (first: number, via: readonly number[], last: number, cost: number, driveHours: number): void => {
      if (!(cost < limit)) return;
      const hours = this.hoursOf(driveHours, sorts, (first === last ? 1 : 2) + via.length - sorts);
      if (hours > hoursInHand) return;
      const path = leavesTerminal ? [from, siteOfHub(model, first)] : [from];
      for (const hub of via) path.push(siteOfHub(model, hub));
      if (last !== first) path.push(siteOfHub(model, last));
      if (reachesTerminal) path.push(to);
      if (path.length === planned.path.length && path.every((site, stop) => site === planned.path[stop])) return;
      const way = { path, shut: true, sortHub: NO_SORT, cost, hours, most };
      limit = Math.min(limit, keepCheapest(ways, way, limits.forDirectLoad));
    };
    for (const first of links.out[from]) {
      for (const last of links.in[to]) {
        const cost = first.cost + last.cost;
        const hours = first.hours + last.hours;
        const lane = first.hub * model.hubCount + last.hub;
        consider(first.hub, [], last.hub, cost + detours.lanes.truckCost[lane], hours + detours.lanes.driveHours[lane]);
        if (first.hub === last.hub || cost >= limit) continue;
        for (const detour of detours.between(first.hub, last.hub))
          consider(first.hub, detour.via, last.hub, cost + detour.cost, hours + detour.driveHours);
      }
    }
    return ways.sort(slowestFirst);
  }
}

/** By site index. */
function linksOf(model: Model, { lanes }: LoadPlan): Record<'out' | 'in', Link[][]> {
  const { terminalCount, hubCount } = model;
  const [out, into] = [0, 1].map(() =>
    Array.from({ length: terminalCount + hubCount }, (_, site): Link[] =>
      site < terminalCount ? [] : [{ hub: hubAtSite(model, site), cost: 0, hours: 0 }],
    ),
  );
  for (let lane = 0; lane < lanes.count; lane++) {
    const from = lanes.from[lane];
    const to = lanes.to[lane];
    if (from < terminalCount === to < terminalCount) continue;
    const cost = truckCostBetween(model, from, to, lanes.miles[lane]);
    const hours = laneHours(model, from, to, lanes.miles[lane]);
    if (from < terminalCount) out[from].push({ hub: hubAtSite(model, to), cost, hours });
    else into[to].push({ hub: hubAtSite(model, from), cost, hours });
  }
  return { out, in: into };
}
