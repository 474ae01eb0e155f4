import { NO_BUILDING } from '../network/buildings';
import { daysOver } from '../network/clock';
import { sortHoursAt, type Model } from '../network/model';
import { promiseTable } from '../network/promises';
import { marginHours } from '../plan/transit';
import { FIGURES, type ExpectedFreight } from './expectedFreight';
import { ExpectedLoad } from './expectedLoads';

const NONE = 0xffff;

/** What a ledger's table is, as far as its transit times go. */
interface TimedTable {
  readonly model: Model;
  readonly freight: ExpectedFreight;
  readonly places: Int32Array;
  readonly loadAt: readonly (ExpectedLoad | undefined)[];
}

/** The rest of a journey. */
class Way {
  hours = 0;
  sorts = 0;
  passes = 0;
}

/** The lateness of a table, and what a change of rows does to it and to the number of sorts. */
export class TableService {
  private readonly terminalCount: number;
  private readonly sortHours: Float64Array;
  private readonly promised: Float64Array;
  private readonly lateCost: number;
  private readonly margins: number[][] = [];
  private readonly before = new Way();
  private readonly after = new Way();
  /** By entry: the first site that sends the destination's freight there, and each such site's neighbours in that list. */
  private feeders?: { readonly first: Uint16Array; readonly next: Uint16Array; readonly previous: Uint16Array };

  constructor(private readonly table: TimedTable) {
    const { model } = table;
    this.terminalCount = model.terminalCount;
    this.lateCost = model.parameters.late_cost;
    this.promised = this.lateCost > 0 ? promiseTable(model) : new Float64Array(0);
    this.sortHours = new Float64Array(model.terminalCount + model.hubCount).map((_, site) =>
      site < model.terminalCount ? 0 : sortHoursAt(model, site),
    );
  }

  lateness(): number {
    const { terminalCount, before: way } = this;
    const { freight, places, loadAt } = this.table;
    let packageDays = 0;
    for (let origin = 0, pair = 0; origin < terminalCount && this.lateCost > 0; origin++) {
      for (let destination = 0; destination < terminalCount; destination++, pair++) {
        const packages = freight.flows[FIGURES * pair];
        if (packages === 0) continue;
        this.measure(way, loadAt[places[origin] * terminalCount + destination]!, destination, false);
        packageDays += packages * this.daysLate(way, pair, 0, 0, 0);
      }
    }
    return this.lateCost * packageDays;
  }

  /**
   * What putting each destination on its target adds to the lateness. Infinity if some freight would then have more sorts
   * than it may, and perhaps also if that is `limit` or more.
   */
  priceChange(destinations: readonly number[], targets: readonly ExpectedLoad[], limit: number): number {
    const { before, after, terminalCount } = this;
    if (this.lateCost === 0 && limit <= 0) return Infinity;
    let change = 0;
    // First the freight that may get faster. The rest can only add, so it is left once the limit is passed.
    for (let pass = this.lateCost > 0 ? 0 : 1; pass < 2; pass++) {
      for (let row = 0; row < destinations.length; row++) {
        if (pass === 1 && change >= limit) return Infinity;
        const [destination, target] = [destinations[row], targets[row]];
        this.measure(before, this.table.loadAt[target.from * terminalCount + destination]!, destination, false);
        this.measure(after, target, destination, true);
        const mayBeFaster =
          this.lateCost > 0 &&
          (after.hours < before.hours || after.sorts < before.sorts || after.passes < before.passes);
        const counts = this.lateCost > 0 || after.sorts > before.sorts;
        if (counts && mayBeFaster === (pass === 0)) change += this.upstreamChange(target.from, destination, 0, 0, 0);
      }
    }
    return change;
  }

  /** To be called before the row is changed. */
  moveRow(destination: number, from: ExpectedLoad, to: ExpectedLoad): void {
    if (!this.feeders) return;
    const { first, next, previous } = this.feeders;
    const at = (site: number): number => site * this.terminalCount + destination;
    const [earlier, later] = [previous[at(from.from)], next[at(from.from)]];
    if (earlier === NONE) first[at(from.to)] = later;
    else next[at(earlier)] = later;
    if (later !== NONE) previous[at(later)] = earlier;
    this.addFeeder(destination, to);
  }

  private addFeeder(destination: number, { from, to }: ExpectedLoad): void {
    const { first, next, previous } = this.feeders!;
    const [entry, head] = [from * this.terminalCount + destination, to * this.terminalCount + destination];
    next[entry] = first[head];
    previous[entry] = NONE;
    if (first[head] !== NONE) previous[first[head] * this.terminalCount + destination] = from;
    first[head] = from;
  }

  private listFeeders(): NonNullable<TableService['feeders']> {
    const { loadAt } = this.table;
    const [first, next, previous] = [0, 1, 2].map(() => new Uint16Array(loadAt.length).fill(NONE));
    this.feeders = { first, next, previous };
    loadAt.forEach((load, entry) => load && this.addFeeder(entry % this.terminalCount, load));
    return this.feeders;
  }

  private measure(way: Way, first: ExpectedLoad, destination: number, isOnTrial: boolean): void {
    way.hours = way.passes = 0;
    way.sorts = -1;
    for (let load: ExpectedLoad | undefined = first; load;) {
      const { hours, via } = isOnTrial ? load.trialPath : load.path;
      way.hours += hours + (load === first ? 0 : this.sortHours[load.from]);
      way.passes += via.length;
      way.sorts++;
      load = this.table.loadAt[load.to * this.terminalCount + destination];
    }
  }

  /** From `before` to `after`, for all freight that leaves `site`, which is so far from where those two begin. */
  private upstreamChange(site: number, destination: number, hours: number, sorts: number, passes: number): number {
    const { before, after, terminalCount } = this;
    const { model, freight, loadAt } = this.table;
    const origin = site < terminalCount ? site : model.terminalIn[site - terminalCount];
    const pair = origin * terminalCount + destination;
    let change = 0;
    if (origin !== NO_BUILDING && freight.flows[FIGURES * pair] > 0) {
      if (after.sorts > before.sorts && after.sorts + sorts > model.parameters.most_sorts) return Infinity;
      if (this.lateCost > 0) {
        const days =
          this.daysLate(after, pair, hours, sorts, passes) - this.daysLate(before, pair, hours, sorts, passes);
        change = this.lateCost * freight.flows[FIGURES * pair] * days;
      }
    }
    if (site < terminalCount) return change;
    const { first, next } = this.feeders ?? this.listFeeders();
    for (let feeder = first[site * terminalCount + destination]; feeder !== NONE;) {
      const entry = feeder * terminalCount + destination;
      const { path } = loadAt[entry]!;
      const hoursFrom = hours + this.sortHours[site] + path.hours;
      change += this.upstreamChange(feeder, destination, hoursFrom, sorts + 1, passes + path.via.length);
      feeder = next[entry];
    }
    return change;
  }

  private daysLate(way: Way, pair: number, hours: number, sorts: number, passes: number): number {
    const [allSorts, allPasses] = [way.sorts + sorts, way.passes + passes];
    const margin = ((this.margins[allSorts] ??= [])[allPasses] ??= marginHours(
      this.table.model.parameters,
      allSorts,
      allPasses,
    ));
    return daysOver(way.hours + hours + margin, this.promised[pair]);
  }
}
