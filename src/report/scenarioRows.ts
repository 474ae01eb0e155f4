import type { CostChange } from '../engine/analysis/costBridge';
import type { DirectLoadFactor } from '../engine/network/parameters';
import { methodOf } from '../engine/scenario/scenario';
import type { Side } from '../state/results/sides';
import { haveOtherAssumptions } from '../state/work/effects';
import { networkOf, type Workspace } from '../state/work/workspace';
import { changeOver, periodOf, verdictOver } from '../wording/change';
import { formatFor } from '../wording/numbers';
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
  readonly days?: CostChange;
  /** None where the change is not clear, or is that of an outage. */
  readonly yearlyChange?: number;
  /** In its place for an outage: "+$61K over 5 days". */
  readonly outageChange?: string;
  /** Its change is then no saving. */
  readonly hasOtherAssumptions: boolean;
}

/** `sides` and `changes`, which are from the baseline, run in step with the workspace's scenarios. */
export function scenarioRows(
  { baseline, scenarios }: Workspace,
  sides: readonly (Side | undefined)[],
  changes: readonly (CostChange | null | undefined)[],
): ScenarioRow[] {
  return scenarios.map(({ id, name, scenario }, index) => {
    const network = networkOf(baseline, scenario);
    const [first, side] = [sides[0], sides[index]];
    const { routing, effort } = scenario.routing;
    const days = changes[index] ?? undefined;
    const period = periodOf(network);
    return {
      id,
      name,
      hubs: network.hubs.length,
      factor: network.parameters.direct_load_factor,
      methods: `${methodOf(network, scenario)}, ${routing === 'optimised' ? effort : routing}`,
      total: side && dailyTotal(side),
      serviceLevel: side?.serviceLevel,
      days,
      ...(days &&
        (period.isOutage
          ? { outageChange: verdictOver(days, period, formatFor(network.parameters)) }
          : { yearlyChange: changeOver(days, period) })),
      hasOtherAssumptions: !!first && !!side && haveOtherAssumptions(first.study, side.study),
    };
  });
}
