import { daysOver } from '../network/clock';
import { TOLERANCE } from '../network/distance';
import { minimumDirectLoad } from '../network/parameters';
import { PairClock } from '../pairs/pairClock';
import { trailersFor } from '../plan/trucks';
import { DEFAULT_FREIGHT } from './pairFreight';
import type { SearchSpace } from './searchSpace';
import type { TimelyCells } from './timeInHand';

/**
 * What each bundle's lateness costs. Its ways take its packages in their order, those with the most time in hand first,
 * and freight that is on no way counts as on the last. The price is that of the bundle as a whole, since its ways
 * compete for the same packages.
 */
export class BundleLateness {
  private readonly costs: Float64Array;
  private readonly packages: Float64Array;
  /** Undefined for a bundle whose ways make no difference to the lateness of any package. */
  private readonly timely: (TimelyCells | undefined)[] = [];
  /** A bundle's *limits* are the hours in hand at which one of its ways is a day less late. They start at these. */
  private readonly firstLimit: number[] = [];
  /** By limit: the packages aboard that have so much in hand. */
  private readonly within: Float64Array;
  /** Each way's limits, from `firstOfWay[way]`, and the days by which it is late even with the most in hand. */
  private readonly limitsOfWays: number[] = [];
  private readonly firstOfWay: number[] = [0];
  private readonly leastDays: number[] = [];
  private readonly price: number;
  private readonly capacity: number;
  private readonly minimumLoad: number;

  /** `amounts` are the ledger's own. Each bundle must be counted before it is priced. */
  constructor(
    private readonly choices: SearchSpace,
    private readonly amounts: Float64Array,
  ) {
    const { model, bundles, ways, pairs } = choices;
    const time = choices.time();
    [this.price, this.capacity] = [model.parameters.late_cost, model.parameters.trailer_capacity];
    this.minimumLoad = minimumDirectLoad(model.parameters);
    [this.costs, this.packages] = [new Float64Array(bundles.length), new Float64Array(bundles.length)];
    const clocks = new Map<number, PairClock>();
    let limitCount = 0;
    for (const { pair, load, firstWay, endWay } of bundles) {
      const { layout } = pairs[pair];
      const most = time.measure(layout, load);
      // Within one hub the default freight is no bundle, so a direct load is credited with what it takes out of it.
      if (layout.oneHub && !clocks.has(pair)) clocks.set(pair, new PairClock(model, layout));
      const credit = clocks.get(pair)?.daysLate(layout.originLine(load), layout.destinationLine(load)) ?? 0;
      const limitsOf = ways.slice(firstWay, endWay).map(({ transitHours }) => {
        const [from, to] = [daysOver(transitHours, most), daysOver(transitHours, time.least)];
        this.leastDays.push(from - credit);
        return Array.from({ length: to - from }, (_, day) => transitHours - 24 * (from + day) - TOLERANCE);
      });
      const limits = limitsOf.flat().sort((one, other) => other - one);
      for (const own of limitsOf) {
        for (const limit of own) this.limitsOfWays.push(limitCount + limits.indexOf(limit));
        this.firstOfWay.push(this.limitsOfWays.length);
      }
      this.timely.push(limits.length > 0 ? time.listTimely(limits) : undefined);
      this.firstLimit.push(limitCount);
      limitCount += limits.length;
    }
    this.within = new Float64Array(limitCount);
  }

  /** Of the whole plan. */
  get total(): number {
    return this.choices.pairs.reduce(
      (sum, { layout }) => sum + (layout.oneHub ? layout.problem.lateness!.byDefault : 0),
      this.costs.reduce((sum, cost) => sum + cost, 0),
    );
  }

  /** Follows a change in which packages the bundle has, and gives the change in its cost. */
  count(bundle: number, packages: number): number {
    const { pair, load } = this.choices.bundles[bundle];
    this.packages[bundle] = packages;
    if (packages > 0)
      this.timely[bundle]?.count(this.choices.pairs[pair].freight(), load, this.within, this.firstLimit[bundle]);
    return this.follow(bundle);
  }

  /** Follows a change in the amounts on its ways, and gives the change in its cost. */
  follow(bundle: number): number {
    const change = this.priceOfAdding(bundle, 0, 0);
    this.costs[bundle] += change;
    return change;
  }

  priceOfAdding(bundle: number, changed: number, more: number): number {
    const { amounts, capacity } = this;
    const { load, firstWay, endWay } = this.choices.bundles[bundle];
    const packages = this.packages[bundle];
    const unfilled = capacity * trailersFor(packages, capacity) - packages;
    let [amount, placed, days] = [0, 0, 0];
    for (let way = firstWay; way < endWay - 1 && placed < packages; way++) {
      const own = way === changed ? amounts[way] + more : amounts[way];
      if (own === 0) continue;
      amount += own;
      const taken = load === DEFAULT_FREIGHT ? amount : fewestPackages(amount, unfilled, capacity, this.minimumLoad);
      const upTo = Math.min(packages, taken);
      days += this.daysLate(way, placed, upTo);
      placed = upTo;
    }
    if (placed < packages) days += this.daysLate(endWay - 1, placed, packages);
    return this.price * days - this.costs[bundle];
  }

  /** Summed over the packages from one rank up to another. */
  private daysLate(way: number, from: number, to: number): number {
    const { within, limitsOfWays, firstOfWay } = this;
    let days = (to - from) * this.leastDays[way];
    for (let limit = firstOfWay[way]; limit < firstOfWay[way + 1]; limit++)
      days += Math.max(0, to - Math.max(from, within[limitsOfWays[limit]]));
    return days;
  }
}

/** What the rules put on a direct load's slower trailers, which have this much room, where the load has `unfilled` to spare. */
export const fewestPackages = (room: number, unfilled: number, capacity: number, minimumLoad: number): number =>
  Math.max((room / capacity) * minimumLoad, room - unfilled);
