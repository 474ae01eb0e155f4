import { truckCostBetween, type Model } from '../network/model';
import type { EmptiesModel } from '../network/parameters';
import type { Lanes } from '../plan/loadPlan';
import type { Effort } from '../plan/plan';
import type { Solver } from '../solver/program';
import { CandidateLanes, type EmptyMoves, type PerLane } from './candidateLanes';
import { withFewerTrucks } from './fewerTrucks';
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

/** More neighbours and reach find longer cycles. The MIP is kept to few lanes, as a larger one is mostly cut short. */
const SEARCH: Record<Effort, { neighbours: number; reach: number; mostMipLanes: number; mipSeconds: number }> = {
  quick: { neighbours: 8, reach: 50, mostMipLanes: 0, mipSeconds: 0 },
  normal: { neighbours: 16, reach: 200, mostMipLanes: 60, mipSeconds: 2 },
  thorough: { neighbours: 40, reach: 1000, mostMipLanes: 1000, mipSeconds: 2 },
};

/** Moves empty trailers, and under `balanced` tractors too, so that every site ends the day as it began. */
export function routeEmpties(model: Model, loadedLanes: Lanes, options: EmptiesOptions): RoutedEmpties {
  if (options.empties === 'none') return { lanes: loadedLanes, cost: 0 };
  const candidates = new CandidateLanes(model, loadedLanes);
  const moves = MODELS[options.empties](candidates, candidates.surplus(loadedLanes.loadedTrailers), options);
  const costOn = (lane: number): number => truckCostBetween(model, candidates.from[lane], candidates.to[lane]);
  const cost = moves.trucks.reduce((sum, trucks, lane) => (trucks > 0 ? sum + trucks * costOn(lane) : sum), 0);
  return { lanes: candidates.lanesWith(moves), cost };
}

type Method = (candidates: CandidateLanes, surplus: Float64Array, options: EmptiesOptions) => EmptyMoves;

/** The cheapest moves of single trailers, pulled in whole trucks of their own. */
function continuous(candidates: CandidateLanes, surplus: Float64Array): EmptyMoves {
  return candidates.pulling(transship(candidates, surplus), []);
}

function stepwise(candidates: CandidateLanes, surplus: Float64Array, options: EmptiesOptions): EmptyMoves {
  return inWholeTrucks(candidates, surplus, [], [transship(candidates, surplus)], options);
}

/** Starts from the answers of `stepwise` and `balanced` as well, so that it never costs more than either. */
function combined(candidates: CandidateLanes, surplus: Float64Array, options: EmptiesOptions): EmptyMoves {
  const room = candidates.spareRoom();
  const starts = [
    stepwise(candidates, surplus, options).trailers,
    balanced(candidates, surplus).trailers,
    transship(candidates, surplus, room),
  ];
  return inWholeTrucks(candidates, surplus, room, starts, options);
}

/**
 * Once the tractors balance, the trailers always can: filling every truck would do it. So the cheapest balance of
 * tractors is the exact optimum, and the trailers then take the shortest ways that its trucks have room for.
 */
function balanced(candidates: CandidateLanes, surplus: Float64Array): EmptyMoves {
  const trucks = transship(candidates, candidates.surplus(candidates.loaded.trucks));
  const spare = candidates.spareRoom();
  const room = trucks.map((count, lane) => count * candidates.trailersPerTruck + (spare[lane] ?? 0));
  return { trucks, trailers: transshipWithin(candidates, surplus, room) };
}

const MODELS: Record<Exclude<EmptiesModel, 'none'>, Method> = { continuous, stepwise, combined, balanced };

function inWholeTrucks(
  candidates: CandidateLanes,
  surplus: Float64Array,
  room: PerLane,
  starts: readonly PerLane[],
  { effort, solver }: EmptiesOptions,
): EmptyMoves {
  const { neighbours, reach, mostMipLanes, mipSeconds } = SEARCH[effort];
  candidates.addNeighbours(neighbours);
  const solved =
    solver && candidates.count > 0 && candidates.count <= mostMipLanes
      ? solveTruckProgram(candidates, surplus, room, solver, { seconds: mipSeconds })
      : undefined;
  const best = (solved ? [...starts, solved] : starts)
    .map((start) => candidates.pulling(withFewerTrucks(candidates, start, room, reach), room))
    .reduce((cheapest, moves) => (candidates.truckWeight(moves) < candidates.truckWeight(cheapest) ? moves : cheapest));
  // The search counts trucks alone, and leaves trailers wandering wherever room is free.
  const allRoom = best.trucks.map((count, lane) => count * candidates.trailersPerTruck + (room[lane] ?? 0));
  return candidates.pulling(transshipWithin(candidates, surplus, allRoom), room);
}
