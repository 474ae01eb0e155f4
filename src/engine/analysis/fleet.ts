import { NO_BUILDING } from '../network/buildings';
import type { Model } from '../network/model';
import { surplusOf } from '../plan/evaluate';
import type { Lanes } from '../plan/loadPlan';
import { trailersFor, trucksFor } from '../plan/trucks';

export interface Fleet {
  readonly trailers: number;
  readonly tractors: number;
}

/**
 * What one day's loaded moves need: all that leaves the terminals, and each hub's excess of departures over arrivals.
 * A building needs at least what its own freight fills, since that is loaded before anything arrives.
 * It is a floor, since a lane longer than a day has several days' trucks on it at once.
 */
export function fleetNeeded(model: Model, loadedLanes: Lanes): Fleet {
  const { terminalCount, hubCount, terminalIn, freight, parameters } = model;
  const needed = (moved: Int32Array, filledBy: (packages: number) => number): number => {
    const surplus = surplusOf(loadedLanes, moved, terminalCount + hubCount);
    const leavingTerminals = moved.reduce(
      (sum, count, lane) => sum + (loadedLanes.from[lane] < terminalCount ? count : 0),
      0,
    );
    return terminalIn.reduce(
      (sum, own, hub) =>
        sum + Math.max(own === NO_BUILDING ? 0 : filledBy(freight.sent[own]), -surplus[terminalCount + hub]),
      leavingTerminals,
    );
  };
  const trailersOf = (packages: number): number => trailersFor(packages, parameters.trailer_capacity);
  return {
    trailers: needed(loadedLanes.loadedTrailers, trailersOf),
    tractors: needed(loadedLanes.trucks, (packages) => trucksFor(trailersOf(packages), parameters.trailers_per_truck)),
  };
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
