import { expect, test } from 'vitest';
import { LARGE } from '../../testing/sharedData';
import { buildModel } from '../network/model';
import { brokenRules } from '../testing/brokenRules';
import { loadHighsSolver } from '../testing/highs';
import { randomNetwork } from '../testing/networks';
import { relayProgram } from '../testing/relayProgram';
import { solveHere } from '../testing/solving';

const highs = await loadHighsSolver(0.001);

// The MIP keeps the direct loads of the seven routes. Where there are none it is the optimum, which no plan can beat.
test.each([
  ['any', 24, 0.75, 0],
  ['on-time', 45, 0.75, 0],
  ['any', 24, 'none', 0.998],
  ['on-time', 45, 'none', 0.998],
])(
  'with relays %s, %i hours and a factor of %s, the search is within a hundredth of a MIP',
  LARGE,
  async (...given) => {
    const [relays, promise_hours, direct_load_factor, leastShare] = given;
    let [withSavings, withOtherLoads] = [0, 0];
    for (const seed of [1, 2, 3, 4]) {
      const parameters = { relays, promise_hours, direct_load_factor, empties: 'none' };
      const network = randomNetwork(seed, { terminals: 8, hubs: 4, largest: 1100, parameters });
      const { cost, relayStage, loadPlan } = await solveHere(network, { settings: { effort: 'normal' } });
      const best = highs(relayProgram(buildModel(network), relayStage.before), { seconds: 60 });
      expect(best.status).toBe('optimal');
      expect(brokenRules(network, loadPlan)).toEqual([]);
      expect(cost.loaded).toBeGreaterThan(leastShare * best.cost);
      expect(cost.loaded).toBeLessThan(1.01 * best.cost);
      withSavings += Number(best.cost < relayStage.before.cost.loaded - 1);
      withOtherLoads += Number(cost.loaded < 0.998 * best.cost);
    }
    expect(withSavings).toBeGreaterThanOrEqual(3);
    expect(withOtherLoads > 0).toBe(direct_load_factor !== 'none');
  },
);
