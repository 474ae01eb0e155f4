import type { DirectLoadFactor } from '../engine/network/parameters';
import { methodOf } from '../engine/scenario/scenario';
import type { Side } from '../state/results/sides';
import { networkOf, type Workspace } from '../state/work/workspace';
import { unlikeSides } from './comparison';
import { dailyTotal, yearly } from './findings';

/** The figures that need a plan are left out until the scenario has one. */
export interface ScenarioRow {
  readonly id: string;
  readonly name: string;
  readonly hubs: number;
  readonly factor: DirectLoadFactor;
  readonly methods: string;
  readonly total?: number;
  readonly serviceLevel?: number;
  /** Against the baseline, as is `unlike`. */
  readonly yearlyChange?: number;
  readonly unlike: boolean;
}

/** `sides` runs in step with the workspace's scenarios. */
export function scenarioRows({ baseline, scenarios }: Workspace, sides: readonly (Side | undefined)[]): ScenarioRow[] {
  return scenarios.map(({ id, name, scenario }, index) => {
    const network = networkOf(baseline, scenario);
    const [first, side] = [sides[0], sides[index]];
    const { routing, effort } = scenario.routing;
    return {
      id,
      name,
      hubs: network.hubs.length,
      factor: network.parameters.direct_load_factor,
      methods: `${methodOf(network, scenario)}, ${routing === 'optimised' ? effort : routing}`,
      total: side && dailyTotal(side),
      serviceLevel: side?.serviceLevel,
      yearlyChange: first && side && index > 0 ? yearly(side, dailyTotal(side) - dailyTotal(first)) : undefined,
      unlike: !!first && !!side && unlikeSides(first, side).length > 0,
    };
  });
}
