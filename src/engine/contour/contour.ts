import { contours } from 'd3-contour';
import type { LongitudeLatitude } from '../network/mercator';
import { filledIn, gridPosition, isOnEdge, middleLongitude, softened, type Lattice } from './grid';
import { contourLevels } from './levels';
import type { Survey } from './survey';

/** Polygons, each an outer ring and its holes. */
export type Region = LongitudeLatitude[][][];

/** A survey as bands. */
export interface Contour {
  readonly levels: readonly number[];
  /** To be painted in order, each over the last: everywhere, then where the change is at least each level. */
  readonly regions: readonly Region[];
  /** Where the hub would serve no terminal. */
  readonly idle: Region;
  /** Too far from the network to be priced, in another country, or no place for a hub. */
  readonly outside: Region;
  /** Ever further from the network, short of `outside`: each veils the bands a little more. */
  readonly fringes: readonly Region[];
  /** Until then the bands give the lie of the land, and the levels are not to be quoted. */
  readonly isComplete: boolean;
}

/** In square cells: twice the area that leaving out a point of a ring may change. */
const LEAST_BEND = 0.04;

/** Leaves out the points that lie in line with their neighbours: they are most of a ring, and slow to cut into triangles. */
function straightened(ring: readonly number[][]): number[][] {
  const kept = [ring[0]];
  for (let point = 1; point < ring.length - 1; point++) {
    const [[fromX, fromY], [x, y], [toX, toY]] = [kept[kept.length - 1], ring[point], ring[point + 1]];
    const twiceTheArea = Math.abs((x - fromX) * (toY - fromY) - (y - fromY) * (toX - fromX));
    if (twiceTheArea > LEAST_BEND) kept.push(ring[point]);
  }
  return kept.length < 3 ? [...ring] : [...kept, ring[0]];
}

export function regionAtLeast(grid: Lattice, values: Float64Array, level: number): Region {
  const middle = middleLongitude(grid);
  const coordinatesAt = ([x, y]: readonly number[]): LongitudeLatitude => {
    const { longitude, latitude } = gridPosition(grid, x - 0.5, y - 0.5);
    return [Math.max(middle - 180, Math.min(middle + 180, longitude)), latitude];
  };
  return contours()
    .size([grid.columns, grid.rows])
    .contour(values as unknown as number[], level)
    .coordinates.map((polygon) => polygon.map((ring) => straightened(ring).map(coordinatesAt)));
}

/** The degrees by which to shift copies of a region, so that all of it appears between -180 and 180. */
export function shiftsIntoWorld(region: Region): number[] {
  const reaches = (way: number): boolean => region.some(([ring]) => ring.some(([longitude]) => way * longitude > 180));
  return [0, ...[1, -1].filter(reaches).map((way) => -360 * way)];
}

export const shifted = (region: Region, degrees: number): Region =>
  degrees === 0
    ? region
    : region.map((polygon) => polygon.map((ring) => ring.map(([east, north]) => [east + degrees, north])));

/** Shares of the network's reach. */
const FRINGES = [0.52, 0.6, 0.68, 0.76, 0.84, 0.92];

/** `offset` is added to every change: in a what-if, its own change from the baseline. */
export function drawContour({ grid, change, idle, isComplete }: Survey, offset: number): Contour {
  // The saving of a hub that serves nobody would otherwise seep into the places around.
  const serving = change.map((value, cell) => (idle[cell] === 0 && value < Infinity ? value + offset : NaN));
  // Whole trucks make neighbouring points differ by luck, which would break the bands into specks.
  const field = softened(grid, softened(grid, filledIn(grid, serving)));
  const levels = contourLevels([...field].filter((_, cell) => !Number.isNaN(serving[cell])));
  // The bands stop a cell short of the grid's edge, so that `outside` covers their own edges wholly.
  const inset = (values: Float64Array): Float64Array =>
    values.map((value, cell) => (isOnEdge(grid, cell) ? -Infinity : value));
  const bands = inset(field);
  const remoteness = grid.remoteness.map((away, cell) => (change[cell] === Infinity ? 2 : away));
  const { abroad } = grid;
  return {
    levels,
    regions: [-Number.MAX_VALUE, ...levels].map((level) => regionAtLeast(grid, bands, level)),
    idle: regionAtLeast(grid, inset(softened(grid, filledIn(grid, idle))), 0.5),
    outside: [
      ...regionAtLeast(grid, remoteness, 1),
      ...(abroad ? regionAtLeast(abroad, softened(abroad, Float64Array.from(abroad.cells)), 0.5) : []),
    ],
    fringes: FRINGES.map((away) => regionAtLeast(grid, grid.remoteness, away)),
    isComplete,
  };
}
