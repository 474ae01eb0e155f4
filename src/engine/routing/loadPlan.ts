import type { Assignment } from '../assignment/assignment';

/** Stands for a site that a load's path does not have. */
export const NO_SITE = -1;

/**
 * One row for each load and path, in columns; sites are site indexes (terminals first, then hubs).
 * The trailers stay shut at `via1` and `via2`. Direct loads come first, then the default loads.
 */
export interface Loads {
  readonly count: number;
  readonly directCount: number;
  readonly from: Int32Array;
  readonly via1: Int32Array;
  readonly via2: Int32Array;
  readonly to: Int32Array;
  readonly packages: Float64Array;
  readonly trailers: Int32Array;
}

/**
 * The parts of shipments that ride direct loads: those of load n run from `first[n]` up to `first[n + 1]`.
 * A package rides one direct load at most, and the rest of each shipment rides default loads alone.
 */
export interface Riders {
  readonly first: Int32Array;
  readonly origin: Uint16Array;
  readonly destination: Uint16Array;
  readonly packages: Int32Array;
}

/**
 * A shuttle joins a terminal and its own hub, and longhaul joins two hubs. Every other lane with loaded trailers is
 * direct. An empty lane carries no loaded trailer at all.
 */
export const LaneKind = { shuttle: 0, longhaul: 1, direct: 2, empty: 3 } as const;
export type LaneKind = (typeof LaneKind)[keyof typeof LaneKind];

/** One row for each directed lane in use, in columns; sites are site indexes. */
export interface Lanes {
  readonly count: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly kind: Uint8Array;
  readonly miles: Float64Array;
  readonly packages: Float64Array;
  readonly loadedTrailers: Int32Array;
  readonly emptyTrailers: Int32Array;
  readonly trucks: Int32Array;
}

/** A day's cost. `loaded` is the sum of the other four. */
export interface LoadedCost {
  readonly sorting: number;
  readonly shuttle: number;
  readonly longhaul: number;
  readonly direct: number;
  readonly loaded: number;
}

/** How every package travels. Plain data that survives `structuredClone`. */
export interface LoadPlan {
  readonly assignment: Assignment;
  readonly loads: Loads;
  readonly riders: Riders;
  /** With just the trucks that the loaded trailers need, and no empties. */
  readonly lanes: Lanes;
  /** The packages that each hub sorts. */
  readonly sorted: Float64Array;
  readonly cost: LoadedCost;
}

/** The sites that a load's trailers visit, in order. */
export function pathOfLoad(loads: Loads, load: number): number[] {
  return [loads.from[load], loads.via1[load], loads.via2[load], loads.to[load]].filter((site) => site !== NO_SITE);
}

export function emptyLanes(count: number): Lanes {
  return {
    count,
    from: new Int32Array(count),
    to: new Int32Array(count),
    kind: new Uint8Array(count),
    miles: new Float64Array(count),
    packages: new Float64Array(count),
    loadedTrailers: new Int32Array(count),
    emptyTrailers: new Int32Array(count),
    trucks: new Int32Array(count),
  };
}
