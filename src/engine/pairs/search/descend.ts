import { NONE } from '../pairLayout';
import { costAfterEdit, type PairEditor } from './laneLedger';
import { Taking } from './loadEditor';

/** Savings smaller than this are rounding. */
export const LEAST_SAVING = 1e-6;

/** Prices are estimates, so the best move may not save. One miss earns a try at another load; two end the descent. */
const MOST_MISSES = 2;
/** Among many loads, one round takes every move that saves at least this share of the best. */
const NEARLY_AS_GOOD = 0.9;

/** Trailers to add to a load on one path, or with a negative count to remove, and the estimated change in cost. */
interface Move {
  price: number;
  load: number;
  path: number;
  count: number;
}

const moveUnder = (price: number): Move => ({ price, load: NONE, path: 0, count: 0 });

/** Adds or removes whichever trailers save most, a truck's worth at a time, until none do. `barred` is left alone. */
export function descend(editor: PairEditor, loads: readonly number[], barred: number = NONE): void {
  let missed = NONE;
  for (let misses = 0; misses < MOST_MISSES;) {
    const best = moveUnder(-LEAST_SAVING);
    for (let index = 0; index < loads.length; index++) {
      if (loads[index] !== barred && loads[index] !== missed) lookForMove(editor, loads, loads[index], best);
    }
    if (best.load === NONE) return;
    if (tryMove(editor, best)) continue;
    missed = best.load;
    misses++;
  }
}

/** As `descend`, for so many loads that weighing them all for each single move would take too long. */
export function descendInRounds(editor: PairEditor, loads: readonly number[]): void {
  const moveOf = (load: number, under: number): Move => lookForMove(editor, loads, load, moveUnder(under));
  for (let saved = true; saved;) {
    const moves = loads.map((load) => moveOf(load, -LEAST_SAVING)).filter((move) => move.load !== NONE);
    moves.sort((first, second) => first.price - second.price);
    saved = false;
    let bar = -LEAST_SAVING;
    for (const { load, price } of moves) {
      if (price >= bar) break;
      // The moves before it may have taken its packages.
      for (let move = moveOf(load, bar); move.load !== NONE && tryMove(editor, move); move = moveOf(load, bar)) {
        if (!saved) bar = Math.min(bar, NEARLY_AS_GOOD * move.price);
        saved = true;
      }
    }
  }
}

/** Overwrites `best` where the load has a cheaper move. */
function lookForMove(editor: PairEditor, loads: readonly number[], load: number, best: Move): Move {
  const { ledger, layout, urgent } = editor;
  const { trailerCapacity, trailersPerTruck, minimumLoad } = layout.problem;
  const trailers = ledger.trailers(load);
  const packages = ledger.packages(load);
  const reach = packages + withinReach(editor, loads, load, trailerCapacity * (trailers + trailersPerTruck) - packages);
  const paths = layout.paths(load);
  for (let count = -Math.min(trailers, trailersPerTruck); count <= trailersPerTruck; count++) {
    if (count === 0) continue;
    const after = trailers + count;
    if (count > 0 && (reach < minimumLoad * after || reach <= trailerCapacity * (after - 1))) break;
    ledger.priceChange(load, count, Math.min(count > 0 ? reach : packages, trailerCapacity * after) - packages);
    for (let choice = 0; choice < paths.length; choice++) {
      const path = paths[choice];
      const price = urgent ? ledger.priceOfPath[path] - urgent.estimate(load, path, count) : ledger.priceOfPath[path];
      if (price >= best.price || ledger.trailersOnPath(load, path) + count < 0) continue;
      best.price = price;
      best.load = load;
      best.path = path;
      best.count = count;
    }
  }
  return best;
}

/** Makes the move, and takes it back unless it really saves. */
function tryMove(editor: PairEditor, { load, path, count }: Move): boolean {
  const { ledger, undoLog, layout, grid } = editor;
  const { trailerCapacity, trailersPerTruck } = layout.problem;
  const mark = undoLog.length;
  const before = ledger.cost;
  // A very large flow goes half at a time, so that the steps grow only with the logarithm of its size.
  const free = load < layout.lines ? grid.freeInLine(load) : grid.free(load - layout.lines);
  const trucks = Math.floor(free / (2 * trailerCapacity * trailersPerTruck));
  if (count === trailersPerTruck && trucks > 1) {
    editor.addTrailers(load, path, trucks * trailersPerTruck, Taking.toReachFactor);
    if (costAfterEdit(editor) < before - LEAST_SAVING) return true;
    undoLog.rewind(mark);
  }
  if (count < 0) editor.removeTrailers(load, path, -count);
  else editor.addTrailers(load, path, count, Taking.toReachFactor);
  if (costAfterEdit(editor) < before - LEAST_SAVING) return true;
  undoLog.rewind(mark);
  return false;
}

/** An estimate of the packages that a load could gain at no other load's expense; it stops counting at `enough`. */
function withinReach({ grid, layout }: PairEditor, loads: readonly number[], load: number, enough: number): number {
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
  for (let index = 0; reach < enough && index < loads.length && loads[index] < end; index++) {
    const across = loads[index];
    if (across < rows === load < rows) continue;
    const held = grid.held(across, grid.cellAt(load, across));
    if (held > 0) reach += Math.min(held, grid.freeInLine(across));
  }
  return reach;
}
