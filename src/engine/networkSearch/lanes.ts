import { driveHoursBetween, milesBetween, truckCostBetween, type Model } from '../network/model';

/** The lanes that a search may use, numbered as they are first asked for. Sites are site indexes. */
export class SearchLanes {
  readonly from: number[] = [];
  readonly to: number[] = [];
  /** CLOSED where no truck may run. */
  readonly truckCost: number[] = [];
  readonly driveHours: number[] = [];
  /** For each site: one more than the number of its lane to each hub, and then of each hub's lane to it. */
  private readonly withHubs: Int32Array;

  constructor(private readonly model: Model) {
    this.withHubs = new Int32Array(2 * (model.terminalCount + model.hubCount) * model.hubCount);
  }

  /** A lane between two terminals belongs to one load alone, and is new each time. */
  between(from: number, to: number): number {
    const { terminalCount, hubCount } = this.model;
    if (from < terminalCount && to < terminalCount) return this.add(from, to);
    const key =
      to >= terminalCount ? 2 * from * hubCount + to - terminalCount : (2 * to + 1) * hubCount + from - terminalCount;
    return (this.withHubs[key] ||= this.add(from, to) + 1) - 1;
  }

  private add(from: number, to: number): number {
    const miles = milesBetween(this.model, from, to);
    this.from.push(from);
    this.to.push(to);
    this.truckCost.push(truckCostBetween(this.model, from, to, miles));
    return this.driveHours.push(driveHoursBetween(this.model, from, to, miles)) - 1;
  }
}
