import { MinCostFlow } from './minCostFlow';
import type { PerRoad, Roads } from './roads';

/**
 * The cheapest flow that clears every site's surplus; the first `free` units on a road ride for
 * nothing. It is the best over every pair of sites: roads that would cheapen it are added until none is left.
 */
export function transship(roads: Roads, surplus: Float64Array, free: PerRoad = []): PerRoad {
  const network = new MinCostFlow(surplus);
  const freeArc = free.map((room, road) => (room > 0 ? network.addArc(roads.from[road], roads.to[road], 1, room) : -1));
  const paidArc: number[] = [];
  do {
    for (let road = paidArc.length; road < roads.count; road++) {
      paidArc.push(network.addArc(roads.from[road], roads.to[road], roads.weight[road]));
    }
    network.solve();
    addShortCuts(roads, network.potential);
  } while (paidArc.length < roads.count);
  return paidArc.map((arc, road) => network.flow[arc] + (freeArc[road] >= 0 ? network.flow[freeArc[road]] : 0));
}

/** Adds the road out of each site, and the road into it, that would save the most. */
function addShortCuts(roads: Roads, potential: Float64Array): void {
  const { siteCount, allWeights } = roads;
  const savingInto = new Float64Array(siteCount);
  const bestInto = Int32Array.from(savingInto.keys());
  for (let from = 0; from < siteCount; from++) {
    const weights = allWeights.subarray(from * siteCount, (from + 1) * siteCount);
    const here = potential[from];
    let savingOut = 0;
    let bestOut = from;
    for (let to = 0; to < siteCount; to++) {
      const saving = potential[to] - here - weights[to];
      if (saving <= 0) continue;
      if (saving > savingOut) {
        savingOut = saving;
        bestOut = to;
      }
      if (saving > savingInto[to]) {
        savingInto[to] = saving;
        bestInto[to] = from;
      }
    }
    roads.join(from, bestOut);
  }
  bestInto.forEach((from, to) => roads.join(from, to));
}

/** The cheapest flow that clears every site's surplus within each road's room, which must allow one. */
export function transshipWithin(roads: Roads, surplus: Float64Array, room: PerRoad): PerRoad {
  const network = new MinCostFlow(surplus);
  const arcs = room.map((most, road) =>
    most > 0 ? network.addArc(roads.from[road], roads.to[road], roads.weight[road], most) : -1,
  );
  network.solve();
  return arcs.map((arc) => (arc >= 0 ? network.flow[arc] : 0));
}
