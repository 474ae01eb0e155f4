import { pricesToTry } from '../../src/engine/analysis/costOfService';
import { serviceLevel } from '../../src/engine/analysis/service';
import { buildModel } from '../../src/engine/network/model';
import type { Network } from '../../src/engine/network/network';
import type { Parameters } from '../../src/engine/network/parameters';
import { cashTotal, type Plan } from '../../src/engine/plan/plan';
import { loadHighsSolver } from '../../src/engine/testing/highs';
import { givenAssignment } from '../../src/engine/testing/networks';
import { sevenRouteProgram } from '../../src/engine/testing/sevenRoutes';
import { sharedNetwork } from '../../src/testing/sharedData';
import {
  atLeast,
  atMost,
  difference,
  duration,
  percent,
  repeated,
  timed,
  times,
  took,
  WORKERS,
  type Finding,
  type Stage,
} from '../measure';
import { withWorkers, type Solve } from '../solving';
import { dragSteps, MOVES, pointerError } from './moves';

const PRICE = 10;

const having = (network: Network, changes: Partial<Parameters>): Network => ({
  ...network,
  parameters: { ...network.parameters, ...changes },
});

async function whatThePriceBuys(network: Network, solve: Solve): Promise<Finding[]> {
  const [without, priced] = [
    await timed(() => solve(network)),
    await timed(() => solve(having(network, { late_cost: PRICE }))),
  ];
  const late = ({ loadPlan }: Plan): number => 1 - serviceLevel(buildModel(network), loadPlan);
  const what = `late packages that $${PRICE} removes on \`parcel\` at 0.1, relays ${network.parameters.relays}`;
  const { total } = priced.result.cost;
  return [
    atLeast(what, 1 - late(priced.result) / late(without.result), 0.4, percent),
    atMost('what that adds to the total', total / without.result.cost.total - 1, 0.04, difference, total),
    atMost(`its time, against ${duration(without.milliseconds)}`, priced.milliseconds / without.milliseconds, 3, times),
  ];
}

export const lateness: Stage = {
  needsReferenceData: true,
  run: () =>
    withWorkers(WORKERS, async (solve) => {
      const parcel = await sharedNetwork('parcel');
      const priced = having(parcel, { late_cost: PRICE });
      const curve = await timed(async () => {
        const perPackage = cashTotal(await solve(parcel)) / buildModel(parcel).freight.packages;
        for (const late_cost of pricesToTry(perPackage)) await solve(having(parcel, { late_cost }));
      });
      const [without, withPrice] = [await repeated(5, () => solve(parcel)), await repeated(5, () => solve(priced))];
      const findings = [
        took('the seven plans of the cost of service, on `parcel`', curve.milliseconds, 20_000),
        atMost(
          `finished plan at $${PRICE}, against ${duration(without.milliseconds)} without`,
          withPrice.milliseconds / without.milliseconds,
          3,
          times,
        ),
        ...(await dragSteps(priced, 480, 16)),
        atMost(`the pointer's error over ${MOVES} moves`, await pointerError(priced, solve), 0.25, percent),
      ];
      for (const relays of ['none', 'on-time', 'any'] as const)
        findings.push(...(await whatThePriceBuys(having(parcel, { direct_load_factor: 0.1, relays }), solve)));
      return findings;
    }),
};

const HIGHS_SECONDS = 30;

/** Against the thesis's full formulation for the whole network: its optimum, or the best that HiGHS finds in the time. */
export const latenessOptimum: Stage = {
  run: () =>
    withWorkers(WORKERS, async (solve) => {
      const highs = await loadHighsSolver();
      const findings: Finding[] = [];
      for (const name of ['tiny', 'small']) {
        for (const direct_load_factor of [0.75, 0.3]) {
          let withoutPrice = 0;
          for (const late_cost of [0, 2]) {
            const network = having(await sharedNetwork(name), { direct_load_factor, late_cost });
            const shipments = network.shipments.packages.keys();
            const { program } = sevenRouteProgram(buildModel(network), givenAssignment(network), shipments);
            const full = highs(program, { seconds: HIGHS_SECONDS });
            const { cost } = await solve(network);
            const gap = (cost.loaded + cost.lateness) / full.cost - 1;
            const what = `\`${name}\` at ${direct_load_factor} and $${late_cost}, against HiGHS (${full.status})`;
            const most = late_cost > 0 ? Math.max(0, withoutPrice) + 0.001 : undefined;
            findings.push(atMost(what, gap, most, difference, cost.loaded + cost.lateness));
            withoutPrice = gap;
          }
        }
      }
      return findings;
    }),
};
