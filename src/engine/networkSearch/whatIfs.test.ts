import { describe, expect, test } from 'vitest';
import { InstantPricing } from '../estimates/instantPricing';
import { buildModel, withHubs } from '../network/model';
import { moveHub } from '../network/moveHub';
import { relaysOf } from '../plan/relays';
import { atFactor } from '../testing/loadPlanCases';
import { givenAssignment, randomNetwork } from '../testing/networks';
import { solveHere } from '../testing/solving';

const MILES_IN_A_DEGREE = 69.1;
const relayed = (loadPlan) =>
  relaysOf(loadPlan)
    .map(({ kind, path, packages }) => `${kind} ${path} ${packages}`)
    .sort();

describe.each(['on-time', 'any'])('with relays %s', (relays) => {
  const network = randomNetwork(3, { terminals: 30, hubs: 8, largest: 500, parameters: { relays, promise_hours: 40 } });
  const [model, assignment] = [buildModel(network), givenAssignment(network)];
  const moved = (hub, miles) => {
    const { latitude, longitude } = network.hubs[hub];
    return withHubs(
      model,
      network.hubs.with(hub, moveHub(network.hubs[hub], { latitude: latitude + miles / MILES_IN_A_DEGREE, longitude })),
    );
  };

  test('a move of nothing changes nothing, and one of a mile keeps the relays', async () => {
    const previous = await solveHere(network);
    const pricing = new InstantPricing(model, assignment);
    expect(relayed(previous.loadPlan).length).toBeGreaterThan(10);
    expect((await solveHere(network, { previous })).cost).toEqual(previous.cost);
    expect(pricing.after(model, assignment).total).toBeCloseTo(pricing.start.total, 6);
    for (const hub of network.hubs.keys()) {
      const after = moved(hub, 1);
      expect(relayed((await solveHere(after.network, { previous })).loadPlan)).toEqual(relayed(previous.loadPlan));
      expect(relayed(pricing.after(after, assignment).plan().loadPlan())).toEqual(
        relayed(pricing.start.plan().loadPlan()),
      );
    }
  });

  test('after a real move, the relays are made afresh, as the baseline’s were', async () => {
    const [start, after] = [network, moved(0, 150).network].map((side) => atFactor(side, 'none'));
    const whatIf = await solveHere(after, { previous: await solveHere(start) });
    expect(whatIf.cost).toEqual((await solveHere(after)).cost);
  });

  test('a lower factor is never much dearer, since the search closes the direct loads that spoil relays', async () => {
    const totals = [];
    for (const factor of [0.75, 0.4, 0.2]) totals.push((await solveHere(atFactor(network, factor))).cost.total);
    expect(Math.max(...totals)).toBeLessThanOrEqual(1.003 * totals[0]);
  });

  test('at every factor the total is at most that without relays', async () => {
    const withoutRelays = { ...network, parameters: { ...network.parameters, relays: 'none' } };
    for (const factor of ['none', 1, 0.75, 0.74, 0.5]) {
      const [plan, plain] = [
        await solveHere(atFactor(network, factor)),
        await solveHere(atFactor(withoutRelays, factor)),
      ];
      expect(plan.cost.total).toBeLessThanOrEqual(plain.cost.total);
    }
  });
});
