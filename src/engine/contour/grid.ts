import { flatten, flattenNear, unflatten, unwrapped, wrapped, type FlatPoint } from '../network/mercator';
import type { Position } from '../network/network';
import { abroadFrom, isLand as isOnLand } from './landMask';

/** A square grid on the map over a network's territory. Cells run in rows from the north-west. */
export interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly corner: FlatPoint;
  readonly step: number;
  /** For each cell, how far it is from the nearest site. Over 1 is outside the territory. */
  readonly remoteness: Float64Array;
  /** The cells to price: on land, in the territory. */
  readonly points: readonly number[];
  /** On a finer lattice, 1 in the countries that the network does not serve. */
  readonly abroad?: Lattice & { readonly cells: Uint8Array };
}

/** The territory reaches beyond each site by a share of the network's span: more with few sites, to fill the gaps. */
const LEAST_REACH = 0.11;
const MOST_REACH = 0.3;
const LEAST_SPAN = 0.001;
const TRIAL_CELLS_ACROSS = 48;
const MOST_CELLS_ACROSS = 260;
const POINTS = 3000;
/** Enough to even out the gaps between every fifth row and column. */
const RELAXATIONS = 16;

/** Across the antimeridian its longitudes run on past 180, so that shapes stay whole. */
export function gridPosition({ corner, step }: Pick<Grid, 'corner' | 'step'>, column: number, row: number): Position {
  return unflatten([corner[0] + column * step, corner[1] + row * step]);
}

/** The grid of a worldwide network laps the globe. Only what lies within half a turn of this longitude counts. */
export const middleLongitude = (grid: Lattice): number => gridPosition(grid, grid.columns / 2, 0).longitude;

/** To five decimals, about a metre: so a place that is written down is the very one that was priced. */
export function cellPosition(grid: Grid, cell: number): Position {
  const { latitude, longitude } = wrapped(gridPosition(grid, cell % grid.columns, Math.floor(cell / grid.columns)));
  return { latitude: Math.round(1e5 * latitude) / 1e5, longitude: Math.round(1e5 * longitude) / 1e5 };
}

export function nearestCell({ corner, step, columns }: Grid, position: Position): number {
  const [column, row] = flattenNear(position, corner[0] + (step * columns) / 2).map((along, axis) =>
    Math.round((along - corner[axis]) / step),
  );
  return row * columns + column;
}

export function isOnEdge({ columns, rows }: Grid, cell: number): boolean {
  return cell < columns || cell >= columns * (rows - 1) || cell % columns === 0 || cell % columns === columns - 1;
}

/** A grid with about `wanted` points, or fewer where land is very scarce. */
export function gridOver(sites: readonly Position[], isLand: (position: Position) => boolean, wanted = POINTS): Grid {
  const flat = unwrapped(sites).map(flatten);
  const [west, north] = [0, 1].map((axis) => Math.min(...flat.map((point) => point[axis])));
  const [east, south] = [0, 1].map((axis) => Math.max(...flat.map((point) => point[axis])));
  const span = Math.max(east - west, south - north, LEAST_SPAN);
  const reach = Math.min(MOST_REACH, Math.max(LEAST_REACH, 1 / Math.sqrt(sites.length))) * span;

  const layOut = (step: number): Grid => {
    const margin = reach + 2 * step;
    const corner = [west - margin, north - margin] as const;
    const [columns, rows] = [east - west, south - north].map((length) => Math.ceil((length + 2 * margin) / step) + 1);
    const remoteness = new Float64Array(columns * rows).fill(2);
    const around = Math.ceil(margin / step);
    // The land mask is coarser than a small island or a harbour, so the cell of a site counts as land.
    const settled = new Set<number>();
    for (const [x, y] of flat) {
      const [across, down] = [(x - corner[0]) / step, (y - corner[1]) / step];
      const [middleColumn, middleRow] = [Math.round(across), Math.round(down)];
      if (!isLand(wrapped(unflatten([x, y])))) settled.add(middleRow * columns + middleColumn);
      for (let row = Math.max(0, middleRow - around); row <= Math.min(rows - 1, middleRow + around); row++) {
        const last = Math.min(columns - 1, middleColumn + around);
        for (let column = Math.max(0, middleColumn - around); column <= last; column++) {
          const away = (Math.sqrt((column - across) ** 2 + (row - down) ** 2) * step) / reach;
          if (away < remoteness[row * columns + column]) remoteness[row * columns + column] = away;
        }
      }
    }
    const grid = { columns, rows, corner, step, remoteness, points: [] };
    const counts = (cell: number): boolean =>
      Math.abs((cell % columns) - columns / 2) * step <= 0.5 && (settled.has(cell) || isLand(cellPosition(grid, cell)));
    return { ...grid, points: [...remoteness.keys()].filter((cell) => remoteness[cell] <= 1 && counts(cell)) };
  };

  const trial = layOut(span / TRIAL_CELLS_ACROSS);
  return layOut(Math.max(span / MOST_CELLS_ACROSS, trial.step * Math.sqrt(trial.points.length / wanted)));
}

/** A border is drawn from this many cells to each of the grid's. */
const BORDER_DETAIL = 3;

/** The grid over the land of `landMask.ts`, kept to the network's country where it has just one. */
export function gridOnLand(sites: readonly Position[], mask: Uint8Array): Grid {
  const isAbroad = abroadFrom(mask, sites);
  const grid = gridOver(sites, (position) => isOnLand(mask, position) && !isAbroad?.(position));
  if (!isAbroad) return grid;
  const [columns, rows] = [grid.columns, grid.rows].map((count) => count * BORDER_DETAIL);
  const fine = { corner: grid.corner, step: grid.step / BORDER_DETAIL, columns, rows };
  const cells = new Uint8Array(columns * rows).map((_, cell) =>
    Number(isAbroad(gridPosition(fine, cell % columns, Math.floor(cell / columns)))),
  );
  return { ...grid, abroad: { ...fine, cells } };
}

/** Gives each cell that is NaN the mean of its neighbours, working outwards from the known ones. */
export function filledIn({ columns, rows }: Grid, known: Float64Array): Float64Array {
  const values = known.slice();
  const reached = Uint8Array.from(known, (value) => Number(!Number.isNaN(value)));
  const forEachNeighbour = (cell: number, visit: (other: number) => void): void => {
    if (cell % columns > 0) visit(cell - 1);
    if (cell % columns < columns - 1) visit(cell + 1);
    if (cell >= columns) visit(cell - columns);
    if (cell < columns * (rows - 1)) visit(cell + columns);
  };
  let [sum, count] = [0, 0];
  const addUp = (source: number): void => {
    if (Number.isNaN(values[source])) return;
    sum += values[source];
    count++;
  };
  const meanAround = (cell: number): number => {
    sum = count = 0;
    forEachNeighbour(cell, addUp);
    return sum / count;
  };
  for (let front = [...values.keys()].filter((cell) => reached[cell]); front.length > 0;) {
    const next: number[] = [];
    const reach = (cell: number): void => {
      if (!reached[cell]) next.push(cell);
      reached[cell] = 1;
    };
    for (const cell of front) forEachNeighbour(cell, reach);
    next.map(meanAround).forEach((mean, index) => (values[next[index]] = mean));
    front = next;
  }
  return values;
}

/** Each cell counts for half, and its four neighbours for the rest. The grid's edge stays as it is. */
export function softened({ columns, rows }: Lattice, values: Float64Array): Float64Array {
  const soft = values.slice();
  for (let row = 1; row < rows - 1; row++) {
    for (let cell = row * columns + 1, end = cell + columns - 2; cell < end; cell++) {
      const around = values[cell - 1] + values[cell + 1] + values[cell - columns] + values[cell + columns];
      soft[cell] = values[cell] / 2 + around / 8;
    }
  }
  return soft;
}

/** A smooth surface through the cells that are not NaN. */
export function interpolated(grid: Grid, known: Float64Array): Float64Array {
  let values = filledIn(grid, known);
  for (let round = 0; round < RELAXATIONS; round++) {
    values = softened(grid, values);
    for (let cell = 0; cell < known.length; cell++) if (!Number.isNaN(known[cell])) values[cell] = known[cell];
  }
  return values;
}

/** The points of a grid, without what is known of them. */
export type Lattice = Pick<Grid, 'corner' | 'step' | 'columns' | 'rows'>;
