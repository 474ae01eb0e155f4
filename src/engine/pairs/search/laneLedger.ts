import { trucksForSpace } from '../../plan/trucks';
import { latenessSaved, urgentCells } from '../pairLateness';
import {
  LONGHAUL,
  NONE,
  PASSES_BOTH,
  PASSES_FIRST,
  PASSES_SECOND,
  PATH_COUNT,
  shuttleLane,
  STRAIGHT,
  type PairLayout,
} from '../pairLayout';
import type { ShuttlePricing } from '../shuttlePricing';
import { FreightGrid } from './freightGrid';
import { LoadEditor } from './loadEditor';
import type { LoadLedger } from './loadLedger';
import { UndoLog } from './undoLog';

const COST = 0;
/** The part of the cost that the lines' loads save in lateness. */
const SAVED_BY_LINES = 1;
const SPACE = 2;

/** The cost side of a pair under search: each load's packages and trailers, and the space they take on each lane. */
export class LaneLedger implements LoadLedger {
  /** What `priceChange` found for each path. It starts with fractions so that V8 stores it as doubles throughout. */
  readonly priceOfPath = [0.5, 0.5, 0.5, 0.5];
  private readonly packagesAt: number;
  private readonly trailersAt: number;
  private readonly pathsAt: number;
  private readonly truckCost: Float64Array;
  private readonly trailerCapacity: number;
  private readonly truckCapacity: number;
  private readonly perPackage: number;

  static sizeFor({ laneCount, loadCount }: PairLayout): number {
    return SPACE + laneCount + (2 + PATH_COUNT) * loadCount;
  }

  /** The undo log's first numbers must be zeros. All freight starts on the default loads. */
  constructor(
    private readonly layout: PairLayout,
    private readonly undoLog: UndoLog,
    pricing: ShuttlePricing,
  ) {
    this.packagesAt = SPACE + layout.laneCount;
    this.trailersAt = this.packagesAt + layout.loadCount;
    this.pathsAt = this.trailersAt + layout.loadCount;
    this.truckCost = layout.problem.truckCost;
    this.trailerCapacity = layout.problem.trailerCapacity;
    this.truckCapacity = this.trailerCapacity * layout.problem.trailersPerTruck;
    this.perPackage = pricing.perPackage;
    const { values } = undoLog;
    values[SPACE + LONGHAUL] = layout.problem.total;
    for (let line = 0; line < layout.lines; line++) {
      values[SPACE + shuttleLane(line)] =
        layout.problem.lineTotals[line] + (pricing.otherSpace ? pricing.otherSpace[line] : 0);
    }
  }

  /** Against having no direct loads. */
  get cost(): number {
    return this.undoLog.values[COST];
  }

  packages(load: number): number {
    return this.undoLog.values[this.packagesAt + load];
  }

  trailers(load: number): number {
    return this.undoLog.values[this.trailersAt + load];
  }

  trailersOnPath(load: number, path: number): number {
    return this.undoLog.values[this.pathsAt + PATH_COUNT * load + path];
  }

  dearestPath(load: number): number {
    this.priceChange(load, -1, 0);
    let best = NONE;
    for (const path of this.layout.paths(load))
      if (this.trailersOnPath(load, path) > 0 && (best === NONE || this.priceOfPath[path] < this.priceOfPath[best]))
        best = path;
    return best;
  }

  change(load: number, path: number, trailers: number, packages: number): void {
    const { layout, undoLog } = this;
    const space = trailers * this.trailerCapacity;
    const origin = layout.originLine(load);
    const destination = layout.destinationLine(load);
    const crossing = layout.crossingLane(load, path);
    const isUrgentCell = load >= layout.lines && urgentCells(layout, load).length > 0;
    let cost = -packages * layout.sortSaving(load) + (isUrgentCell ? this.savedByCell(load) : 0);
    if (origin !== NONE) cost += this.useShuttle(origin, (path & PASSES_FIRST ? space : 0) - packages);
    if (destination !== NONE) cost += this.useShuttle(destination, (path & PASSES_SECOND ? space : 0) - packages);
    if (crossing === LONGHAUL) cost += this.useLane(LONGHAUL, space - packages);
    else cost += this.useLane(LONGHAUL, -packages) + this.useLane(crossing, space);
    if (packages !== 0) undoLog.add(this.packagesAt + load, packages);
    if (trailers !== 0) {
      undoLog.add(this.trailersAt + load, trailers);
      undoLog.add(this.pathsAt + PATH_COUNT * load + path, trailers);
    }
    undoLog.add(COST, isUrgentCell ? cost - this.savedByCell(load) : cost);
  }

  /** Brings the cost into step with the packages that these lines' loads now have, which `change` is not told of. */
  countLateness(lines: readonly number[], grid: FreightGrid): void {
    let saved = 0;
    for (const line of lines) if (this.trailers(line) > 0) saved += this.saved(line, (cell) => grid.held(line, cell));
    const more = saved - this.undoLog.values[SAVED_BY_LINES];
    if (more === 0) return;
    this.undoLog.add(SAVED_BY_LINES, more);
    this.undoLog.add(COST, -more);
  }

  /** Leaves in `priceOfPath` what `change` would cost on each of the load's paths, lateness aside, and changes nothing. */
  priceChange(load: number, trailers: number, packages: number): void {
    const { layout, priceOfPath } = this;
    const space = trailers * this.trailerCapacity;
    const sorting = -packages * layout.sortSaving(load);
    const offLonghaul = sorting + this.lanePrice(LONGHAUL, -packages);
    const onLonghaul = sorting + this.lanePrice(LONGHAUL, space - packages);
    const straight = offLonghaul + this.lanePrice(layout.straightLane(load), space);
    if (load < layout.lines) {
      priceOfPath[STRAIGHT] = straight + this.shuttlePrice(load, -packages);
      priceOfPath[load < layout.rows ? PASSES_FIRST : PASSES_SECOND] =
        onLonghaul + this.shuttlePrice(load, space - packages);
      return;
    }
    const origin = layout.originLine(load);
    const destination = layout.destinationLine(load);
    const skipsFirst = this.shuttlePrice(origin, -packages);
    const passesFirst = this.shuttlePrice(origin, space - packages);
    const skipsSecond = this.shuttlePrice(destination, -packages);
    const passesSecond = this.shuttlePrice(destination, space - packages);
    priceOfPath[STRAIGHT] = straight + skipsFirst + skipsSecond;
    priceOfPath[PASSES_FIRST] =
      offLonghaul + passesFirst + skipsSecond + this.lanePrice(layout.straightLane(destination), space);
    priceOfPath[PASSES_SECOND] =
      offLonghaul + skipsFirst + passesSecond + this.lanePrice(layout.straightLane(origin), space);
    priceOfPath[PASSES_BOTH] = onLonghaul + passesFirst + passesSecond;
  }

  private saved(load: number, riders: (cell: number) => number): number {
    return latenessSaved(this.layout, load, (path) => this.trailersOnPath(load, path), riders);
  }

  private savedByCell(load: number): number {
    return this.saved(load, () => this.packages(load));
  }

  private extraTrucks(lane: number, extraSpace: number): number {
    const space = this.undoLog.values[SPACE + lane];
    return trucksForSpace(space + extraSpace, this.truckCapacity) - trucksForSpace(space, this.truckCapacity);
  }

  private lanePrice(lane: number, extraSpace: number): number {
    return this.truckCost[lane] * this.extraTrucks(lane, extraSpace);
  }

  private shuttlePrice(line: number, extraSpace: number): number {
    const lane = shuttleLane(line);
    const byPackage = (this.perPackage * extraSpace) / this.truckCapacity;
    if (this.perPackage === 1) return this.truckCost[lane] * byPackage;
    return this.truckCost[lane] * (byPackage + (1 - this.perPackage) * this.extraTrucks(lane, extraSpace));
  }

  private useLane(lane: number, extraSpace: number): number {
    if (extraSpace === 0) return 0;
    const price = this.lanePrice(lane, extraSpace);
    this.undoLog.add(SPACE + lane, extraSpace);
    return price;
  }

  private useShuttle(line: number, extraSpace: number): number {
    if (extraSpace === 0) return 0;
    const price = this.shuttlePrice(line, extraSpace);
    this.undoLog.add(SPACE + shuttleLane(line), extraSpace);
    return price;
  }
}

export type PairEditor = LoadEditor<LaneLedger>;

/** Ends an edit: late freight gets first call on the loads as they now are. Gives the cost. */
export function costAfterEdit({ urgent, ledger, grid }: PairEditor): number {
  if (urgent) {
    urgent.board();
    ledger.countLateness(urgent.lines, grid);
  }
  return ledger.cost;
}

/** Serves pair after pair, so that a search allocates nothing. */
const sharedUndoLog = new UndoLog(4096);

/** An editor for one pair by itself. They all share one undo log, so only the newest may be used. */
export function pairEditor(layout: PairLayout, pricing: ShuttlePricing): PairEditor {
  const size = LaneLedger.sizeFor(layout);
  sharedUndoLog.reset(size + FreightGrid.sizeFor(layout));
  const ledger = new LaneLedger(layout, sharedUndoLog, pricing);
  return new LoadEditor(layout, sharedUndoLog, ledger, new FreightGrid(layout, sharedUndoLog, size));
}
