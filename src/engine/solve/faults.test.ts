import { expect, test } from 'vitest';
import { buildModel } from '../network/model';
import { instantPlan } from '../pairs/instant';
import { loadGlpk } from '../solver/glpk';
import type { Solver } from '../solver/program';
import { brokenRules } from '../testing/brokenRules';
import { givenAssignment, randomNetwork } from '../testing/networks';
import { poolOnThisThread, solveHere } from '../testing/solving';
import { solverJobs } from './solverJobs';

const glpk = await loadGlpk();
const network = randomNetwork(9, { terminals: 14, hubs: 4 });
const instant = instantPlan(buildModel(network), givenAssignment(network));
const settings = { effort: 'normal' } as const;
const sound = await solveHere(network, { settings });
const withSolver = (solver: Solver) => solverJobs(async () => solver);
const crash = () => {
  throw new Error('out of memory');
};
const illegal = { trailers: Int32Array.of(0, 0, 900), riders: new Int32Array(0) };

test.each([
  ['crashes', withSolver(crash), 'out of memory'],
  ['cannot be loaded', solverJobs(() => Promise.reject(new Error('no WebAssembly'))), 'no WebAssembly'],
  [
    'returns zeros',
    withSolver((program) => ({ status: 'optimal', cost: 0, values: new Float64Array(program.columns.length) })),
    'breaks the rules',
  ],
  [
    'returns no numbers',
    withSolver((program) => ({
      status: 'feasible',
      cost: NaN,
      values: new Float64Array(program.columns.length).fill(NaN),
    })),
    'breaks the rules',
  ],
  [
    'overstates its optimum',
    withSolver((program, limits) => ({ ...glpk(program, limits), cost: 1e9 })),
    'breaks the rules',
  ],
  [
    'sends illegal loads',
    { ...withSolver(glpk), search: async ({ loads }) => loads.map(() => illegal) },
    'break the rules',
  ],
  ['fails at every job', { warmUp: crash, solve: crash, search: crash, routeEmpties: crash }, 'out of memory'],
])('a solver that %s leaves a valid plan and a true bound, and is reported', async (_, jobs, cause) => {
  const plan = await solveHere(network, { pool: poolOnThisThread(jobs) });
  expect(brokenRules(network, plan.loadPlan)).toEqual([]);
  expect(plan.cost.loaded).toBeLessThanOrEqual(instant.cost.loaded + 1e-6);
  expect(plan.lowerBound).toBeLessThan(sound.cost.loaded);
  expect(plan.report.faults).toEqual([expect.stringContaining(cause)]);
});

test('a solver that always runs out of time leaves its pairs marked as cut short', async () => {
  const timesOut: Solver = (program) => ({
    status: 'none',
    cost: 0,
    values: new Float64Array(program.columns.length).fill(7),
  });
  const plan = await solveHere(network, { settings, pool: poolOnThisThread(withSolver(timesOut)) });
  expect(brokenRules(network, plan.loadPlan)).toEqual([]);
  expect(plan.cost.loaded).toBeLessThan(instant.cost.loaded);
  expect(plan.report.pairs.map(({ state }) => state)).toContain('cut-short');
  expect(plan.report.pairs.map(({ state }) => state)).not.toContain('optimal');
});

test.each(['instant', 'hub-pairs', 'shuttles'])(
  'Cancel during the %s stage gives the best plan so far, with its empties',
  async (stage) => {
    const cancel = new AbortController();
    const plan = await solveHere(network, {
      cancel: cancel.signal,
      onProgress: (progress) => progress.stage === stage && cancel.abort(),
    });
    expect(plan.report).toMatchObject({ cancelled: true, faults: [] });
    expect(brokenRules(network, plan.loadPlan)).toEqual([]);
    expect(plan.cost.loaded).toBeLessThanOrEqual(instant.cost.loaded + 1e-6);
    expect(plan.cost.loaded).toBeGreaterThan(sound.cost.loaded);
    expect(plan.cost.empties).toBeGreaterThan(0);
  },
);
