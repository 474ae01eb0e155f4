import type { Model } from '../network/model';
import { layOut, type DraftPlan, type Share } from '../plan/layOut';
import { trailersFor } from '../plan/trucks';
import { fewestPackages } from './lateness';
import { NetworkLedger, NO_WAY } from './ledger';
import { DEFAULT_FREIGHT } from './pairFreight';
import { SearchSpace, type Placement, type SearchStart } from './searchSpace';
import { isSameCourse, type WayLimits } from './wayFinder';

/** A plan under search. It is legal between calls: all freight is on a way, and on time where it has to be. */
export class NetworkSearch {
  readonly choices: SearchSpace;
  readonly ledger: NetworkLedger;
  /** Each bundle's. */
  private readonly packages: Float64Array;
  /** Pairs of a way and the amount added to it, since `settle` began. */
  private readonly journal: number[] = [];

  constructor(model: Model, start: SearchStart, limits: WayLimits, opensLoads: boolean) {
    const choices = (this.choices = new SearchSpace(model, start, limits, opensLoads));
    const ledger = (this.ledger = new NetworkLedger(choices));
    const packages = (this.packages = new Float64Array(choices.bundles.length));
    start.loads.forEach(({ riders }, pair) => {
      const { bundleOf, layout } = choices.pairs[pair];
      let left = layout.problem.total;
      for (let rider = 0; rider < riders.length; rider += 3) {
        packages[bundleOf.get(riders[rider])!] += riders[rider + 2];
        left -= riders[rider + 2];
      }
      if (bundleOf.has(DEFAULT_FREIGHT)) packages[bundleOf.get(DEFAULT_FREIGHT)!] = left;
    });
    choices.bundles.forEach(({ load, firstWay, endWay, start: placements }, bundle) => {
      this.countTimely(bundle);
      ledger.lateness?.count(bundle, packages[bundle]);
      let left = this.amountOf(bundle);
      for (const placement of placements) {
        let way = firstWay;
        while (way < endWay && !isSameCourse(choices.ways[way], placement)) way++;
        const amount = way < endWay ? Math.min(left, placement.amount, ledger.allowance(way)) : 0;
        if (amount > 0) ledger.add(way, amount);
        left -= load === DEFAULT_FREIGHT ? placement.amount : Math.max(0, amount);
      }
      if (left > 0 && load === DEFAULT_FREIGHT && !choices.ways[endWay - 1].isRelay) ledger.add(endWay - 1, left);
    });
    // Freight whose way is closed, or no longer allowed, is placed last.
    for (const bundle of choices.bundles.keys()) this.fill(bundle);
  }

  /**
   * Follows an edit of one pair's direct loads: finds ways for the trailers and the default freight that it adds, and
   * takes what it removes off the dearest. Gives the change in the price; or takes the edit back and gives undefined,
   * where that is over `allowed` or a hub would sort too much. `emptied` is a way whose last trailer is placed afresh.
   */
  settle(pair: number, allowed: number, emptied: number): number | undefined {
    const { ledger, journal, choices } = this;
    const { layout, bundleOf } = choices.pairs[pair];
    const freight = choices.pairs[pair].freight();
    const { firstHub, secondHub } = layout.problem;
    const leastRoomFirst = Math.min(0, ledger.sortRoom[firstHub]);
    const leastRoomSecond = Math.min(0, ledger.sortRoom[secondHub]);
    const direct = freight.changed.map((load) => bundleOf.get(load)!);
    const usual = bundleOf.get(DEFAULT_FREIGHT);
    journal.length = 0;
    let price = this.follow(direct, usual);
    if (emptied !== NO_WAY) price += this.add(emptied, -ledger.lastTrailerOf(emptied));
    for (const bundle of direct) price += this.trim(bundle);
    if (usual !== undefined) price += this.trim(usual);
    for (const bundle of direct) price += this.fill(bundle);
    if (usual !== undefined) price += this.fill(usual);
    // The default freight has many cells, so its time in hand is counted only for an edit that may be kept.
    const isRecounted = price <= allowed && usual !== undefined;
    if (isRecounted) {
      this.countTimely(usual);
      price += this.trim(usual) + this.fill(usual);
    }
    const isKept =
      price <= allowed && ledger.sortRoom[firstHub] >= leastRoomFirst && ledger.sortRoom[secondHub] >= leastRoomSecond;
    freight.endEdit(isKept);
    if (isKept) return price;
    for (let entry = journal.length - 2; entry >= 0; entry -= 2) ledger.add(journal[entry], -journal[entry + 1]);
    this.follow(direct, usual);
    if (isRecounted) this.countTimely(usual);
    return undefined;
  }

  get lateness(): number {
    return this.ledger.lateness?.total ?? 0;
  }

  /** The relays as they stand. */
  relays(): Placement[] {
    const { amounts } = this.ledger;
    return this.choices.ways.flatMap(({ path, isSorted, isRelay }, way) =>
      isRelay && amounts[way] > 0 ? [{ path, isSorted, amount: amounts[way] }] : [],
    );
  }

  /** Its flows must be asked for before the search goes on. */
  draft(): DraftPlan {
    const { model, start, bundles } = this.choices;
    return layOut(
      model,
      start.plan.assignment,
      start.problems.map(({ total }) => total),
      bundles.flatMap((_, bundle) =>
        this.packages[bundle] > 0 ? [{ shares: this.sharesOf(bundle), riders: () => this.ridersOf(bundle) }] : [],
      ),
    );
  }

  private amountOf(bundle: number): number {
    const { trailerCapacity } = this.ledger;
    const isDirect = this.choices.bundles[bundle].load !== DEFAULT_FREIGHT;
    return isDirect ? trailerCapacity * trailersFor(this.packages[bundle], trailerCapacity) : this.packages[bundle];
  }

  /** Brings the packages of one pair's bundles into step with its freight, and gives the change in the price. */
  private follow(direct: readonly number[], usual: number | undefined): number {
    let price = 0;
    for (const bundle of direct) {
      const { pair, load } = this.choices.bundles[bundle];
      const more = this.choices.pairs[pair].freight().packages(load) - this.packages[bundle];
      this.packages[bundle] += more;
      if (usual !== undefined) this.packages[usual] -= more;
      if (more !== 0) price += this.ledger.spare(bundle, more);
      this.countTimely(bundle);
    }
    const { lateness } = this.ledger;
    if (!lateness) return price;
    for (const bundle of direct) price += lateness.count(bundle, this.packages[bundle]);
    return usual === undefined ? price : price + lateness.count(usual, this.packages[usual]);
  }

  /** Sets the most that each of the bundle's ways may carry on time. */
  private countTimely(bundle: number): void {
    const { pair, load, firstWay, firstForAny, timely } = this.choices.bundles[bundle];
    const { most, trailerCapacity } = this.ledger;
    const packages = this.packages[bundle];
    if (!timely) return;
    if (packages === 0) return void most.fill(0, firstWay, firstForAny);
    const freight = this.choices.pairs[pair].freight();
    timely.count(freight, load, most, firstWay);
    for (let way = firstWay; way < firstForAny && load !== DEFAULT_FREIGHT; way++) {
      const onTime = most[way];
      // Each direct trailer on a slow way must reach the factor, and the others must hold all that would be late on it.
      const spare = trailersFor(packages, trailerCapacity) - trailersFor(packages - onTime, trailerCapacity);
      const filled = Math.floor(onTime / freight.layout.problem.minimumLoad);
      most[way] = trailerCapacity * Math.min(spare, filled);
    }
  }

  /** Takes off its ways what would be late on them, and then what the bundle no longer has, where that saves most. */
  private trim(bundle: number): number {
    const { ledger } = this;
    const { amounts, most } = ledger;
    const { firstWay, endWay } = this.choices.bundles[bundle];
    let price = 0;
    let placed = 0;
    for (let way = firstWay; way < endWay; way++) {
      if (placed + amounts[way] > most[way]) price += this.add(way, most[way] - placed - amounts[way]);
      placed += amounts[way];
    }
    for (let excess = placed - this.amountOf(bundle); excess > 0;) {
      let dearest = NO_WAY;
      let least = Infinity;
      for (let way = firstWay; way < endWay; way++) {
        const amount = Math.min(excess, amounts[way]);
        const each = amount > 0 ? ledger.priceOfAdding(way, -amount) / amount : Infinity;
        if (each >= least) continue;
        dearest = way;
        least = each;
      }
      const amount = Math.min(excess, amounts[dearest]);
      price += this.add(dearest, -amount);
      excess -= amount;
    }
    return price;
  }

  /** Puts what is on no way yet on the cheapest. */
  private fill(bundle: number): number {
    const { firstWay, endWay } = this.choices.bundles[bundle];
    let lacking = this.amountOf(bundle);
    for (let way = firstWay; way < endWay; way++) lacking -= this.ledger.amounts[way];
    return lacking > 0 ? this.add(this.ledger.cheapestWay(bundle, lacking, Infinity, NO_WAY), lacking) : 0;
  }

  private add(way: number, amount: number): number {
    const price = this.ledger.priceOfAdding(way, amount);
    this.ledger.add(way, amount);
    this.journal.push(way, amount);
    return price;
  }

  /** The slowest way first. The slower trailers of a direct load take as few of its packages as the rules allow. */
  private sharesOf(bundle: number): Share[] {
    const { choices, ledger } = this;
    const { pair, load, firstWay, endWay } = choices.bundles[bundle];
    const { minimumLoad } = choices.pairs[pair].layout.problem;
    const unfilled = this.amountOf(bundle) - this.packages[bundle];
    const shares: Share[] = [];
    for (let way = firstWay, amount = 0, shared = 0; way < endWay; way++) {
      const { path, isSorted, isRelay } = choices.ways[way];
      if (ledger.amounts[way] === 0 || (load === DEFAULT_FREIGHT && !isRelay)) continue;
      amount += ledger.amounts[way];
      const upTo =
        load === DEFAULT_FREIGHT ? amount : fewestPackages(amount, unfilled, ledger.trailerCapacity, minimumLoad);
      shares.push({ paths: isSorted ? [path.slice(0, 2), path.slice(1)] : [path], packages: upTo - shared });
      shared = upTo;
    }
    return shares;
  }

  /** The packages with the most time in hand first. */
  private ridersOf(bundle: number): number[] {
    const { pair, load } = this.choices.bundles[bundle];
    const { layout, freight } = this.choices.pairs[pair];
    const time = this.choices.time();
    time.measure(layout, load);
    const aboard = [...time.cells.subarray(0, time.count).keys()].filter(
      (at) => freight().aboard(load, time.cells[at]) > 0,
    );
    const riders: number[] = [];
    for (const at of aboard.sort((one, other) => time.hours[other] - time.hours[one])) {
      const cell = time.cells[at];
      riders.push(layout.originOfCell(cell), layout.destinationOfCell(cell), freight().aboard(load, cell));
    }
    return riders;
  }
}
