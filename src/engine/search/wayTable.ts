export const NO_SORT = -1;

/** The ways that loads can take from their start to their end, in columns. */
export interface Ways {
  /** Among the loads that have a choice. */
  readonly load: Int32Array;
  /** The lanes of way n are `legs` from `firstLeg[n]` up to `firstLeg[n + 1]`. */
  readonly firstLeg: Int32Array;
  readonly legs: Int32Array;
  /** The third hub that sorts its packages, or NO_SORT. */
  readonly sortHub: Int32Array;
  /** 1 where the freight keeps to trailers of its own, rather than sharing those of each lane's default load. */
  readonly shut: Uint8Array;
  /** Of one truck on each of its lanes. */
  readonly truckCost: Float64Array;
  /** The most that this way and the slower ones may carry between them. */
  readonly most: Float64Array;
}

/** Two lanes to and from terminals, and three between hubs. */
const MOST_LEGS = 5;

/** Fills the columns without an object for each way: an instant plan lists some thousands of them. */
export class WayTable {
  count = 0;
  private legCount = 0;
  private readonly columns: Ways;

  constructor(
    private readonly laneCost: Float64Array,
    mostWays: number,
  ) {
    this.columns = {
      load: new Int32Array(mostWays),
      firstLeg: new Int32Array(mostWays + 1),
      legs: new Int32Array(MOST_LEGS * mostWays),
      sortHub: new Int32Array(mostWays),
      shut: new Uint8Array(mostWays),
      truckCost: new Float64Array(mostWays),
      most: new Float64Array(mostWays),
    };
  }

  /** To the way that the next `endWay` ends. */
  addLeg(lane: number): void {
    this.columns.legs[this.legCount++] = lane;
    this.columns.truckCost[this.count] += this.laneCost[lane];
  }

  endWay(load: number, shut: boolean, sortHub: number, most: number): void {
    const { columns } = this;
    const way = this.count++;
    columns.load[way] = load;
    columns.firstLeg[way + 1] = this.legCount;
    columns.sortHub[way] = sortHub;
    columns.shut[way] = shut ? 1 : 0;
    columns.most[way] = most;
  }

  finish(): Ways {
    const { count } = this;
    const { load, firstLeg, legs, sortHub, shut, truckCost, most } = this.columns;
    return {
      load: load.subarray(0, count),
      firstLeg: firstLeg.subarray(0, count + 1),
      legs: legs.subarray(0, this.legCount),
      sortHub: sortHub.subarray(0, count),
      shut: shut.subarray(0, count),
      truckCost: truckCost.subarray(0, count),
      most: most.subarray(0, count),
    };
  }
}
