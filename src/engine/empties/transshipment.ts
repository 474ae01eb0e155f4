import { CLOSED } from '../network/laneRates';
import { MinCostFlow } from './minCostFlow';
import type { PerLane, CandidateLanes } from './candidateLanes';

/**
 * The cheapest flow that clears every site's surplus; the first `free` units on a lane ride for
 * nothing. It is the best over every pair of sites: lanes that would cheapen it are added until none is left.
 */
export function transship(candidates: CandidateLanes, surplus: Float64Array, free: PerLane = []): PerLane {
  const network = new MinCostFlow(surplus);
  const freeArc = free.map((room, lane) =>
    room > 0 ? network.addArc(candidates.from[lane], candidates.to[lane], 1, room) : -1,
  );
  const paidArc: number[] = [];
  do {
    for (let lane = paidArc.length; lane < candidates.count; lane++) {
      paidArc.push(network.addArc(candidates.from[lane], candidates.to[lane], candidates.weight[lane]));
    }
    network.solve();
    candidates.allWeights.findShortCuts(network.potential, (from, to) => candidates.join(from, to));
  } while (paidArc.length < candidates.count);
  return paidArc.map((arc, lane) => network.flow[arc] + (freeArc[lane] >= 0 ? network.flow[freeArc[lane]] : 0));
}

/** The cheapest flow that clears every site's surplus within each lane's room, which must allow one. */
export function transshipWithin(candidates: CandidateLanes, surplus: Float64Array, room: PerLane): PerLane {
  const network = new MinCostFlow(surplus);
  // A closed lane has room only in a plan that is priced before relays take its trucks off that lane.
  const weights = candidates.weight.map((weight) => (weight === CLOSED ? 1 : weight));
  const arcs = room.map((most, lane) =>
    most > 0 ? network.addArc(candidates.from[lane], candidates.to[lane], weights[lane], most) : -1,
  );
  network.solve();
  return arcs.map((arc) => (arc >= 0 ? network.flow[arc] : 0));
}
