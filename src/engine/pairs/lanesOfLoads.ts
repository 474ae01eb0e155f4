import type { Assignment } from '../network/assignment';
import { hubAtSite, milesBetween, type Model } from '../network/model';
import { emptyLanes, LaneKind, type Lanes, type Loads } from '../plan/loadPlan';

/** The lanes that the loads run on, each with the fewest trucks that pull its trailers. */
export function lanesOfLoads(model: Model, assignment: Assignment, loads: Loads): Lanes {
  const siteCount = model.terminalCount + model.hubCount;
  const laneOf = new Map<number, number>();
  const { firstStop, stops } = loads;
  const [packages, trailers] = [new Float64Array(stops.length), new Int32Array(stops.length)];
  for (let load = 0; load < loads.count; load++) {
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
    lanes.trucks[lane] = Math.ceil(lanes.loadedTrailers[lane] / model.parameters.trailers_per_truck);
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
