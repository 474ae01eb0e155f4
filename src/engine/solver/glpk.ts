import createGlpk, { type GLPK, type LP } from 'glpk.js/node';
import type { Program, Solver } from './program';
import { stepsFor, timeLimitFor, withCountingClock } from './workLimit';

/** Each call makes a GLPK with memory of its own, so keep the solver. */
export async function loadGlpk(): Promise<Solver> {
  const glpk = await createGlpk();
  return (program, limits) => {
    const names = program.columns.map((_, column) => `c${column}`);
    const problem = toGlpk(glpk, program, names, limits.relaxed ?? false);
    // A step is a millisecond of the counting clock. The half keeps glpk.js from rounding one away.
    const tmlim = (stepsFor(program, limits) + 0.5) / 1000;
    const { result, timeLimitReached } = withCountingClock(
      timeLimitFor(limits.seconds),
      () => glpk.solve(problem, { msglev: glpk.GLP_MSG_OFF, presol: true, tmlim, mipgap: 0 }).result,
    );
    return {
      status: result.status === glpk.GLP_OPT ? 'optimal' : result.status === glpk.GLP_FEAS ? 'feasible' : 'none',
      cost: result.z,
      values: Float64Array.from(names, (name) => result.vars[name] ?? 0),
      timeLimitReached,
    };
  };
}

function toGlpk(glpk: GLPK, { columns, rows }: Program, names: string[], relaxed: boolean): LP {
  const range = (least: number, most: number): { type: number; lb: number; ub: number } => {
    if (least === most) return { type: glpk.GLP_FX, lb: least, ub: most };
    if (most === Infinity)
      return least === -Infinity ? { type: glpk.GLP_FR, lb: 0, ub: 0 } : { type: glpk.GLP_LO, lb: least, ub: 0 };
    return least === -Infinity ? { type: glpk.GLP_UP, lb: 0, ub: most } : { type: glpk.GLP_DB, lb: least, ub: most };
  };
  return {
    name: 'plan',
    objective: {
      direction: glpk.GLP_MIN,
      name: 'cost',
      vars: columns.map(({ cost }, column) => ({ name: names[column], coef: cost })),
    },
    subjectTo: rows.map(({ terms, least, most }, row) => ({
      name: `r${row}`,
      vars: terms.map(([column, coef]) => ({ name: names[column], coef })),
      bnds: range(least, most),
    })),
    bounds: columns.map(({ least, most }, column) => ({ name: names[column], ...range(least, most) })),
    generals: relaxed ? [] : names.filter((_, column) => columns[column].whole),
  };
}
