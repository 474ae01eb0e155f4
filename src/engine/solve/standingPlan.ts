import { EmptiesEstimate } from '../empties/emptiesEstimate';
import { routeEmpties } from '../empties/routeEmpties';
import type { Assignment } from '../network/assignment';
import { requireOpenLanes } from '../network/closedLanes';
import { reportedDays } from '../network/days';
import { fixedCost, type Model } from '../network/model';
import { siteIds } from '../network/network';
import { networkCost } from '../plan/networkCost';
import type { CostsByPart, Plan, PlanCost, RoutingSettings } from '../plan/plan';
import { meanCosts } from '../standing/standingCosts';
import { StandingLoads } from '../standing/standingLoads';

/** The network's table, priced as it is over the days and laid out on the planning day. */
export function priceStandingPlan(model: Model, assignment: Assignment, settings: RoutingSettings): Plan {
  const started = performance.now();
  const { network, parameters } = model;
  requireOpenLanes(model, assignment);
  const loads = new StandingLoads(model, assignment);
  const [loadPlan, days] = [loads.onDay(network.shipments).loadPlan(), reportedDays(network)];
  const mean = meanCosts(model, loads, days, new EmptiesEstimate());
  const fault = [network.shipments, ...(mean.empties === Infinity ? days : [])]
    .map((day) => loads.faultOn(loads.onDay(day).lanes))
    .find(Boolean);
  if (fault) throw fault;

  const routed = performance.now();
  const empties = routeEmpties(model, loadPlan.lanes, { empties: parameters.empties, effort: 'quick' });
  const ofNetwork = networkCost(model, assignment).total;
  const inFull = (costs: CostsByPart): PlanCost => {
    const loaded = costs.sorting + costs.shuttle + costs.longhaul + costs.direct;
    return { ...costs, loaded, total: loaded + costs.empties, network: ofNetwork };
  };
  const lateness = parameters.late_cost * loads.lateOn(network.shipments).days;
  const sum = (amounts: readonly number[]): number => amounts.reduce((total, amount) => total + amount, 0);
  const late = sum(days.map((day) => loads.lateOn(day).packages));
  const all = sum(days.map(({ packages }) => packages.reduce((total, amount) => total + amount, 0)));
  return {
    parameters: network.parameters,
    settings,
    siteIds: siteIds(network),
    loadPlan,
    lanes: empties.lanes,
    cost: inFull(mean),
    overDays: {
      count: days.length,
      serviceLevel: late > 0 ? 1 - late / all : 1,
      planningDay: inFull({ ...loadPlan.cost, empties: empties.cost, fixed: fixedCost(network), lateness }),
    },
    report: {
      pairs: [],
      workerSeconds: [],
      faults: [],
      cancelled: false,
      seconds: { routing: (routed - started) / 1000, empties: (performance.now() - routed) / 1000 },
    },
  };
}
