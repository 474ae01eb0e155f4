// With a price on lateness, the packages on one load are no longer alike: each shipment has its own time in hand.
import type { Model } from '../network/model';
import { PairClock } from './pairClock';
import { NONE, PATH_COUNT, type PairLayout } from './pairLayout';
import type { PairLateness } from './pairProblem';

/** For each cell: two paths for its row's load, two for its column's, and four for its own. */
const ROUTES = 8;

function routeOf({ rows, lines }: PairLayout, load: number, path: number, cell: number): number {
  return ROUTES * cell + (load >= lines ? PATH_COUNT + path : (load < rows ? 0 : 2) + Math.sign(path));
}

/** What one package of a cell saves in lateness by riding a load on a path. It is negative where that is slower. */
export function latenessSaving(layout: PairLayout, load: number, path: number, cell: number): number {
  const { lateness } = layout.problem;
  return lateness?.daysSaved ? lateness.price * lateness.daysSaved[routeOf(layout, load, path, cell)] : 0;
}

const NO_CELLS: readonly number[] = [];

/** The cells whose lateness a load can change, those that gain most first. */
export function urgentCells({ problem }: PairLayout, load: number): readonly number[] {
  return problem.lateness?.urgent?.get(load) ?? NO_CELLS;
}

/** Each cell's days late on the default loads, kept between calls. */
let byDefault = new Int32Array(1024);

export function pairLateness(model: Model, layout: PairLayout): PairLateness {
  const { rows, lines, columns } = layout;
  const { packages } = layout.problem;
  const price = model.parameters.late_cost;
  const clock = new PairClock(model, layout);
  if (byDefault.length < layout.cells) byDefault = new Int32Array(layout.cells);
  const packageDays = clock.timeDefaultLoads(byDefault);
  let changes: { daysSaved: Int32Array; urgent: Map<number, number[]> } | undefined;

  for (const load of layout.possibleLoads()) {
    const paths = layout.paths(load);
    const ownRow = layout.originLine(load);
    const ownColumn = layout.destinationLine(load);
    const firstRow = Math.max(0, ownRow);
    const firstColumn = Math.max(rows, ownColumn);
    // A path gains the same hours for all the load's cells. Nearly always it does gain, and only late cells need timing.
    const usualHours = clock.hours(firstRow, firstColumn);
    let mayBeSlower = layout.hasBuilding;
    for (const path of paths) mayBeSlower ||= clock.hours(firstRow, firstColumn, load, path) > usualHours;
    if (packageDays === 0 && !mayBeSlower) continue;
    const gains: { cell: number; days: number }[] = [];
    for (let row = firstRow, endRow = ownRow === NONE ? rows : row + 1; row < endRow; row++) {
      for (let column = firstColumn, end = ownColumn === NONE ? lines : column + 1; column < end; column++) {
        const cell = row * columns + column - rows;
        if (byDefault[cell] === 0 && !(mayBeSlower && packages[cell] > 0)) continue;
        for (const path of paths) {
          const days = byDefault[cell] - clock.daysLate(row, column, load, path);
          if (days === 0) continue;
          changes ??= { daysSaved: new Int32Array(ROUTES * layout.cells), urgent: new Map() };
          changes.daysSaved[routeOf(layout, load, path, cell)] = days;
          if (gains.at(-1)?.cell === cell) gains[gains.length - 1].days += days;
          else gains.push({ cell, days });
        }
      }
    }
    if (gains.length === 0) continue;
    const cells = gains.sort((one, other) => other.days - one.days).map(({ cell }) => cell);
    changes?.urgent.set(load, cells);
  }
  return { price, byDefault: price * packageDays, daysSaved: changes?.daysSaved, urgent: changes?.urgent };
}

type Counts = (pathOrCell: number) => number;

/**
 * The lateness that a load saves, given its `trailers` by path and its `riders` by cell. On several paths, the faster
 * trailers take those who gain most by it, as far as the factor allows.
 */
export function latenessSaved(layout: PairLayout, load: number, trailers: Counts, riders: Counts): number {
  const cells = urgentCells(layout, load);
  let [only, pathCount, saved] = [0, 0, 0];
  for (let path = 0; path < PATH_COUNT; path++) {
    if (trailers(path) > 0) [only, pathCount] = [path, pathCount + 1];
  }
  if (pathCount > 1 && cells.length > 0)
    shareAmongPaths(layout, load, trailers, riders, (path, cell, packages) => {
      saved += packages * latenessSaving(layout, load, path, cell);
    });
  else if (pathCount === 1) for (const cell of cells) saved += riders(cell) * latenessSaving(layout, load, only, cell);
  return saved;
}

/** Visits the packages that ride on each path, so that the load saves the most lateness. */
export function shareAmongPaths(
  layout: PairLayout,
  load: number,
  trailers: Counts,
  riders: Counts,
  visit: (path: number, cell: number, packages: number) => void,
): void {
  const { trailerCapacity, minimumLoad } = layout.problem;
  const saving = (path: number, cell: number): number => latenessSaving(layout, load, path, cell);
  const speedOf = (path: number): number =>
    urgentCells(layout, load).reduce((sum, cell) => sum + saving(path, cell), 0);
  const paths = layout.paths(load).filter((path) => trailers(path) > 0);
  paths.sort((one, other) => speedOf(other) - speedOf(one));
  const waiting = layout.cellsOf(load).map((cell) => ({ cell, packages: riders(cell), gain: 0 }));
  let packagesLeft = waiting.reduce((sum, { packages }) => sum + packages, 0);
  let trailersLeft = paths.reduce((sum, path) => sum + trailers(path), 0);
  paths.forEach((path, rank) => {
    trailersLeft -= trailers(path);
    const least = Math.max(minimumLoad * trailers(path), packagesLeft - trailerCapacity * trailersLeft);
    const most = Math.min(trailerCapacity * trailers(path), packagesLeft - minimumLoad * trailersLeft);
    for (const rider of waiting) rider.gain = saving(path, rider.cell) - saving(paths[rank + 1] ?? path, rider.cell);
    let taken = 0;
    for (const rider of waiting.sort((one, other) => other.gain - one.gain)) {
      const packages = Math.min(rider.packages, (rider.gain >= 0 ? Math.max(least, most) : least) - taken);
      if (packages <= 0) continue;
      visit(path, rider.cell, packages);
      rider.packages -= packages;
      taken += packages;
    }
    packagesLeft -= taken;
  });
}
