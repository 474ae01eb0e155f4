import type { DirectLoadFactor } from '../engine/network/parameters';
import type { ChangeOverDays } from '../engine/pricing/changeOverDays';
import { methodOf } from '../engine/scenario/scenario';
import type { Side } from '../state/results/sides';
import { networkOf, type Workspace } from '../state/work/workspace';
import { yearlyChange } from '../wording/change';
import { changeBetween, unlikeSides } from './comparison';
import { dailyTotal } from './findings';

/** The figures that need a plan are left out until the scenario has one. */
export interface ScenarioRow {
  readonly id: string;
  readonly name: string;
  readonly hubs: number;
  readonly factor: DirectLoadFactor;
  readonly methods: string;
  readonly total?: number;
  readonly serviceLevel?: number;
  /** Against the baseline, as are the next two. */
  readonly days?: ChangeOverDays;
  /** None where the change is not clear. */
  readonly yearlyChange?: number;
  readonly unlike: boolean;
}

/** `sides` runs in step with the workspace's scenarios. */
export function scenarioRows({ baseline, scenarios }: Workspace, sides: readonly (Side | undefined)[]): ScenarioRow[] {
  return scenarios.map(({ id, name, scenario }, index) => {
    const network = networkOf(baseline, scenario);
    const [first, side] = [sides[0], sides[index]];
    const { routing, effort } = scenario.routing;
    const days = first && side && index > 0 ? changeBetween(first, side) : undefined;
    return {
      id,
      name,
      hubs: network.hubs.length,
      factor: network.parameters.direct_load_factor,
      methods: `${methodOf(network, scenario)}, ${routing === 'optimised' ? effort : routing}`,
      total: side && dailyTotal(side),
      serviceLevel: side?.serviceLevel,
      days,
      yearlyChange: days && yearlyChange(days, network.parameters),
      unlike: !!first && !!side && unlikeSides(first, side).length > 0,
    };
  });
}
