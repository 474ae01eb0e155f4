import { InputError } from '../../engine/inputError';
import { isWeekday, WEEKDAYS, type FreightDay } from '../../engine/network/history';
import type { Shipments } from '../../engine/network/network';
import { FlowRounding } from '../../engine/network/rounding';
import { measurer, type Measures } from './freightMeasures';
import type { PairRows } from './pairRows';
import { checkDayCount } from './rowDays';

/** A table of freight with each row's cell in the matrix of terminals, or -1 for a row that does not enter the network. */
export interface Flows {
  readonly pairs: PairRows;
  readonly cells: Int32Array;
  /** What each amount is divided by. */
  readonly daysCovered: number;
  readonly measures: Measures;
}

function datesOf(tables: readonly Flows[]): string[] {
  const dates = [...new Set(tables.flatMap(({ pairs }) => pairs.dates))];
  checkDayCount(tables.length === 1 ? tables[0].pairs.table.sheet.label : 'These files', dates.length);
  if (dates.every(isWeekday)) return WEEKDAYS.filter((weekday) => dates.includes(weekday));
  const mixed = tables.find(({ pairs }) => pairs.dates.some(isWeekday));
  if (!mixed) return dates.sort();
  throw new InputError(
    `${mixed.pairs.table.sheet.label} gives freight by weekday, and other freight has dates. Keep one of the two.`,
  );
}

/** For a table, the rows of a date. An undated table has all its rows on every date. */
export function rowsByDate({ dates, day, count }: PairRows): (date: string) => Uint32Array {
  const starts = new Uint32Array(Math.max(1, dates.length) + 1);
  for (let pair = 0; pair < count; pair++) starts[day[pair] + 1]++;
  for (let at = 1; at < starts.length; at++) starts[at] += starts[at - 1];
  const next = starts.slice();
  const rows = new Uint32Array(count);
  for (let pair = 0; pair < count; pair++) rows[next[day[pair]]++] = pair;
  return (date) => {
    const at = dates.length > 0 ? dates.indexOf(date) : 0;
    return at < 0 ? rows.subarray(0, 0) : rows.subarray(starts[at], starts[at + 1]);
  };
}

/**
 * The freight of each date that has any, and how many flows had a fraction. What rounding takes from a pair of terminals
 * on one day is owed to it on the next, so that neither the total nor a small flow is lost over the days.
 */
export function freightDaysOf(
  tables: readonly Flows[],
  order: readonly number[],
  checkFlow: (flow: number, table: Flows, pair: number) => void,
): { days: FreightDay[]; rounded: number } {
  const terminalCount = order.length;
  const rowsOn = tables.map(({ pairs }) => rowsByDate(pairs));
  const flows = new Float64Array(terminalCount ** 2);
  const rounding = new FlowRounding(order, { overDays: true });
  const measured = measurer(tables, terminalCount);
  const days: FreightDay[] = [];
  let rounded = 0;
  for (const date of datesOf(tables)) {
    const used: number[] = [];
    tables.forEach((table, at) => {
      for (const pair of rowsOn[at](date)) {
        const cell = table.cells[pair];
        if (cell < 0) continue;
        if (flows[cell] === 0) used.push(cell);
        checkFlow((flows[cell] += table.pairs.amount[pair] / table.daysCovered), table, pair);
      }
    });
    if (used.length === 0) continue;
    const cells = new Uint32Array(used).sort();
    rounded += rounding.round(flows, cells);
    // Plain loops: a typed array's own `filter` and `map` take several times as long, which shows in a year of rows.
    let count = 0;
    for (const cell of cells) if (flows[cell] > 0) count++;
    const shipments: Shipments = {
      origin: new Uint16Array(count),
      destination: new Uint16Array(count),
      packages: new Int32Array(count),
    };
    let packages = 0;
    for (let at = 0, row = 0; at < cells.length; at++) {
      const cell = cells[at];
      if (flows[cell] === 0) continue;
      shipments.origin[row] = cell / terminalCount;
      shipments.destination[row] = cell % terminalCount;
      packages += shipments.packages[row++] = flows[cell];
      flows[cell] = 0;
    }
    days.push({ date, shipments: measured(shipments, (table) => rowsOn[table](date)), packages });
  }
  return { days, rounded };
}
