// The model's trucks beside those that really ran.
import { routeEmpties } from '../empties/routeEmpties';
import { placeOf } from '../network/buildings';
import { reportedDays } from '../network/days';
import { buildModel, costIfOpenBetween, milesBetween, type Model } from '../network/model';
import { siteIds, type Network } from '../network/network';
import { isStanding } from '../network/usedParameters';
import type { Plan } from '../plan/plan';
import { withTable } from '../standing/plannedTable';
import { StandingLoads } from '../standing/standingLoads';

/** On a mean day, empty trucks included. */
export interface Trucking {
  readonly trucks: number;
  readonly cost: number;
}

/** A lane that either side runs. Its ends are site indexes, with a building under its hub's. */
export interface BookedLane {
  readonly from: number;
  readonly to: number;
  readonly miles: number;
  readonly actual: Trucking;
  readonly modelled: Trucking;
  /** The books give its cost. Otherwise its actual trucks are priced at the model's rates. */
  readonly isCosted: boolean;
}

export interface Books {
  /** The widest gap in cost comes first. */
  readonly lanes: readonly BookedLane[];
  readonly actual: Trucking & { readonly miles: number };
  readonly modelled: Trucking & { readonly miles: number };
  /** The lanes' gaps in cost, over and under alike, added up. */
  readonly laneGaps: number;
  /** Lanes of the books with an end that the network no longer has. They count in the totals alone. */
  readonly unplaced: number;
}

export type RunPlan = Pick<Plan, 'loadPlan' | 'lanes' | 'table'>;

/** Trucks on a mean day, at `from * siteCount + to`. */
export type TrucksByLane = ReadonlyMap<number, number>;

/** Whether the planning day stands for all days, as the books do. */
export const plansMeanDay = ({ sampledDays }: Network): boolean =>
  ['mean', 'sum'].includes(sampledDays?.planningDay ?? 'mean');

/** The model's cost less the books'. */
export const gapOf = ({ actual, modelled }: Pick<BookedLane, 'actual' | 'modelled'>): number =>
  modelled.cost - actual.cost;

/** A standing plan's mean over the days at the model's parameters; for a daily plan, just its own lanes. */
export function modelledTrucks(model: Model, plan: RunPlan): TrucksByLane {
  const { network, parameters } = model;
  const table = isStanding(model)
    ? new StandingLoads(plan.table ? withTable(model, plan.table) : model, plan.loadPlan.assignment)
    : undefined;
  const options = { empties: parameters.empties, effort: 'quick' } as const;
  const days = table
    ? reportedDays(network).map((day) => routeEmpties(model, table.onDay(day).lanes, options).lanes)
    : [plan.lanes];
  const trucks = new Map<number, number>();
  for (const lanes of days) {
    for (let lane = 0; lane < lanes.count; lane++) {
      const key = laneKey(model, lanes.from[lane], lanes.to[lane]);
      trucks.set(key, (trucks.get(key) ?? 0) + lanes.trucks[lane] / days.length);
    }
  }
  return trucks;
}

/** For a network with actuals. Both sides' trucks are priced at this model's rates, except where the books give a cost. */
export function againstBooks(model: Model, trucks: TrucksByLane): Books {
  const { ids, from, to, trucks: ran, cost } = model.network.actuals!;
  const siteCount = model.terminalCount + model.hubCount;
  const siteOf = new Map(siteIds(model.network).map((id, site) => [id, site]));
  const booked = new Map<number, { trucks: number; cost: number; uncosted: number }>();
  const unplaced = { lanes: 0, trucks: 0, cost: 0 };
  ran.forEach((count, row) => {
    const [start, end] = [siteOf.get(ids[from[row]]), siteOf.get(ids[to[row]])];
    if (start === undefined || end === undefined) {
      unplaced.lanes++;
      unplaced.trucks += count;
      unplaced.cost += cost[row] || 0;
      return;
    }
    // A terminal and a hub may have become one building since the books were read.
    const key = laneKey(model, start, end);
    const lane = booked.get(key) ?? { trucks: 0, cost: 0, uncosted: 0 };
    lane.trucks += count;
    if (Number.isNaN(cost[row])) lane.uncosted += count;
    else lane.cost += cost[row];
    booked.set(key, lane);
  });
  const lanes = [...new Set([...booked.keys(), ...trucks.keys()])].map((key): BookedLane => {
    const [start, end] = [Math.floor(key / siteCount), key % siteCount];
    const miles = milesBetween(model, start, end);
    const [rate, own, modelled] = [costIfOpenBetween(model, start, end, miles), booked.get(key), trucks.get(key) ?? 0];
    return {
      from: start,
      to: end,
      miles,
      actual: { trucks: own?.trucks ?? 0, cost: own ? own.cost + own.uncosted * rate : 0 },
      modelled: { trucks: modelled, cost: modelled * rate },
      isCosted: own?.uncosted === 0,
    };
  });
  const sum = (of: (lane: BookedLane) => number): number => lanes.reduce((total, lane) => total + of(lane), 0);
  const totalOf = (side: 'actual' | 'modelled', more: Trucking): Books['actual'] => ({
    trucks: sum((lane) => lane[side].trucks) + more.trucks,
    cost: sum((lane) => lane[side].cost) + more.cost,
    miles: sum((lane) => lane[side].trucks * lane.miles),
  });
  return {
    lanes: lanes.toSorted((first, second) => Math.abs(gapOf(second)) - Math.abs(gapOf(first))),
    actual: totalOf('actual', unplaced),
    modelled: totalOf('modelled', { trucks: 0, cost: 0 }),
    laneGaps: sum((lane) => Math.abs(gapOf(lane))),
    unplaced: unplaced.lanes,
  };
}

/** What all trucks really cost on a mean day. Lanes with no cost in the books are priced at the model's rates. */
export function actualCost(network: Network): number | undefined {
  return network.actuals && againstBooks(buildModel(network), new Map()).actual.cost;
}

const laneKey = (model: Model, from: number, to: number): number =>
  placeOf(model, from) * (model.terminalCount + model.hubCount) + placeOf(model, to);
