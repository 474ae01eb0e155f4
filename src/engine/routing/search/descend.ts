import { NONE } from '../pairLayout';
import { Taking, type LoadingDock } from './loadingDock';

/** Savings smaller than this are rounding. */
export const LEAST_SAVING = 1e-6;

const MOST_MISSES = 2;

/** Adds or removes whichever trailers save most, a truck's worth at a time, until none do. `barred` is left alone. */
export function descend(dock: LoadingDock, loads: readonly number[], barred: number = NONE): void {
  const { ledger, journal, layout, grid } = dock;
  const { trailerCapacity, trailersPerTruck, minimumLoad } = layout.problem;
  const { priceOfPath } = ledger;
  let missed = NONE;
  for (let misses = 0; misses < MOST_MISSES;) {
    let bestPrice = -LEAST_SAVING;
    let bestLoad = NONE;
    let bestPath = 0;
    let bestCount = 0;
    for (let index = 0; index < loads.length; index++) {
      const load = loads[index];
      if (load === barred || load === missed) continue;
      const trailers = ledger.trailers(load);
      const packages = ledger.packages(load);
      const reach = packages + withinReach(dock, loads, load);
      const paths = layout.paths(load);
      for (let count = -Math.min(trailers, trailersPerTruck); count <= trailersPerTruck; count++) {
        if (count === 0) continue;
        const after = trailers + count;
        if (count > 0 && (reach < minimumLoad * after || reach <= trailerCapacity * (after - 1))) break;
        ledger.priceChange(load, count, Math.min(count > 0 ? reach : packages, trailerCapacity * after) - packages);
        for (let choice = 0; choice < paths.length; choice++) {
          const path = paths[choice];
          if (priceOfPath[path] >= bestPrice || ledger.trailersOnPath(load, path) + count < 0) continue;
          bestPrice = priceOfPath[path];
          bestLoad = load;
          bestPath = path;
          bestCount = count;
        }
      }
    }
    if (bestLoad === NONE) return;

    const mark = journal.length;
    const before = ledger.cost;
    if (bestCount < 0) dock.removeTrailers(bestLoad, bestPath, -bestCount);
    else {
      // A very large flow goes half at a time, so that the steps grow only with the logarithm of its size.
      const free = bestLoad < layout.lines ? grid.freeInLine(bestLoad) : grid.free(bestLoad - layout.lines);
      const trucks = Math.floor(free / (2 * trailerCapacity * trailersPerTruck));
      dock.addTrailers(bestLoad, bestPath, trucks > 1 ? trucks * trailersPerTruck : bestCount, Taking.toReachFactor);
      if (trucks > 1 && ledger.cost > before - LEAST_SAVING) {
        journal.rewind(mark);
        dock.addTrailers(bestLoad, bestPath, bestCount, Taking.toReachFactor);
      }
    }
    if (ledger.cost > before - LEAST_SAVING) {
      journal.rewind(mark);
      missed = bestLoad;
      misses++;
    }
  }
}

/** An estimate of the packages that a load could gain at no other load's expense. */
function withinReach({ grid, layout }: LoadingDock, loads: readonly number[], load: number): number {
  const { lines, rows } = layout;
  if (load >= lines) {
    const cell = load - lines;
    const row = layout.originLine(load);
    const column = layout.destinationLine(load);
    return (
      grid.free(cell) +
      Math.min(grid.held(row, cell), grid.freeInLine(row)) +
      Math.min(grid.held(column, cell), grid.freeInLine(column))
    );
  }
  let reach = grid.freeInLine(load);
  const end = load < rows ? lines : rows;
  for (let index = 0; index < loads.length && loads[index] < end; index++) {
    const across = loads[index];
    if (across < rows === load < rows) continue;
    const held = grid.held(across, grid.cellAt(load, across));
    if (held > 0) reach += Math.min(held, grid.freeInLine(across));
  }
  return reach;
}
