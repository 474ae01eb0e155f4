import type { Assignment } from '../network/assignment';
import { isIndoors } from '../network/buildings';
import { driveHoursBetween, siteOfHub, sortHoursAt, type Model } from '../network/model';
import { promiseTable } from '../network/promises';
import { NONE, type PairLayout } from '../pairs/pairLayout';
import type { PairFreight } from './pairFreight';

/** How long the freight of a bundle may take between the bundle's ends, and still keep its promise. */
export class TimeInHand {
  /** What `measure` found: the cells whose packages could ride the load, and the hours that each has in hand. */
  readonly cells: Int32Array;
  readonly hours: Float64Array;
  count = 0;
  least = 0;
  private readonly promised: Float64Array;
  private readonly toHub: Float64Array;
  private readonly fromHub: Float64Array;

  constructor(model: Model, { outbound, inbound }: Assignment, mostCells: number) {
    this.promised = promiseTable(model);
    // A way's hours count a sort at each end, which freight in that hub's building is spared. Its margin is left as it is.
    const hoursTo = (from: number, to: number): number =>
      isIndoors(model, from, to) ? -sortHoursAt(model, Math.max(from, to)) : driveHoursBetween(model, from, to);
    this.toHub = Float64Array.from(outbound, (hub, site) => hoursTo(site, siteOfHub(model, hub)));
    this.fromHub = Float64Array.from(inbound, (hub, site) => hoursTo(siteOfHub(model, hub), site));
    this.cells = new Int32Array(mostCells);
    this.hours = new Float64Array(mostCells);
  }

  /** For a direct load, or with NONE for the pair's default freight. Gives the most hours that any has. */
  measure(layout: PairLayout, load: number): number {
    const { promised, toHub, fromHub, cells, hours } = this;
    const { rows, columns } = layout;
    const { origins, destinations, packages } = layout.problem;
    const onlyRow = load === NONE ? NONE : layout.originLine(load);
    const onlyLine = load === NONE ? NONE : layout.destinationLine(load);
    const firstColumn = onlyLine === NONE ? 0 : onlyLine - rows;
    const endColumn = onlyLine === NONE ? columns : firstColumn + 1;
    let count = 0;
    let [least, most] = [Infinity, -Infinity];
    for (let row = Math.max(0, onlyRow), end = onlyRow === NONE ? rows : row + 1; row < end; row++) {
      const before = onlyRow === NONE ? toHub[origins[row]] : 0;
      const first = origins[row] * toHub.length;
      for (let column = firstColumn; column < endColumn; column++) {
        if (packages[row * columns + column] === 0) continue;
        const inHand =
          promised[first + destinations[column]] - before - (onlyLine === NONE ? fromHub[destinations[column]] : 0);
        if (inHand > most) most = inHand;
        if (inHand < least) least = inHand;
        cells[count] = row * columns + column;
        hours[count++] = inHand;
      }
    }
    this.count = count;
    this.least = least;
    return most;
  }

  /** Sorts the cells last measured by these limits on their hours in hand, which must fall. */
  listTimely(limits: readonly number[]): TimelyCells {
    const { cells, hours, count } = this;
    const entries: number[] = [];
    for (let at = 0; at < count; at++) {
      let highest = limits.length;
      while (highest > 0 && limits[highest - 1] <= hours[at]) highest--;
      if (highest < limits.length) entries.push(cells[at], highest);
    }
    return new TimelyCells(entries, limits.length);
  }
}

/** A bundle's cells that reach any of some limits on the time in hand. */
export class TimelyCells {
  /** `entries` are pairs of a cell and the highest limit that it reaches. */
  constructor(
    private readonly entries: readonly number[],
    private readonly limitCount: number,
  ) {}

  /** Writes for each limit, from `at` on, how many of the packages aboard have that much in hand. */
  count(freight: PairFreight, load: number, into: Float64Array, at: number): void {
    const { entries, limitCount } = this;
    for (let limit = at; limit < at + limitCount; limit++) into[limit] = 0;
    for (let entry = 0; entry < entries.length; entry += 2)
      into[at + entries[entry + 1]] += freight.aboard(load, entries[entry]);
    for (let limit = at + 1; limit < at + limitCount; limit++) into[limit] += into[limit - 1];
  }
}
