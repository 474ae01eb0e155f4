import { CLOSED } from '../network/laneRates';
import { hubAtSite, siteOfHub } from '../network/model';
import { truckCapacity } from '../network/parameters';
import { surplusOf } from '../plan/evaluate';
import { trailersFor, trucksForSpace } from '../plan/trucks';
import { BundleLateness } from './lateness';
import { DEFAULT_FREIGHT } from './pairFreight';
import type { SearchSpace } from './searchSpace';

const NO_SORT = -1;
export const NO_WAY = -1;
/** A truck on the empties' own way home is never counted as free, since they need only so many. */
const LEAST_SHARE_OF_COST = 0.1;

/** What each way carries, with the space that this takes on the lanes and in the sorts, and what changes to it cost. */
export class NetworkLedger {
  readonly trailerCapacity: number;
  readonly truckCapacity: number;
  readonly amounts: Float64Array;
  /** The most that a way and the slower ones of its bundle may carry together, and be on time. */
  readonly most: Float64Array;
  readonly bundleOf: Int32Array;
  /** Of one truck on each lane of a way. */
  readonly truckCost: Float64Array;
  /** 1 where its freight takes whole trailers, and does not join the default loads of its lanes. */
  readonly isShut: Uint8Array;
  /** The ways that carry anything: the first `usedCount`, in no order. */
  readonly used: Int32Array;
  usedCount = 0;
  /** The packages that each hub may still sort. It is negative where a hub is over its capacity. */
  readonly sortRoom: Float64Array;
  /**
   * The share of a truck's price that is let off where it runs all but empty. It falls with the square of the spare
   * room, and so leads a search to empty a truck in several steps, none of which saves anything yet.
   */
  rebate = 0;
  /** Only where it has a price. */
  readonly lateness?: BundleLateness;
  private readonly firstLeg: Int32Array;
  private readonly legs: Int32Array;
  private readonly sortHub: Int32Array;
  private readonly placeInUsed: Int32Array;
  private readonly sortCost: Float64Array;
  private readonly space: Float64Array;
  private readonly prices: Float64Array;
  /** The lane of each terminal's outbound shuttle, and next to it that of its inbound one. */
  private readonly shuttles: Int32Array;

  /** It starts with the shuttles' default loads and the sorts of the space's start, and nothing on any way. */
  constructor(readonly choices: SearchSpace) {
    const { model, ways, bundles, lanes, start } = choices;
    const { parameters, network } = model;
    const { assignment, loads, sorted } = start.plan;
    this.trailerCapacity = parameters.trailer_capacity;
    this.truckCapacity = truckCapacity(parameters);
    this.sortCost = model.sortCost;
    [this.amounts, this.most] = [new Float64Array(ways.length), new Float64Array(ways.length).fill(Infinity)];
    this.lateness = parameters.late_cost > 0 ? new BundleLateness(choices, this.amounts) : undefined;
    [this.used, this.placeInUsed, this.bundleOf, this.sortHub] = [0, 1, 2, 3].map(() => new Int32Array(ways.length));
    this.truckCost = Float64Array.from(ways, ({ cost }) => cost);
    this.isShut = new Uint8Array(ways.length);
    this.firstLeg = new Int32Array(ways.length + 1);
    this.legs = new Int32Array(ways.reduce((sum, way) => sum + way.lanes.length, 0));
    bundles.forEach(({ firstWay, endWay, load }, bundle) => {
      for (let way = firstWay; way < endWay; way++) {
        const { path, isSorted, lanes: own } = ways[way];
        this.bundleOf[way] = bundle;
        this.isShut[way] = Number(load !== DEFAULT_FREIGHT || (path.length > 2 && !isSorted));
        this.sortHub[way] = isSorted ? hubAtSite(model, path[1]) : NO_SORT;
        for (let leg = 0; leg < own.length; leg++) this.legs[this.firstLeg[way] + leg] = own[leg];
        this.firstLeg[way + 1] = this.firstLeg[way] + own.length;
      }
    });
    this.shuttles = Int32Array.from({ length: 2 * model.terminalCount }, (_, shuttle) =>
      shuttle % 2 === 0
        ? lanes.between(shuttle >> 1, siteOfHub(model, assignment.outbound[shuttle >> 1]))
        : lanes.between(siteOfHub(model, assignment.inbound[shuttle >> 1]), shuttle >> 1),
    );
    [this.space, this.prices] = [new Float64Array(lanes.from.length), new Float64Array(lanes.from.length)];
    for (let load = loads.directCount; load < loads.count; load++) {
      if (Math.min(loads.from[load], loads.to[load]) < model.terminalCount)
        this.space[lanes.between(loads.from[load], loads.to[load])] = loads.packages[load];
    }
    const keepsCapacities = parameters.sort_capacity_policy !== 'ignore';
    this.sortRoom = sorted.map((packages, hub) =>
      keepsCapacities ? Math.floor((network.hubs[hub].sortCapacity ?? Infinity) - packages) : Infinity,
    );
    this.priceTrucks();
  }

  /** At their cost; or with `ending`, also at what a truck that ends its day at each site adds to the empties. */
  priceTrucks(ending?: Float64Array): void {
    const { truckCost, from, to } = this.choices.lanes;
    for (let lane = 0; lane < this.prices.length; lane++) {
      const cost = truckCost[lane];
      const forEmpties = ending ? Math.min(cost, ending[to[lane]] - ending[from[lane]]) : 0;
      this.prices[lane] = cost === CLOSED ? 0 : Math.max(LEAST_SHARE_OF_COST * cost, cost + forEmpties);
    }
  }

  /** Each site's loaded trucks in, less those out. */
  truckSurplus(): Float64Array {
    const { lanes, model } = this.choices;
    const trucks = this.space.map((space) => trucksForSpace(space, this.truckCapacity));
    return surplusOf(lanes, trucks, model.terminalCount + model.hubCount);
  }

  /** Takes freight off where the amount is negative. */
  add(way: number, amount: number): void {
    const { firstLeg, legs, sortHub } = this;
    const more = this.moreSpace(way, amount);
    for (let leg = firstLeg[way]; leg < firstLeg[way + 1]; leg++) this.space[legs[leg]] += more;
    if (sortHub[way] !== NO_SORT) this.sortRoom[sortHub[way]] -= amount;
    if (this.amounts[way] === 0) this.used[(this.placeInUsed[way] = this.usedCount++)] = way;
    this.amounts[way] += amount;
    this.lateness?.follow(this.bundleOf[way]);
    if (this.amounts[way] > 0) return;
    const last = this.used[--this.usedCount];
    this.used[(this.placeInUsed[last] = this.placeInUsed[way])] = last;
  }

  /** What `add` would change the price by. It stops counting once that passes `limit`. */
  priceOfAdding(way: number, amount: number, limit: number = Infinity): number {
    const { firstLeg, legs, sortHub, lateness } = this;
    const more = this.moreSpace(way, amount);
    let change = sortHub[way] === NO_SORT ? 0 : amount * this.sortCost[sortHub[way]];
    for (let leg = firstLeg[way]; more !== 0 && leg < firstLeg[way + 1] && change <= limit; leg++)
      change += this.priceOfSpace(legs[leg], more);
    return lateness && change <= limit ? change + lateness.priceOfAdding(this.bundleOf[way], way, amount) : change;
  }

  /**
   * Takes packages that join a direct load off the shuttles' default loads and out of the sorts that it spares them, or
   * with a negative number puts them back. Gives the change in the price.
   */
  spare(bundle: number, packages: number): number {
    const { from, to, pair } = this.choices.bundles[bundle];
    const { firstHub, secondHub } = this.choices.pairs[pair].layout.problem;
    const { terminalCount } = this.choices.model;
    return (
      (from < terminalCount ? this.spareEnd(2 * from, firstHub, packages, packages) : 0) +
      (to < terminalCount ? this.spareEnd(2 * to + 1, secondHub, packages, firstHub === secondHub ? 0 : packages) : 0)
    );
  }

  /** Among a bundle's ways but one, for freight that is on none; NO_WAY where none can take it for under `limit`. */
  cheapestWay(bundle: number, amount: number, limit: number, except: number): number {
    const { firstWay, endWay } = this.choices.bundles[bundle];
    let best = NO_WAY;
    let least = limit;
    for (let way = endWay - 1; way >= firstWay && this.most[way] >= amount; way--) {
      if (way === except) continue;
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
    const { truckCapacity: truck, trailerCapacity: trailer, firstLeg } = this;
    const space = this.space[this.legs[firstLeg[way] + (leg % (firstLeg[way + 1] - firstLeg[way]))]];
    const carried = this.amounts[way];
    const over = space - (trucksForSpace(space, truck) - 1) * truck;
    if (!this.isShut[way]) return Math.min(carried, over);
    return carried - Math.max(0, trailersFor(carried, trailer) - trailersFor(over, trailer)) * trailer;
  }

  lastTrailerOf(way: number): number {
    return this.amounts[way] - this.trailerCapacity * (trailersFor(this.amounts[way], this.trailerCapacity) - 1);
  }

  /** What a way can take on with no further truck. */
  freeRoom(way: number): number {
    const { truckCapacity: truck, trailerCapacity: trailer, space, legs } = this;
    let room = Infinity;
    for (let leg = this.firstLeg[way]; leg < this.firstLeg[way + 1]; leg++)
      room = Math.min(room, trucksForSpace(space[legs[leg]], truck) * truck - space[legs[leg]]);
    if (!this.isShut[way]) return room;
    const carried = this.amounts[way];
    return (Math.floor(room / trailer) + trailersFor(carried, trailer)) * trailer - carried;
  }

  /** No less than `allowance`, and quicker. */
  roughAllowance(way: number): number {
    const allowed = this.most[way] - this.amounts[way];
    return this.sortHub[way] === NO_SORT ? allowed : Math.min(allowed, this.sortRoom[this.sortHub[way]]);
  }

  /** What a way can take on within the promises and the sort capacities, of freight that is on no other way. */
  allowance(way: number): number {
    const { firstWay, firstForAny } = this.choices.bundles[this.bundleOf[way]];
    let allowed = this.roughAllowance(way);
    if (way >= firstForAny) return allowed;
    for (let other = firstWay, onSlowerWays = 0; other < firstForAny; other++) {
      onSlowerWays += this.amounts[other];
      if (other >= way) allowed = Math.min(allowed, this.most[other] - onSlowerWays);
    }
    return allowed;
  }

  private spareEnd(shuttle: number, hub: number, packages: number, sorts: number): number {
    const price = this.priceOfSpace(this.shuttles[shuttle], -packages) - sorts * this.sortCost[hub];
    this.space[this.shuttles[shuttle]] -= packages;
    this.sortRoom[hub] += sorts;
    return price;
  }

  private priceOfSpace(lane: number, more: number): number {
    const { truckCapacity: truck } = this;
    const before = this.space[lane];
    const after = this.space[lane] + more;
    const trucksBefore = trucksForSpace(before, truck);
    const trucksAfter = trucksForSpace(after, truck);
    const spareBefore = trucksBefore - before / truck;
    const spareAfter = trucksAfter - after / truck;
    const letOff = this.rebate * (spareAfter * spareAfter - spareBefore * spareBefore);
    return this.prices[lane] * (trucksAfter - trucksBefore - letOff);
  }

  private moreSpace(way: number, amount: number): number {
    if (!this.isShut[way]) return amount;
    const carried = this.amounts[way];
    const trailer = this.trailerCapacity;
    return (trailersFor(carried + amount, trailer) - trailersFor(carried, trailer)) * trailer;
  }
}
