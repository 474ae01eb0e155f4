// The evaluator: from the packages on each load to trailers, lanes, trucks, sorts and their costs. `transit.ts` times them.
import type { Assignment } from '../network/assignment';
import { isIndoors } from '../network/buildings';
import { costIfOpenBetween, hubAtSite, isClosedBetween, milesBetween, type Model } from '../network/model';
import { emptyLanes, LaneKind, tabulateLoads, type Evaluation, type Lanes, type Load, type Loads } from './loadPlan';
import { trailersForBoth, trucksFor } from './trucks';

/** The first `directCount` loads are direct. Every load has packages, and a path of its own. */
export function evaluate(
  model: Model,
  assignment: Assignment,
  planned: readonly Load[],
  directCount: number,
): Evaluation {
  const loads = tabulateLoads(planned, directCount, (load) => {
    const { path, packages, cube = 0 } = planned[load];
    return isIndoors(model, path[0], path[1]) ? 0 : trailersForBoth(packages, cube, model.parameters);
  });
  const lanes = lanesOf(model, assignment, loads);
  const sorted = new Float64Array(model.hubCount);
  for (let load = 0; load < loads.count; load++) {
    const from = hubAtSite(model, loads.from[load]);
    const to = hubAtSite(model, loads.to[load]);
    // Freight that starts or ends in a building is not sorted there.
    if (loads.trailers[load] > 0 && to >= 0) sorted[to] += loads.packages[load];
    else if (loads.trailers[load] === 0 && from >= 0) sorted[from] -= loads.packages[load];
  }
  const byKind = [0, 0, 0];
  for (let lane = 0; lane < lanes.count; lane++) {
    const truckCost = costIfOpenBetween(model, lanes.from[lane], lanes.to[lane], lanes.miles[lane]);
    byKind[lanes.kind[lane]] += truckCost * lanes.trucks[lane];
  }
  const sorting = sorted.reduce((sum, packages, hub) => sum + packages * model.sortCost[hub], 0);
  const [shuttle, longhaul, direct] = [byKind[LaneKind.shuttle], byKind[LaneKind.longhaul], byKind[LaneKind.direct]];
  const cost = { sorting, shuttle, longhaul, direct, loaded: sorting + shuttle + longhaul + direct };
  return { assignment, loads, lanes, sorted, cost };
}

/** The lanes that the loads run on, each with the fewest trucks that pull its trailers. */
function lanesOf(model: Model, assignment: Assignment, loads: Loads): Lanes {
  const siteCount = model.terminalCount + model.hubCount;
  const laneOf = new Map<number, number>();
  const { firstStop, stops } = loads;
  const [packages, trailers] = [new Float64Array(stops.length), new Int32Array(stops.length)];
  for (let load = 0; load < loads.count; load++) {
    if (loads.trailers[load] === 0) continue;
    for (let stop = firstStop[load]; stop < firstStop[load + 1] - 1; stop++) {
      const key = stops[stop] * siteCount + stops[stop + 1];
      const lane = laneOf.get(key) ?? laneOf.size;
      if (lane === laneOf.size) laneOf.set(key, lane);
      packages[lane] += loads.packages[load];
      trailers[lane] += loads.trailers[load];
    }
  }
  const lanes = emptyLanes(laneOf.size);
  lanes.packages.set(packages.subarray(0, lanes.count));
  lanes.loadedTrailers.set(trailers.subarray(0, lanes.count));
  laneOf.forEach((lane, key) => {
    const from = Math.floor(key / siteCount);
    const to = key % siteCount;
    lanes.from[lane] = from;
    lanes.to[lane] = to;
    lanes.kind[lane] = kindOfLane(model, assignment, from, to);
    lanes.miles[lane] = milesBetween(model, from, to);
    lanes.trucks[lane] = trucksFor(lanes.loadedTrailers[lane], model.parameters.trailers_per_truck);
  });
  return lanes;
}

function kindOfLane(model: Model, { outbound, inbound }: Assignment, from: number, to: number): LaneKind {
  const { terminalCount } = model;
  if (from >= terminalCount && to >= terminalCount) return LaneKind.longhaul;
  const isShuttle =
    from < terminalCount ? outbound[from] === hubAtSite(model, to) : inbound[to] === hubAtSite(model, from);
  return isShuttle ? LaneKind.shuttle : LaneKind.direct;
}

/** Each site's arrivals less its departures, of whatever is counted on the lanes. */
export function surplusOf(
  { from, to }: { readonly from: ArrayLike<number>; readonly to: ArrayLike<number> },
  counts: ArrayLike<number>,
  siteCount: number,
): Float64Array {
  const surplus = new Float64Array(siteCount);
  for (let lane = 0; lane < counts.length; lane++) {
    surplus[to[lane]] += counts[lane];
    surplus[from[lane]] -= counts[lane];
  }
  return surplus;
}

export function runsClosedLane(model: Model, { from, to }: Lanes): boolean {
  return from.some((site, lane) => isClosedBetween(model, site, to[lane]));
}
