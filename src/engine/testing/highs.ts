import loadHighs from 'highs';
import type { Program, Solver, Term } from '../solver/program';

/** HiGHS: the second opinion in tests and the peer in benchmarks. Its `optimal` is within the share `gap`. */
export async function loadHighsSolver(gap: number = 0): Promise<Solver> {
  const highs = await loadHighs();
  return (program, { seconds, relaxed = false }) => {
    if (program.columns.length === 0) return { status: 'optimal', cost: 0, values: new Float64Array(0) };
    const answer = highs.solve(asText(program, relaxed), { time_limit: seconds, mip_rel_gap: gap, output_flag: false });
    const columns = answer.Columns as Record<string, { Primal?: number } | undefined>;
    const values = Float64Array.from(program.columns, (_, column) => columns[`c${column}`]?.Primal ?? 0);
    const solution = { status: 'feasible', cost: answer.ObjectiveValue, values } as const;
    if (answer.Status === 'Optimal') return { ...solution, status: 'optimal' };
    return Number.isFinite(solution.cost) && program.accepts(solution) ? solution : { ...solution, status: 'none' };
  };
}

function asText({ columns, rows }: Program, relaxed: boolean): string {
  const sum = (terms: readonly Term[]): string =>
    terms.map(([column, factor]) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} c${column}`).join('\n ');
  const limits = rows.flatMap(({ terms, least, most }) => {
    if (least === most) return `${sum(terms)} = ${least}`;
    return [
      ...(least > -Infinity ? [`${sum(terms)} >= ${least}`] : []),
      ...(most < Infinity ? [`${sum(terms)} <= ${most}`] : []),
    ];
  });
  return [
    'Minimize',
    ` cost: ${sum(columns.map(({ cost }, column) => [column, cost]))}`,
    'Subject To',
    ...limits.map((limit, row) => ` r${row}: ${limit}`),
    'Bounds',
    ...columns.map(({ least, most }, column) => ` ${least} <= c${column} <= ${most < Infinity ? most : '+inf'}`),
    'General',
    ...columns.flatMap(({ whole }, column) => (whole && !relaxed ? ` c${column}` : [])),
    'End',
  ].join('\n');
}
