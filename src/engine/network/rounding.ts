// Controlled rounding of freight to whole packages.
import { seededRandom, type Random } from '../random';

/** A fraction this close to a whole number is an error of floating point. */
const TOLERANCE = 1e-8;
const NONE = -1;

const isWhole = (fraction: number): boolean => fraction < TOLERANCE || fraction > 1 - TOLERANCE;

/** The terminals' indexes in order of id, which is the same however the rows of a file were ordered. */
export function orderById(terminals: readonly { readonly id: string }[]): number[] {
  return [...terminals.keys()].sort((first, second) => (terminals[first].id < terminals[second].id ? -1 : 1));
}

/**
 * Rounds matrices of flows, `flows[origin * terminalCount + destination]`. Each flow, each terminal's sending and each
 * terminal's receiving goes to the whole number just under or just over it, and the total to the nearest. A flow is
 * rounded up about as often as its fraction says, however thin it is.
 */
export class FlowRounding {
  private readonly rank: Int32Array;
  /** By `Fractions.key`: what the days so far lack of their exact freight. */
  private readonly owed?: Float64Array;

  /**
   * `order` lists the terminals, as `orderById` does. With `overDays`, what one matrix loses by rounding is owed to the
   * next, so that the sums over the days are kept too.
   */
  constructor(
    private readonly order: readonly number[],
    { overDays = false } = {},
  ) {
    this.rank = new Int32Array(order.length);
    order.forEach((terminal, rank) => (this.rank[terminal] = rank));
    if (overDays) this.owed = new Float64Array((order.length + 1) ** 2);
  }

  /** Rounds in place, and gives how many flows had a fraction. `cells`, if given, are all those with freight. */
  round(flows: Float64Array, cells?: ArrayLike<number>): number {
    const { order, rank, owed } = this;
    const count = order.length;
    const keys = new Uint32Array((cells ?? flows).length);
    let found = 0;
    for (let at = 0; at < keys.length; at++) {
      const cell = cells ? cells[at] : at;
      if (isWhole(flows[cell] - Math.floor(flows[cell]))) flows[cell] = Math.round(flows[cell]);
      else keys[found++] = rank[Math.floor(cell / count)] * (count + 1) + rank[cell % count];
    }
    if (found === 0) return 0;

    const cellOf = (key: number): number => order[Math.floor(key / (count + 1))] * count + order[key % (count + 1)];
    const fractions = new Fractions(count, keys.subarray(0, found).sort(), (key) => flows[cellOf(key)] % 1);
    const exact = owed && fractions.value.slice();
    fractions.round(owed);
    for (let entry = 0; entry < found; entry++) {
      const cell = cellOf(fractions.key[entry]);
      flows[cell] = Math.floor(flows[cell]) + fractions.value[entry];
    }
    exact?.forEach((value, entry) => (owed![fractions.key[entry]] += value - fractions.value[entry]));
    return found;
  }
}

/**
 * The fractions of a matrix, with one more row and column that make every line add up to a whole number. So a line with
 * one fraction has another, and a walk along rows and columns in turn must close a cycle. Adding and subtracting by turns
 * round it keeps every line's sum, and goes on until a fraction is whole.
 */
class Fractions {
  /** `row * size + column`. The last entry is the corner, which is the fraction of the total. */
  readonly key: Uint32Array;
  readonly value: Float64Array;
  private readonly size: number;
  private readonly random: Random;
  /** Lines are numbered rows first, then columns. Each has a linked list, in which entry `e` is link `2e` or `2e + 1`. */
  private readonly lineOf: Int32Array;
  private readonly firstLink: Int32Array;
  private readonly nextLink: Int32Array;

  constructor(count: number, keys: Uint32Array, fractionAt: (key: number) => number) {
    const size = (this.size = count + 1);
    const key = (this.key = new Uint32Array(keys.length + 2 * count + 1));
    const value = (this.value = new Float64Array(key.length));
    const lineOf = (this.lineOf = new Int32Array(2 * key.length));
    const sums = new Float64Array(2 * size);
    let entries = 0;
    const add = (at: number, fraction: number): void => {
      key[entries] = at;
      sums[(lineOf[2 * entries] = Math.floor(at / size))] += fraction;
      sums[(lineOf[2 * entries + 1] = size + (at % size))] += fraction;
      value[entries++] = fraction;
    };
    const lackOf = (line: number): number => Math.ceil(sums[line]) - sums[line];
    for (const at of keys) add(at, fractionAt(at));
    // Each matrix has its own draws, or like days would all be rounded the same way.
    this.random = seededRandom(sums.reduce((seed, sum) => Math.imul(seed, 31) + Math.floor(sum + TOLERANCE), entries));
    for (let line = 0; line < count; line++) {
      add(line * size + count, lackOf(line));
      add(count * size + line, lackOf(size + line));
    }
    add(size * size - 1, lackOf(count));

    this.firstLink = new Int32Array(2 * size).fill(NONE);
    this.nextLink = new Int32Array(2 * entries);
    for (let link = 2 * entries - 1; link >= 0; link--) {
      const line = lineOf[link];
      this.nextLink[link] = this.firstLink[line];
      this.firstLink[line] = link;
    }
  }

  /** Makes every value 0 or 1. Each line offers its first fractions, which keeps the cycles short. */
  round(owed?: Float64Array): void {
    const { value, lineOf } = this;
    const totalGoesUp = value.at(-1)! + (owed?.at(-1) ?? 0) >= 0.5 - TOLERANCE;
    // The links walked, and for each line on the walk the step that leaves it.
    const path = new Int32Array(2 * this.size + 1);
    const leftAt = new Int32Array(2 * this.size).fill(NONE);
    for (let start = 0; start < this.size; start++) {
      for (let line = start, length = 0; ;) {
        if (leftAt[line] === NONE) {
          const link = this.openLink(line, length > 0 ? path[length - 1] ^ 1 : NONE);
          if (link !== NONE) {
            leftAt[line] = length;
            path[length++] = link;
            line = lineOf[link ^ 1];
            continue;
          }
          if (length === 0) break;
          // Only errors of floating point leave a line with one fraction.
          value[path[length - 1] >> 1] = Math.round(value[path[length - 1] >> 1]);
        } else this.shiftRound(path, leftAt[line], length, totalGoesUp, owed);
        // The walk goes back to just before its first entry that is now whole.
        let kept = leftAt[line] === NONE ? length - 1 : leftAt[line];
        while (!isWhole(value[path[kept] >> 1])) kept++;
        while (length > kept) leftAt[(line = lineOf[path[--length]])] = NONE;
      }
    }
    for (let entry = 0; entry < value.length; entry++) value[entry] = Math.round(value[entry]);
  }

  /** The line's first link to a fraction, other than `except`. Whole entries are taken off the list on the way. */
  private openLink(line: number, except: number): number {
    const { firstLink, nextLink, value } = this;
    let link = firstLink[line];
    while (link !== NONE && isWhole(value[link >> 1])) link = nextLink[link];
    firstLink[line] = link;
    if (link === NONE || link !== except) return link;
    do link = nextLink[link];
    while (link !== NONE && isWhole(value[link >> 1]));
    return (nextLink[except] = link);
  }

  /** Raises the cycle's row links and lowers its column links, or the reverse, at odds that change no entry's mean. */
  private shiftRound(path: Int32Array, start: number, end: number, totalGoesUp: boolean, owed?: Float64Array): void {
    const { key, value } = this;
    let [up, down, claim] = [1, 1, 0];
    for (let step = start; step < end; step++) {
      const entry = path[step] >> 1;
      const sign = path[step] & 1 ? -1 : 1;
      const room = sign > 0 ? 1 - value[entry] : value[entry];
      up = Math.min(up, room);
      down = Math.min(down, 1 - room);
      if (entry === value.length - 1) claim += totalGoesUp ? sign * Infinity : -sign * Infinity;
      else if (owed) claim += sign * owed[key[entry]];
    }
    const shift = this.random() < down / (up + down) + claim ? up : -down;
    for (let step = start; step < end; step++) value[path[step] >> 1] += path[step] & 1 ? -shift : shift;
  }
}
