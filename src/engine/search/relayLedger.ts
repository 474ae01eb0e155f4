import { CLOSED } from '../network/laneRates';
import type { Amounts, RelayProblem } from './relayProblem';
import { NO_SORT } from './wayTable';

/** A truck on the empties' own way home is never counted as free, since they need only so many. */
const LEAST_SHARE_OF_COST = 0.1;

/** What each way carries, with the space that this takes on the lanes and in the sorts. */
export class RelayLedger {
  readonly amounts: Amounts;
  readonly space: Float64Array;
  /** The ways that carry anything and that a search may change: the first `usedCount`, in no order. */
  readonly used: Int32Array;
  usedCount = 0;
  /**
   * The share of a truck's price that is let off where it runs all but empty. It falls with the square of the spare
   * room, and so leads a search to empty a truck in several steps, none of which saves anything yet.
   */
  rebate = 0;
  private readonly prices: Float64Array;
  private readonly sortRoom: Float64Array;
  private readonly placeInUsed: Int32Array;

  constructor(
    readonly problem: RelayProblem,
    amounts: Amounts = problem.start,
  ) {
    this.amounts = new Float64Array(amounts.length);
    this.space = problem.fixedSpace.slice();
    this.sortRoom = problem.sortRoom.slice();
    this.prices = new Float64Array(this.space.length);
    this.used = new Int32Array(amounts.length);
    this.placeInUsed = new Int32Array(amounts.length);
    this.priceTrucks();
    for (let way = 0; way < amounts.length; way++) if (amounts[way] > 0) this.add(way, amounts[way]);
    if (!problem.movable) return;
    const movable = this.used.subarray(0, this.usedCount).filter((way) => problem.movable![problem.ways.load[way]]);
    movable.forEach((way, place) => (this.used[(this.placeInUsed[way] = place)] = way));
    this.usedCount = movable.length;
  }

  /** At their cost; or with `ending`, also at what a truck that ends its day at each hub adds to the empties. */
  priceTrucks(ending?: Float64Array): void {
    const { truckCost, fromHub, toHub } = this.problem.lanes;
    for (let lane = 0; lane < truckCost.length; lane++) {
      const cost = truckCost[lane];
      const forEmpties = ending ? ending[toHub[lane]] - ending[fromHub[lane]] : 0;
      this.prices[lane] = cost === CLOSED ? 0 : Math.max(LEAST_SHARE_OF_COST * cost, cost + forEmpties);
    }
  }

  trucksOn(lane: number): number {
    return Math.ceil(this.space[lane] / this.problem.truckCapacity);
  }

  loadedCost(): number {
    const { lanes, ways, sortCost, plannedSorting } = this.problem;
    let cost = plannedSorting;
    for (let lane = 0; lane < this.space.length; lane++)
      if (this.space[lane] > 0) cost += lanes.truckCost[lane] * this.trucksOn(lane);
    for (let way = 0; way < this.amounts.length; way++)
      if (ways.sortHub[way] !== NO_SORT) cost += sortCost[ways.sortHub[way]] * this.amounts[way];
    return cost;
  }

  /** Each site's loaded trucks in, less those out. */
  truckSurplus(siteCount: number): Float64Array {
    const { from, to } = this.problem.lanes;
    const surplus = new Float64Array(siteCount);
    for (let lane = 0; lane < from.length; lane++) {
      surplus[to[lane]] += this.trucksOn(lane);
      surplus[from[lane]] -= this.trucksOn(lane);
    }
    return surplus;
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

  /** What `add` would change the price by. It stops counting once that reaches `limit`. */
  priceOfAdding(way: number, amount: number, limit: number = Infinity): number {
    const { space, prices, rebate, problem } = this;
    const { firstLeg, legs, sortHub } = problem.ways;
    const more = this.moreSpace(way, amount);
    let change = sortHub[way] === NO_SORT ? 0 : amount * problem.sortCost[sortHub[way]];
    if (more === 0) return change;
    for (let leg = firstLeg[way]; leg < firstLeg[way + 1] && change <= limit; leg++) {
      const lane = legs[leg];
      const before = space[lane] / problem.truckCapacity;
      const after = (space[lane] + more) / problem.truckCapacity;
      const trucksBefore = Math.ceil(before);
      const trucksAfter = Math.ceil(after);
      const spareBefore = trucksBefore - before;
      const spareAfter = trucksAfter - after;
      change +=
        prices[lane] * (trucksAfter - trucksBefore - rebate * (spareAfter * spareAfter - spareBefore * spareBefore));
    }
    return change;
  }

  /** Among a load's ways but one, for freight that is on none; undefined where none can take it for under `limit`. */
  cheapestWay(load: number, amount: number, limit: number, except: number): number | undefined {
    const { loads, ways } = this.problem;
    let best: number | undefined;
    let least = limit;
    for (let way = loads.firstWay[load], end = loads.firstWay[load + 1]; way < end; way++) {
      if (way === except || ways.most[way] < amount) continue;
      const price = this.priceOfAdding(way, amount, least);
      if (price >= least || this.allowance(way) < amount) continue;
      least = price;
      best = way;
    }
    return best;
  }

  /**
   * The least that must leave a way for one of its legs, counted round, to need a truck fewer; all of it where that is
   * not enough.
   */
  lastTruckOf(way: number, leg: number): number {
    const { truckCapacity, trailerCapacity, ways } = this.problem;
    const lane = ways.legs[ways.firstLeg[way] + (leg % (ways.firstLeg[way + 1] - ways.firstLeg[way]))];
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
    for (let leg = ways.firstLeg[way]; leg < ways.firstLeg[way + 1]; leg++)
      room = Math.min(room, this.trucksOn(ways.legs[leg]) * truckCapacity - this.space[ways.legs[leg]]);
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
