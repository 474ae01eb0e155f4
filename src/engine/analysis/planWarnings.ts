import { TOLERANCE } from '../network/distance';
import { sitesOf, type Network } from '../network/network';
import { truckCapacity } from '../network/parameters';
import { LaneKind, runningLoads, type LoadPlan, type Loads } from '../plan/loadPlan';
import { trailersByCube } from './cube';
import { loadsOnLane } from './findLoads';
import { placeIn, terminalOfPlace } from './places';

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
  /** Shuttles and longhaul under `min_load_factor`, by cube as well where that is known. */
  readonly thinLanes: readonly ThinLane[];
}

/** By site: a door for each site that it loads trailers for, whichever paths they take. A building's stand under its terminal. */
export function doorsBySite(network: Network, loads: Loads): number[] {
  const destinations = sitesOf(network).map(() => new Set<number>());
  for (const load of runningLoads(loads))
    destinations[terminalOfPlace(network, loads.from[load]) ?? loads.from[load]].add(loads.to[load]);
  return destinations.map(({ size }) => size);
}

export const doorsNeeded = (network: Network, loads: Loads): number[] =>
  doorsBySite(network, loads).slice(0, network.terminals.length);

/** The rows of the loads whose cube does not fit their trailers, the fullest first. Only a daily plan can have any. */
export function loadsOverCube(network: Network, loadPlan: LoadPlan): number[] {
  const byCube = trailersByCube(network, loadPlan);
  if (!byCube) return [];
  const fillOf = (load: number): number => byCube[load] / loadPlan.loads.trailers[load];
  return runningLoads(loadPlan.loads)
    .filter((load) => fillOf(load) > 1 + TOLERANCE)
    .sort((first, second) => fillOf(second) - fillOf(first));
}

export function planWarnings(network: Network, loadPlan: LoadPlan): PlanWarnings {
  const { terminals, hubs, parameters } = network;
  const { loads, lanes, sorted } = loadPlan;
  const doors = doorsNeeded(network, loads);
  const byCube = trailersByCube(network, loadPlan);
  const isThinByCube = (lane: number): boolean =>
    !byCube ||
    loadsOnLane(loads, lanes.from[lane], lanes.to[lane]).reduce((sum, load) => sum + byCube[load], 0) <
      parameters.min_load_factor * lanes.trucks[lane] * parameters.trailers_per_truck;
  const worstFirst = (sites: readonly Shortfall[]): Shortfall[] =>
    sites
      .filter(({ needed, available }) => needed > available)
      .sort((first, second) => second.needed - second.available - (first.needed - first.available));
  const sorting = hubs.map(({ sortCapacity = Infinity }, hub) => ({ needed: sorted[hub], available: sortCapacity }));
  return {
    overCapacity: worstFirst(sorting.map((hubSorts, hub) => ({ site: terminals.length + hub, ...hubSorts }))),
    shortOfDoors: worstFirst(
      terminals.map(({ loadDoors = Infinity }, site) => ({
        site: placeIn(network, site),
        needed: doors[site],
        available: loadDoors,
      })),
    ),
    thinLanes: Array.from({ length: lanes.count }, (_, lane) => ({
      lane,
      fill: lanes.packages[lane] / (lanes.trucks[lane] * truckCapacity(parameters)),
    }))
      .filter(({ lane, fill }) => lanes.kind[lane] !== LaneKind.direct && fill < parameters.min_load_factor)
      .filter(({ lane }) => isThinByCube(lane))
      .sort((first, second) => first.fill - second.fill),
  };
}
