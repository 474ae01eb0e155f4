import { once } from '../memoise';
import { hubsAtEnds } from '../network/assignment';
import { daysOver } from '../network/clock';
import { CLOSED } from '../network/laneRates';
import { costIfOpenBetween, hubAtSite, isClosedBetween, siteOfHub, type Model } from '../network/model';
import { Detours } from '../networkSearch/detours';
import { pathOfLoad, type LoadPlan } from '../plan/loadPlan';
import { forEachRoute } from '../plan/routes';
import { transitTimer, usualHours } from '../plan/transit';
import { trailersFor, trucksFor } from '../plan/trucks';

/** A lane whose trucks depend on a direct load or a relay. */
export interface LaneSaving {
  readonly from: number;
  readonly to: number;
  /** Fewer trucks thanks to it; negative where it needs more. */
  readonly trucks: number;
  readonly saving: number;
}

/** What the loaded cost and lateness would rise by if one direct load's freight rode the default loads, and all else stayed. */
export interface LoadSaving {
  /** The sites of the default loads between the load's two ends. Its freight is spared a sort at each inner one. */
  readonly defaultPath: readonly number[];
  readonly sorting: number;
  readonly lateness: number;
  readonly lanes: readonly LaneSaving[];
  readonly total: number;
}

/** More direct trailers on a path, or more packages in the default load that has it. Negative for fewer. */
export type LoadChange = { readonly path: readonly number[] } & (
  { readonly trailers: number } | { readonly packages: number }
);

/** Prices changes to one plan's loads: the extra trucks that they would need on each lane, which the plan saves. */
export function lanePricer(model: Model, { loads, lanes }: LoadPlan): (changes: readonly LoadChange[]) => LaneSaving[] {
  const siteCount = model.terminalCount + model.hubCount;
  const onLane = new Map<number, number>();
  for (let lane = 0; lane < lanes.count; lane++)
    onLane.set(lanes.from[lane] * siteCount + lanes.to[lane], lanes.loadedTrailers[lane]);
  const inDefaultLoad = new Map<string, number>();
  for (let load = loads.directCount; load < loads.count; load++)
    inDefaultLoad.set(pathOfLoad(loads, load).join(), loads.packages[load]);
  const { trailer_capacity: capacity, trailers_per_truck: perTruck } = model.parameters;

  return (changes) => {
    const moreTrailers = new Map<number, number>();
    for (const change of changes) {
      const { path } = change;
      const aboard = inDefaultLoad.get(path.join()) ?? 0;
      const more =
        'trailers' in change
          ? change.trailers
          : trailersFor(aboard + change.packages, capacity) - trailersFor(aboard, capacity);
      for (let stop = 1; stop < path.length; stop++) {
        const leg = path[stop - 1] * siteCount + path[stop];
        moreTrailers.set(leg, (moreTrailers.get(leg) ?? 0) + more);
      }
    }
    return [...moreTrailers].flatMap(([leg, more]): LaneSaving[] => {
      const trailers = onLane.get(leg) ?? 0;
      const trucks = trucksFor(trailers + more, perTruck) - trucksFor(trailers, perTruck);
      if (trucks === 0) return [];
      const [from, to] = [Math.floor(leg / siteCount), leg % siteCount];
      return [{ from, to, trucks, saving: trucks * costIfOpenBetween(model, from, to) }];
    });
  };
}

/** By direct load: the packages aboard that would be later on the default loads, and the days saved over all aboard. */
export function latenessAvoided(model: Model, plan: LoadPlan): { packages: Float64Array; days: Float64Array } {
  const { loads, assignment } = plan;
  const [time, hoursOf] = [transitTimer(model, loads), usualHours(model, assignment)];
  const avoided = { packages: new Float64Array(loads.directCount), days: new Float64Array(loads.directCount) };
  forEachRoute(model.network, plan, (origin, destination, packages, chain) => {
    const load = chain.find((ridden) => ridden < loads.directCount);
    if (load === undefined) return;
    const { daysLate, promisedHours } = time(chain);
    const days = daysOver(hoursOf(origin, destination), promisedHours) - daysLate;
    avoided.days[load] += days * packages;
    if (days > 0) avoided.packages[load] += packages;
  });
  return avoided;
}

/**
 * Prices any direct load of one plan. Loads share trucks, so their savings do not add up to the plan's. Where the lane
 * between its hubs is closed, the default load goes the cheapest way round.
 */
export function loadPricer(model: Model, plan: LoadPlan): (load: number) => LoadSaving {
  const { loads, assignment } = plan;
  const { terminalCount, sortCost } = model;
  const price = lanePricer(model, plan);
  const { late_cost } = model.parameters;
  const daysSaved = late_cost > 0 ? latenessAvoided(model, plan).days : undefined;
  const detours = once(() => new Detours(model, { longest: CLOSED, throughOneHub: 1, throughTwoHubs: 1 }));
  const openPath = (from: number, to: number): number[] => {
    if (!isClosedBetween(model, from, to) || from < terminalCount || to < terminalCount) return [from, to];
    const [cheapest] = detours()
      .between(from, to)
      .toSorted((first, second) => first.cost - second.cost);
    return [from, ...(cheapest?.via ?? []), to];
  };

  return (load) => {
    const [start, end, packages] = [loads.from[load], loads.to[load], loads.packages[load]];
    const defaultPath = [
      ...new Set([start, ...hubsAtEnds(assignment, start, end).map((hub) => siteOfHub(model, hub)), end]),
    ];
    const sorting = defaultPath.slice(1, -1).reduce((sum, hub) => sum + packages * sortCost[hubAtSite(model, hub)], 0);
    const lanes = price([
      { path: pathOfLoad(loads, load), trailers: -loads.trailers[load] },
      ...defaultPath.slice(1).map((to, leg) => ({ path: openPath(defaultPath[leg], to), packages })),
    ]);
    const lateness = daysSaved ? late_cost * daysSaved[load] : 0;
    const total = lanes.reduce((sum, { saving }) => sum + saving, sorting + lateness);
    return { defaultPath, sorting, lateness, lanes, total };
  };
}
