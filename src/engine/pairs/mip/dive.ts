import type { Solution, Solver } from '../../solver/program';
import type { BlockProgram } from './blockProgram';

/** How full a trailer must be in the LP to be rounded up, step by step. */
const NEARLY_FULL = [0.9, 0.7, 0.5];

/**
 * Rounds an LP answer by diving: commits to the trailers that are nearly full, lets the LP move freight to suit, and
 * repeats with a lower bar. The result may still be fractional. It tightens the program's bounds as it goes.
 */
export function dive(
  { program, trailerColumns }: BlockProgram,
  relaxed: Solution,
  solver: Solver,
  seconds: number,
): Float64Array {
  let { values } = relaxed;
  for (const bar of NEARLY_FULL) {
    const nearlyFull = trailerColumns.filter((column) => values[column] % 1 > bar && values[column] % 1 < 1 - 1e-6);
    if (nearlyFull.length === 0) continue;
    for (const column of nearlyFull)
      program.setLeast(column, Math.min(Math.ceil(values[column]), program.columns[column].most));
    const next = solver(program, { seconds, relaxed: true });
    if (next.status !== 'optimal' || !program.accepts(next)) break;
    values = next.values;
  }
  return values;
}
