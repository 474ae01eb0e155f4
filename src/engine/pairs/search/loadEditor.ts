import { PATH_COUNT, STRAIGHT, type PairLayout } from '../pairLayout';
import type { PairLoads } from '../pairLoads';
import { FreightGrid } from './freightGrid';
import type { LoadLedger } from './loadLedger';
import { UndoLog } from './undoLog';
import { UrgentFreight } from './urgentFreight';

/** How far a load may go in taking packages from crossing loads that cannot make up the loss. */
export const Taking = { toReachFactor: 0, theirSurplus: 1, everything: 2 } as const;
export type Taking = (typeof Taking)[keyof typeof Taking];

/** Adds and removes one pair's direct trailers, and moves packages to suit. Every method leaves the loads legal. */
export class LoadEditor<Ledger extends LoadLedger> {
  /** Only where a direct load can change the cost of lateness. */
  readonly urgent?: UrgentFreight;
  private readonly capacity: number;
  private readonly minimum: number;

  constructor(
    readonly layout: PairLayout,
    readonly undoLog: UndoLog,
    readonly ledger: Ledger,
    readonly grid: FreightGrid,
  ) {
    this.capacity = layout.problem.trailerCapacity;
    this.minimum = layout.problem.minimumLoad;
    this.urgent = layout.problem.lateness?.daysSaved && new UrgentFreight(layout, ledger, grid);
  }

  /** Starts from loads that need not be legal any more: what can be kept is kept. Returns the loads that it tried. */
  adopt({ trailers, riders }: PairLoads): number[] {
    const { ledger, grid, layout } = this;
    const loads: number[] = [];
    let rider = 0;
    for (let entry = 0; entry < trailers.length; entry += 3) {
      const load = trailers[entry];
      if (layout.most(load) < this.minimum) continue;
      const path = trailers[entry + 1];
      if (layout.paths(load).includes(path)) ledger.change(load, path, trailers[entry + 2], 0);
      if (trailers[entry + 3] === load) continue;
      loads.push(load);
      const space = this.room(load);
      let room = space;
      for (; rider < riders.length && riders[rider] <= load; rider += 3) {
        const packages = riders[rider] === load ? Math.min(riders[rider + 2], grid.free(riders[rider + 1]), room) : 0;
        if (packages > 0) grid.claim(load, riders[rider + 1], packages);
        room -= packages;
      }
      this.addPackages(load, space - room);
    }
    for (const load of loads) this.fill(load, Taking.toReachFactor);
    for (const load of loads) this.dropNeedlessTrailers(load);
    return loads;
  }

  /** The loads as they stand; `loads` must list, in rising order, every load that may have trailers. */
  result(loads: readonly number[]): PairLoads {
    const { ledger, grid, layout } = this;
    const trailers: number[] = [];
    const riders: number[] = [];
    for (const load of loads) {
      if (ledger.trailers(load) === 0) continue;
      for (let path = 0; path < PATH_COUNT; path++) {
        if (ledger.trailersOnPath(load, path) > 0) trailers.push(load, path, ledger.trailersOnPath(load, path));
      }
      if (load >= layout.lines) {
        riders.push(load, load - layout.lines, ledger.packages(load));
        continue;
      }
      for (let across = grid.firstAcross(load); across < grid.endAcross(load); across++) {
        const cell = grid.cellAt(load, across);
        if (grid.held(load, cell) > 0) riders.push(load, cell, grid.held(load, cell));
      }
    }
    return { trailers: new Int32Array(trailers), riders: new Int32Array(riders) };
  }

  room(load: number): number {
    return this.capacity * this.ledger.trailers(load) - this.ledger.packages(load);
  }

  /** Adds as many of the trailers as can be filled to the factor. */
  addTrailers(load: number, path: number, count: number, taking: Taking): void {
    this.ledger.change(load, path, count, 0);
    this.fill(load, taking);
    for (let added = count; added > 0 && this.hasNeedlessTrailer(load); added--) this.removeTrailers(load, path, 1);
  }

  /** Packages that no longer fit go to other direct loads with room, or else to the default loads. */
  removeTrailers(load: number, path: number, count: number): void {
    const { ledger, grid, layout } = this;
    let excess = Math.max(0, count * this.capacity - this.room(load));
    ledger.change(load, path, -count, -excess);
    if (excess === 0) return;
    if (load >= layout.lines) {
      grid.claim(load, load - layout.lines, -excess);
      this.offer(layout.originLine(load), load - layout.lines);
      this.offer(layout.destinationLine(load), load - layout.lines);
      return;
    }
    for (let across = grid.endAcross(load) - 1; excess > 0; across--) {
      const cell = grid.cellAt(load, across);
      const packages = Math.min(excess, grid.held(load, cell));
      if (packages === 0) continue;
      grid.claim(load, cell, -packages);
      excess -= packages;
      this.offer(layout.lines + cell, cell);
      this.offer(across, cell);
    }
  }

  /** Fills the load's trailers as far as it can. A load that had too few packages may still have too few. */
  fill(load: number, taking: Taking): void {
    const { grid, layout } = this;
    if (this.room(load) === 0) return;
    if (load >= layout.lines) {
      const cell = load - layout.lines;
      this.offer(load, cell);
      // A cell's load saves both sorts, so it has first call on its packages.
      const firm = taking === Taking.everything ? taking : Taking.theirSurplus;
      this.takeFrom(layout.originLine(load), load, cell, firm, true);
      this.takeFrom(layout.destinationLine(load), load, cell, firm, true);
      return;
    }
    this.addPackages(load, grid.gather(load, this.room(load)));
    if (taking === Taking.toReachFactor && this.surplus(load) >= 0) return;
    for (let across = grid.firstAcross(load); across < grid.endAcross(load); across++) {
      this.takeFrom(across, load, grid.cellAt(load, across), taking, false);
    }
  }

  private takeFrom(line: number, load: number, cell: number, taking: Taking, mayReplace: boolean): void {
    const { grid } = this;
    const held = grid.held(line, cell);
    if (held === 0) return;
    const wanted = Math.min(held, taking === Taking.toReachFactor ? -this.surplus(load) : this.room(load));
    if (wanted <= 0) return;
    const replaced = mayReplace ? grid.gather(line, wanted) : 0;
    const packages =
      taking === Taking.everything ? wanted : Math.min(wanted, replaced + Math.max(0, this.surplus(line)));
    if (packages === 0) return;
    grid.handOver(line, load, cell, packages);
    this.addPackages(line, replaced - packages);
    this.addPackages(load, packages);
    this.dropNeedlessTrailers(line);
  }

  private offer(load: number, cell: number): void {
    const packages = Math.min(this.room(load), this.grid.free(cell));
    if (packages <= 0) return;
    this.grid.claim(load, cell, packages);
    this.addPackages(load, packages);
  }

  private addPackages(load: number, packages: number): void {
    if (packages !== 0) this.ledger.change(load, STRAIGHT, 0, packages);
  }

  /** The packages that a load has over what the factor asks of its trailers. */
  private surplus(load: number): number {
    return this.ledger.packages(load) - this.minimum * this.ledger.trailers(load);
  }

  private hasNeedlessTrailer(load: number): boolean {
    return this.surplus(load) < 0 || this.room(load) >= this.capacity;
  }

  private dropNeedlessTrailers(load: number): void {
    const { ledger } = this;
    while (this.hasNeedlessTrailer(load)) {
      const best = ledger.dearestPath(load);
      const empty = Math.floor(this.room(load) / this.capacity);
      this.removeTrailers(load, best, Math.min(ledger.trailersOnPath(load, best), Math.max(1, empty)));
    }
  }
}
