import type { Network } from '../network/network';
import { truckCapacity } from '../network/parameters';
import { LaneKind, type LoadPlan, type Loads } from '../plan/loadPlan';

/** A site that needs more than it has: load doors at a terminal, or sorting at a hub. */
export interface Shortfall {
  readonly site: number;
  readonly needed: number;
  readonly available: number;
}

export interface ThinLane {
  /** Its row in the load plan's lanes. */
  readonly lane: number;
  /** The share of its trucks' room that is taken. */
  readonly fill: number;
}

/** Each list has the worst first. None of them makes a plan illegal. */
export interface PlanWarnings {
  readonly overCapacity: readonly Shortfall[];
  readonly shortOfDoors: readonly Shortfall[];
  /** Shuttles and longhaul under `min_load_factor`. */
  readonly thinLanes: readonly ThinLane[];
}

/** By terminal: a door for each site that it loads trailers for, whichever paths they take. */
export function doorsNeeded(loads: Loads, terminalCount: number): number[] {
  const destinations = Array.from({ length: terminalCount }, () => new Set<number>());
  for (let load = 0; load < loads.count; load++) destinations[loads.from[load]]?.add(loads.to[load]);
  return destinations.map(({ size }) => size);
}

export function planWarnings(
  { terminals, hubs, parameters }: Network,
  { loads, lanes, sorted }: LoadPlan,
): PlanWarnings {
  const doors = doorsNeeded(loads, terminals.length);
  const worstFirst = (sites: readonly Shortfall[]): Shortfall[] =>
    sites
      .filter(({ needed, available }) => needed > available)
      .sort((first, second) => second.needed - second.available - (first.needed - first.available));
  const sorting = hubs.map(({ sortCapacity = Infinity }, hub) => ({ needed: sorted[hub], available: sortCapacity }));
  return {
    overCapacity: worstFirst(sorting.map((hubSorts, hub) => ({ site: terminals.length + hub, ...hubSorts }))),
    shortOfDoors: worstFirst(
      terminals.map(({ loadDoors = Infinity }, site) => ({ site, needed: doors[site], available: loadDoors })),
    ),
    thinLanes: Array.from({ length: lanes.count }, (_, lane) => ({
      lane,
      fill: lanes.packages[lane] / (lanes.trucks[lane] * truckCapacity(parameters)),
    }))
      .filter(({ lane, fill }) => lanes.kind[lane] !== LaneKind.direct && fill < parameters.min_load_factor)
      .sort((first, second) => first.fill - second.fill),
  };
}
