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
    const { hubCount, milesToHub, milesFromHub, rates, parameters, network } = model;
    const { terminals, hubs } = network;
    const toHub = (terminal: number, hub: number): number =>
      rates.driveHours(terminals[terminal], hubs[hub], milesToHub[terminal * hubCount + hub]);
    const fromHub = (hub: number, terminal: number): number =>
      rates.driveHours(hubs[hub], terminals[terminal], milesFromHub[terminal * hubCount + hub]);
    for (let row = 0; row < origins.length; row++) {
      this.ownHub.push(toHub(origins[row], firstHub));
      this.otherHub.push(toHub(origins[row], secondHub));
    }
    for (let column = 0; column < destinations.length; column++) {
      this.ownHub.push(fromHub(secondHub, destinations[column]));
      this.otherHub.push(fromHub(firstHub, destinations[column]));
    }
    const first = siteOfHub(model, firstHub);
    const second = siteOfHub(model, secondHub);
    this.across = layout.oneHub ? 0 : driveHoursBetween(model, first, second);
    const atFirst = sortHoursAt(model, first);
    const atSecond = sortHoursAt(model, second);
    for (let stops = 0; stops < 2 * SORTS_SECOND; stops++) {
      const sortsFirst = stops & SORTS_FIRST ? 1 : 0;
      const sortsSecond = stops & SORTS_SECOND && !layout.oneHub ? 1 : 0;
      const passes = (stops & PASSES_FIRST ? 1 : 0) + (stops & PASSES_SECOND && !layout.oneHub ? 1 : 0);
      const margin = marginHours(parameters, sortsFirst + sortsSecond, passes);
      this.handling.push(sortsFirst * atFirst + sortsSecond * atSecond + passes * parameters.pass_hours + margin);
    }
    this.promised = promiseTable(model);
  }

  /** Writes each cell's days late on the default loads, and gives their sum over the packages. A drag waits for this. */
  timeDefaultLoads(daysLate: Int32Array): number {
    const { ownHub, promised } = this;
    const { rows, columns, problem } = this.layout;
    const { origins, destinations, packages } = problem;
    let packageDays = 0;
    for (let row = 0, cell = 0; row < rows; row++) {
      const toSecondHub = this.handling[SORTS_FIRST + SORTS_SECOND] + ownHub[row] + this.across;
      const first = origins[row] * this.model.terminalCount;
      for (let column = 0; column < columns; column++, cell++) {
        const isTimely =
          packages[cell] === 0 || toSecondHub + ownHub[rows + column] < promised[first + destinations[column]];
        daysLate[cell] = isTimely ? 0 : this.daysLate(row, rows + column);
        packageDays += packages[cell] * daysLate[cell];
      }
    }
    return packageDays;
  }

  /** For freight between two lines that rides a load on a path, or with NONE the default loads. */
  hours(row: number, column: number, load: number = NONE, path: number = STRAIGHT): number {
    const { ownHub, otherHub, layout } = this;
    const sortsFirst = load === NONE || load === column;
    const sortsSecond = load === NONE || load === row;
    const visitsFirst = sortsFirst || (path & PASSES_FIRST) > 0;
    const visitsSecond = sortsSecond || (path & PASSES_SECOND) > 0;
    const endsIndoors = column === layout.problem.indoorColumn;
    const skipsFirst = row === layout.problem.indoorRow || (endsIndoors && layout.oneHub);
    const sorts = (sortsFirst && !skipsFirst ? SORTS_FIRST : 0) + (sortsSecond && !endsIndoors ? SORTS_SECOND : 0);
    const handling = this.handling[path + sorts];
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
