import { CLOSED } from '../network/laneRates';
import { truckCostBetween, type Model } from '../network/model';
import { pathOfLoad, type LoadPlan } from '../routing/loadPlan';
import { Detours, laneHours, LONGEST_DETOUR, type DetourLimits } from './detours';
import { TimeInHand } from './timeInHand';

/** Route 8 stops at no more hubs than this. */
const MOST_HUBS = 4;

/** One way for a load's freight to get from its start to its end. */
export interface Way {
  readonly path: readonly number[];
  /** Whether the freight keeps to trailers of its own, rather than sharing those of each lane's default load. */
  readonly shut: boolean;
  readonly sortHub?: number;
  /** Of one truck on each of its lanes. */
  readonly cost: number;
  readonly hours: number;
  /** How much of the load may take it. */
  most: number;
}

export interface WayLimits extends DetourLimits {
  /** For each direct load. With none, only those on a closed lane go another way. */
  readonly directWays: number;
}

/** A lane of the plan between a terminal and a hub; or no lane at all, where a load starts or ends at that hub. */
interface Link {
  readonly hub: number;
  readonly cost: number;
  readonly hours: number;
}

const slowestFirst = (first: Way, second: Way): number => second.hours - first.hours;

/** Lists the ways that are open to the loads of a plan without relays. */
export class WayFinder {
  private readonly detours: Detours;
  private readonly time: TimeInHand;
  private links?: Record<'out' | 'in', Link[][]>;

  constructor(
    private readonly model: Model,
    private readonly plan: LoadPlan,
    private readonly limits: WayLimits,
  ) {
    this.detours = new Detours(model, limits);
    this.time = new TimeInHand(model, plan);
  }

  /** The way as planned and then the others, the slowest first; or none, where the load has no choice. */
  waysOf(load: number, amount: number): Way[] {
    const { model, plan } = this;
    const { loads, assignment } = plan;
    const { terminalCount, hubCount } = model;
    const [from, to] = [loads.from[load], loads.to[load]];
    const fromHub = from < terminalCount ? assignment.outbound[from] : from - terminalCount;
    const toHub = to < terminalCount ? assignment.inbound[to] : to - terminalCount;
    const isDirect = load < loads.directCount;
    if (fromHub === toHub) return [];
    const isLaneClosed = model.costBetweenHubs[fromHub * hubCount + toHub] === CLOSED;
    if (isDirect && !isLaneClosed && this.limits.directWays === 0) return [];
    const mayBeLate = isLaneClosed || model.parameters.relays === 'any';
    const path = pathOfLoad(loads, load);
    let cost = 0;
    for (let stop = 1; stop < path.length; stop++) cost += truckCostBetween(model, path[stop - 1], path[stop]);
    const others = isDirect
      ? this.directWays(load, amount, cost, mayBeLate)
      : this.defaultWays(fromHub, toHub, amount, mayBeLate);
    if (others.length === 0) return [];
    return [{ path, shut: isDirect, cost, hours: 0, most: cost === CLOSED ? 0 : amount }, ...others];
  }

  private defaultWays(fromHub: number, toHub: number, most: number, mayBeLate: boolean): Way[] {
    const { time } = this;
    const { terminalCount } = this.model;
    const [from, to] = [terminalCount + fromHub, terminalCount + toHub];
    const ways: Way[] = [];
    for (const { via, cost, driveHours } of this.detours.between(fromHub, toHub)) {
      const first = terminalCount + via[0];
      const path = via.length === 1 ? [from, first, to] : [from, first, terminalCount + via[1], to];
      ways.push({ path, shut: true, sortHub: undefined, cost, hours: time.hoursNeeded(driveHours, 2, via.length), most });
      if (via.length === 1)
        ways.push({ path, shut: false, sortHub: via[0], cost, hours: time.hoursNeeded(driveHours, 3, 0), most });
    }
    ways.sort(slowestFirst);
    if (mayBeLate || ways.length === 0) return ways;
    const hours = ways.map((way) => way.hours);
    time.packagesWith(hours, fromHub, toHub).forEach((packages, way) => (ways[way].most = packages));
    return ways.filter((way) => way.most > 0);
  }

  /** A direct trailer may join and leave the hubs by any lane that its terminals already have. */
  private directWays(load: number, most: number, plannedCost: number, mayBeLate: boolean): Way[] {
    const { model, time, detours } = this;
    const { terminalCount, hubCount } = model;
    const planned = pathOfLoad(this.plan.loads, load);
    const [from, to] = [planned[0], planned[planned.length - 1]];
    const sorts = Number(from >= terminalCount) + Number(to >= terminalCount);
    const inHand = mayBeLate ? Infinity : time.ofDirectLoad(load);
    const links = (this.links ??= this.findLinks());
    const ways: Way[] = [];
    const consider = (hubs: number[], cost: number, driveHours: number): void => {
      const hours = time.hoursNeeded(driveHours, sorts, hubs.length - sorts);
      if (!(cost < LONGEST_DETOUR * plannedCost) || hours > inHand) return;
      const path = [...new Set([from, ...hubs.map((hub) => terminalCount + hub), to])];
      const isNew = path.length !== planned.length || path.some((site, stop) => site !== planned[stop]);
      if (isNew && hubs.length <= MOST_HUBS && new Set(hubs).size === hubs.length)
        ways.push({ path, shut: true, sortHub: undefined, cost, hours, most });
    };
    for (const first of links.out[from]) {
      for (const last of links.in[to]) {
        const [cost, hours] = [first.cost + last.cost, first.hours + last.hours];
        if (first.hub === last.hub) {
          consider([first.hub], cost, hours);
          continue;
        }
        const pair = first.hub * hubCount + last.hub;
        const across = model.costBetweenHubs[pair];
        if (across !== CLOSED && cost + across >= LONGEST_DETOUR * plannedCost) continue;
        consider([first.hub, last.hub], cost + across, hours + detours.driveHours[pair]);
        for (const detour of detours.between(first.hub, last.hub))
          consider([first.hub, ...detour.via, last.hub], cost + detour.cost, hours + detour.driveHours);
      }
    }
    ways.sort((first, second) => first.cost - second.cost);
    return ways.slice(0, Math.max(1, this.limits.directWays)).sort(slowestFirst);
  }

  private findLinks(): Record<'out' | 'in', Link[][]> {
    const { model } = this;
    const { terminalCount, hubCount } = model;
    const { lanes } = this.plan;
    const [out, into] = [0, 1].map(() =>
      Array.from({ length: terminalCount + hubCount }, (_, site): Link[] =>
        site < terminalCount ? [] : [{ hub: site - terminalCount, cost: 0, hours: 0 }],
      ),
    );
    for (let lane = 0; lane < lanes.count; lane++) {
      const [from, to] = [lanes.from[lane], lanes.to[lane]];
      if (from < terminalCount === to < terminalCount) continue;
      const [cost, hours] = [truckCostBetween(model, from, to), laneHours(model, from, to)];
      if (from < terminalCount) out[from].push({ hub: to - terminalCount, cost, hours });
      else into[to].push({ hub: from - terminalCount, cost, hours });
    }
    return { out, in: into };
  }
}
