import { InstantPricing } from '../../src/engine/estimates/instantPricing';
import { Rehoming, type Rehomed } from '../../src/engine/location/rehoming';
import { buildModel } from '../../src/engine/network/model';
import type { Network, Position } from '../../src/engine/network/network';
import { headlineTotal } from '../../src/engine/plan/plan';
import { seededRandom } from '../../src/engine/random';
import { givenAssignment } from '../../src/engine/testing/networks';
import { sharedNetwork } from '../../src/testing/sharedData';
import { median, repeated, timed, took, WORKERS, type Finding, type Stage } from '../measure';
import { withWorkers, type Solve } from '../solving';

const MILES_IN_A_DEGREE = 69.1;

export function milesFrom({ latitude, longitude }: Position, miles: number, angle: number): Position {
  const degrees = miles / MILES_IN_A_DEGREE;
  return {
    latitude: latitude + degrees * Math.sin(angle),
    longitude: longitude + (degrees * Math.cos(angle)) / Math.cos((latitude * Math.PI) / 180),
  };
}

export async function dragSteps(network: Network, steps: number, target: number): Promise<Finding[]> {
  const { name } = network;
  const [model, assignment] = [buildModel(network), givenAssignment(network)];
  const pricing = new InstantPricing(model, assignment, 'careful');
  // They share the pricing, as in the studio.
  const rehoming = new Rehoming(model, assignment, [], () => pricing);
  const random = seededRandom(1);
  const step = (run: number): Rehomed => {
    const hub = Math.floor(run / 20) % model.hubCount;
    return rehoming.move(hub, milesFrom(network.hubs[hub], 300 * random(), 2 * Math.PI * random()));
  };
  const alone = await repeated(steps, step);
  const withPlan = await repeated(steps, (run) => {
    const moved = step(run);
    const { total, plan } = pricing.after(moved.model, moved.assignment);
    return { total, plan: plan() };
  });
  return [
    took(`drag step, on \`${name}\``, alone.milliseconds, name === 'national' ? 4 : undefined),
    took('the same with its instant plan and empties', withPlan.milliseconds, target),
  ];
}

export const drag: Stage = { run: async () => dragSteps(await sharedNetwork('national'), 480, 16) };
export const dragTenfold: Stage = {
  needsReferenceData: true,
  run: async () => dragSteps(await sharedNetwork('tenfold'), 120, 100),
};

export const drop: Stage = {
  async run() {
    const network = await sharedNetwork('national');
    const rehoming = new Rehoming(buildModel(network), givenAssignment(network));
    const random = seededRandom(1);
    return withWorkers(WORKERS, async (solve) => {
      const previous = await solve(network);
      const times: number[] = [];
      for (const [hub, site] of network.hubs.entries()) {
        const { model, assignment } = rehoming.move(hub, milesFrom(site, 50, 2 * Math.PI * random()));
        times.push((await timed(() => solve(model.network, { assignment, previous }))).milliseconds);
      }
      return [
        took('finished plan after a 50-mile move', median(times), 1000),
        took('the slowest of the 24 hubs', Math.max(...times), 1000),
      ];
    });
  },
};

export const MOVES = 24;
const LONGEST_MOVE_MILES = 250;

export async function pointerError(network: Network, solve: Solve): Promise<number> {
  const [model, assignment] = [buildModel(network), givenAssignment(network)];
  const [rehoming, pricing] = [new Rehoming(model, assignment), new InstantPricing(model, assignment, 'careful')];
  const [previous, random] = [await solve(network), seededRandom(1)];
  let [missed, changed] = [0, 0];
  for (let move = 0; move < MOVES; move++) {
    const hub = move % model.hubCount;
    const moved = rehoming.move(
      hub,
      milesFrom(network.hubs[hub], LONGEST_MOVE_MILES * random(), 2 * Math.PI * random()),
    );
    const plan = await solve(moved.model.network, { assignment: moved.assignment, previous, previousNetwork: network });
    const change = headlineTotal(plan) - headlineTotal(previous);
    missed += Math.abs(pricing.after(moved.model, moved.assignment).total - pricing.start.total - change);
    changed += Math.abs(change);
  }
  return missed / changed;
}
