import { contours } from 'd3-contour';
import type { PricedPositions } from '../location/rehoming';
import { coordinatesOf, flatten, unflatten, type LongitudeLatitude } from '../network/mercator';
import type { Position } from '../network/network';
import { cellPosition, filledIn, gridOver, gridPosition, isOnEdge, type Grid } from './grid';
import { contourLevels } from './levels';

/** Polygons, each an outer ring and its holes. */
export type Region = LongitudeLatitude[][][];

export interface PricedPoint {
  readonly position: Position;
  readonly change: number;
}

/** What a hub at each place would change a day's network cost by. */
export interface Contour {
  readonly levels: readonly number[];
  /** To be painted in order, each over the last: everywhere, then where the change is at least each level. */
  readonly regions: readonly Region[];
  /** Where the hub would serve no terminal. */
  readonly idle: Region;
  /** Too far from the network to be priced. */
  readonly outside: Region;
  /** The cheapest place found where the hub serves a terminal. */
  readonly best?: PricedPoint;
  readonly pricedPoints: number;
  /** From 0 to 1. */
  readonly done: number;
}

export interface ContourOptions {
  readonly sites: readonly Position[];
  readonly isLand: (position: Position) => boolean;
  readonly price: (positions: readonly Position[]) => PricedPositions;
  /** Where the hub stands now, for a move: the best place is never worse. */
  readonly start?: Position;
  readonly points: number;
}

/** Every fourth row and column, then every second, then all. */
const STRIDES = [4, 2, 1];
const BATCH = 250;
const REFINEMENTS = 4;
/** In square cells: twice the area that leaving out a point of a ring may change. */
const LEAST_BEND = 0.04;

/**
 * Prices a grid from coarse to fine. It pauses after every batch of points, so that it can be given up,
 * and gives a picture after each pass.
 */
export function* priceContour(options: ContourOptions): Generator<Contour | undefined, void> {
  const grid = gridOver(options.sites, options.isLand, options.points);
  const change = new Float64Array(grid.remoteness.length).fill(NaN);
  const idle = change.slice();
  let best: PricedPoint | undefined;
  let pricedPoints = 0;

  const price = (positions: readonly Position[]): PricedPositions => {
    const priced = options.price(positions);
    positions.forEach((position, point) => {
      const better = !priced.servesNobody[point] && priced.change[point] < (best?.change ?? Infinity);
      if (better) best = { position, change: priced.change[point] };
    });
    return priced;
  };

  if (options.start) price([options.start]);
  for (const stride of STRIDES) {
    const isDue = (cell: number): boolean =>
      Number.isNaN(change[cell]) &&
      (cell % grid.columns) % stride === 0 &&
      Math.floor(cell / grid.columns) % stride === 0;
    const due = grid.points.filter(isDue);
    for (let first = 0; first < due.length; first += BATCH) {
      if (first > 0) yield undefined;
      const cells = due.slice(first, first + BATCH);
      const priced = price(cells.map((cell) => cellPosition(grid, cell)));
      cells.forEach((cell, point) => ([change[cell], idle[cell]] = [priced.change[point], priced.servesNobody[point]]));
      pricedPoints += cells.length;
    }
    for (let round = 1; stride === 1 && best && round <= REFINEMENTS; round++) {
      price(ringAround(best.position, grid.step / 2 ** round).filter(options.isLand));
    }
    const done = stride === 1 ? 1 : Math.min(0.99, pricedPoints / grid.points.length);
    if (pricedPoints > 0 || stride === 1) yield { ...draw(grid, change, idle), best, pricedPoints, done };
  }
}

function ringAround(centre: Position, step: number): Position[] {
  const [x, y] = flatten(centre);
  return Array.from({ length: 8 }, (_, eighth) => (eighth * Math.PI) / 4).map((angle) =>
    unflatten([x + step * Math.cos(angle), y + step * Math.sin(angle)]),
  );
}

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

function draw(grid: Grid, change: Float64Array, idle: Float64Array): Omit<Contour, 'best' | 'pricedPoints' | 'done'> {
  const tracer = contours().size([grid.columns, grid.rows]);
  const atLeast = (values: Float64Array, level: number): Region =>
    tracer
      .contour(values as unknown as number[], level)
      .coordinates.map((polygon) =>
        polygon.map((ring) => straightened(ring).map(([x, y]) => coordinatesOf(gridPosition(grid, x - 0.5, y - 0.5)))),
      );
  // The saving of a hub that serves nobody would otherwise seep into the places around.
  const serving = change.map((value, cell) => (idle[cell] ? NaN : value));
  const levels = contourLevels([...serving].filter((value) => !Number.isNaN(value)));
  // The bands stop a cell short of the grid's edge, so that `outside` covers their own edges wholly.
  const inset = (values: Float64Array): Float64Array =>
    filledIn(grid, values).map((value, cell) => (isOnEdge(grid, cell) ? -Infinity : value));
  const field = inset(serving);
  return {
    levels,
    regions: [-Number.MAX_VALUE, ...levels].map((level) => atLeast(field, level)),
    idle: atLeast(inset(idle), 0.5),
    outside: atLeast(grid.remoteness, 1),
  };
}
