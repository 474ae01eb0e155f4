import { CLOSED } from '../network/laneRates';
import type { Model } from '../network/model';
import { truckCapacity } from '../network/parameters';
import type { LoadPlan } from '../plan/loadPlan';
import { relayLanes, type RelayLanes } from './relayLanes';
import { WayFinder, type WayLimits } from './wayFinder';
import type { Ways } from './wayTable';

/**
 * The relay stage's choices, as plain data for a worker. Each load that could go another way shares its *amount* among
 * its ways. A lane's *space* is its loose packages plus a full trailer's capacity for each shut trailer, and it needs
 * just as many trucks as hold that space. So a default load's amount is its packages, and a direct load's is its space.
 */
export interface RelayProblem {
  readonly trailerCapacity: number;
  readonly truckCapacity: number;
  readonly hubCount: number;
  readonly lanes: RelayLanes;
  /** On each lane, of the loads that have no choice. */
  readonly fixedSpace: Float64Array;
  /** Those that have a choice. */
  readonly loads: {
    /** In the plan without relays, where the direct loads come first. */
    readonly row: Int32Array;
    readonly directCount: number;
    /** Load n's ways run from `firstWay[n]` up to `firstWay[n + 1]`: as planned, then the others, the slowest first. */
    readonly firstWay: Int32Array;
  };
  readonly ways: Ways;
  readonly sortCost: Float64Array;
  /** The cost of sorting in the plan without relays. */
  readonly plannedSorting: number;
  /** The packages that each hub may sort for relays. */
  readonly sortRoom: Float64Array;
  /** Whether the trucks that end the day away from home have to be brought back. */
  readonly paysForEmpties: boolean;
  /** Where a search begins: each load as planned, or round its lane where that is closed; or an earlier plan's relays. */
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
  const { lanes, laneBetween } = relayLanes(model, plan);
  const finder = new WayFinder(model, plan, lanes, limits);
  const fixedSpace = new Float64Array(lanes.from.length);
  const [rows, firstWay, amounts] = [[] as number[], [0], [] as number[]];
  for (let row = 0; row < loads.count; row++) {
    const amount = row < loads.directCount ? loads.trailers[row] * parameters.trailer_capacity : loads.packages[row];
    const planned: number[] = [];
    for (let stop = loads.firstStop[row] + 1; stop < loads.firstStop[row + 1]; stop++)
      planned.push(laneBetween(loads.stops[stop - 1], loads.stops[stop]));
    if (finder.addWays(row, rows.length, planned, amount)) {
      rows.push(row);
      firstWay.push(finder.table.count);
      amounts.push(amount);
    } else for (const lane of planned) fixedSpace[lane] += amount;
  }
  const ways = finder.table.finish();
  const start = new Float64Array(ways.load.length);
  amounts.forEach((amount, load) => {
    const planned = firstWay[load];
    start[ways.most[planned] > 0 ? planned : ways.shut.lastIndexOf(1, firstWay[load + 1] - 1)] = amount;
  });
  const keepsCapacities = parameters.sort_capacity_policy !== 'ignore';
  return {
    trailerCapacity: parameters.trailer_capacity,
    truckCapacity: truckCapacity(parameters),
    hubCount,
    lanes,
    fixedSpace,
    loads: {
      row: new Int32Array(rows),
      directCount: rows.filter((row) => row < loads.directCount).length,
      firstWay: new Int32Array(firstWay),
    },
    ways,
    sortCost: model.sortCost,
    plannedSorting: plan.cost.sorting,
    sortRoom: plan.sorted.map((sorted, hub) =>
      keepsCapacities ? Math.max(0, Math.floor((network.hubs[hub].sortCapacity ?? Infinity) - sorted)) : Infinity,
    ),
    paysForEmpties: parameters.empties !== 'none',
    start,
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
