import { buildModel } from '../network/model';
import { instantPlan } from '../pairs/instant';
import { evaluate } from '../plan/evaluate';
import { pathOfLoad } from '../plan/loadPlan';
import { seededRandom } from '../random';
import { loadPlanCases } from '../testing/loadPlanCases';
import { lanePricer, type LoadChange } from './loadSaving';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('any changes to the loads cost the trucks that the evaluator finds', () => {
  let priced = 0;
  const cases = loadPlanCases({ terminals: 8, hubs: 3, trailersInAShipment: 4 });
  fc.assert(
    fc.property(cases, fc.nat(), ({ network, assignment }, seed) => {
      const random = seededRandom(seed);
      const model = buildModel(network);
      const capacity = model.parameters.trailer_capacity;
      const plan = instantPlan(model, assignment);
      const { loads } = plan;
      const changes: LoadChange[] = [];
      const rows = Array.from(loads.packages, (packages, load) => {
        const path = pathOfLoad(loads, load);
        if (random() < 0.5) return { path, packages };
        if (load < loads.directCount) {
          const trailers = 1 + Math.floor(4 * random());
          changes.push({ path, trailers: trailers - loads.trailers[load] });
          return { path, packages: trailers * capacity };
        }
        const now = 1 + Math.floor(4 * capacity * random());
        changes.push({ path, packages: now - packages });
        return { path, packages: now };
      });
      const { cost } = evaluate(model, assignment, rows, loads.directCount);
      const lanes = lanePricer(model, plan)(changes);
      const onTrucks = cost.loaded - cost.sorting - (plan.cost.loaded - plan.cost.sorting);
      expect(lanes.reduce((sum, { saving }) => sum + saving, 0)).toBeCloseTo(onTrucks, 5);
      priced += lanes.length;
    }),
    { seed: 5, numRuns: 50 },
  );
  expect(priced).toBeGreaterThan(100);
});
