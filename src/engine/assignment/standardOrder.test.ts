import { expect, test } from 'vitest';
import { onDay } from '../network/days';
import { MEAN_OF_ALL_DAYS } from '../network/history';
import { buildModel } from '../network/model';
import { siteIds } from '../network/network';
import { networkCost } from '../plan/networkCost';
import { applyScenario } from '../scenario/applyScenario';
import { NO_EDITS } from '../scenario/scenario';
import { withRandomTerms } from '../testing/loadPlanCases';
import { givenAssignment, randomNetwork, sketchNetwork, withTermTable } from '../testing/networks';
import { assignTerminals } from './assign';
import { StandardOrder } from './standardOrder';

test.each([1, 2, 3, 4])('optimised gives network %i the same hubs when it is reversed and renamed', (seed) => {
  const { terminals, hubs, shipments } = randomNetwork(seed, { terminals: 12, hubs: 5, largest: 300 });
  const hubsFound = (inOrder, named) => {
    const site = ({ id, latitude, longitude }) => ({ id: named(id), latitude, longitude });
    const idOf = (terminal) => named(terminals[terminal].id);
    const sketch = sketchNetwork({
      terminals: inOrder(terminals).map(site),
      hubs: inOrder(hubs).map(site),
      shipments: Array.from(shipments.packages, (packages, at) => [
        idOf(shipments.origin[at]),
        idOf(shipments.destination[at]),
        packages,
      ]),
    });
    const network = withTermTable(sketch, { [`${named('T1')}>${named('H1')}`]: { closed: true } });
    const pins = [{ terminal: named('T2'), hub: named('H3') }];
    const { outbound } = assignTerminals(buildModel(network), { method: 'optimised', pins, effort: 0.02 });
    return inOrder(Array.from(outbound, (hub) => inOrder(hubs)[hub].id));
  };
  const found = hubsFound((sites) => sites, String);
  expect(found[0]).not.toBe('H1');
  expect(found[1]).toBe('H3');
  expect(
    hubsFound(
      (sites) => sites.toReversed(),
      (id) => `other ${id}`,
    ),
  ).toEqual(found);
});

test('the copy costs what the network does, on the planning day and on its real days', () => {
  const days = [1, 2].map((seed) => {
    const { shipments } = randomNetwork(seed, { terminals: 7, hubs: 3 });
    return { date: `2025-03-0${seed}`, shipments, packages: seed };
  });
  const undated = withRandomTerms(randomNetwork(3, { terminals: 7, hubs: 3 }), 3, 0);
  const distances = { ids: siteIds(undated), miles: Float64Array.from({ length: 100 }, (_, cell) => 50 + cell) };
  const baseline = { ...undated, distances, history: { days, ...MEAN_OF_ALL_DAYS } };
  const edits = { freightScale: 2, removedTerminals: ['T2'], laneTerms: [{ from: 'H1', to: 'H2', truckCost: 9 }] };
  for (const network of [baseline, applyScenario(baseline, { ...NO_EDITS, ...edits })]) {
    const [model, assignment] = [buildModel(network), givenAssignment(network)];
    const order = new StandardOrder(model);
    const costs = (of, hubs) => [of, onDay(of, 0), onDay(of, 1)].map((day) => networkCost(day, hubs).total.toFixed(4));
    expect(costs(order.model, order.assignment(assignment))).toEqual(costs(model, assignment));
    expect(order.restored(givenAssignment(order.model.network))).toEqual(assignment);
  }
});
