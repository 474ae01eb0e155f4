import { isDeepStrictEqual } from 'node:util';
import { buildModel } from '../../src/engine/network/model';
import type { Network } from '../../src/engine/network/network';
import { instantPlan } from '../../src/engine/pairs/instant';
import { DEFAULT_ROUTING, provenGap, type Plan } from '../../src/engine/plan/plan';
import { atFactor } from '../../src/engine/testing/loadPlanCases';
import { givenAssignment } from '../../src/engine/testing/networks';
import { hasSharedData, NO_SHARED_DATA, referenceFor, references, sharedNetwork } from '../../src/testing/sharedData';
import { runBaseline, SECONDS_FOR_A_PAIR } from '../baseline/baseline';
import {
  atLeast,
  atMost,
  difference,
  median,
  percent,
  repeated,
  timed,
  times,
  took,
  WORKERS,
  type Finding,
  type Stage,
  type Timed,
} from '../measure';
import { withWorkers } from '../solving';

const RUNS = 21;
const WARM_UP_RUNS = 3;

function overReference(what: string, plan: Plan, factor: number, most: number): Finding {
  return atMost(what, plan.cost.loaded / referenceFor('national', 'current', factor)!.loaded - 1, most, difference);
}

function countDifferent(plans: readonly Plan[]): number {
  const contents = plans.map(({ loadPlan, lanes, cost }) => ({ loadPlan, lanes, cost }));
  return contents.filter((one, index) => contents.findIndex((other) => isDeepStrictEqual(one, other)) === index).length;
}

async function withMoreWorkers(network: Network): Promise<Plan[]> {
  return [await withWorkers(3, (solve) => solve(network)), await withWorkers(8, (solve) => solve(network))];
}

export const plan: Stage = {
  async run() {
    const network = await sharedNetwork('national');
    return withWorkers(WORKERS, async (solve) => {
      const first = await timed(() => solve(network));
      return withWorkers(1, async (solveAlone) => {
        await solveAlone(network);
        // By turns, so that a machine whose speed drifts slows both alike.
        const turns: Record<'two' | 'one', Timed<Plan>>[] = [];
        while (turns.length < RUNS)
          turns.push({ two: await timed(() => solve(network)), one: await timed(() => solveAlone(network)) });
        const typical = (side: 'two' | 'one'): number => median(turns.map((turn) => turn[side].milliseconds));
        const { two, one } = turns[RUNS - 1];
        return [
          took('optimised plan at 0.75, with the workers starting', first.milliseconds, 2000, first.result.cost.loaded),
          took('optimised plan at 0.75', typical('two'), 2000, two.result.cost.loaded),
          overReference('its loaded cost against the reference', two.result, 0.75, 0.002),
          atMost('its proven gap', provenGap(two.result)!, 0.04, percent),
          took('its balanced empties', 1000 * two.result.report.seconds.empties, undefined, two.result.cost.total),
          took('the same plan with 1 worker', typical('one'), undefined, one.result.cost.loaded),
          atLeast(
            '2 workers against 1',
            median(turns.map((turn) => turn.one.milliseconds / turn.two.milliseconds)),
            1.7,
            times,
          ),
          atMost(
            `different plans among these ${2 * RUNS + 1}, and 2 more with 3 and 8 workers`,
            countDifferent([
              first.result,
              ...turns.flatMap((turn) => [turn.one.result, turn.two.result]),
              ...(await withMoreWorkers(network)),
            ]),
            1,
            String,
          ),
        ];
      });
    });
  },
};

export const baseline: Stage = {
  async run() {
    const network = await sharedNetwork('national');
    const settings = { ...DEFAULT_ROUTING, routing: 'isolated', effort: 'thorough' } as const;
    const [ours, fully] = await withWorkers(WORKERS, async (solve) => {
      for (let run = 0; run < WARM_UP_RUNS; run++) await solve(network);
      return [await repeated(7, () => solve(network)), await timed(() => solve(network, { settings }))];
    });
    const { milliseconds, loaded, pairCount, hitLimit } = await runBaseline(network, WORKERS);
    const cheaperBy = (other: number): number => ours.result.cost.loaded / other - 1;
    return [
      took("the thesis's MIP on HiGHS, stopped at a 10% gap", milliseconds, undefined, loaded),
      {
        what: `its pairs that hit the ${SECONDS_FOR_A_PAIR} s limit`,
        result: [`${hitLimit.length} of ${pairCount}`, ...hitLimit].join(', '),
      },
      took('the optimised plan, warm', ours.milliseconds, undefined, ours.result.cost.loaded),
      atLeast('its speed against HiGHS', milliseconds / ours.milliseconds, 100, times),
      atMost('its loaded cost against HiGHS', cheaperBy(loaded), 0, difference),
      took("the thesis's method solved fully (`isolated`)", fully.milliseconds, undefined, fully.result.cost.loaded),
      atMost("the optimised plan's loaded cost against that", cheaperBy(fully.result.cost.loaded), 0, difference),
    ];
  },
};

export const otherPlans: Stage = {
  needsReferenceData: true,
  run: () =>
    withWorkers(WORKERS, async (solve) => {
      const findings: Finding[] = [];
      for (const name of ['turkey', 'us-food']) {
        const network = await sharedNetwork(name);
        await solve(network);
        const { milliseconds, result } = await repeated(5, () => solve(network));
        findings.push(took(`optimised plan on ${name}, warm`, milliseconds, 1000, result.cost.loaded));
      }
      return findings;
    }),
};

export const factors: Stage = {
  async run() {
    const network = await sharedNetwork('national');
    return withWorkers(WORKERS, async (solve) => {
      const [middle, low, zero] = [
        await timed(() => solve(atFactor(network, 0.4))),
        await timed(() => solve(atFactor(network, 0.2))),
        await timed(() => solve(atFactor(network, 0))),
      ];
      return [
        took('optimised plan at 0.4', middle.milliseconds, undefined, middle.result.cost.loaded),
        atMost('its proven gap', provenGap(middle.result)!, 0.04, percent),
        took('optimised plan at 0.2', low.milliseconds, 20_000, low.result.cost.loaded),
        atMost('its proven gap', provenGap(low.result)!, undefined, percent),
        took('optimised plan at 0', zero.milliseconds, 6000, zero.result.cost.loaded),
        atMost('its proven gap', provenGap(zero.result)!, 0.04, percent),
        overReference('its loaded cost against the reference at 0.2', zero.result, 0.2, 0),
      ];
    });
  },
};

export const sweep: Stage = {
  async run() {
    const network = await sharedNetwork('national');
    const plans: Plan[] = [];
    const { milliseconds } = await withWorkers(WORKERS, (solve) =>
      timed(async () => {
        for (let tenths = 10; tenths >= 2; tenths--) plans.push(await solve(atFactor(network, tenths / 10)));
      }),
    );
    return [took('sweep of 0.2 to 1 in tenths', milliseconds, 30_000, plans.at(-1)!.cost.loaded)];
  },
};

export const quality: Stage = {
  run: () =>
    withWorkers(WORKERS, async (solve) => {
      const findings: Finding[] = [];
      for (const row of references().filter(
        ({ assignment, network }) => assignment === 'current' && network !== 'tenfold',
      )) {
        const network = atFactor(await sharedNetwork(row.network), row.factor);
        const solved = await solve(network);
        const over = [
          solved.cost.loaded / row.loaded,
          solved.cost.total / row.total,
          instantPlan(buildModel(network), givenAssignment(network)).cost.loaded / row.loaded,
        ].map((ratio) => ratio - 1);
        const most = [0.002, 0.005, row.network === 'national' ? 0.02 : 0.05];
        findings.push({
          what: `${row.network} at ${row.factor}: loaded / total / instant`,
          result: `${over.map(difference).join(' / ')}; gap ${percent(provenGap(solved)!)}`,
          target: `≤ ${most.map((share) => `${100 * share}%`).join(' / ')}`,
          met: over.every((share, index) => share <= most[index]),
          cost: solved.cost.total,
        });
      }
      return hasSharedData ? findings : [...findings, { what: 'other networks', result: `skipped: ${NO_SHARED_DATA}` }];
    }),
};
