import type { Assignment } from '../network/assignment';

/**
 * One row for each load and path, in columns; sites are site indexes (terminals first, then hubs).
 * Direct loads come first, then the default loads. Those between a building's terminal and its hub only join chains
 * up: they have no trailers, and are never shown or written.
 */
export interface Loads {
  readonly count: number;
  readonly directCount: number;
  /** The path of load n is `stops` from `firstStop[n]` up to `firstStop[n + 1]`. Its trailers stay shut on the way. */
  readonly firstStop: Int32Array;
  readonly stops: Int32Array;
  /** The two ends of each path. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly packages: Float64Array;
  readonly trailers: Int32Array;
}

export const NO_LOAD = -1;

/**
 * Parts of shipments, each with the chain of loads that it rides: that of flow n is `loads` from `first[n]` up to
 * `first[n + 1]`. Freight is sorted where one load ends and the next begins.
 */
export interface Flows {
  readonly first: Int32Array;
  readonly loads: Int32Array;
  readonly packages: Int32Array;
}

/**
 * The load that freight joins at each site, by its destination. A site's rows run from `first[site]` up to
 * `first[site + 1]`, and freight for any other destination joins `otherwise[site]`.
 */
export interface LoadTo {
  readonly first: Int32Array;
  readonly destination: Uint16Array;
  readonly load: Int32Array;
  readonly otherwise: Int32Array;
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

/** A plan's loads, and all that the evaluator makes of them. */
export interface Evaluation {
  readonly assignment: Assignment;
  readonly loads: Loads;
  /** With just the trucks that the loaded trailers need, and no empties. */
  readonly lanes: Lanes;
  /** The packages that each hub sorts. */
  readonly sorted: Float64Array;
  readonly cost: LoadedCost;
}

/**
 * How every package travels, whatever planned it. Plain data that survives `structuredClone`. Read its flows with
 * `forEachRoute`: to list them all would take 20 bytes a shipment, so those that `loadTo` describes are left to it.
 */
export interface LoadPlan extends Evaluation {
  readonly flows: Flows;
  readonly loadTo: LoadTo;
}

/** The rows of the loads that really run. */
export const runningLoads = ({ trailers, count }: Loads): number[] =>
  Array.from({ length: count }, (_, load) => load).filter((load) => trailers[load] > 0);

/** The sites that a load's trailers visit, in order. */
export function pathOfLoad({ firstStop, stops }: Loads, load: number): number[] {
  const path: number[] = [];
  for (let stop = firstStop[load]; stop < firstStop[load + 1]; stop++) path.push(stops[stop]);
  return path;
}

/** The sites that a load's trailers pass unopened. */
export const sitesPassed = (loads: Loads, load: number): number[] => pathOfLoad(loads, load).slice(1, -1);
export const passCount = ({ firstStop }: Loads, load: number): number => firstStop[load + 1] - firstStop[load] - 2;

export interface Load {
  readonly path: readonly number[];
  readonly packages: number;
  /** Only where it counts towards the trailers. */
  readonly cube?: number;
}

export function tabulateLoads(rows: readonly Load[], directCount: number, trailersOf: (load: number) => number): Loads {
  const count = rows.length;
  const [from, to, trailers] = [new Int32Array(count), new Int32Array(count), new Int32Array(count)];
  const [firstStop, packages] = [new Int32Array(count + 1), new Float64Array(count)];
  const stops = new Int32Array(rows.reduce((sum, { path }) => sum + path.length, 0));
  rows.forEach((row, load) => {
    let stop = firstStop[load];
    for (const site of row.path) stops[stop++] = site;
    firstStop[load + 1] = stop;
    from[load] = row.path[0];
    to[load] = stops[stop - 1];
    packages[load] = row.packages;
    trailers[load] = trailersOf(load);
  });
  return { count, directCount, firstStop, stops, from, to, packages, trailers };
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
