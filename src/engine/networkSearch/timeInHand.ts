import type { Assignment } from '../network/assignment';
import { driveHoursBetween, siteOfHub, type Model } from '../network/model';
import { promiseTable } from '../network/promises';
import { NONE, type PairLayout } from '../pairs/pairLayout';

/** How long the freight of a bundle may take between the bundle's ends, and still keep its promise. */
export class TimeInHand {
  /** What `measure` found: the cells whose packages could ride the load, and the hours that each has in hand. */
  readonly cells: Int32Array;
  readonly hours: Float64Array;
  count = 0;
  timely = new Int32Array(0);
  timelyLength = 0;
  private readonly promised: Float64Array;
  private readonly toHub: Float64Array;
  private readonly fromHub: Float64Array;

  constructor(model: Model, { outbound, inbound }: Assignment, mostCells: number) {
    this.promised = promiseTable(model);
    this.toHub = Float64Array.from(outbound, (hub, site) => driveHoursBetween(model, site, siteOfHub(model, hub)));
    this.fromHub = Float64Array.from(inbound, (hub, site) => driveHoursBetween(model, siteOfHub(model, hub), site));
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
    let most = -Infinity;
    for (let row = Math.max(0, onlyRow), end = onlyRow === NONE ? rows : row + 1; row < end; row++) {
      const before = onlyRow === NONE ? toHub[origins[row]] : 0;
      const first = origins[row] * toHub.length;
      for (let column = firstColumn; column < endColumn; column++) {
        if (packages[row * columns + column] === 0) continue;
        const inHand =
          promised[first + destinations[column]] - before - (onlyLine === NONE ? fromHub[destinations[column]] : 0);
        if (inHand > most) most = inHand;
        cells[count] = row * columns + column;
        hours[count++] = inHand;
      }
    }
    this.count = count;
    return most;
  }

  /** Adds to `timely` each cell last measured that has the time for any of these ways, and then the slowest that it can take. */
  listTimely(ways: readonly { readonly hours: number }[], wayCount: number): void {
    const { cells, hours, count } = this;
    if (this.timelyLength + 2 * count > this.timely.length) {
      const longer = new Int32Array(4 * (this.timelyLength + 2 * count));
      longer.set(this.timely);
      this.timely = longer;
    }
    for (let at = 0; at < count; at++) {
      let slowest = wayCount;
      while (slowest > 0 && ways[slowest - 1].hours <= hours[at]) slowest--;
      if (slowest === wayCount) continue;
      this.timely[this.timelyLength++] = cells[at];
      this.timely[this.timelyLength++] = slowest;
    }
  }
}
