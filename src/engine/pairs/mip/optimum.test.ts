import { LARGE } from '../../../testing/sharedData';
import { buildModel } from '../../network/model';
import { latenessOf } from '../../plan/transit';
import { solverJobs } from '../../solve/solverJobs';
import { loadGlpk } from '../../solver/glpk';
import { brokenRules } from '../../testing/brokenRules';
import { loadHighsSolver } from '../../testing/highs';
import { atFactor, loadPlanCases, withLateness } from '../../testing/loadPlanCases';
import { givenAssignment, randomNetwork } from '../../testing/networks';
import { sevenRouteProgram } from '../../testing/sevenRoutes';
import { poolOnThisThread, solveHere } from '../../testing/solving';
import { assemble } from '../assemble';
import { quickBound } from '../bound/quickBound';
import { NO_DIRECT_LOADS } from '../pairLoads';
import { pairProblems } from '../pairProblem';
import { blockCost } from '../shuttleSpace';
import { blockProgram } from './blockProgram';
import { solveBlock } from './solveBlock';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const glpk = await loadGlpk();
const highs = await loadHighsSolver();

const KINDS = [
  ['without lateness', (cases) => cases],
  ['with lateness', withLateness],
] as const;

test.for(KINDS)(
  '%s, the compact MIP has the optimum of the seven-route formulation, and no lower bound exceeds it',
  LARGE,
  async ([, vary]) => {
    const withoutSearch = poolOnThisThread({
      ...solverJobs(async () => glpk),
      search: async ({ loads }) => [...loads],
    });
    let withDirectLoads = 0;
    let shortOfOptimum = 0;
    await fc.assert(
      fc.asyncProperty(
        vary(loadPlanCases({ terminals: 5, hubs: 3, trailersInAShipment: 3 })),
        async ({ network, assignment }) => {
          const model = buildModel(network);
          const full = highs(sevenRouteProgram(model, assignment, network.shipments.packages.keys()).program, {
            seconds: 60,
          });
          expect(full.status).toBe('optimal');

          const problems = pairProblems(model, assignment);
          const outsideSpace = new Float64Array(2 * model.terminalCount);
          const compact = solveBlock(
            { problems, loads: problems.map(() => NO_DIRECT_LOADS), outsideSpace, seconds: 60 },
            glpk,
          );
          const plan = assemble(model, assignment, problems, compact.loads).loadPlan();
          expect(compact.optimal).toBe(true);
          expect(brokenRules(network, plan)).toEqual([]);
          expect(plan.cost.loaded + latenessOf(model, plan)).toBeCloseTo(full.cost, 2);
          withDirectLoads += Number(plan.loads.directCount > 0);

          // A bound is capped at its plan's cost, so a plan that reached the optimum would hide a false one.
          const byPairs = await solveHere(network, { assignment, pool: withoutSearch });
          shortOfOptimum += Number(byPairs.cost.loaded + byPairs.cost.lateness > full.cost + 0.005);
          expect(byPairs.lowerBound).toBeLessThanOrEqual(full.cost + 0.005);
          expect(byPairs.cost.loaded + byPairs.cost.lateness).toBeGreaterThanOrEqual(full.cost - 0.005);
        },
      ),
      { seed: 3, numRuns: 60 },
    );
    expect(withDirectLoads).toBeGreaterThan(20);
    expect(shortOfOptimum).toBeGreaterThan(0);
  },
);

test.for(KINDS)('%s, the quick bound and the LP bound never exceed the optimum of a pair', ([, vary]) => {
  let withChoices = 0;
  fc.assert(
    fc.property(vary(loadPlanCases({ terminals: 7, hubs: 3, trailersInAShipment: 3 })), ({ network, assignment }) => {
      for (const problem of pairProblems(buildModel(network), assignment)) {
        const task = { problems: [problem], loads: [NO_DIRECT_LOADS] };
        const { program, fixedCost } = blockProgram([problem]);
        const solved = program.columns.length > 0 ? glpk(program, { seconds: 0.5 }) : { status: 'optimal', cost: 0 };
        expect(solved.status).toBe('optimal');
        withChoices += Number(program.columns.length > 0);
        const best = fixedCost + solved.cost;
        expect(quickBound(problem)).toBeLessThanOrEqual(best + 1e-6);
        expect(solveBlock({ ...task, seconds: 0 }, glpk).bound).toBeLessThanOrEqual(best + 1e-6);
      }
    }),
    { seed: 4, numRuns: 60 },
  );
  expect(withChoices).toBeGreaterThan(150);
});

test('with no time to branch, diving on the LP still finds direct loads that pay', () => {
  const network = atFactor(randomNetwork(8, { terminals: 14, hubs: 2 }), 0.1);
  const problems = [pairProblems(buildModel(network), givenAssignment(network))[1]];
  const { loads, bound } = solveBlock({ problems, loads: [NO_DIRECT_LOADS], seconds: 0 }, glpk);
  expect(blockCost(problems, loads)).toBeLessThan(0.9 * blockCost(problems, [NO_DIRECT_LOADS]));
  expect(bound).toBeGreaterThan(0.8 * blockCost(problems, loads));
});
