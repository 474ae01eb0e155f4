import { groupBy } from '../../groupBy';
import { trailersFor, trucksFor, trucksForSpace } from '../../plan/trucks';
import type { Program, Term } from '../../solver/program';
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

/** A column for the packages that some cells give to one load. */
interface Flow {
  readonly load: number;
  readonly cells: readonly number[];
  readonly column: number;
}

/**
 * The compact MIP of one hub pair, less its shuttles. A package only chooses which load it joins, and trailers choose
 * the path: so there are up to three flows for each shipment, and an integer for each load and path and for each lane.
 */
export class PairProgram {
  /** The cost of sorting every package, from which the program's objective takes the savings. */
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
      problem.total * (problem.firstSortCost + problem.secondSortCost),
    );
    const loads = this.layout.possibleLoads();
    this.addFlows(loads);
    const flowsOf = groupBy(this.flows, (flow) => flow.load);
    for (const load of loads) this.addTrailers(load, flowsOf.get(load)!);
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
    for (const { load, cells, column } of this.flows.toSorted((first, second) => first.load - second.load)) {
      let left = Math.floor(values[column] + 1e-5);
      for (const cell of cells) {
        const packages = Math.min(left, this.layout.problem.packages[cell]);
        if (packages > 0) riders.push(load, cell, packages);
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

  /** Shipments that have the same single choice of load share one column. */
  private addFlows(loads: readonly number[]): void {
    const { layout, program } = this;
    const { packages } = layout.problem;
    const considered = new Set(loads);
    const addFlow = (load: number, cells: number[]): number => {
      const most = cells.reduce((sum, cell) => sum + packages[cell], 0);
      const shuttles = layout.relievedLanes(load).filter((lane) => lane !== LONGHAUL);
      const saving = shuttles.reduce(
        (sum, lane) => sum + this.spacePrice(lineOfShuttle(lane)),
        layout.sortSaving(load),
      );
      const column = program.addColumn({ cost: -saving, most });
      for (const lane of shuttles) this.shuttles[lineOfShuttle(lane)].terms.set(column, -1);
      this.flows.push({ load, cells, column });
      return column;
    };
    const uncontested = new Map<number, number[]>();
    for (let cell = 0; cell < layout.cells; cell++) {
      if (packages[cell] === 0) continue;
      const own = layout.lines + cell;
      const choices = [layout.originLine(own), layout.destinationLine(own), own].filter((load) => considered.has(load));
      const flowInto = (load: number): Term => [addFlow(load, [cell]), 1];
      if (choices.length > 1) program.addRow(choices.map(flowInto), { most: packages[cell] });
      else if (choices.length === 1)
        (uncontested.get(choices[0]) ?? uncontested.set(choices[0], []).get(choices[0])!).push(cell);
    }
    for (const [load, cells] of uncontested) addFlow(load, cells);
  }

  private addTrailers(load: number, flows: readonly Flow[]): void {
    const { layout, program } = this;
    const { trailerCapacity, minimumLoad } = layout.problem;
    const most = this.mostTrailers(load);
    const columns = layout.paths(load).map((path) => {
      const shuttles = layout.lanesOfPath(load, path).slice(1);
      const cost = shuttles.reduce((sum, lane) => sum + trailerCapacity * this.spacePrice(lineOfShuttle(lane)), 0);
      const column = program.addColumn({ cost, most, whole: true });
      for (const lane of shuttles) this.shuttles[lineOfShuttle(lane)].terms.set(column, trailerCapacity);
      this.options.push({ load, path, column, most });
      return column;
    });
    const packagesLess = (perTrailer: number): Term[] => [
      ...flows.map(({ column }): Term => [column, 1]),
      ...columns.map((column): Term => [column, -perTrailer]),
    ];
    const available = layout.most(load);
    program.addRow(packagesLess(Math.min(trailerCapacity, available)), { most: 0 });
    program.addRow(packagesLess(minimumLoad), { least: 0 });
    const trailers = columns.map((column): Term => [column, 1]);
    program.addRow(trailers, { most });
    // A rounding cut: the last trailer can only carry what the full ones before it leave.
    const inLast = available - (most - 1) * trailerCapacity;
    if (most > 1 && inLast < trailerCapacity)
      program.addRow(packagesLess(inLast), { most: (most - 1) * (trailerCapacity - inLast) });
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
