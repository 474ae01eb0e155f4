import type { EmptiesEstimate } from '../empties/emptiesEstimate';
import { fixedCost, type Model } from '../network/model';
import type { Shipments } from '../network/network';
import { COST_PARTS, type CostsByPart } from '../plan/plan';
import type { StandingLoads } from './standingLoads';

/** The mean of a table's costs over some days. Its empties cost Infinity where closed lanes leave a day no plan. */
export function meanCosts(
  model: Model,
  loads: StandingLoads,
  days: readonly Shipments[],
  estimate: EmptiesEstimate,
): CostsByPart {
  const { late_cost } = model.parameters;
  const costs = days.map((day): CostsByPart => {
    const { cost, lanes } = loads.onDay(day);
    const empties = loads.faultOn(lanes) ? Infinity : estimate.cost(model, () => lanes);
    const lateness = late_cost > 0 ? late_cost * loads.lateOn(day).days : 0;
    return { ...cost, empties, lateness, fixed: fixedCost(model.network) };
  });
  const means = COST_PARTS.map((part) => [part, costs.reduce((sum, day) => sum + day[part], 0) / days.length]);
  return { ...Object.fromEntries(means), fixed: fixedCost(model.network) };
}
