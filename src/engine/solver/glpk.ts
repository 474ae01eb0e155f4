import createGlpk, { type GLPK, type LP } from 'glpk.js/node';
import type { Program, Solver } from './program';

let loading: Promise<Solver> | undefined;

/** One GLPK for each thread, because an instance for each solve runs out of memory. */
export function loadGlpk(): Promise<Solver> {
  loading ??= createGlpk().then(solverOn);
  return loading;
}

function solverOn(glpk: GLPK): Solver {
  return (program, { seconds, gap = 0, relaxed = false }) => {
    const names = program.columns.map((_, column) => `c${column}`);
    const started = performance.now();
    const { result } = glpk.solve(toGlpk(glpk, program, names, relaxed), {
      msglev: glpk.GLP_MSG_OFF,
      presol: true,
      tmlim: seconds,
      mipgap: gap,
    });
    // GLPK reports "feasible" both on reaching the gap and on running out of time: only the clock tells them apart.
    const reachedGap = gap > 0 && !relaxed && performance.now() - started < 1000 * seconds - 5;
    const feasible = result.status === glpk.GLP_FEAS;
    return {
      status: result.status === glpk.GLP_OPT || (feasible && reachedGap) ? 'optimal' : feasible ? 'feasible' : 'none',
      cost: result.z,
      values: Float64Array.from(names, (name) => result.vars[name] ?? 0),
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
