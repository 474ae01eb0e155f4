// The only places where freight is rounded up to trailers, and trailers to trucks.
import type { Parameters } from '../network/parameters';

/** The trailers of one load. */
export const trailersFor = (packages: number, trailerCapacity: number): number => Math.ceil(packages / trailerCapacity);

/** The same where cube may run out first. Cube is summed in fractions, so a hair over a whole trailer is forgiven. */
export const trailersForBoth = (
  packages: number,
  cube: number,
  { trailer_capacity, trailer_cube }: Parameters,
): number =>
  Math.max(
    trailersFor(packages, trailer_capacity),
    trailer_cube === 'none' ? 0 : Math.ceil(cube / trailer_cube - 1e-9),
  );

/** The trucks on one lane, whichever loads its trailers belong to. */
export const trucksFor = (trailers: number, trailersPerTruck: number): number => Math.ceil(trailers / trailersPerTruck);

/**
 * The same in one step, for a ledger that keeps a lane's *space*: the packages of the lane's own default load, plus a
 * full trailer's capacity for every other trailer.
 */
export const trucksForSpace = (space: number, truckCapacity: number): number => Math.ceil(space / truckCapacity);

/**
 * `trucksForSpace` for the assignment's inner loop, where multiplying is quicker than dividing. The packages must be
 * whole: taking off half of one keeps a rounding error from adding a truck.
 */
export const trucksAtRate = (packages: number, trucksPerPackage: number): number =>
  Math.ceil((packages - 0.5) * trucksPerPackage);
