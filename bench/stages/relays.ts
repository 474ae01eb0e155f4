import { InstantPricing } from '../../src/engine/estimates/instantPricing';
import { Rehoming } from '../../src/engine/location/rehoming';
import { buildModel } from '../../src/engine/network/model';
import type { Network } from '../../src/engine/network/network';
import type { RelaySetting } from '../../src/engine/network/parameters';
import { DEFAULT_ROUTING } from '../../src/engine/plan/plan';
import { seededRandom } from '../../src/engine/random';
import { atFactor } from '../../src/engine/testing/loadPlanCases';
import { givenAssignment } from '../../src/engine/testing/networks';
import { isAbsent, relayReferences, sharedNetwork } from '../../src/testing/sharedData';
import { atMost, difference, percent, repeated, took, WORKERS, type Finding, type Stage } from '../measure';
import { withWorkers, type Solve } from '../solving';
import { milesFrom } from './moves';

const MOVES = 48;
const MOVES_SOLVED_TWICE = 16;
const LONGEST_MOVE_MILES = 200;

async function withRelays(name: string, relays: RelaySetting): Promise<Network> {
  const network = await sharedNetwork(name);
  return { ...network, parameters: { ...network.parameters, relays } };
}

/** On `national`, under each setting in turn. */
function underEachSetting(measure: (network: Network, solve: Solve) => Promise<Finding[]>): Stage {
  return {
    run: () =>
      withWorkers(WORKERS, async (solve) => [
        ...(await measure(await withRelays('national', 'on-time'), solve)),
        ...(await measure(await withRelays('national', 'any'), solve)),
      ]),
  };
}

export const relayCosts: Stage = {
  run: () =>
    withWorkers(WORKERS, async (solve) => {
      const findings: Finding[] = [];
      for (const { network, relays, total } of relayReferences()) {
        const { cost } = await solve(await withRelays(network, relays));
        const what = `total of ${network} with relays ${relays}, against the reference`;
        findings.push(
          atMost(what, cost.total / total - 1, network === 'national' ? -0.01 : 0.003, difference, cost.total),
        );
      }
      return findings;
    }),
};

/** The totals at a factor of 0.75, on time and for any freight, where direct loads are fixed before relays are chosen. */
const WITH_FIXED_DIRECT_LOADS: Record<string, readonly [onTime: number, any: number]> = {
  tiny: [30_334, 30_334],
  small: [125_951, 125_380],
  turkey: [284_963, 282_642],
  'us-food': [609_942, 580_360],
  national: [1_907_208, 1_877_859],
};

export const relayFactors: Stage = {
  run: () =>
    withWorkers(WORKERS, async (solve) => {
      const findings: Finding[] = [];
      for (const [name, marks] of Object.entries(WITH_FIXED_DIRECT_LOADS).filter(([each]) => !isAbsent(each))) {
        for (const [setting, relays] of (['on-time', 'any'] as const).entries()) {
          const network = await withRelays(name, relays);
          const totals: number[] = [];
          for (const factor of [0.75, 0.4, 0.2])
            totals.push(Math.round((await solve(atFactor(network, factor))).cost.total));
          const [usual, ...lower] = totals;
          const best = Math.min(...totals);
          findings.push(
            atMost(
              `${name}, ${relays}, at 0.75, against fixed direct loads`,
              usual / marks[setting] - 1,
              0,
              difference,
              usual,
            ),
            atMost('the dearer of 0.4 and 0.2, against 0.75', Math.max(...lower) / usual - 1, 0.003, difference),
            atMost(
              'the best of the three, against fixed direct loads',
              best / marks[setting] - 1,
              name === 'national' ? -0.01 : 0,
              difference,
              best,
            ),
          );
        }
      }
      return findings;
    }),
};

export const relaySpeed = underEachSetting(async (network, solve) => {
  const finished = await repeated(5, () => solve(network));
  const [model, assignment] = [buildModel(network), givenAssignment(network)];
  const [rehoming, pricing] = [new Rehoming(model, assignment), new InstantPricing(model, assignment, 'careful')];
  const random = seededRandom(1);
  const step = await repeated(240, (run) => {
    const hub = Math.floor(run / 10) % model.hubCount;
    const moved = rehoming.move(hub, milesFrom(network.hubs[hub], 300 * random(), 2 * Math.PI * random()));
    return pricing.after(moved.model, moved.assignment).plan();
  });
  return [
    took(
      `finished plan with relays ${network.parameters.relays}`,
      finished.milliseconds,
      3000,
      finished.result.cost.total,
    ),
    took('drag step with its instant plan', step.milliseconds, 16),
  ];
});

export const relayMoves = underEachSetting(async (network, solve) => {
  const [model, assignment] = [buildModel(network), givenAssignment(network)];
  const [rehoming, pricing] = [new Rehoming(model, assignment), new InstantPricing(model, assignment, 'careful')];
  const previous = await solve(network);
  const random = seededRandom(1);
  const sums = { error: 0, missed: 0, changed: 0, chance: 0 };
  let mostForAMile = 0;
  for (let move = 0; move < MOVES + model.hubCount; move++) {
    const hub = move % model.hubCount;
    const miles = move < MOVES ? LONGEST_MOVE_MILES * random() : 1;
    const moved = rehoming.move(hub, milesFrom(network.hubs[hub], miles, 2 * Math.PI * random()));
    const plan = await solve(moved.model.network, { assignment: moved.assignment, previous });
    const change = plan.cost.total - previous.cost.total;
    if (move < MOVES) {
      const error = pricing.after(moved.model, moved.assignment).total - pricing.start.total - change;
      sums.error += error;
      sums.missed += Math.abs(error);
      sums.changed += Math.abs(change);
      if (move >= MOVES_SOLVED_TWICE) continue;
      const settings = { ...DEFAULT_ROUTING, seed: 2 };
      const again = await solve(moved.model.network, { assignment: moved.assignment, settings });
      // Two plans differ by √2 times what each differs from their common mean.
      sums.chance += (Math.abs(again.cost.total - plan.cost.total) / Math.SQRT2) * (MOVES / MOVES_SOLVED_TWICE);
    } else if (String(moved.assignment.outbound) === String(assignment.outbound))
      mostForAMile = Math.max(mostForAMile, Math.abs(change));
  }
  const ofTotal = (money: number): number => money / previous.cost.total;
  return [
    atMost(
      `the pointer's mean error over ${MOVES} moves with relays ${network.parameters.relays}, of the total`,
      ofTotal(Math.abs(sums.error) / MOVES),
      0.0015,
      percent,
    ),
    atMost('the same, whatever its sign', ofTotal(sums.missed / MOVES), undefined, percent),
    atMost('its error, of the finished changes', sums.missed / sums.changed, 0.35, percent),
    atMost(
      'the least error that the search’s own chance leaves to any estimate',
      sums.chance / sums.changed,
      undefined,
      percent,
    ),
    atMost('the largest change for a mile that re-homes nothing', ofTotal(mostForAMile), 0.0002, percent),
  ];
});
