import { placeOf } from '../network/buildings';
import type { Model } from '../network/model';
import { FIGURES, type ExpectedFreight } from './expectedFreight';
import { ExpectedLoad, ExpectedLoads, NO_FREIGHT, type Path } from './expectedLoads';
import { NextStops } from './nextStops';
import { TableService } from './tableService';

/** Sorting over a hub's capacity is priced at this many times what a package costs to move. */
const OVER_CAPACITY = 20;
/** A search stops this far short of a capacity, since the planning day's whole packages may come to a few more. */
const CAPACITY_MARGIN = 0.002;

/**
 * A standing plan with its expected cost, kept up as rows change. A change is tried first: `tryRow` and `tryPath` at one
 * site, then `priceTrial`, then `endTrial`. An *entry* is a site and a destination: `site * terminalCount + destination`.
 * A building's freight starts and ends at its hub's site.
 */
export class TableLedger {
  readonly loads: ExpectedLoads;
  /** The load that each entry's freight joins; none where it has arrived, or at the terminal of a building. */
  readonly loadAt: (ExpectedLoad | undefined)[];
  /** By site: the loads that it has rows for. */
  readonly loadsFrom: ExpectedLoad[][];
  /** The packages that each site sorts. */
  readonly sorted: Float64Array;
  /** Each terminal's place. */
  readonly places: Int32Array;
  private readonly terminalCount: number;
  /** What waits at each entry, laid out as `ExpectedFreight.flows`. */
  private readonly waiting: Float64Array;
  private readonly service: TableService;
  private readonly sortCost: Float64Array;
  private readonly capacity: Float64Array;
  private readonly overCapacityPrice: number;
  private readonly moreSorted: Float64Array;
  private readonly sortersOnTrial: number[] = [];
  private readonly rowsOnTrial: number[] = [];
  private readonly targetsOnTrial: ExpectedLoad[] = [];
  /** Each entry's place among its load's `rows`. */
  private slots?: Uint16Array;

  /** The loads of the `given` table are free of the factor. */
  constructor(
    readonly model: Model,
    readonly stops: NextStops,
    readonly freight: ExpectedFreight,
    given: NextStops = stops,
  ) {
    const { terminalCount, hubCount, network } = model;
    const siteCount = terminalCount + hubCount;
    this.terminalCount = terminalCount;
    this.loads = new ExpectedLoads(model, stops, freight, given);
    this.places = Int32Array.from(network.terminals, (_, terminal) => placeOf(model, terminal));
    this.loadAt = Array<ExpectedLoad | undefined>(siteCount * terminalCount).fill(undefined);
    this.loadsFrom = Array.from({ length: siteCount }, () => []);
    this.waiting = new Float64Array(FIGURES * siteCount * terminalCount);
    [this.sorted, this.moreSorted] = [new Float64Array(siteCount), new Float64Array(siteCount)];
    this.sortCost = new Float64Array(siteCount);
    this.sortCost.set(model.sortCost, terminalCount);
    for (let site = 0; site < siteCount; site++) if (placeOf(model, site) === site) this.readRows(site);
    this.sendFreight();
    this.service = new TableService(this);
    this.capacity = this.sorted.map((sorted, site) => {
      const given = network.hubs[site - terminalCount]?.sortCapacity;
      if (given === undefined || model.parameters.sort_capacity_policy === 'ignore') return Infinity;
      return Math.max((1 - CAPACITY_MARGIN) * given, sorted <= given ? sorted : 0);
    });
    let cost = this.sorting;
    for (const { trucks, truckCost, isClosed } of this.loads.lanes.values()) if (!isClosed) cost += trucks * truckCost;
    this.overCapacityPrice = (OVER_CAPACITY * cost) / (freight.packages || 1);
  }

  get sorting(): number {
    return this.sorted.reduce((sum, packages, site) => sum + packages * this.sortCost[site], 0);
  }

  get lateness(): number {
    return this.service.lateness();
  }

  /** What a search adds to the cost for sorting over the hubs' capacities. */
  get overCapacityCost(): number {
    const over = this.sorted.reduce((sum, packages, site) => sum + Math.max(0, packages - this.capacity[site]), 0);
    return over * this.overCapacityPrice;
  }

  /** The mean size of the freight at an entry, in trailers. */
  sizeAt(site: number, destination: number): number {
    const at = FIGURES * (site * this.terminalCount + destination);
    return this.waiting[at] < NO_FREIGHT ? 0 : this.loads.sizeOf(this.waiting[at], this.waiting[at + 1]);
  }

  packagesAt(site: number, destination: number): number {
    return this.waiting[FIGURES * (site * this.terminalCount + destination)];
  }

  /** Puts a destination on another load of its site, on trial. It cannot if the row is locked or would make a loop. */
  tryRow(destination: number, target: ExpectedLoad): boolean {
    const { terminalCount, loadAt } = this;
    const site = target.from;
    const entry = site * terminalCount + destination;
    const load = loadAt[entry];
    if (!load || load === target || (target.to < terminalCount && target.to !== destination)) return false;
    if (this.stops.locked.has(entry)) return false;
    for (let on: ExpectedLoad | undefined = target; on; on = loadAt[on.to * terminalCount + destination])
      if (on.to === site) return false;
    this.tryAlong(load, destination, entry, -1);
    this.tryAlong(target, destination, entry, 1);
    this.rowsOnTrial.push(destination);
    this.targetsOnTrial.push(target);
    return true;
  }

  /** Sends a load's trailers another way, on trial. It cannot if the load has a locked row. */
  tryPath(load: ExpectedLoad, path: Path): boolean {
    this.listRows();
    if (load.lockedRows > 0) return false;
    this.loads.tryPath(load, path);
    for (const destination of load.packages > 0 ? load.rows : []) {
      this.rowsOnTrial.push(destination);
      this.targetsOnTrial.push(load);
    }
    return true;
  }

  /** What the trial adds to the cost; Infinity if it breaks a rule, and perhaps also if it adds `limit` or more. Ask once. */
  priceTrial(limit = Infinity): number {
    let change = this.loads.priceTrial();
    if (change === Infinity) return change;
    for (const site of this.sortersOnTrial) {
      const more = this.moreSorted[site];
      const room = this.capacity[site] - this.sorted[site];
      change += more * this.sortCost[site];
      if (room < Math.abs(more)) change += this.overCapacityPrice * (Math.max(0, more - room) - Math.max(0, -room));
    }
    return change + this.service.priceChange(this.rowsOnTrial, this.targetsOnTrial, limit - change);
  }

  /** One that is kept must have been priced. */
  endTrial(isKept: boolean): void {
    if (isKept) this.rowsOnTrial.forEach((destination, row) => this.moveRow(destination, this.targetsOnTrial[row]));
    this.loads.endTrial(isKept);
    for (let site = this.sortersOnTrial.pop(); site !== undefined; site = this.sortersOnTrial.pop()) {
      if (isKept) this.sorted[site] += this.moreSorted[site];
      this.moreSorted[site] = 0;
    }
    while (this.rowsOnTrial.pop() !== undefined) this.targetsOnTrial.pop();
  }

  private readRows(site: number): void {
    const { terminalCount, loadAt, stops, places } = this;
    const loadFor = (next: number): ExpectedLoad => this.loads.load(site, placeOf(this.model, next));
    const first = site * terminalCount;
    if (site < terminalCount) {
      loadAt.fill(loadFor(stops.usualNext(site, site)), first, first + terminalCount);
      for (let row = stops.first[site]; row < stops.first[site + 1]; row++)
        loadAt[first + stops.destinations[row]] = loadFor(stops.stops[row]);
      loadAt[first + site] = undefined;
    } else {
      for (let destination = 0; destination < terminalCount; destination++)
        if (places[destination] !== site) loadAt[first + destination] = loadFor(stops.next(site, destination));
    }
  }

  /** Puts all the freight on its loads. */
  private sendFreight(): void {
    const { terminalCount, waiting, loadAt, places } = this;
    const perOrigin = FIGURES * terminalCount;
    places.forEach((place, origin) =>
      waiting.set(this.freight.flows.subarray(origin * perOrigin, (origin + 1) * perOrigin), place * perOrigin),
    );
    const sendOn = (entry: number, destination: number): void => {
      const [load, at] = [loadAt[entry], FIGURES * entry];
      if (!load || waiting[at] === 0) return;
      this.loads.tryFreight(load, waiting[at], waiting[at + 1], waiting[at + 2]);
      if (load.to === places[destination]) return;
      this.sorted[load.to] += waiting[at];
      this.addWaiting(load.to * terminalCount + destination, entry, 1);
    };
    for (let origin = 0, entry = 0; origin < terminalCount; origin++)
      for (let destination = 0; destination < terminalCount; destination++) sendOn(entry++, destination);
    for (const entry of this.stops.upstreamFirst())
      sendOn(terminalCount * terminalCount + entry, entry % terminalCount);
    this.loads.priceTrial(false);
    this.loads.endTrial(true);
  }

  private addWaiting(entry: number, source: number, sign: number): void {
    const { waiting } = this;
    for (let figure = 0; figure < FIGURES; figure++)
      waiting[FIGURES * entry + figure] += sign * waiting[FIGURES * source + figure];
  }

  /** Fills in `loadsFrom` and the loads' `rows`, which a price alone does without. */
  listRows(): Uint16Array {
    if (this.slots) return this.slots;
    const slots = (this.slots = new Uint16Array(this.loadAt.length));
    this.loadAt.forEach((load, entry) => {
      if (!load) return;
      if (load.rows.length === 0) this.loadsFrom[load.from].push(load);
      slots[entry] = load.rows.push(entry % this.terminalCount) - 1;
      if (this.stops.locked.has(entry)) load.lockedRows++;
    });
    return slots;
  }

  /** Puts an entry's freight on a load and all that follow it, or takes it off. */
  private tryAlong(first: ExpectedLoad, destination: number, entry: number, sign: number): void {
    const { waiting, moreSorted } = this;
    const packages = sign * waiting[FIGURES * entry];
    const cube = sign * waiting[FIGURES * entry + 1];
    const variance = sign * waiting[FIGURES * entry + 2];
    for (let load: ExpectedLoad | undefined = first; load;) {
      this.loads.tryFreight(load, packages, cube, variance);
      const site: number = load.to;
      load = this.loadAt[site * this.terminalCount + destination];
      if (!load) break;
      if (!this.sortersOnTrial.includes(site)) this.sortersOnTrial.push(site);
      moreSorted[site] += packages;
    }
  }

  private moveRow(destination: number, target: ExpectedLoad): void {
    const { terminalCount, loadAt } = this;
    const [slots, first] = [this.listRows(), target.from * terminalCount];
    const load = loadAt[first + destination]!;
    if (load === target) return;
    for (let on: ExpectedLoad | undefined = load; on; on = loadAt[on.to * terminalCount + destination])
      if (on.to !== this.places[destination])
        this.addWaiting(on.to * terminalCount + destination, first + destination, -1);
    for (let on: ExpectedLoad | undefined = target; on; on = loadAt[on.to * terminalCount + destination])
      if (on.to !== this.places[destination])
        this.addWaiting(on.to * terminalCount + destination, first + destination, 1);
    this.service.moveRow(destination, load, target);
    loadAt[first + destination] = target;

    const last = load.rows.pop()!;
    if (last !== destination) load.rows[(slots[first + last] = slots[first + destination])] = last;
    const loads = this.loadsFrom[target.from];
    if (load.rows.length === 0) loads.splice(loads.indexOf(load), 1);
    if (target.rows.length === 0) loads.push(target);
    slots[first + destination] = target.rows.push(destination) - 1;
  }
}
