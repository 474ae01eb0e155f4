import type { EmptiesEstimate } from '../empties/emptiesEstimate';
import { fixedCost, type Model } from '../network/model';
import type { Shipments } from '../network/network';
import { COST_PARTS, type CostsByPart } from '../plan/plan';
import type { StandingLoads } from './standingLoads';
import { TableLedger } from './tableLedger';

/** A table's costs on each of some days. Its empties cost Infinity where closed lanes leave a day no plan. */
export function costsByDay(
  model: Model,
  loads: StandingLoads,
  days: readonly Shipments[],
  estimate: EmptiesEstimate,
): CostsByPart[] {
  const { late_cost } = model.parameters;
  return days.map((day): CostsByPart => {
    const { cost, lanes } = loads.onDay(day);
    const empties = loads.faultOn(lanes) ? Infinity : estimate.cost(model, () => lanes);
    const lateness = late_cost > 0 ? late_cost * loads.lateOn(day).days : 0;
    const { sorting, shuttle, longhaul, direct } = cost;
    return { sorting, shuttle, longhaul, direct, empties, lateness, fixed: fixedCost(model.network) };
  });
}

export function meanCosts(days: readonly CostsByPart[]): CostsByPart {
  const means = COST_PARTS.map((part) => [part, days.reduce((sum, day) => sum + day[part], 0) / days.length]);
  return { ...Object.fromEntries(means), fixed: days[0].fixed };
}

/** Empties are balanced in whole numbers, so mean trucks are counted in these parts. */
export const PARTS_OF_A_TRUCK = 16;

/** A ledger's headline total. Its empties are those that bring the mean tractors back, whichever model is chosen. */
export function expectedTotal({ model, loads, sorting, lateness }: TableLedger, estimate: EmptiesEstimate): number {
  const trucks = { surplus: loads.truckSurplus(PARTS_OF_A_TRUCK), parts: PARTS_OF_A_TRUCK };
  const empties = model.parameters.empties === 'none' ? 0 : estimate.ofTractors(model, trucks);
  return loads.truckCost + sorting + lateness + empties + fixedCost(model.network);
}
