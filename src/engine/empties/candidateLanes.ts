import { milesBetween, type Model } from '../network/model';
import { terminalMiles } from '../network/terminalMiles';
import { surplusOf } from '../plan/evaluate';
import { emptyLanes, LaneKind, type Lanes } from '../plan/loadPlan';
import { trucksFor } from '../plan/trucks';
import { LaneWeights } from './laneWeights';

/** Whole numbers for each of the `CandidateLanes`. A lane past the end of the list has none. */
export type PerLane = readonly number[];

/** What the empties add to each lane: their trailers, and the trucks beyond those that the loaded trailers need. */
export interface EmptyMoves {
  readonly trailers: PerLane;
  readonly trucks: PerLane;
}

/** The directed pairs of sites that empties are considering: the loaded lanes first, in their order, then any added. */
export class CandidateLanes {
  readonly siteCount: number;
  readonly trailersPerTruck: number;
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly weight: number[] = [];
  /** Between every two sites, joined or not. */
  readonly allWeights: LaneWeights;
  private readonly indexOf = new Map<number, number>();
  private readonly betweenTerminals: Float64Array;

  constructor(
    private readonly model: Model,
    readonly loaded: Lanes,
  ) {
    this.siteCount = model.terminalCount + model.hubCount;
    this.trailersPerTruck = model.parameters.trailers_per_truck;
    this.betweenTerminals = terminalMiles(model);
    this.allWeights = new LaneWeights(model);
    for (let lane = 0; lane < loaded.count; lane++) this.add(loaded.from[lane], loaded.to[lane]);
    for (let lane = 0; lane < loaded.count; lane++) this.join(loaded.from[lane], loaded.to[lane]);
  }

  get count(): number {
    return this.from.length;
  }

  miles(from: number, to: number): number {
    const { terminalCount } = this.model;
    return from < terminalCount && to < terminalCount
      ? this.betweenTerminals[from * terminalCount + to]
      : milesBetween(this.model, from, to);
  }

  /** Makes sure of a lane each way between two sites. */
  join(site: number, other: number): void {
    this.add(site, other);
    this.add(other, site);
  }

  reverseOf(lane: number): number {
    return this.indexOf.get(this.to[lane] * this.siteCount + this.from[lane])!;
  }

  /** Joins each site, both ways, to the sites closest to it. */
  addNeighbours(neighbours: number): void {
    const { places } = this.allWeights;
    const miles = new Float64Array(this.siteCount).fill(Infinity);
    for (const site of places) {
      for (const other of places) miles[other] = this.miles(site, other);
      miles[site] = Infinity;
      for (let found = 0; found < Math.min(neighbours, places.length - 1); found++) {
        let closest = 0;
        for (let other = 1; other < this.siteCount; other++) if (miles[other] < miles[closest]) closest = other;
        miles[closest] = Infinity;
        this.join(site, closest);
      }
    }
  }

  /** The empty trailers that each loaded lane's trucks could pull as well. */
  spareRoom(): PerLane {
    const { trucks, loadedTrailers } = this.loaded;
    return Array.from(trucks, (count, lane) => count * this.trailersPerTruck - loadedTrailers[lane]);
  }

  /** Each site's arrivals less its departures. */
  surplus(moved: ArrayLike<number>): Float64Array {
    return surplusOf(this, moved, this.siteCount);
  }

  /** The fewest further trucks that pull these trailers, once the `room` on the loaded trucks is taken. */
  pulling(trailers: PerLane, room: PerLane): EmptyMoves {
    const trucks = trailers.map((count, lane) =>
      trucksFor(Math.max(0, count - (room[lane] ?? 0)), this.trailersPerTruck),
    );
    return { trailers, trucks };
  }

  truckWeight({ trucks }: EmptyMoves): number {
    return trucks.reduce((sum, count, lane) => (count > 0 ? sum + count * this.weight[lane] : sum), 0);
  }

  /** The loaded lanes in their order with the moves added, and after them the lanes that only empties use. */
  lanesWith({ trailers, trucks }: EmptyMoves): Lanes {
    const { loaded } = this;
    const used = [...this.from.keys()].filter((lane) => lane < loaded.count || trucks[lane] > 0);
    const lanes = emptyLanes(used.length);
    lanes.kind.fill(LaneKind.empty);
    for (const column of ['kind', 'miles', 'packages', 'loadedTrailers', 'trucks'] as const)
      lanes[column].set(loaded[column].subarray(0, loaded.count));
    used.forEach((lane, row) => {
      lanes.from[row] = this.from[lane];
      lanes.to[row] = this.to[lane];
      if (row >= loaded.count) lanes.miles[row] = this.miles(this.from[lane], this.to[lane]);
      lanes.emptyTrailers[row] = trailers[lane] ?? 0;
      lanes.trucks[row] += trucks[lane] ?? 0;
    });
    return lanes;
  }

  private add(from: number, to: number): void {
    const key = from * this.siteCount + to;
    if (from === to || this.indexOf.has(key)) return;
    this.indexOf.set(key, this.count);
    this.from.push(from);
    this.to.push(to);
    this.weight.push(this.allWeights.between(from, to));
  }
}
