import { CLOSED } from '../network/laneRates';
import { hubAtSite, isClosedBetween, milesBetween, siteOfHub, truckCostBetween, type Model } from '../network/model';
import { siteAt } from '../network/network';
import type { LoadPlan } from '../plan/loadPlan';

/** Where they are the lanes between hubs, at `from * hubCount + to`. */
export interface LaneTerms {
  /** CLOSED where no truck may run. */
  readonly truckCost: Float64Array;
  readonly driveHours: Float64Array;
}

/** Every lane between hubs, at `from * hubCount + to`; then the other lanes of a plan. */
export interface RelayLanes extends LaneTerms {
  /** Site indexes. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** The hubs at its ends; a terminal stands with its own. */
  readonly fromHub: Int32Array;
  readonly toHub: Int32Array;
}

export function laneHours(model: Model, from: number, to: number, miles = milesBetween(model, from, to)): number {
  return model.rates.driveHours(siteAt(model.network, from), siteAt(model.network, to), miles);
}

export function hubLanes(model: Model): LaneTerms {
  const { hubCount } = model;
  const truckCost = model.costBetweenHubs.slice();
  const driveHours = new Float64Array(truckCost.length);
  for (let lane = 0; lane < truckCost.length; lane++) {
    const from = siteOfHub(model, Math.floor(lane / hubCount));
    const to = siteOfHub(model, lane % hubCount);
    if (from === to) continue;
    if (isClosedBetween(model, from, to)) truckCost[lane] = CLOSED;
    driveHours[lane] = laneHours(model, from, to);
  }
  return { truckCost, driveHours };
}

/** Also gives the way to find a lane's number from its two sites. */
export function relayLanes(
  model: Model,
  { lanes: planned, assignment }: LoadPlan,
): { lanes: RelayLanes; laneBetween: (from: number, to: number) => number } {
  const { terminalCount, hubCount } = model;
  const siteCount = terminalCount + hubCount;
  const others = new Map<number, number>();
  const laneBetween = (from: number, to: number): number =>
    from >= terminalCount && to >= terminalCount
      ? hubAtSite(model, from) * hubCount + hubAtSite(model, to)
      : others.get(from * siteCount + to)!;
  const otherRows: number[] = [];
  for (let row = 0; row < planned.count; row++)
    if (planned.from[row] < terminalCount || planned.to[row] < terminalCount) otherRows.push(row);

  const count = hubCount ** 2 + otherRows.length;
  const [from, to, fromHub, toHub] = Array.from({ length: 4 }, () => new Int32Array(count));
  const [truckCost, driveHours] = [new Float64Array(count), new Float64Array(count)];
  const betweenHubs = hubLanes(model);
  truckCost.set(betweenHubs.truckCost);
  driveHours.set(betweenHubs.driveHours);
  for (let lane = 0; lane < hubCount ** 2; lane++) {
    from[lane] = siteOfHub(model, (fromHub[lane] = Math.floor(lane / hubCount)));
    to[lane] = siteOfHub(model, (toHub[lane] = lane % hubCount));
  }
  const hubOf = (site: number): number => (site < terminalCount ? assignment.outbound[site] : hubAtSite(model, site));
  otherRows.forEach((row, other) => {
    const lane = hubCount ** 2 + other;
    fromHub[lane] = hubOf((from[lane] = planned.from[row]));
    toHub[lane] = hubOf((to[lane] = planned.to[row]));
    truckCost[lane] = truckCostBetween(model, from[lane], to[lane], planned.miles[row]);
    driveHours[lane] = laneHours(model, from[lane], to[lane], planned.miles[row]);
    others.set(from[lane] * siteCount + to[lane], lane);
  });
  return { lanes: { from, to, fromHub, toHub, truckCost, driveHours }, laneBetween };
}
