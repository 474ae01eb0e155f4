import { truckCostBetween, type Model } from '../network/model';
import type { EmptiesModel } from '../network/parameters';
import type { Effort } from '../plan';
import type { Lanes } from '../routing/loadPlan';
import type { Solver } from '../solver/program';
import { withFewerTrucks } from './fewerTrucks';
import { Roads, type EmptyMoves, type PerRoad } from './roads';
import { transship, transshipWithin } from './transshipment';
import { solveTruckProgram } from './truckProgram';

export interface EmptiesOptions {
  readonly empties: EmptiesModel;
  /** Matters to `stepwise` and `combined` alone: the other models are solved exactly. */
  readonly effort: Effort;
  /** Polishes `stepwise` and `combined`. The answer is valid without one, and whatever it returns. */
  readonly solver?: Solver;
}

export interface RoutedEmpties {
  /** The loaded lanes in their order, with their empties and all their trucks; then the lanes of empties alone. */
  readonly lanes: Lanes;
  /** What the empties add to the loaded cost. */
  readonly cost: number;
}

const SEARCH: Record<Effort, { neighbours: number; reach: number; mostMipRoads: number; mipSeconds: number }> = {
  quick: { neighbours: 8, reach: 50, mostMipRoads: 0, mipSeconds: 0 },
  normal: { neighbours: 16, reach: 200, mostMipRoads: 60, mipSeconds: 2 },
  thorough: { neighbours: 40, reach: 1000, mostMipRoads: 1000, mipSeconds: 2 },
};

/** Moves empty trailers, and under `balanced` tractors too, so that every site ends the day as it began. */
export function routeEmpties(model: Model, loadedLanes: Lanes, options: EmptiesOptions): RoutedEmpties {
  if (options.empties === 'none') return { lanes: loadedLanes, cost: 0 };
  const roads = new Roads(model, loadedLanes);
  const moves = MODELS[options.empties](roads, roads.surplus(loadedLanes.loadedTrailers), options);
  const costOn = (road: number): number => truckCostBetween(model, roads.from[road], roads.to[road]);
  const cost = moves.trucks.reduce((sum, trucks, road) => (trucks > 0 ? sum + trucks * costOn(road) : sum), 0);
  return { lanes: roads.lanesWith(moves), cost };
}

type Method = (roads: Roads, surplus: Float64Array, options: EmptiesOptions) => EmptyMoves;

/** The cheapest moves of single trailers, pulled in whole trucks of their own. */
function continuous(roads: Roads, surplus: Float64Array): EmptyMoves {
  return roads.pulling(transship(roads, surplus), []);
}

function stepwise(roads: Roads, surplus: Float64Array, options: EmptiesOptions): EmptyMoves {
  return inWholeTrucks(roads, surplus, [], [transship(roads, surplus)], options);
}

/** Starts from the answers of `stepwise` and `balanced` as well, so that it never costs more than either. */
function combined(roads: Roads, surplus: Float64Array, options: EmptiesOptions): EmptyMoves {
  const room = roads.spareRoom();
  const starts = [
    stepwise(roads, surplus, options).trailers,
    balanced(roads, surplus).trailers,
    transship(roads, surplus, room),
  ];
  return inWholeTrucks(roads, surplus, room, starts, options);
}

/**
 * Once the tractors balance, the trailers always can: filling every truck would do it. So the cheapest balance of
 * tractors is the exact optimum, and the trailers then take the shortest ways that its trucks have room for.
 */
function balanced(roads: Roads, surplus: Float64Array): EmptyMoves {
  const trucks = transship(roads, roads.surplus(roads.loaded.trucks));
  const spare = roads.spareRoom();
  const room = trucks.map((count, road) => count * roads.trailersPerTruck + (spare[road] ?? 0));
  return { trucks, trailers: transshipWithin(roads, surplus, room) };
}

const MODELS: Record<Exclude<EmptiesModel, 'none'>, Method> = { continuous, stepwise, combined, balanced };

function inWholeTrucks(
  roads: Roads,
  surplus: Float64Array,
  room: PerRoad,
  starts: readonly PerRoad[],
  { effort, solver }: EmptiesOptions,
): EmptyMoves {
  const { neighbours, reach, mostMipRoads, mipSeconds } = SEARCH[effort];
  roads.addNeighbours(neighbours);
  const limits = { seconds: mipSeconds };
  const solved =
    solver && roads.count > 0 && roads.count <= mostMipRoads
      ? solveTruckProgram(roads, surplus, room, { solver, limits, acceptCutShort: effort === 'thorough' })
      : undefined;
  const best = (solved ? [...starts, solved] : starts)
    .map((start) => roads.pulling(withFewerTrucks(roads, start, room, reach), room))
    .reduce((cheapest, moves) => (roads.truckWeight(moves) < roads.truckWeight(cheapest) ? moves : cheapest));
  // The search counts trucks alone, and leaves trailers wandering wherever room is free.
  const allRoom = best.trucks.map((count, road) => count * roads.trailersPerTruck + (room[road] ?? 0));
  return roads.pulling(transshipWithin(roads, surplus, allRoom), room);
}
