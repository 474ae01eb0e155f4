import { unwrapped } from '../network/mercator';
import type { Network } from '../network/network';

const MOST_LINES = 60;
const STEPS_IN_DEGREES = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10];

/** The packages whose two ends lie on either side of a line. A terminal on the line counts as beyond it. */
export interface Crossing {
  /** Longitudes run on past 180 where the network spans the antimeridian. */
  readonly degrees: number;
  /** Northward or eastward. */
  readonly rising: number;
  readonly falling: number;
}

/** The flow across evenly spaced lines, from just short of the first terminal to just past the last. */
export function crossings({ terminals, shipments }: Network, axis: 'latitude' | 'longitude'): Crossing[] {
  if (terminals.length === 0) return [];
  const degrees = unwrapped(terminals).map((terminal) => terminal[axis]);
  const least = Math.min(...degrees);
  const most = Math.max(...degrees);
  const step = STEPS_IN_DEGREES.find((size) => size * MOST_LINES >= most - least)!;
  const lineBelow = (value: number): number => Math.floor(value / step + 1e-9);
  const firstLine = lineBelow(least);
  const firstPast = degrees.map((value) => lineBelow(value) + 1 - firstLine);

  const risingChange = new Float64Array(lineBelow(most) + 2 - firstLine);
  const fallingChange = risingChange.slice();
  shipments.packages.forEach((packages, shipment) => {
    const start = firstPast[shipments.origin[shipment]];
    const end = firstPast[shipments.destination[shipment]];
    const change = start < end ? risingChange : fallingChange;
    change[Math.min(start, end)] += packages;
    change[Math.max(start, end)] -= packages;
  });
  let rising = 0;
  let falling = 0;
  return Array.from(risingChange, (change, line) => ({
    degrees: Number(((firstLine + line) * step).toFixed(3)),
    rising: (rising += change),
    falling: (falling += fallingChange[line]),
  }));
}
