import type { PairLayout } from '../pairLayout';
import type { UndoLog } from './undoLog';

/** Past this many lines, a search for packages turns only to those with free ones: a large grid is mostly dead ends. */
const MOST_VISITS = 8;

/**
 * Which of a cell's packages are free (on the default loads), on its row's load or on its column's.
 * The rest are on the cell's own load. The grid knows nothing of trailers or money.
 */
export class FreightGrid {
  private readonly onRowAt: number;
  private readonly onColumnAt: number;
  private readonly freeInLineAt: number;
  /** The search in which each line was last visited; outside the undo log, as it needs no taking back. */
  private readonly visited: number[];
  private search = 0;
  private visitsLeft = 0;

  /** How many of an undo log's numbers a grid takes. */
  static sizeFor({ cells, lines }: PairLayout): number {
    return 3 * cells + lines;
  }

  /** Its numbers, from `freeAt` on, must be zeros. All freight starts free. `onHandOver` hears of each line that gives packages
   * to another load, since that may leave it with as many as before, but not the same. */
  constructor(
    private readonly layout: PairLayout,
    private readonly undoLog: UndoLog,
    private readonly freeAt: number,
    private readonly onHandOver?: (line: number) => void,
  ) {
    this.onRowAt = freeAt + layout.cells;
    this.onColumnAt = this.onRowAt + layout.cells;
    this.freeInLineAt = this.onColumnAt + layout.cells;
    this.visited = [];
    for (let line = 0; line < layout.lines; line++) this.visited.push(0);
    undoLog.values.set(layout.problem.packages, freeAt);
    undoLog.values.set(layout.problem.lineTotals, this.freeInLineAt);
  }

  free(cell: number): number {
    return this.undoLog.values[this.freeAt + cell];
  }

  freeInLine(line: number): number {
    return this.undoLog.values[this.freeInLineAt + line];
  }

  /** The cell's packages on the load of this line, which is its row or its column. */
  held(line: number, cell: number): number {
    return this.undoLog.values[this.heldAt(line) + cell];
  }

  /** The lines that cross this one run from `firstAcross` up to `endAcross`. */
  firstAcross(line: number): number {
    return line < this.layout.rows ? this.layout.rows : 0;
  }

  endAcross(line: number): number {
    return line < this.layout.rows ? this.layout.lines : this.layout.rows;
  }

  /** Where a row and a column meet, given in either order. */
  cellAt(line: number, across: number): number {
    const { rows, columns } = this.layout;
    return line < across ? line * columns + across - rows : across * columns + line - rows;
  }

  /** Puts free packages of a cell on a load, or frees them with a negative number. */
  claim(load: number, cell: number, packages: number): void {
    const { undoLog, layout } = this;
    undoLog.add(this.freeAt + cell, -packages);
    undoLog.add(this.freeInLineAt + layout.originLine(layout.lines + cell), -packages);
    undoLog.add(this.freeInLineAt + layout.destinationLine(layout.lines + cell), -packages);
    if (load < layout.lines) undoLog.add(this.heldAt(load) + cell, packages);
  }

  /** Moves packages of a cell from a line's load to another load. */
  handOver(line: number, load: number, cell: number, packages: number): void {
    this.undoLog.add(this.heldAt(line) + cell, -packages);
    this.onHandOver?.(line);
    if (load < this.layout.lines) this.undoLog.add(this.heldAt(load) + cell, packages);
  }

  /**
   * Finds up to `wanted` more packages for a line's load and returns how many. Where its own free ones run out, it
   * takes from crossing loads that can make up the loss in the same way, so that no other load shrinks.
   */
  gather(line: number, wanted: number): number {
    this.search++;
    this.visitsLeft = MOST_VISITS;
    return this.gatherUnvisited(line, wanted);
  }

  private gatherUnvisited(line: number, wanted: number): number {
    const { undoLog, visited } = this;
    const { values } = undoLog;
    const first = this.firstAcross(line);
    const end = this.endAcross(line);
    const stride = line < this.layout.rows ? 1 : this.layout.columns;
    const firstCell = this.cellAt(line, first);
    const heldAt = this.heldAt(line);
    visited[line] = this.search;
    this.visitsLeft--;
    let found = 0;
    const free = Math.min(wanted, this.freeInLine(line));
    for (let across = first, cell = firstCell; found < free; across++, cell += stride) {
      const packages = Math.min(values[this.freeAt + cell], free - found);
      if (packages === 0) continue;
      undoLog.add(this.freeAt + cell, -packages);
      undoLog.add(this.freeInLineAt + across, -packages);
      undoLog.add(heldAt + cell, packages);
      found += packages;
    }
    if (found > 0) undoLog.add(this.freeInLineAt + line, -found);
    const heldAcrossAt = this.heldAt(first);
    for (let across = first, cell = firstCell; across < end && found < wanted; across++, cell += stride) {
      const held = values[heldAcrossAt + cell];
      if (held === 0 || visited[across] === this.search) continue;
      if (this.visitsLeft <= 0 && this.freeInLine(across) === 0) continue;
      const replaced = this.gatherUnvisited(across, Math.min(held, wanted - found));
      if (replaced === 0) continue;
      this.handOver(across, line, cell, replaced);
      found += replaced;
    }
    return found;
  }

  private heldAt(line: number): number {
    return line < this.layout.rows ? this.onRowAt : this.onColumnAt;
  }
}
