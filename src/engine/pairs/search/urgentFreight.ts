import { latenessSaving, urgentCells } from '../pairLateness';
import { NONE, type PairLayout } from '../pairLayout';
import type { FreightGrid } from './freightGrid';
import type { LoadLedger } from './loadLedger';

/** Gives the room on a pair's direct loads to the packages that would otherwise be late. */
export class UrgentFreight {
  /** The lines whose loads can change any lateness. */
  readonly lines: number[] = [];

  constructor(
    private readonly layout: PairLayout,
    private readonly ledger: LoadLedger,
    private readonly grid: FreightGrid,
  ) {
    for (let line = 0; line < layout.lines; line++) if (urgentCells(layout, line).length > 0) this.lines.push(line);
  }

  /** Exchanges packages on the lines' loads for others that gain more by them. No load grows or shrinks. */
  board(): void {
    const { ledger, layout } = this;
    for (const line of this.lines) {
      if (ledger.trailers(line) === 0) continue;
      for (const cell of urgentCells(layout, line)) while (this.exchange(line, cell));
    }
  }

  /** An estimate of the lateness saved by adding trailers on a path, or with a negative count by removing them. */
  estimate(load: number, path: number, count: number): number {
    const { ledger, grid, layout } = this;
    const cells = urgentCells(layout, load);
    if (cells.length === 0) return 0;
    const { trailerCapacity } = layout.problem;
    const hasTrailers = ledger.trailers(load) > 0;
    let staying = trailerCapacity * (ledger.trailers(load) + Math.min(0, count));
    let added = trailerCapacity * count;
    let saved = 0;
    for (const cell of cells) {
      const saving = latenessSaving(layout, load, path, cell);
      const aboard = !hasTrailers ? 0 : load < layout.lines ? grid.held(load, cell) : ledger.packages(load);
      const own = layout.lines + cell;
      if (count < 0) {
        const [row, column] = [layout.originLine(own), layout.destinationLine(own)];
        const instead = Math.max(
          row === load ? 0 : this.worth(row, cell),
          column === load ? 0 : this.worth(column, cell),
        );
        saved -= Math.max(0, aboard - staying) * Math.max(0, saving - instead);
        staying = Math.max(0, staying - aboard);
        continue;
      }
      // Free packages first, and then those that this path is faster for than the load that has them.
      for (let source = 0; source < 4 && added > 0; source++) {
        const line = source === 1 ? layout.originLine(own) : layout.destinationLine(own);
        if (source > 0 && source < 3 && line === load) continue;
        const packages = source === 0 ? grid.free(cell) : source === 3 ? aboard : grid.held(line, cell);
        if (packages === 0) continue;
        const gain = saving - (source === 0 ? 0 : this.worth(source === 3 ? load : line, cell));
        if (gain <= 0) continue;
        saved += Math.min(added, packages) * gain;
        added -= packages;
      }
    }
    return saved;
  }

  /** What a package of the cell saves on a load, as the mean over the paths that have trailers. */
  private worth(load: number, cell: number): number {
    const { ledger, layout } = this;
    if (ledger.trailers(load) === 0) return 0;
    const paths = layout.paths(load);
    let [sum, count] = [0, 0];
    for (let choice = 0; choice < paths.length; choice++) {
      if (ledger.trailersOnPath(load, paths[choice]) === 0) continue;
      sum += latenessSaving(layout, load, paths[choice], cell);
      count++;
    }
    return sum / count;
  }

  /** Puts more of a cell on a line's load in place of its least urgent packages, where that saves. Says whether it did. */
  private exchange(line: number, cell: number): boolean {
    const { ledger, grid, layout } = this;
    const own = layout.lines + cell;
    const crossing = line < layout.rows ? layout.destinationLine(own) : layout.originLine(own);
    const isFree = grid.free(cell) > 0;
    const available = isFree ? grid.free(cell) : Math.min(grid.held(crossing, cell), grid.freeInLine(crossing));
    if (available === 0) return false;
    let least = this.worth(line, cell) - (isFree ? 0 : Math.max(0, this.worth(crossing, cell)));
    let leaving = NONE;
    for (let across = grid.firstAcross(line); across < grid.endAcross(line) && least > 0; across++) {
      const other = grid.cellAt(line, across);
      if (other === cell || grid.held(line, other) === 0) continue;
      const worth = this.worth(line, other);
      if (worth < least) [least, leaving] = [worth, other];
    }
    if (leaving === NONE) return false;

    const packages = Math.min(available, grid.held(line, leaving));
    grid.claim(line, leaving, -packages);
    ledger.change(line, 0, 0, 0);
    if (isFree) grid.claim(line, cell, packages);
    else {
      grid.handOver(crossing, line, cell, packages);
      grid.gather(crossing, packages);
    }
    return true;
  }
}
