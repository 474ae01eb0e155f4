import fc from 'fast-check';
import { expect, test } from 'vitest';
import { routeEmpties } from '../empties/routeEmpties';
import { TractorBalance } from '../empties/tractorBalance';
import { newHub } from '../location/newHub';
import { Rehoming } from '../location/rehoming';
import { buildModel, fixedCost } from '../network/model';
import { instantPlan } from '../pairs/instant';
import { loadPlanCases, withRandomTerms } from '../testing/loadPlanCases';
import { InstantPricing } from './instantPricing';

function laidOutTotal({ model, assignment }) {
  const { lanes, cost } = instantPlan(model, assignment);
  const empties = routeEmpties(model, lanes, { empties: model.parameters.empties, effort: 'quick' });
  return cost.loaded + empties.cost + fixedCost(model.network);
}

const cases = loadPlanCases({ terminals: 14, hubs: 4, trailersInAShipment: 6 });

test('a price is that of the whole plan laid out afresh, whatever was done to the hubs', () => {
  fc.assert(
    fc.property(
      cases,
      fc.constantFrom('balanced', 'balanced', 'combined', 'none'),
      fc.boolean(),
      ({ network: plain, assignment }, empties, hasTerms) => {
        // With terms, a tractor's cheapest way back may be by a third site.
        const network = hasTerms ? withRandomTerms(plain, 1, 0) : plain;
        const model = buildModel({ ...network, parameters: { ...network.parameters, empties } });
        const [pricing, rehoming] = [new InstantPricing(model, assignment), new Rehoming(model, assignment)];
        const [{ latitude, longitude }] = network.terminals;
        const place = { latitude: latitude + 0.3, longitude };
        const outcomes = [
          { model, assignment },
          rehoming.move(0, place),
          rehoming.add(newHub(network, place, 'new', 'New')),
          ...(model.hubCount > 1 ? [rehoming.close(0)] : []),
        ];
        for (const outcome of outcomes) {
          const priced = pricing.after(outcome.model, outcome.assignment);
          expect(priced.total).toBeCloseTo(laidOutTotal(outcome), 1);
          expect(structuredClone(priced.plan().loadPlan())).toEqual(instantPlan(outcome.model, outcome.assignment));
        }
      },
    ),
    { seed: 1, numRuns: 20 },
  );
});

test('tractors go round a lane that is closed one way, and have no price where there is no way back', () => {
  const [{ network }] = fc.sample(cases, { seed: 2, numRuns: 20 }).filter((each) => each.network.terminals.length > 2);
  const [first, second, third] = network.terminals;
  const balance = (cost) => {
    const model = buildModel(network);
    model.rates.truckCost = model.rates.costInMiles = cost;
    const surplus = new Float64Array(model.terminalCount + model.hubCount);
    surplus.set([2, -2]);
    const there = new TractorBalance(model, surplus);
    return [
      there.cost,
      new TractorBalance(
        model,
        surplus.map((count) => -count),
        there,
      ).cost,
    ];
  };
  const viaThird = (from, to) => (from === first && to === second ? Infinity : from === third || to === third ? 7 : 10);
  expect(balance(viaThird)).toEqual([28, 20]);
  expect(balance((from) => (from === first ? Infinity : 10))).toEqual([Infinity, 20]);
});
