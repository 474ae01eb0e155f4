import { once } from '../memoise';
import { hubsAtEnds } from '../network/assignment';
import { daysOver } from '../network/clock';
import {
  driveHoursBetween,
  hubAtSite,
  isClosedBetween,
  milesBetween,
  siteOfHub,
  sortHoursAt,
  type Model,
} from '../network/model';
import { LaneKind, pathOfLoad, type Lanes, type LoadPlan } from '../plan/loadPlan';
import { headlineTotal, type Plan } from '../plan/plan';
import { relaysOf, type Relay } from '../plan/relays';
import { forEachFlow, type Chain } from '../plan/routes';
import { marginHours, transitTimer } from '../plan/transit';
import { lanePricer, type LaneSaving, type LoadChange } from './loadSaving';

/** What a relay does, against sending its freight the usual way while all else stays. */
export interface RelayReason {
  /** The lane between its two hubs; for a direct load, the cheapest open path of the seven routes. */
  readonly usualPath: readonly number[];
  /** The usual way is closed, and the figures are as if it were open. */
  readonly isForced: boolean;
  /** The trucks that it spares, and (negative) those that it needs. */
  readonly lanes: readonly LaneSaving[];
  readonly extraSorts: 0 | 1;
  readonly sortCost: number;
  /** What it adds at the price of lateness. */
  readonly lateCost: number;
  /** On the loaded cost, net of `sortCost` and `lateCost`. Relays share trucks, so their savings do not add up to the plan's. */
  readonly saving: number;
  readonly extraMiles: number;
  /** On the mean transit time. */
  readonly extraHours: number;
}

/** The relay that a load is, or those whose freight it takes to or from a third hub's sort. */
export function relaysOnLoad(relays: readonly Relay[], load: number): Relay[] {
  return relays.filter(({ loads }) => loads.includes(load));
}

/** There is one just where the chain is route 8. */
export function relayOfChain(relays: readonly Relay[], chain: Chain): Relay | undefined {
  return relays.find(({ loads }) => loads.every((load) => chain.includes(load)));
}

/** Explains any relay of one plan. */
export function relayExplainer(model: Model, plan: LoadPlan): (relay: Relay) => RelayReason {
  const { parameters } = model;
  const [price, time] = [lanePricer(model, plan), once(() => transitTimer(model, plan.loads))];
  const along = (path: readonly number[], of: (model: Model, from: number, to: number) => number | boolean): number =>
    path.slice(1).reduce((sum, to, leg) => sum + Number(of(model, path[leg], to)), 0);

  const against = ({ kind, loads, path, packages, trailers }: Relay, usualPath: readonly number[]): RelayReason => {
    const amount = (sign: number) =>
      kind === 'direct' ? { trailers: sign * trailers } : { packages: sign * packages };
    const changes: LoadChange[] = loads.map((load) => ({ path: pathOfLoad(plan.loads, load), ...amount(-1) }));
    const lanes = price([{ path: usualPath, ...amount(1) }, ...changes]);
    const extraSorts = kind === 'sorted' ? 1 : 0;
    const extraPasses = path.length - usualPath.length - extraSorts;
    const sortCost = extraSorts && packages * model.sortCost[hubAtSite(model, path[1])];
    const handling = (extraSorts && sortHoursAt(model, path[1])) + extraPasses * parameters.pass_hours;
    const driving = (sites: readonly number[]): number => along(sites, driveHoursBetween);
    const extraHours = driving(path) - driving(usualPath) + handling;
    let daysLater = 0;
    if (parameters.late_cost > 0) {
      forEachFlow(plan, (_origin, _destination, aboard, chain) => {
        if (!loads.every((load) => chain.includes(load))) return;
        const { meanHours, sorts, passes, promisedHours, daysLate } = time()(chain);
        const usual = meanHours - extraHours + marginHours(parameters, sorts - extraSorts, passes - extraPasses);
        daysLater += aboard * (daysLate - daysOver(usual, promisedHours));
      });
    }
    const lateCost = parameters.late_cost * daysLater;
    return {
      usualPath,
      isForced: along(usualPath, isClosedBetween) > 0,
      lanes,
      extraSorts,
      sortCost,
      lateCost,
      saving: lanes.reduce((sum, { saving }) => sum + saving, -sortCost - lateCost),
      extraMiles: along(path, milesBetween) - along(usualPath, milesBetween),
      extraHours,
    };
  };

  return (relay) => {
    const [from, to] = [relay.path[0], relay.path[relay.path.length - 1]];
    if (relay.kind !== 'direct') return against(relay, [from, to]);
    const [first, second] = hubsAtEnds(plan.assignment, from, to).map((hub) => siteOfHub(model, hub));
    const reasons = [[], [first], [second], [first, second]].map((via) =>
      against(relay, [...new Set([from, ...via, to])]),
    );
    return reasons.sort((one, other) => Number(one.isForced) - Number(other.isForced) || one.saving - other.saving)[0];
  };
}

/** Lanes between hubs that carry loaded trailers, and the trucks that those need. */
export interface Longhaul {
  readonly lanes: number;
  /** Relays can raise this, as one long run becomes two short ones. */
  readonly trucks: number;
  readonly truckMiles: number;
}

export interface RelaySummary {
  /** On route 8. */
  readonly packages: number;
  /** Those of them that a third hub sorts. */
  readonly sortedAgain: number;
  /** That pass other hubs shut. */
  readonly trailers: number;
  readonly longhaulBefore: Longhaul;
  readonly longhaulAfter: Longhaul;
  /** With lateness, and without the hubs' fixed costs. Both are absent where closed lanes allow no plan without relays. */
  readonly totalWithoutRelays?: number;
  readonly saving?: number;
}

/** Undefined where `relays` is `none`. */
export function relaySummary({ relayStage, loadPlan, cost }: Plan): RelaySummary | undefined {
  if (!relayStage) return undefined;
  const { before, totalBefore } = relayStage;
  const relays = relaysOf(loadPlan);
  const sum = (count: (relay: Relay) => number): number => relays.reduce((total, relay) => total + count(relay), 0);
  return {
    packages: sum(({ packages }) => packages),
    sortedAgain: sum(({ kind, packages }) => (kind === 'sorted' ? packages : 0)),
    trailers: sum(({ trailers }) => trailers),
    longhaulBefore: longhaulOf(before.lanes),
    longhaulAfter: longhaulOf(loadPlan.lanes),
    totalWithoutRelays: totalBefore,
    saving: totalBefore && Math.round(totalBefore + cost.fixed) - Math.round(headlineTotal({ cost })),
  };
}

function longhaulOf({ kind, trucks, miles }: Lanes): Longhaul {
  const rows = [...kind.keys()].filter((lane) => kind[lane] === LaneKind.longhaul);
  return {
    lanes: rows.length,
    trucks: rows.reduce((sum, lane) => sum + trucks[lane], 0),
    truckMiles: rows.reduce((sum, lane) => sum + trucks[lane] * miles[lane], 0),
  };
}
