import { EmptiesEstimate } from '../empties/emptiesEstimate';
import { routeEmpties } from '../empties/routeEmpties';
import type { Assignment } from '../network/assignment';
import { requireOpenLanes } from '../network/closedLanes';
import { reportedDays } from '../network/days';
import type { LoadTable } from '../network/loadTable';
import { buildModel, fixedCost, type Model } from '../network/model';
import { siteIds, type Shipments } from '../network/network';
import { hubsOverCapacity } from '../plan/hubVolumes';
import type { DraftPlan } from '../plan/layOut';
import { networkCost } from '../plan/networkCost';
import { sumOfParts, type CostsByPart, type Plan, type PlanCost } from '../plan/plan';
import { freightForSearch } from '../standing/expectedFreight';
import { TableMender } from '../standing/mendTable';
import { NextStops } from '../standing/nextStops';
import { isSearched, withTable } from '../standing/plannedTable';
import { costsByDay, meanCosts } from '../standing/standingCosts';
import { StandingLoads } from '../standing/standingLoads';
import { TableLedger } from '../standing/tableLedger';
import { tableOf } from '../standing/tableSearch';
import { Dispatcher } from './dispatcher';
import type { PlanRequest, ProgressOptions } from './request';
import type { FoundTable } from './tableJobs';
import { searchTable } from './tableRuns';

/**
 * The network's table as it is; or searched, or mended after an edit, where that comes out better over the days.
 * `previous` is here the plan of `previousNetwork`, which differs in its hubs, assignment or closed lanes alone.
 */
export async function solveStandingPlan(
  given: Model,
  { assignment, settings, previous, previousNetwork }: PlanRequest,
  dispatcher: Dispatcher,
  { onProgress }: ProgressOptions,
): Promise<Plan> {
  const started = performance.now();
  requireOpenLanes(given, assignment);
  const model = previous?.table && previousNetwork ? withTable(given, previous.table) : given;
  const report = (done: number, best?: FoundTable): void =>
    onProgress?.({ stage: 'table', done: 0.95 * done, loadedCost: best?.cost ?? NaN, pairStates: [] });
  let found: LoadTable | undefined;
  if (previous && previousNetwork) {
    const { hubs, laneTerms } = previousNetwork;
    const freight = freightForSearch(model);
    const ledgerOf = (of: Model, hubsOf: Assignment): TableLedger =>
      new TableLedger(of, new NextStops(of, hubsOf), freight);
    const after = ledgerOf(model, assignment);
    new TableMender(ledgerOf(buildModel({ ...model.network, hubs, laneTerms }), previous.loadPlan.assignment)).mend(
      after,
    );
    found = tableOf(after);
  } else if (isSearched(model.network, settings)) {
    report(0);
    found = await searchTable(model, assignment, settings, dispatcher, report);
  }

  const [days, empties] = [reportedDays(model.network), new EmptiesEstimate()];
  const priced = (table: LoadTable | undefined): PricedTable => {
    const loads = new StandingLoads(table ? withTable(model, table) : model, assignment);
    const day = loads.onDay(model.network.shipments);
    const over = model.parameters.sort_capacity_policy === 'ignore' ? [] : hubsOverCapacity(model.network, day);
    const excess = over.reduce((sum, { sorted, capacity = 0 }) => sum + sorted - capacity, 0);
    const costs = costsByDay(model, loads, days, empties);
    return { table, loads, day, excess, costs, mean: meanCosts(costs) };
  };
  const kept = priced(model === given ? undefined : previous?.table);
  const changed = found && priced(found);
  const isBetter = ({ excess, mean }: PricedTable): boolean =>
    sumOfParts(mean) < Infinity &&
    (excess === kept.excess || sumOfParts(kept.mean) === Infinity
      ? sumOfParts(mean) < sumOfParts(kept.mean)
      : excess < kept.excess);
  const plan = planOf(model, changed && isBetter(changed) ? changed : kept, days);
  const { workerSeconds, faults, cancelled, timeLimitReached } = dispatcher;
  const seconds = { routing: (performance.now() - started) / 1000, empties: 0 };
  return {
    ...plan,
    settings,
    report: { pairs: [], workerSeconds, faults, cancelled, ...(timeLimitReached && { timeLimitReached }), seconds },
  };
}

interface PricedTable {
  readonly table?: LoadTable;
  readonly loads: StandingLoads;
  /** On the planning day. */
  readonly day: DraftPlan;
  /** The packages sorted beyond the hubs' capacities. */
  readonly excess: number;
  readonly costs: readonly CostsByPart[];
  readonly mean: CostsByPart;
}

function planOf(
  model: Model,
  { table, loads, day, costs: byDay, mean }: PricedTable,
  days: readonly Shipments[],
): Omit<Plan, 'settings' | 'report'> {
  const { network, parameters } = model;
  const fault = [network.shipments, ...(mean.empties === Infinity ? days : [])]
    .map((shipments) => loads.faultOn(loads.onDay(shipments).lanes))
    .find(Boolean);
  if (fault) throw fault;
  const loadPlan = day.loadPlan();
  const empties = routeEmpties(model, loadPlan.lanes, { empties: parameters.empties, effort: 'quick' });
  const ofNetwork = networkCost(model, day.assignment).total;
  const inFull = (costs: CostsByPart): PlanCost => {
    const loaded = costs.sorting + costs.shuttle + costs.longhaul + costs.direct;
    return { ...costs, loaded, total: loaded + costs.empties, network: ofNetwork };
  };
  const lateness = parameters.late_cost * loads.lateOn(network.shipments).days;
  const sum = (amounts: readonly number[]): number => amounts.reduce((total, amount) => total + amount, 0);
  const late = sum(days.map((shipments) => loads.lateOn(shipments).packages));
  const all = sum(days.map(({ packages }) => packages.reduce((total, amount) => total + amount, 0)));
  return {
    parameters: network.parameters,
    siteIds: siteIds(network),
    loadPlan,
    lanes: empties.lanes,
    cost: inFull(mean),
    overDays: {
      costs: byDay,
      serviceLevel: late > 0 ? 1 - late / all : 1,
      planningDay: inFull({ ...loadPlan.cost, empties: empties.cost, fixed: fixedCost(network), lateness }),
    },
    ...(table && { table }),
  };
}
