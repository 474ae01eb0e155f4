import { CLOSED } from '../network/laneRates';
import type { PairProblem } from './pairProblem';

/** A path says at which of the pair's hubs a load's trailers pass unopened. */
export const STRAIGHT = 0;
export const PASSES_FIRST = 1;
export const PASSES_SECOND = 2;
export const PASSES_BOTH = 3;
export const PATH_COUNT = 4;

export const LONGHAUL = 0;
export const NONE = -1;

export const shuttleLane = (line: number): number => 1 + line;
export const lineOfShuttle = (lane: number): number => lane - 1;
/** The lane on which a load's trailers run when they pass no hub, in a grid of this many lines. */
export const straightLane = (lines: number, load: number): number => 1 + lines + load;

const ROW_PATHS = [STRAIGHT, PASSES_FIRST];
const COLUMN_PATHS = [STRAIGHT, PASSES_SECOND];
const CELL_PATHS = [STRAIGHT, PASSES_FIRST, PASSES_SECOND, PASSES_BOTH];
const ONE_HUB_PATHS = [STRAIGHT, PASSES_BOTH];

/**
 * Numbers a pair's direct loads and lanes. A *line* is a row or a column of the grid, rows first.
 *
 * Loads: one for each row (from that origin to the second hub), one for each column (from the first hub to that
 * destination), and one for each cell (from origin to destination).
 *
 * Lanes: the longhaul; each line's shuttle; each line's direct lane, between its terminal and the other hub; and each
 * cell's own lane. Within one hub the longhaul has no length, and only cells have loads.
 */
export class PairLayout {
  readonly rows: number;
  readonly columns: number;
  readonly lines: number;
  readonly cells: number;
  readonly loadCount: number;
  readonly laneCount: number;
  readonly oneHub: boolean;
  readonly hasBuilding: boolean;

  constructor(readonly problem: PairProblem) {
    this.rows = problem.origins.length;
    this.columns = problem.destinations.length;
    this.lines = this.rows + this.columns;
    this.cells = this.rows * this.columns;
    this.loadCount = this.lines + this.cells;
    this.laneCount = 1 + this.lines + this.loadCount;
    this.oneHub = problem.firstHub === problem.secondHub;
    this.hasBuilding = problem.indoorRow !== NONE || problem.indoorColumn !== NONE;
  }

  /** The line of the load's origin, or NONE where it starts at the first hub. */
  originLine(load: number): number {
    return load < this.rows ? load : load < this.lines ? NONE : ((load - this.lines) / this.columns) | 0;
  }

  /** The line of the load's destination, or NONE where it ends at the second hub. */
  destinationLine(load: number): number {
    return load < this.rows ? NONE : load < this.lines ? load : this.rows + ((load - this.lines) % this.columns);
  }

  /** As terminal indexes. */
  originOfCell(cell: number): number {
    return this.problem.origins[(cell / this.columns) | 0];
  }

  destinationOfCell(cell: number): number {
    return this.problem.destinations[cell % this.columns];
  }

  /** The site indexes of a load's two ends. NONE stands for the default load between the two hubs. */
  endsOf(load: number, terminalCount: number): [from: number, to: number] {
    const { origins, destinations, firstHub, secondHub } = this.problem;
    const [origin, destination] = load === NONE ? [NONE, NONE] : [this.originLine(load), this.destinationLine(load)];
    return [
      origin === NONE ? terminalCount + firstHub : origins[origin],
      destination === NONE ? terminalCount + secondHub : destinations[destination - this.rows],
    ];
  }

  isShuttle(lane: number): boolean {
    return lane !== LONGHAUL && lane <= this.lines;
  }

  straightLane(load: number): number {
    return straightLane(this.lines, load);
  }

  /** The one lane of a path that is no shuttle. */
  crossingLane(load: number, path: number): number {
    if (path === STRAIGHT) return this.straightLane(load);
    if (path === PASSES_BOTH || load < this.lines) return LONGHAUL;
    return this.straightLane(path === PASSES_FIRST ? this.destinationLine(load) : this.originLine(load));
  }

  lanesOfPath(load: number, path: number): number[] {
    const lanes = [this.crossingLane(load, path)];
    if (path & PASSES_FIRST) lanes.push(shuttleLane(this.originLine(load)));
    if (path & PASSES_SECOND) lanes.push(shuttleLane(this.destinationLine(load)));
    return lanes;
  }

  /** The lanes whose default loads a package leaves by joining this load. */
  relievedLanes(load: number): number[] {
    const lanes = [LONGHAUL];
    for (const line of [this.originLine(load), this.destinationLine(load)])
      if (line !== NONE) lanes.push(shuttleLane(line));
    return lanes;
  }

  /** Less any over a closed direct lane. The path along the default lanes is always among them. */
  paths(load: number): readonly number[] {
    const paths =
      load < this.rows ? ROW_PATHS : load < this.lines ? COLUMN_PATHS : this.oneHub ? ONE_HUB_PATHS : CELL_PATHS;
    return this.problem.hasClosedLane ? this.openAmong(paths, load) : paths;
  }

  private openAmong(paths: readonly number[], load: number): number[] {
    const isOpen = (lane: number): boolean => this.problem.truckCost[lane] !== CLOSED;
    return paths.filter((path) => isOpen(this.crossingLane(load, path)));
  }

  /** The cells whose packages could join the load. */
  cellsOf(load: number): number[] {
    const { rows, columns, lines } = this;
    if (load >= lines) return [load - lines];
    return load < rows
      ? Array.from({ length: columns }, (_, column) => load * columns + column)
      : Array.from({ length: rows }, (_, row) => row * columns + load - rows);
  }

  /** All the packages that could join the load. */
  most(load: number): number {
    if (this.hasBuilding && this.isIndoors(load)) return 0;
    if (load >= this.lines) return this.problem.packages[load - this.lines];
    return this.oneHub ? 0 : this.problem.lineTotals[load];
  }

  /** The sorting that one package avoids by joining the load. */
  sortSaving(load: number): number {
    const { firstSortCost, secondSortCost } = this.problem;
    return load < this.rows ? firstSortCost : load < this.lines ? secondSortCost : firstSortCost + secondSortCost;
  }

  /** The loads that can reach the direct-load factor. */
  possibleLoads(): number[] {
    const { packages, lineTotals, minimumLoad } = this.problem;
    const loads: number[] = [];
    if (!this.oneHub)
      for (let line = 0; line < this.lines; line++) if (lineTotals[line] >= minimumLoad) loads.push(line);
    for (let row = 0; row < this.rows; row++) {
      if (lineTotals[row] < minimumLoad) continue;
      for (let cell = row * this.columns; cell < (row + 1) * this.columns; cell++) {
        if (packages[cell] >= minimumLoad) loads.push(this.lines + cell);
      }
    }
    return this.hasBuilding ? loads.filter((load) => !this.isIndoors(load)) : loads;
  }

  /** It would start or end at a terminal in a hub's building. */
  private isIndoors(load: number): boolean {
    const { indoorRow, indoorColumn } = this.problem;
    return (
      (indoorRow !== NONE && this.originLine(load) === indoorRow) ||
      (indoorColumn !== NONE && this.destinationLine(load) === indoorColumn)
    );
  }
}
