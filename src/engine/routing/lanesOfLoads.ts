import type { Assignment } from '../assignment/assignment';
import { milesBetween, type Model } from '../network/model';
import { emptyLanes, LaneKind, NO_SITE, type Lanes, type Loads } from './loadPlan';

/** The lanes that the loads run on, each with the fewest trucks that pull its trailers. */
export function lanesOfLoads(model: Model, assignment: Assignment, loads: Loads): Lanes {
  const siteCount = model.terminalCount + model.hubCount;
  const laneOf = new Map<number, number>();
  const forEachLeg = (visit: (key: number, load: number) => void): void => {
    for (let load = 0; load < loads.count; load++) {
      let from = loads.from[load];
      for (let stop = 0; stop < 3; stop++) {
        const to = (stop === 0 ? loads.via1 : stop === 1 ? loads.via2 : loads.to)[load];
        if (to === NO_SITE) continue;
        visit(from * siteCount + to, load);
        from = to;
      }
    }
  };
  forEachLeg((key) => {
    if (!laneOf.has(key)) laneOf.set(key, laneOf.size);
  });
  const lanes = emptyLanes(laneOf.size);
  forEachLeg((key, load) => {
    const lane = laneOf.get(key)!;
    lanes.packages[lane] += loads.packages[load];
    lanes.loadedTrailers[lane] += loads.trailers[load];
  });
  laneOf.forEach((lane, key) => {
    const from = Math.floor(key / siteCount);
    const to = key % siteCount;
    lanes.from[lane] = from;
    lanes.to[lane] = to;
    lanes.kind[lane] = kindOfLane(assignment, from, to);
    lanes.miles[lane] = milesBetween(model, from, to);
    lanes.trucks[lane] = Math.ceil(lanes.loadedTrailers[lane] / model.parameters.trailers_per_truck);
  });
  return lanes;
}

function kindOfLane({ outbound, inbound }: Assignment, from: number, to: number): LaneKind {
  const terminalCount = outbound.length;
  if (from >= terminalCount && to >= terminalCount) return LaneKind.longhaul;
  const isShuttle = from < terminalCount ? outbound[from] === to - terminalCount : inbound[to] === from - terminalCount;
  return isShuttle ? LaneKind.shuttle : LaneKind.direct;
}
