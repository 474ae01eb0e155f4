import { trucksForSpace } from '../../plan/trucks';
import { Program, type Term } from '../../solver/program';
import { shuttleLane } from '../pairLayout';
import type { PairLoads } from '../pairLoads';
import type { PairProblem } from '../pairProblem';
import { shuttleOfLine, type ShuttleSpace } from '../shuttleSpace';
import { PairProgram } from './pairProgram';

/** One MIP for any number of hub pairs, which share its shuttles. */
export interface BlockProgram {
  readonly program: Program;
  /** Added to the program's objective, this gives the `blockCost`. */
  readonly fixedCost: number;
  readonly trailerColumns: readonly number[];
  read(values: Float64Array): PairLoads[];
}

/** With `outsideSpace`, which other pairs take, shuttles are paid for in whole trucks; without it, per package. */
export function blockProgram(problems: readonly PairProblem[], outsideSpace?: ShuttleSpace): BlockProgram {
  const program = new Program();
  const shuttles = new Map<number, { truckCost: number; space: number; terms: Term[] }>();
  const [{ trailerCapacity, trailersPerTruck }] = problems;
  const truck = trailerCapacity * trailersPerTruck;
  const pairs = problems.map((problem) => {
    const part = new PairProgram(program, problem, (line) =>
      outsideSpace ? 0 : problem.truckCost[shuttleLane(line)] / truck,
    );
    if (!outsideSpace) return part;
    part.shuttles.forEach(({ base, terms }, line) => {
      const key = shuttleOfLine(problem, line);
      const truckCost = problem.truckCost[shuttleLane(line)];
      const shuttle = shuttles.get(key) ?? { truckCost, space: outsideSpace[key], terms: [] };
      shuttle.space += base;
      for (const [column, space] of terms) shuttle.terms.push([column, space / trailerCapacity]);
      shuttles.set(key, shuttle);
    });
    return part;
  });
  let fixedCost = pairs.reduce((sum, part) => sum + part.fixedCost, 0);
  for (const [key, { truckCost, space, terms }] of shuttles) {
    if (terms.length === 0) fixedCost += truckCost * trucksForSpace(space, truck);
    else if (truckCost > 0) {
      const trucks = program.addColumn({
        cost: truckCost,
        least: trucksForSpace(outsideSpace![key], truck),
        whole: true,
      });
      program.addRow([...terms, [trucks, -trailersPerTruck]], { most: -space / trailerCapacity });
    }
  }
  return {
    program,
    fixedCost,
    trailerColumns: pairs.flatMap((part) => part.trailerColumns),
    read: (values) => pairs.map((part) => part.read(values)),
  };
}
