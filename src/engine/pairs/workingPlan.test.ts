import { buildModel } from '../network/model';
import { seededRandom } from '../random';
import { loadPlanCases } from '../testing/loadPlanCases';
import { assemble } from './assemble';
import { PairLayout } from './pairLayout';
import { pairProblems } from './pairProblem';
import { pairEditor } from './search/laneLedger';
import type { Taking } from './search/loadEditor';
import { blockCost, otherSpace } from './shuttleSpace';
import { withNoDirectLoads } from './workingPlan';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('the working plan, the lane ledger and a block all price an edit as the evaluator does', () => {
  let priced = 0;
  const cases = loadPlanCases({ terminals: 8, hubs: 3, trailersInAShipment: 4 });
  fc.assert(
    fc.property(cases, fc.nat(), ({ network, assignment }, seed) => {
      const random = seededRandom(seed);
      const pick = (count: number) => Math.floor(random() * count);
      const model = buildModel(network);
      const problems = pairProblems(model, assignment);
      const plan = withNoDirectLoads(problems, model.terminalCount);
      const evaluated = () => assemble(model, assignment, problems, plan.loads).cost.loaded;
      problems.forEach((problem, pair) => {
        const layout = new PairLayout(problem);
        const loads = layout.possibleLoads();
        const pricing = { perPackage: 0, otherSpace: otherSpace(plan.shuttleSpace, problem, plan.uses[pair]) };
        const editor = pairEditor(layout, pricing);
        const asBlock = () => blockCost([problem], [plan.loads[pair]], plan.spaceOutside([pair]));
        const [before, blockBefore] = [evaluated(), asBlock()];
        for (let step = 0; step < 6 && loads.length > 0; step++) {
          const load = loads[pick(loads.length)];
          const path = layout.paths(load)[pick(layout.paths(load).length)];
          if (editor.ledger.trailersOnPath(load, path) > 0) editor.removeTrailers(load, path, 1);
          else editor.addTrailers(load, path, 1 + pick(3), pick(3) as Taking);
          plan.replace(pair, editor.result(loads));
          const after = evaluated();
          expect(plan.cost).toBeCloseTo(after, 5);
          expect(editor.ledger.cost).toBeCloseTo(after - before, 5);
          expect(asBlock() - blockBefore).toBeCloseTo(after - before, 5);
          if (after !== before) priced++;
        }
      });
    }),
    { seed: 3, numRuns: 50 },
  );
  expect(priced).toBeGreaterThan(200);
});
