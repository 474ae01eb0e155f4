import type { Lanes } from '../plan/loadPlan';
import { trucksFor } from '../plan/trucks';

export interface Fleet {
  readonly trailers: number;
  readonly tractors: number;
}

/**
 * What one day's loaded moves need: all that leaves the terminals, and each hub's excess of departures over arrivals.
 * It is a floor, since a lane longer than a day has several days' trucks on it at once.
 */
export function fleetNeeded(loadedLanes: Lanes, terminalCount: number): Fleet {
  const needed = (moved: Int32Array): number => {
    const hubExcess = new Map<number, number>();
    let leavingTerminals = 0;
    for (let lane = 0; lane < loadedLanes.count; lane++) {
      const [from, to] = [loadedLanes.from[lane], loadedLanes.to[lane]];
      if (from < terminalCount) leavingTerminals += moved[lane];
      else hubExcess.set(from, (hubExcess.get(from) ?? 0) + moved[lane]);
      if (to >= terminalCount) hubExcess.set(to, (hubExcess.get(to) ?? 0) - moved[lane]);
    }
    return [...hubExcess.values()].reduce((sum, excess) => sum + Math.max(0, excess), leavingTerminals);
  };
  return { trailers: needed(loadedLanes.loadedTrailers), tractors: needed(loadedLanes.trucks) };
}

export interface Mileage {
  /** Of every truck. */
  readonly truckMiles: number;
  /** Of the trucks that the loaded trailers do not need: they pull empties, or nothing. */
  readonly emptyTruckMiles: number;
  readonly loadedTrailerMiles: number;
  readonly emptyTrailerMiles: number;
}

/** A day's miles, from lanes that include the empties. */
export function mileage(lanes: Lanes, trailersPerTruck: number): Mileage {
  const sum = (count: (lane: number) => number): number =>
    lanes.miles.subarray(0, lanes.count).reduce((total, miles, lane) => total + miles * count(lane), 0);
  return {
    truckMiles: sum((lane) => lanes.trucks[lane]),
    emptyTruckMiles: sum((lane) => lanes.trucks[lane] - trucksFor(lanes.loadedTrailers[lane], trailersPerTruck)),
    loadedTrailerMiles: sum((lane) => lanes.loadedTrailers[lane]),
    emptyTrailerMiles: sum((lane) => lanes.emptyTrailers[lane]),
  };
}

/** Tonnes a day, from kilograms for each truck mile. */
export function co2Tonnes({ truckMiles }: Mileage, co2PerMile: number): number {
  return (truckMiles * co2PerMile) / 1000;
}
