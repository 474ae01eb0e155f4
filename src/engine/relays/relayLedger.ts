import { CLOSED } from '../network/laneRates';
import { NO_SORT, type Amounts, type RelayProblem } from './relayProblem';

/** What each way carries, with the space that this takes on the lanes and in the sorts. */
export class RelayLedger {
  readonly amounts: Amounts;
  readonly space: Float64Array;
  readonly sortRoom: Float64Array;
  /** What a truck counts for on each lane: its cost, unless a search has put a price on the empties. */
  readonly prices: Float64Array;
  /** The ways that carry anything: the first `usedCount`, in no order. */
  readonly used: Int32Array;
  usedCount = 0;
  /**
   * The share of a truck's price that is let off where it runs all but empty. It falls with the square of the spare
   * room, and so leads a search to empty a truck in several steps, none of which saves anything yet.
   */
  rebate = 0;
  linear = 0;
  private readonly placeInUsed: Int32Array;

  constructor(
    readonly problem: RelayProblem,
    amounts: Amounts,
  ) {
    this.amounts = new Float64Array(amounts.length);
    this.space = problem.lanes.fixedSpace.slice();
    this.sortRoom = problem.sortRoom.slice();
    this.prices = problem.lanes.truckCost.map((cost) => (cost === CLOSED ? 0 : cost));
    this.used = new Int32Array(amounts.length);
    this.placeInUsed = new Int32Array(amounts.length);
    for (let way = 0; way < amounts.length; way++) if (amounts[way] > 0) this.add(way, amounts[way]);
  }

  trucksOn(lane: number): number {
    return Math.ceil(this.space[lane] / this.problem.truckCapacity);
  }

  /** Of all trucks, and the relays' sorts. */
  cost(): number {
    const { lanes, ways, sortCost } = this.problem;
    let cost = 0;
    for (let lane = 0; lane < this.space.length; lane++)
      if (this.space[lane] > 0) cost += lanes.truckCost[lane] * this.trucksOn(lane);
    for (const way of this.used.subarray(0, this.usedCount))
      if (ways.sortHub[way] !== NO_SORT) cost += sortCost[ways.sortHub[way]] * this.amounts[way];
    return cost;
  }

  /** Takes freight off where the amount is negative. */
  add(way: number, amount: number): void {
    const { firstLeg, legs, sortHub } = this.problem.ways;
    const more = this.moreSpace(way, amount);
    for (let leg = firstLeg[way]; leg < firstLeg[way + 1]; leg++) this.space[legs[leg]] += more;
    if (sortHub[way] !== NO_SORT) this.sortRoom[sortHub[way]] -= amount;
    if (this.amounts[way] === 0) this.used[(this.placeInUsed[way] = this.usedCount++)] = way;
    this.amounts[way] += amount;
    if (this.amounts[way] > 0) return;
    const last = this.used[--this.usedCount];
    this.used[(this.placeInUsed[last] = this.placeInUsed[way])] = last;
  }

  /** What `add` would change the price by. */
  priceOfAdding(way: number, amount: number, limit = Infinity): number {
    const { space, prices, rebate, linear, problem } = this;
    const { firstLeg, legs, sortHub } = problem.ways;
    const more = this.moreSpace(way, amount);
    let change = sortHub[way] === NO_SORT ? 0 : amount * problem.sortCost[sortHub[way]];
    if (more === 0) return change;
    for (let leg = firstLeg[way]; leg < firstLeg[way + 1] && change < limit; leg++) {
      const lane = legs[leg];
      const before = space[lane] / problem.truckCapacity;
      const after = (space[lane] + more) / problem.truckCapacity;
      const spareBefore = Math.ceil(before) - before;
      const spareAfter = Math.ceil(after) - after;
      change += prices[lane] * (after - before + (spareAfter - spareBefore) * (1 - linear - rebate * (spareAfter + spareBefore)));
    }
    return change;
  }

  /** The least that must leave a way for one of its lanes to need a truck fewer; all of it where that is not enough. */
  lastTruckOf(way: number, lane: number): number {
    const { truckCapacity, trailerCapacity, ways } = this.problem;
    const carried = this.amounts[way];
    const over = this.space[lane] - (this.trucksOn(lane) - 1) * truckCapacity;
    if (!ways.shut[way]) return Math.min(carried, over);
    const trailersLeft = Math.ceil(carried / trailerCapacity) - Math.ceil(over / trailerCapacity);
    return carried - Math.max(0, trailersLeft) * trailerCapacity;
  }

  /** What a way can take on with no further truck. */
  freeRoom(way: number): number {
    const { truckCapacity, trailerCapacity, ways } = this.problem;
    let room = Infinity;
    for (let leg = ways.firstLeg[way]; leg < ways.firstLeg[way + 1]; leg++) {
      const space = this.space[ways.legs[leg]];
      room = Math.min(room, Math.ceil(space / truckCapacity) * truckCapacity - space);
    }
    if (!ways.shut[way]) return room;
    const carried = this.amounts[way];
    return (Math.floor(room / trailerCapacity) + Math.ceil(carried / trailerCapacity)) * trailerCapacity - carried;
  }

  /** No less than `allowance`, and quicker. */
  roughAllowance(way: number): number {
    const { most, sortHub } = this.problem.ways;
    const allowed = most[way] - this.amounts[way];
    return sortHub[way] === NO_SORT ? allowed : Math.min(allowed, this.sortRoom[sortHub[way]]);
  }

  /** What a way can take on within the promises and the sort capacities, of freight that is on no other way. */
  allowance(way: number): number {
    const { ways, loads } = this.problem;
    const planned = loads.firstWay[ways.load[way]];
    let allowed = this.roughAllowance(way);
    if (way === planned) return allowed;
    let onSlowerWays = 0;
    for (let other = planned + 1, end = loads.firstWay[ways.load[way] + 1]; other < end; other++) {
      onSlowerWays += this.amounts[other];
      if (other >= way) allowed = Math.min(allowed, ways.most[other] - onSlowerWays);
    }
    return allowed;
  }

  private moreSpace(way: number, amount: number): number {
    const { trailerCapacity, ways } = this.problem;
    if (!ways.shut[way]) return amount;
    const carried = this.amounts[way];
    return (Math.ceil((carried + amount) / trailerCapacity) - Math.ceil(carried / trailerCapacity)) * trailerCapacity;
  }
}
