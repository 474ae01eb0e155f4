import { CLOSED } from '../network/laneRates';
import { truckCostBetween, type Model } from '../network/model';
import { truckCapacity } from '../network/parameters';
import type { LoadPlan } from '../routing/loadPlan';
import { WayFinder, type Way, type WayLimits } from './ways';

/**
 * The relay stage's choices, as plain data for a worker. Each load that could go another way shares its *amount* among
 * its ways. A lane's *space* is its loose packages plus a full trailer's capacity for each shut trailer, and it needs
 * just as many trucks as hold that space. So a default load's amount is its packages, and a direct load's is its space.
 */
export interface RelayProblem {
  readonly trailerCapacity: number;
  readonly truckCapacity: number;
  readonly hubCount: number;
  /** The lanes between hubs come first, at `from * hubCount + to`; then the plan's others. */
  readonly lanes: {
    readonly from: Int32Array;
    readonly to: Int32Array;
    /** The hubs at its ends; a terminal stands with its own. */
    readonly fromHub: Int32Array;
    readonly toHub: Int32Array;
    readonly truckCost: Float64Array;
    /** Of the loads that have no choice. */
    readonly fixedSpace: Float64Array;
  };
  readonly loads: {
    /** In the plan without relays, where the direct loads come first. */
    readonly row: Int32Array;
    readonly directCount: number;
    /** Load n's ways run from `firstWay[n]` up to `firstWay[n + 1]`: as planned, then the others, the slowest first. */
    readonly firstWay: Int32Array;
  };
  readonly ways: {
    readonly load: Int32Array;
    readonly firstLeg: Int32Array;
    /** The lane of each leg. */
    readonly legs: Int32Array;
    /** The third hub that sorts its packages, or NO_SORT. */
    readonly sortHub: Int32Array;
    /** 1 where the freight keeps to trailers of its own. */
    readonly shut: Uint8Array;
    /** Of one truck on each of its lanes. */
    readonly truckCost: Float64Array;
    /** The most that this way and the slower ones may carry between them. */
    readonly most: Float64Array;
  };
  readonly sortCost: Float64Array;
  /** The cost of sorting in the plan without relays. */
  readonly plannedSorting: number;
  /** The packages that each hub may sort for relays. */
  readonly sortRoom: Float64Array;
  /** Whether the trucks that end the day away from home have to be brought back. */
  readonly paysForEmpties: boolean;
  /** Every load as planned, or round its lane where that is closed. */
  readonly start: Amounts;
  /** 1 for each load that a search may change. Without it, all of them. */
  readonly movable?: Uint8Array;
}

/** What each way carries. */
export type Amounts = Float64Array;

/** `plan` has no relays, and its assignment no `closedLanesFault`. */
export function relayProblem(model: Model, plan: LoadPlan, limits: WayLimits): RelayProblem {
  const { parameters, hubCount, network } = model;
  const { loads } = plan;
  const finder = new WayFinder(model, plan, limits);
  const { lanes, laneBetween } = numberLanes(model, plan, finder.detours.lanes.truckCost);
  const [rows, firstWay, firstLeg] = [[] as number[], [0], [0]];
  const [legs, loadOfWay, start]: number[][] = [[], [], []];
  const ways: Way[] = [];
  for (let row = 0; row < loads.count; row++) {
    const amount = row < loads.directCount ? loads.trailers[row] * parameters.trailer_capacity : loads.packages[row];
    const found = finder.waysOf(row, amount);
    if (found.length === 0) {
      for (let stop = loads.firstStop[row] + 1; stop < loads.firstStop[row + 1]; stop++)
        lanes.fixedSpace[laneBetween(loads.stops[stop - 1], loads.stops[stop])] += amount;
      continue;
    }
    const first = found[0].most > 0 ? found[0] : found.findLast((way) => way.shut);
    for (const way of found) {
      for (let stop = 1; stop < way.path.length; stop++) legs.push(laneBetween(way.path[stop - 1], way.path[stop]));
      firstLeg.push(legs.length);
      loadOfWay.push(rows.length);
      start.push(way === first ? amount : 0);
      ways.push(way);
    }
    rows.push(row);
    firstWay.push(ways.length);
  }
  const keepsCapacities = parameters.sort_capacity_policy !== 'ignore';
  return {
    trailerCapacity: parameters.trailer_capacity,
    truckCapacity: truckCapacity(parameters),
    hubCount,
    lanes,
    loads: {
      row: new Int32Array(rows),
      directCount: rows.filter((row) => row < loads.directCount).length,
      firstWay: new Int32Array(firstWay),
    },
    ways: {
      load: new Int32Array(loadOfWay),
      firstLeg: new Int32Array(firstLeg),
      legs: new Int32Array(legs),
      sortHub: new Int32Array(ways.map((way) => way.sortHub)),
      shut: new Uint8Array(ways.map((way) => Number(way.shut))),
      truckCost: new Float64Array(ways.map((way) => way.cost)),
      most: new Float64Array(ways.map((way) => way.most)),
    },
    sortCost: model.sortCost,
    plannedSorting: plan.cost.sorting,
    sortRoom: plan.sorted.map((sorted, hub) =>
      keepsCapacities ? Math.max(0, Math.floor((network.hubs[hub].sortCapacity ?? Infinity) - sorted)) : Infinity,
    ),
    paysForEmpties: parameters.empties !== 'none',
    start: new Float64Array(start),
  };
}

/** Whether any load, as planned, runs on a closed lane. */
export function usesClosedLane({ loads, ways }: RelayProblem): boolean {
  return loads.row.some((_, load) => ways.truckCost[loads.firstWay[load]] === CLOSED);
}

/** No relays at all, even where a lane is closed. */
export function asPlanned({ start, ways, loads }: RelayProblem): Amounts {
  const amounts = new Float64Array(start.length);
  start.forEach((amount, way) => (amounts[loads.firstWay[ways.load[way]]] += amount));
  return amounts;
}

/** The sites that a way visits. */
export function pathOfWay({ ways, lanes }: RelayProblem, way: number): number[] {
  const path = [lanes.from[ways.legs[ways.firstLeg[way]]]];
  for (let leg = ways.firstLeg[way]; leg < ways.firstLeg[way + 1]; leg++) path.push(lanes.to[ways.legs[leg]]);
  return path;
}

function numberLanes(
  model: Model,
  { lanes: planned, assignment }: LoadPlan,
  costBetweenHubs: Float64Array,
): { lanes: RelayProblem['lanes']; laneBetween: (from: number, to: number) => number } {
  const { terminalCount, hubCount } = model;
  const siteCount = terminalCount + hubCount;
  const [from, to, truckCost]: number[][] = [[], [], Array.from(costBetweenHubs)];
  for (let pair = 0; pair < hubCount * hubCount; pair++) {
    from.push(terminalCount + Math.floor(pair / hubCount));
    to.push(terminalCount + (pair % hubCount));
  }
  const others = new Map<number, number>();
  for (let lane = 0; lane < planned.count; lane++) {
    if (planned.from[lane] >= terminalCount && planned.to[lane] >= terminalCount) continue;
    others.set(planned.from[lane] * siteCount + planned.to[lane], from.length);
    from.push(planned.from[lane]);
    to.push(planned.to[lane]);
    truckCost.push(truckCostBetween(model, planned.from[lane], planned.to[lane], planned.miles[lane]));
  }
  const hubOf = (site: number): number => (site < terminalCount ? assignment.outbound[site] : site - terminalCount);
  return {
    lanes: {
      from: new Int32Array(from),
      to: new Int32Array(to),
      fromHub: new Int32Array(from.map(hubOf)),
      toHub: new Int32Array(to.map(hubOf)),
      truckCost: new Float64Array(truckCost),
      fixedSpace: new Float64Array(from.length),
    },
    laneBetween: (start, end) =>
      start >= terminalCount && end >= terminalCount
        ? (start - terminalCount) * hubCount + end - terminalCount
        : others.get(start * siteCount + end)!,
  };
}
