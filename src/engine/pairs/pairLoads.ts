import { trucksForSpace } from '../plan/trucks';
import { latenessSaved, urgentCells } from './pairLateness';
import { lineOfShuttle, LONGHAUL, PairLayout } from './pairLayout';
import type { PairProblem } from './pairProblem';

/** A hub pair's direct loads, numbered as in `PairLayout`. Whatever they leave rides the default loads. */
export interface PairLoads {
  /** Triples of load, path and trailers, ordered by load. */
  readonly trailers: Int32Array;
  /** Triples of load, cell and packages, ordered by load. */
  readonly riders: Int32Array;
}

export const NO_DIRECT_LOADS: PairLoads = { trailers: new Int32Array(0), riders: new Int32Array(0) };

/**
 * What a pair's loads come to. A lane's *space* is its default packages plus a full trailer's capacity for each direct
 * trailer, and it needs just as many trucks as hold that space.
 */
export interface PairUse {
  /** Sorting, lateness, and the trucks on every lane that the pair has to itself. */
  readonly ownCost: number;
  readonly lateness: number;
  /** The space taken on each line's shuttle. Not to be changed: it may be the problem's own totals. */
  readonly shuttleSpace: Float64Array;
  /** The space on each lane that the pair has to itself. Absent where there are no direct loads. */
  readonly ownSpace?: ReadonlyMap<number, number>;
}

/** One load's triples of trailers or of riders, added up by their path or cell. */
export function countsOf(triples: Int32Array): (pathOrCell: number) => number {
  return (wanted) => {
    let count = 0;
    for (let entry = 0; entry < triples.length; entry += 3)
      if (triples[entry + 1] === wanted) count += triples[entry + 2];
    return count;
  };
}

/** What is left of each cell, kept between calls: a new array for each would cost more than the measuring. */
let left = new Int32Array(1024);

/** Recomputes the loads from nothing. Gives undefined where they break a rule of the model. */
export function measurePair(problem: PairProblem, { trailers, riders }: PairLoads): PairUse | undefined {
  const { trailerCapacity, minimumLoad, truckCost } = problem;
  const truck = trailerCapacity * problem.trailersPerTruck;
  let ownCost = problem.sorting;
  let lateness = problem.lateness?.byDefault ?? 0;
  if (trailers.length === 0 && riders.length === 0) {
    ownCost += truckCost[LONGHAUL] * trucksForSpace(problem.total, truck);
    return { ownCost: ownCost + lateness, lateness, shuttleSpace: problem.lineTotals };
  }
  const layout = new PairLayout(problem);
  const space = new Map<number, number>([[LONGHAUL, problem.total]]);
  const shuttleSpace = problem.lineTotals.slice();
  const addSpace = (lane: number, amount: number): void => {
    if (layout.isShuttle(lane)) shuttleSpace[lineOfShuttle(lane)] += amount;
    else space.set(lane, (space.get(lane) ?? 0) + amount);
  };
  if (left.length < layout.cells) left = new Int32Array(layout.cells);
  left.set(problem.packages);
  let rider = 0;
  for (let entry = 0, previous = -1; entry < trailers.length;) {
    const load = trailers[entry];
    if (!(load > previous && load < layout.loadCount && layout.most(load) >= minimumLoad)) return undefined;
    previous = load;
    const [firstEntry, firstRider] = [entry, rider];
    let trailerCount = 0;
    for (; entry < trailers.length && trailers[entry] === load; entry += 3) {
      const path = trailers[entry + 1];
      const count = trailers[entry + 2];
      if (!(count > 0 && layout.paths(load).includes(path))) return undefined;
      trailerCount += count;
      for (const lane of layout.lanesOfPath(load, path)) addSpace(lane, count * trailerCapacity);
    }
    let packages = 0;
    for (; rider < riders.length && riders[rider] === load; rider += 3) {
      const cell = riders[rider + 1];
      const count = riders[rider + 2];
      const own = layout.lines + cell;
      const inGrid = cell >= 0 && cell < layout.cells;
      const belongs =
        inGrid && (load === own || load === layout.originLine(own) || load === layout.destinationLine(own));
      if (!(belongs && count > 0 && count <= left[cell])) return undefined;
      left[cell] -= count;
      packages += count;
    }
    if (packages < minimumLoad * trailerCount || packages > trailerCapacity * trailerCount) return undefined;
    ownCost -= packages * layout.sortSaving(load);
    if (urgentCells(layout, load).length > 0) {
      const [own, aboard] = [trailers.subarray(firstEntry, entry), riders.subarray(firstRider, rider)];
      lateness -= latenessSaved(layout, load, countsOf(own), countsOf(aboard));
    }
    for (const lane of layout.relievedLanes(load)) addSpace(lane, -packages);
  }
  if (rider !== riders.length) return undefined;
  for (const [lane, taken] of space) ownCost += truckCost[lane] * trucksForSpace(taken, truck);
  return { ownCost: ownCost + lateness, lateness, shuttleSpace, ownSpace: space };
}
