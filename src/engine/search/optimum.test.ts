import { expect, test } from 'vitest';
import { buildModel } from '../network/model';
import { loadHighsSolver } from '../testing/highs';
import { randomNetwork } from '../testing/networks';
import { relayProgram } from '../testing/relayProgram';
import { solveHere } from '../testing/solving';

const highs = await loadHighsSolver(0.001);

test.each([
  ['any', 24],
  ['on-time', 45],
])('with relays %s, the relay stage is within a hundredth of a MIP', async (relays, promise_hours) => {
  let withSavings = 0;
  for (const seed of [1, 2, 3, 4]) {
    const parameters = { relays, promise_hours, empties: 'none' };
    const network = randomNetwork(seed, { terminals: 8, hubs: 4, largest: 1100, parameters });
    const { cost, relayStage } = await solveHere(network, { settings: { effort: 'normal' } });
    const best = highs(relayProgram(buildModel(network), relayStage.before), { seconds: 60 });
    expect(best.status).toBe('optimal');
    expect(cost.loaded).toBeGreaterThan(0.998 * best.cost);
    expect(cost.loaded).toBeLessThan(1.01 * best.cost);
    withSavings += Number(best.cost < relayStage.before.cost.loaded - 1);
  }
  expect(withSavings).toBeGreaterThanOrEqual(3);
});
