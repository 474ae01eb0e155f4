// The land around a network's terminals, in bands by a figure of the nearest terminal.
import { perObject } from '../memoise';
import { flatten, flattenNear, unwrapped } from '../network/mercator';
import type { Position } from '../network/network';
import { regionAtLeast, type Region } from './contour';
import { softened, type Lattice } from './grid';

/** Along the network's longer side. */
const CELLS = 260;
/** A terminal's area reaches as far as this share of the terminals have their nearest neighbour. */
const REACH_QUANTILE = 0.97;
/** The least and the most reach, as shares of the network's longer side. */
const REACH = { least: 0.03, most: 0.15 };

/** For each cell, its nearest terminal, or -1 where none is in reach. */
const nearestTerminals = perObject((terminals: readonly Position[]): Lattice & { readonly nearest: Int16Array } => {
  const longitudes = unwrapped(terminals).map(({ longitude }) => longitude);
  const [middle] = flatten({ latitude: 0, longitude: (Math.min(...longitudes) + Math.max(...longitudes)) / 2 });
  const points = terminals.map((terminal) => flattenNear(terminal, middle));
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [width, height] = [xs, ys].map((values) => Math.max(...values) - Math.min(...values));
  const side = Math.max(width, height, 1e-5);
  const gaps = points
    .map(([x, y], own) =>
      Math.min(side, ...xs.map((_, at) => (at === own ? side : Math.hypot(xs[at] - x, ys[at] - y)))),
    )
    .toSorted((one, other) => one - other);
  const usual = gaps[Math.floor(REACH_QUANTILE * (gaps.length - 1))];
  const reach = Math.min(REACH.most * side, Math.max(REACH.least * side, usual));
  const step = side / CELLS;
  const rim = reach + 3 * step;
  const corner = [Math.min(...xs) - rim, Math.min(...ys) - rim] as const;
  const [columns, rows] = [width, height].map((length) => Math.ceil((length + 2 * rim) / step) + 1);
  const nearest = new Int16Array(columns * rows).fill(-1);
  const closest = new Float64Array(nearest.length).fill((reach / step) ** 2);
  const span = Math.ceil(reach / step);
  points.forEach(([east, south], terminal) => {
    const [x, y] = [(east - corner[0]) / step, (south - corner[1]) / step];
    for (let row = Math.round(y) - span; row <= y + span; row++) {
      for (let column = Math.round(x) - span; column <= x + span; column++) {
        const squared = (column - x) ** 2 + (row - y) ** 2;
        if (squared >= closest[row * columns + column]) continue;
        closest[row * columns + column] = squared;
        nearest[row * columns + column] = terminal;
      }
    }
  });
  return { corner, step, columns, rows, nearest };
});

/** To be painted in order, each over the last: where the nearest terminal's band is at least 0, at least 1, and so on. */
export function serviceAreas(terminals: readonly Position[], bandOf: ArrayLike<number>, bandCount: number): Region[] {
  const grid = nearestTerminals(terminals);
  return Array.from({ length: bandCount }, (_, band) => {
    const isIn = Float64Array.from(grid.nearest, (terminal) => Number(terminal >= 0 && bandOf[terminal] >= band));
    return regionAtLeast(grid, softened(grid, isIn), 0.5);
  });
}
