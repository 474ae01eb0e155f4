import { CLOSED } from '../network/laneRates';
import { hubAtSite, type Model } from '../network/model';
import type { LoadPlan } from '../plan/loadPlan';
import { handlingHours } from '../plan/transit';
import { Detours, keepCheapest, NO_HUB, type Detour, type DetourLimits } from './detours';
import type { RelayLanes } from './relayLanes';
import { TimeInHand } from './timeInHand';
import { NO_SORT, WayTable } from './wayTable';

export interface WayLimits extends DetourLimits {
  readonly forDirectLoad: number;
  /** What is relayed on time must have the time for this many miles to spare. */
  readonly spareMiles: number;
}

/**
 * Among many hubs a short way round is always near, and longer lists only thin out the search; among a few, even a long
 * one may have free room. The miles to spare let a plan's relays stand when a hub moves by a mile or two.
 */
export function usualLimits({ hubCount }: Model): WayLimits {
  const longest = 1 + Math.max(0.35, (14 / hubCount) ** 2);
  const hasFewHubs = hubCount <= 8;
  return {
    longest,
    throughOneHub: 10,
    throughTwoHubs: hasFewHubs ? 6 : 3,
    forDirectLoad: hasFewHubs ? 20 : 10,
    spareMiles: 4,
  };
}

const NO_LANE = -1;
const MOST_HUBS = 4;

/** A way before it is chosen for the table: on to the hubs by the lane `entry`, through them, and off by `exit`. */
interface Candidate {
  readonly entry: number;
  readonly firstHub: number;
  readonly detour: Detour | undefined;
  readonly lastHub: number;
  readonly exit: number;
  readonly isSorted: boolean;
  readonly cost: number;
  readonly hours: number;
}

/** Lists the ways that are open to the loads of a plan without relays. */
export class WayFinder {
  readonly table: WayTable;
  private readonly detours: Detours;
  private readonly time: TimeInHand | undefined;
  /** By sorts and passes, with the hours to spare. */
  private readonly handling: number[][];
  /** By site index: its lanes to hubs, and from hubs. A hub needs none. */
  private readonly entries: number[][];
  private readonly exits: number[][];

  constructor(
    private readonly model: Model,
    private readonly plan: LoadPlan,
    private readonly lanes: RelayLanes,
    private readonly limits: WayLimits,
  ) {
    const { parameters, terminalCount, hubCount } = model;
    const mostOfDefault = 1 + 2 * limits.throughOneHub + limits.throughTwoHubs;
    this.table = new WayTable(
      lanes.truckCost,
      plan.loads.directCount * (1 + limits.forDirectLoad) + hubCount ** 2 * mostOfDefault,
    );
    this.detours = new Detours(lanes, hubCount, limits);
    this.time = parameters.relays === 'any' ? undefined : new TimeInHand(model, plan);
    const counts = Array.from({ length: MOST_HUBS + 1 }, (_, count) => count);
    const toSpare = limits.spareMiles / parameters.speed;
    this.handling = counts.map((sorts) => counts.map((passes) => handlingHours(parameters, sorts, passes) + toSpare));
    [this.entries, this.exits] = [0, 1].map(() =>
      Array.from({ length: terminalCount + hubCount }, (_, site) => (site < terminalCount ? [] : [NO_LANE])),
    );
    for (let lane = hubCount ** 2; lane < lanes.from.length; lane++) {
      if (lanes.to[lane] >= terminalCount) this.entries[lanes.from[lane]].push(lane);
      else if (lanes.from[lane] >= terminalCount) this.exits[lanes.to[lane]].push(lane);
    }
  }

  /**
   * If the load in this row has a choice, adds its ways to the table under the number `load`: as planned, which runs on
   * the lanes `planned`, and then the others, the slowest first. Says whether it has.
   */
  addWays(row: number, load: number, planned: readonly number[], amount: number): boolean {
    const { model, table } = this;
    const { loads, assignment } = this.plan;
    const from = loads.from[row];
    const to = loads.to[row];
    const fromHub = from < model.terminalCount ? assignment.outbound[from] : hubAtSite(model, from);
    const toHub = to < model.terminalCount ? assignment.inbound[to] : hubAtSite(model, to);
    if (fromHub === toHub) return false;
    const isDirect = row < loads.directCount;
    let cost = 0;
    for (const lane of planned) cost += this.lanes.truckCost[lane];
    const others = isDirect ? this.directWays(row, planned, cost) : this.defaultWays(fromHub, toHub);
    const most = isDirect || others.length === 0 ? undefined : this.mostOnTime(others, cost === CLOSED);
    if (others.length === 0 || most?.[others.length - 1] === 0) return false;

    for (const lane of planned) table.addLeg(lane);
    table.endWay(load, isDirect, NO_SORT, cost === CLOSED ? 0 : amount);
    for (let way = 0; way < others.length; way++)
      if (!most || most[way] > 0) this.add(others[way], load, most ? Math.min(amount, most[way]) : amount);
    return true;
  }

  private add({ entry, firstHub, detour, lastHub, exit, isSorted }: Candidate, load: number, most: number): void {
    const { table } = this;
    const { hubCount } = this.model;
    let hub = firstHub;
    if (entry !== NO_LANE) table.addLeg(entry);
    if (detour) table.addLeg(hub * hubCount + (hub = detour.first));
    if (detour && detour.second !== NO_HUB) table.addLeg(hub * hubCount + (hub = detour.second));
    if (hub !== lastHub) table.addLeg(hub * hubCount + lastHub);
    if (exit !== NO_LANE) table.addLeg(exit);
    table.endWay(load, !isSorted, isSorted ? hub : NO_SORT, most);
  }

  private defaultWays(firstHub: number, lastHub: number): Candidate[] {
    const ways: Candidate[] = [];
    const add = (detour: Detour, isSorted: boolean, handling: number): void => {
      const hours = detour.driveHours + handling;
      addByHours(ways, {
        entry: NO_LANE,
        firstHub,
        detour,
        lastHub,
        exit: NO_LANE,
        isSorted,
        cost: detour.cost,
        hours,
      });
    };
    for (const detour of this.detours.between(firstHub, lastHub)) {
      add(detour, false, this.handling[2][hubsOn(detour)]);
      if (detour.second === NO_HUB) add(detour, true, this.handling[3][0]);
    }
    return ways;
  }

  /** For each way of a default load; undefined where any package may go. */
  private mostOnTime(ways: readonly Candidate[], isClosed: boolean): number[] | undefined {
    const most = this.time?.packagesWith(ways, ways[0].firstHub, ways[0].lastHub);
    // What a closed lane makes late takes the quickest way that needs no room in a sort.
    return isClosed
      ? most?.fill(
          Infinity,
          ways.findLastIndex((way) => !way.isSorted),
        )
      : most;
  }

  private directWays(row: number, planned: readonly number[], cost: number): Candidate[] {
    const onTime = this.directWaysWithin(this.time?.ofDirectLoad(row) ?? Infinity, planned, cost);
    return onTime.length > 0 || cost !== CLOSED ? onTime : this.directWaysWithin(Infinity, planned, cost).slice(-1);
  }

  /** A direct trailer may join and leave the hubs by any lane that its terminals already have. */
  private directWaysWithin(hoursInHand: number, planned: readonly number[], plannedCost: number): Candidate[] {
    const { model, lanes, limits } = this;
    const from = lanes.from[planned[0]];
    const to = lanes.to[planned[planned.length - 1]];
    const sorts = Number(from >= model.terminalCount) + Number(to >= model.terminalCount);
    const handling = this.handling[sorts];
    const cheapest: Candidate[] = [];
    let limit = limits.longest * plannedCost;
    for (const entry of this.entries[from]) {
      for (const exit of this.exits[to]) {
        const firstHub = entry === NO_LANE ? hubAtSite(model, from) : lanes.toHub[entry];
        const lastHub = exit === NO_LANE ? hubAtSite(model, to) : lanes.fromHub[exit];
        const costOfEnds = atEnd(lanes.truckCost, entry) + atEnd(lanes.truckCost, exit);
        const hoursOfEnds = atEnd(lanes.driveHours, entry) + atEnd(lanes.driveHours, exit);
        const across = firstHub * model.hubCount + lastHub;
        if (costOfEnds + lanes.truckCost[across] >= limit && lanes.truckCost[across] !== CLOSED) continue;
        const hubs = firstHub === lastHub ? 1 : 2;
        const isPlanned =
          planned.length === hubs + 1 - sorts &&
          (entry === NO_LANE || entry === planned[0]) &&
          (exit === NO_LANE || exit === planned[planned.length - 1]);
        const detours = hubs === 1 ? [] : this.detours.between(firstHub, lastHub);
        // The first turn is for the way with no detour.
        for (let turn = isPlanned ? 0 : -1; turn < detours.length; turn++) {
          const detour = turn < 0 ? undefined : detours[turn];
          const cost = costOfEnds + (detour ? detour.cost : lanes.truckCost[across]);
          const driving = hoursOfEnds + (detour ? detour.driveHours : lanes.driveHours[across]);
          const hours = driving + handling[hubs + (detour ? hubsOn(detour) : 0) - sorts];
          if (cost >= limit || hours > hoursInHand) continue;
          const way = { entry, firstHub, detour, lastHub, exit, isSorted: false, cost, hours };
          limit = Math.min(limit, keepCheapest(cheapest, way, limits.forDirectLoad));
        }
      }
    }
    const ways: Candidate[] = [];
    for (const way of cheapest) addByHours(ways, way);
    return ways;
  }
}

const hubsOn = ({ second }: Detour): number => (second === NO_HUB ? 1 : 2);
const atEnd = (column: Float64Array, lane: number): number => (lane === NO_LANE ? 0 : column[lane]);

/** The slowest first. For lists this short it is far quicker than `sort`. */
function addByHours(ways: Candidate[], way: Candidate): void {
  let place = ways.length;
  for (; place > 0 && ways[place - 1].hours < way.hours; place--) ways[place] = ways[place - 1];
  ways[place] = way;
}
