import { hubAtSite, siteOfHub, costIfOpenBetween, type Model } from '../network/model';
import { pathOfLoad, type LoadPlan } from '../routing/loadPlan';

/** A lane whose trucks depend on a direct load. */
export interface LaneSaving {
  readonly from: number;
  readonly to: number;
  /** Fewer trucks thanks to the load; negative where it needs more. */
  readonly trucks: number;
  readonly saving: number;
}

/** What the loaded cost would rise by if one direct load's freight rode the default loads, and all else stayed. */
export interface LoadSaving {
  /** The sites of the default loads between the load's two ends. Its freight is spared a sort at each inner one. */
  readonly defaultPath: readonly number[];
  readonly sorting: number;
  readonly lanes: readonly LaneSaving[];
  readonly total: number;
}

/** Prices any direct load of one plan. Loads share trucks, so their savings do not add up to the plan's. */
export function loadPricer(model: Model, { loads, lanes, assignment }: LoadPlan): (load: number) => LoadSaving {
  const { terminalCount, hubCount, parameters, sortCost } = model;
  const siteCount = terminalCount + hubCount;
  const onLane = new Map<number, number>();
  for (let lane = 0; lane < lanes.count; lane++) {
    onLane.set(lanes.from[lane] * siteCount + lanes.to[lane], lanes.loadedTrailers[lane]);
  }
  const inDefaultLoad = new Map<number, number>();
  for (let load = loads.directCount; load < loads.count; load++) {
    inDefaultLoad.set(loads.from[load] * siteCount + loads.to[load], loads.packages[load]);
  }
  const legsOf = (path: readonly number[]): number[] => path.slice(1).map((to, leg) => path[leg] * siteCount + to);
  const trailersFor = (packages: number): number => Math.ceil(packages / parameters.trailer_capacity);
  const trucksFor = (trailers: number): number => Math.ceil(trailers / parameters.trailers_per_truck);
  const hubOf = (site: number, hubs: Int32Array): number =>
    site < terminalCount ? siteOfHub(model, hubs[site]) : site;

  return (load) => {
    const [start, end, packages] = [loads.from[load], loads.to[load], loads.packages[load]];
    const defaultPath = [...new Set([start, hubOf(start, assignment.outbound), hubOf(end, assignment.inbound), end])];
    const sorting = defaultPath.slice(1, -1).reduce((sum, hub) => sum + packages * sortCost[hubAtSite(model, hub)], 0);

    const moreTrailers = new Map(legsOf(pathOfLoad(loads, load)).map((leg) => [leg, -loads.trailers[load]]));
    for (const leg of legsOf(defaultPath)) {
      const aboard = inDefaultLoad.get(leg) ?? 0;
      moreTrailers.set(leg, (moreTrailers.get(leg) ?? 0) + trailersFor(aboard + packages) - trailersFor(aboard));
    }
    const changed = [...moreTrailers].flatMap(([leg, more]): LaneSaving[] => {
      const trailers = onLane.get(leg) ?? 0;
      const trucks = trucksFor(trailers + more) - trucksFor(trailers);
      if (trucks === 0) return [];
      const [from, to] = [Math.floor(leg / siteCount), leg % siteCount];
      return [{ from, to, trucks, saving: trucks * costIfOpenBetween(model, from, to) }];
    });
    return { defaultPath, sorting, lanes: changed, total: changed.reduce((sum, { saving }) => sum + saving, sorting) };
  };
}
