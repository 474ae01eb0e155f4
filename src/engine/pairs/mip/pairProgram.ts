import { groupBy } from '../../groupBy';
import { trailersFor, trucksFor, trucksForSpace } from '../../plan/trucks';
import type { Program, Term } from '../../solver/program';
import { latenessSaving, urgentCells } from '../pairLateness';
import { lineOfShuttle, LONGHAUL, PairLayout } from '../pairLayout';
import type { PairLoads } from '../pairLoads';
import type { PairProblem } from '../pairProblem';

/** The space that a pair takes on one lane: `base` and the terms. */
export interface LaneUse {
  base: number;
  readonly terms: Map<number, number>;
}

interface Option {
  readonly load: number;
  readonly path: number;
  readonly column: number;
  readonly most: number;
}

/** Those paths of a load on which each package is equally late. Without a price on lateness, that is all of them. */
interface Speed {
  readonly load: number;
  readonly paths: readonly number[];
}

/** A column for the packages that some cells give to one load at one speed. */
interface Flow {
  readonly speed: Speed;
  readonly cells: readonly number[];
  readonly column: number;
  /** It saves lateness. */
  readonly isUrgent: boolean;
}

/**
 * The compact MIP of one hub pair, less its shuttles. A package only chooses which load it joins, and trailers choose
 * the path: so there are up to three flows for each shipment, and an integer for each load and path and for each lane.
 * Only where paths differ in lateness does a package choose among them.
 */
export class PairProgram {
  /** The cost of all freight on the default loads, less their trucks, from which the program's objective takes the savings. */
  readonly fixedCost: number;
  /** For each line, for whoever prices the shuttles. */
  readonly shuttles: LaneUse[];
  private readonly layout: PairLayout;
  private readonly options: Option[] = [];
  private readonly flows: Flow[] = [];

  /** `spacePrice` is the cost of one package's space on each line's shuttle. */
  constructor(
    private readonly program: Program,
    problem: PairProblem,
    private readonly spacePrice: (line: number) => number,
  ) {
    this.layout = new PairLayout(problem);
    this.shuttles = Array.from(problem.lineTotals, (base) => ({ base, terms: new Map() }));
    this.fixedCost = problem.lineTotals.reduce(
      (cost, packages, line) => cost + packages * spacePrice(line),
      problem.sorting + (problem.lateness?.byDefault ?? 0),
    );
    const speeds = new Map(this.layout.possibleLoads().map((load) => [load, this.speedsOf(load)]));
    this.addFlows(speeds);
    const flowsOf = groupBy(this.flows, (flow) => flow.speed.load);
    for (const [load, own] of speeds) this.addTrailers(load, own, flowsOf.get(load)!);
    this.addTrucks();
  }

  get trailerColumns(): number[] {
    return this.options.map((option) => option.column);
  }

  /** The loads that the values describe. Where the values are not whole or not feasible, neither are they legal. */
  read(values: Float64Array): PairLoads {
    const trailers = this.options.flatMap(({ load, path, column }) => {
      const count = Math.min(Math.round(values[column]), this.mostTrailers(load));
      return count > 0 ? [load, path, count] : [];
    });
    const riders: number[] = [];
    const waiting = this.layout.problem.packages.slice();
    for (const { speed, cells, column } of this.flows.toSorted((one, other) => one.speed.load - other.speed.load)) {
      let left = Math.floor(values[column] + 1e-5);
      for (const cell of cells) {
        const packages = Math.min(left, waiting[cell]);
        if (packages > 0) riders.push(speed.load, cell, packages);
        waiting[cell] -= packages;
        left -= packages;
      }
    }
    return { trailers: Int32Array.from(trailers), riders: Int32Array.from(riders) };
  }

  private mostTrailers(load: number): number {
    const { minimumLoad, trailerCapacity } = this.layout.problem;
    const most = this.layout.most(load);
    return Math.min(Math.floor(most / minimumLoad), trailersFor(most, trailerCapacity));
  }

  private speedsOf(load: number): Speed[] {
    const { layout } = this;
    const savingsOn = (path: number): string =>
      urgentCells(layout, load)
        .map((cell) => latenessSaving(layout, load, path, cell))
        .join();
    return [...groupBy(layout.paths(load), savingsOn).values()].map((paths) => ({ load, paths }));
  }

  /** Shipments that have the same single choice of load, and gain the same by it, share their columns. */
  private addFlows(speeds: ReadonlyMap<number, readonly Speed[]>): void {
    const { layout, program } = this;
    const { packages } = layout.problem;
    const latenessAt = ({ load, paths }: Speed, cell: number): number => latenessSaving(layout, load, paths[0], cell);
    const addChoices = (choices: readonly Speed[], cells: readonly number[]): void => {
      const most = cells.reduce((sum, cell) => sum + packages[cell], 0);
      const terms = choices.map((speed): Term => {
        const shuttles = layout.relievedLanes(speed.load).filter((lane) => lane !== LONGHAUL);
        const late = latenessAt(speed, cells[0]);
        const saving = shuttles.reduce(
          (sum, lane) => sum + this.spacePrice(lineOfShuttle(lane)),
          layout.sortSaving(speed.load) + late,
        );
        const column = program.addColumn({ cost: -saving, most });
        for (const lane of shuttles) this.shuttles[lineOfShuttle(lane)].terms.set(column, -1);
        this.flows.push({ speed, cells, column, isUrgent: late > 0 });
        return [column, 1];
      });
      if (terms.length > 1) program.addRow(terms, { most });
    };

    const uncontested = new Map<number | string, { choices: readonly Speed[]; cells: number[] }>();
    for (let cell = 0; cell < layout.cells; cell++) {
      if (packages[cell] === 0) continue;
      const own = layout.lines + cell;
      const loads = [layout.originLine(own), layout.destinationLine(own), own].filter((load) => speeds.has(load));
      const choices = loads.flatMap((load) => speeds.get(load)!);
      if (loads.length > 1) addChoices(choices, [cell]);
      if (loads.length !== 1) continue;
      const key = layout.problem.lateness ? [loads, choices.map((speed) => latenessAt(speed, cell))].join() : loads[0];
      if (!uncontested.has(key)) uncontested.set(key, { choices, cells: [] });
      uncontested.get(key)!.cells.push(cell);
    }
    for (const { choices, cells } of uncontested.values()) addChoices(choices, cells);
  }

  private addTrailers(load: number, speeds: readonly Speed[], flows: readonly Flow[]): void {
    const { layout, program } = this;
    const { trailerCapacity, minimumLoad } = layout.problem;
    const most = this.mostTrailers(load);
    const addOption = (path: number): number => {
      const shuttles = layout.lanesOfPath(load, path).slice(1);
      const cost = shuttles.reduce((sum, lane) => sum + trailerCapacity * this.spacePrice(lineOfShuttle(lane)), 0);
      const column = program.addColumn({ cost, most, whole: true });
      for (const lane of shuttles) this.shuttles[lineOfShuttle(lane)].terms.set(column, trailerCapacity);
      this.options.push({ load, path, column, most });
      return column;
    };
    const packagesLess = (some: readonly Flow[], trailers: readonly number[], perTrailer: number): Term[] => [
      ...some.map(({ column }): Term => [column, 1]),
      ...trailers.map((column): Term => [column, -perTrailer]),
    ];

    const available = layout.most(load);
    const inOne = Math.min(trailerCapacity, available);
    const columns = speeds.flatMap((speed) => {
      const [own, trailers] = [flows.filter((flow) => flow.speed === speed), speed.paths.map(addOption)];
      program.addRow(packagesLess(own, trailers, inOne), { most: 0 });
      program.addRow(packagesLess(own, trailers, minimumLoad), { least: 0 });
      // Or the LP would keep a few packages on time with a sliver of a trailer.
      for (const flow of own) {
        const size = program.columns[flow.column].most;
        if (flow.isUrgent && size < inOne) program.addRow(packagesLess([flow], trailers, size), { most: 0 });
      }
      return trailers;
    });
    program.addRow(
      columns.map((column): Term => [column, 1]),
      { most },
    );
    // A rounding cut: the last trailer can only carry what the full ones before it leave.
    const inLast = available - (most - 1) * trailerCapacity;
    if (most > 1 && inLast < trailerCapacity)
      program.addRow(packagesLess(flows, columns, inLast), { most: (most - 1) * (trailerCapacity - inLast) });
  }

  private addTrucks(): void {
    const { layout, program } = this;
    const { trailerCapacity, trailersPerTruck, truckCost, total } = layout.problem;
    const truck = trailerCapacity * trailersPerTruck;
    const optionsOn = groupBy(this.options, ({ load, path }) => layout.crossingLane(load, path));
    const crossing: Term[] = [];
    for (const [lane, options] of optionsOn) {
      if (lane === LONGHAUL) continue;
      if (options.length === 1 && (options[0].most === 1 || trailersPerTruck === 1)) {
        program.addCost(options[0].column, truckCost[lane]);
        crossing.push([options[0].column, 1]);
        continue;
      }
      const trailers = options.reduce((sum, option) => sum + option.most, 0);
      const trucks = program.addColumn({
        cost: truckCost[lane],
        most: trucksFor(trailers, trailersPerTruck),
        whole: true,
      });
      program.addRow([...options.map(({ column }): Term => [column, 1]), [trucks, -trailersPerTruck]], { most: 0 });
      for (const { column, most } of options) {
        const pulled: Term = [trucks, -most];
        if (most < trailersPerTruck) program.addRow([[column, 1], pulled], { most: 0 });
      }
      crossing.push([trucks, 1]);
    }
    if (layout.oneHub) return;

    const longhaul = program.addColumn({ cost: truckCost[LONGHAUL], whole: true });
    program.addRow(
      [
        ...this.flows.map(({ column }): Term => [column, 1 / trailerCapacity]),
        ...(optionsOn.get(LONGHAUL) ?? []).map(({ column }): Term => [column, -1]),
        [longhaul, trailersPerTruck],
      ],
      { least: total / trailerCapacity },
    );
    // Every package crosses from the first hub's side to the second's in exactly one truck.
    program.addRow([...crossing, [longhaul, 1]], { least: trucksForSpace(total, truck) });
  }
}
