import { NONE, PairLayout } from '../pairs/pairLayout';
import type { PairLoads } from '../pairs/pairLoads';
import type { PairProblem } from '../pairs/pairProblem';
import { FreightGrid } from '../pairs/search/freightGrid';
import { LoadEditor } from '../pairs/search/loadEditor';
import type { LoadLedger } from '../pairs/search/loadLedger';
import { UndoLog } from '../pairs/search/undoLog';
import { trailersFor } from '../plan/trucks';

/** In place of a load's number: the pair's freight that rides no direct load. */
export const DEFAULT_FREIGHT = NONE;

/** Which of one hub pair's packages ride which direct load. It counts each load's trailers, and leaves their ways to others. */
export class PairFreight implements LoadLedger {
  readonly layout: PairLayout;
  readonly editor: LoadEditor<PairFreight>;
  /** The loads that the edit in hand has changed. */
  readonly changed: number[] = [];
  private readonly undoLog: UndoLog;

  constructor(problem: PairProblem, { riders }: PairLoads) {
    const layout = (this.layout = new PairLayout(problem));
    const undoLog = (this.undoLog = new UndoLog(2 * layout.loadCount + FreightGrid.sizeFor(layout)));
    const grid = new FreightGrid(layout, undoLog, 2 * layout.loadCount, (line) => this.change(line, 0, 0, 0));
    this.editor = new LoadEditor(layout, undoLog, this, grid);
    for (let rider = 0; rider < riders.length; rider += 3) {
      grid.claim(riders[rider], riders[rider + 1], riders[rider + 2]);
      undoLog.values[2 * riders[rider]] += riders[rider + 2];
      undoLog.values[2 * riders[rider] + 1] = trailersFor(this.packages(riders[rider]), problem.trailerCapacity);
      undoLog.commit();
    }
  }

  packages(load: number): number {
    return this.undoLog.values[2 * load];
  }

  trailers(load: number): number {
    return this.undoLog.values[2 * load + 1];
  }

  trailersOnPath(load: number): number {
    return this.trailers(load);
  }

  dearestPath(): number {
    return 0;
  }

  change(load: number, _path: number, trailers: number, packages: number): void {
    if (packages !== 0) this.undoLog.add(2 * load, packages);
    if (trailers !== 0) this.undoLog.add(2 * load + 1, trailers);
    if (!this.changed.includes(load)) this.changed.push(load);
  }

  endEdit(isKept: boolean): void {
    if (isKept) this.undoLog.commit();
    else this.undoLog.rewind(0);
    this.changed.length = 0;
  }

  /** The packages of a cell that ride this load. */
  aboard(load: number, cell: number): number {
    const { grid } = this.editor;
    if (load === DEFAULT_FREIGHT) return grid.free(cell);
    return load < this.layout.lines ? grid.held(load, cell) : this.packages(load);
  }
}
