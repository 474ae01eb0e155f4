import { daysOver } from '../network/clock';
import { driveHoursBetween, siteOfHub, sortHoursAt, type Model } from '../network/model';
import { promiseTable } from '../network/promises';
import { terminalMiles } from '../network/terminalMiles';
import { marginHours } from '../plan/transit';
import { NONE, PASSES_FIRST, PASSES_SECOND, STRAIGHT, type PairLayout } from './pairLayout';

/** Beside the bits of a path: the hubs at which a route is sorted. */
const SORTS_FIRST = 4;
const SORTS_SECOND = 8;

/** Times the seven routes of one hub pair's shipments, as `transitTimer` would once they are laid out. */
export class PairClock {
  /** Each line's drive to or from its own hub, and the other. */
  private readonly ownHub: number[] = [];
  private readonly otherHub: number[] = [];
  private readonly across: number;
  /** The hours at the hubs with the margin, by the hubs passed and sorted at. */
  private readonly handling: number[] = [];
  private readonly promised: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly layout: PairLayout,
  ) {
    const { origins, destinations, firstHub, secondHub } = layout.problem;
    const [first, second] = [siteOfHub(model, firstHub), siteOfHub(model, secondHub)];
    for (const origin of origins) {
      this.ownHub.push(driveHoursBetween(model, origin, first));
      this.otherHub.push(driveHoursBetween(model, origin, second));
    }
    for (const destination of destinations) {
      this.ownHub.push(driveHoursBetween(model, second, destination));
      this.otherHub.push(driveHoursBetween(model, first, destination));
    }
    this.across = layout.oneHub ? 0 : driveHoursBetween(model, first, second);
    for (let stops = 0; stops < 2 * SORTS_SECOND; stops++) {
      const count = (bit: number): number => Math.sign(stops & bit);
      const [sortsSecond, passesSecond] = layout.oneHub ? [0, 0] : [count(SORTS_SECOND), count(PASSES_SECOND)];
      const passes = count(PASSES_FIRST) + passesSecond;
      this.handling.push(
        count(SORTS_FIRST) * sortHoursAt(model, first) +
          sortsSecond * sortHoursAt(model, second) +
          passes * model.parameters.pass_hours +
          marginHours(model.parameters, count(SORTS_FIRST) + sortsSecond, passes),
      );
    }
    this.promised = promiseTable(model);
  }

  /** For freight between two lines that rides a load on a path, or with NONE the default loads. */
  hours(row: number, column: number, load: number = NONE, path: number = STRAIGHT): number {
    const { ownHub, otherHub, layout } = this;
    const sortsFirst = load === NONE || load === column;
    const sortsSecond = load === NONE || load === row;
    const visitsFirst = sortsFirst || (path & PASSES_FIRST) > 0;
    const visitsSecond = sortsSecond || (path & PASSES_SECOND) > 0;
    const handling = this.handling[path + (sortsFirst ? SORTS_FIRST : 0) + (sortsSecond ? SORTS_SECOND : 0)];
    if (visitsFirst) return handling + ownHub[row] + (visitsSecond ? this.across + ownHub[column] : otherHub[column]);
    if (visitsSecond) return handling + otherHub[row] + ownHub[column];
    const [origin, destination] = [layout.problem.origins[row], layout.problem.destinations[column - layout.rows]];
    const miles = terminalMiles(this.model)[origin * this.model.terminalCount + destination];
    return driveHoursBetween(this.model, origin, destination, miles);
  }

  promisedHours(row: number, column: number): number {
    const { origins, destinations } = this.layout.problem;
    return this.promised[origins[row] * this.model.terminalCount + destinations[column - this.layout.rows]];
  }

  daysLate(row: number, column: number, load: number = NONE, path: number = STRAIGHT): number {
    return daysOver(this.hours(row, column, load, path), this.promisedHours(row, column));
  }
}
