import { pathOfLoad, type LoadPlan } from './loadPlan';
import { forEachFlow, labelOf } from './routes';

/** Freight that goes by way of other hubs together. Sites are site indexes. */
export interface Relay {
  /**
   * `direct`: a direct load's trailers pass other hubs. `shut`: so does a trailer from one hub to another.
   * `sorted`: part of the load between two hubs joins the default loads to and from a third, and is sorted there.
   */
  readonly kind: 'direct' | 'shut' | 'sorted';
  /** The row of its load, or of the two that it shares. */
  readonly loads: readonly number[];
  readonly path: readonly number[];
  readonly packages: number;
  /** Its own: none where it is sorted. */
  readonly trailers: number;
}

/** The flows on route 8, by the loads that they ride between their default ones. The most packages first. */
export function relaysOf(plan: LoadPlan): Relay[] {
  const { loads, assignment } = plan;
  const isShuttle = (load: number): boolean =>
    load >= loads.directCount && Math.min(loads.from[load], loads.to[load]) < assignment.outbound.length;
  const relays = new Map<string, Relay>();
  forEachFlow(plan, (_origin, _destination, packages, chain) => {
    if (labelOf(plan, chain).route !== 8) return;
    const own = chain.filter((load) => !isShuttle(load));
    const relay = relays.get(own.join()) ?? {
      kind: own.length > 1 ? 'sorted' : own[0] < loads.directCount ? 'direct' : 'shut',
      loads: own,
      path: own.flatMap((load, link) => pathOfLoad(loads, load).slice(Math.min(1, link))),
      packages: 0,
      trailers: own.length > 1 ? 0 : loads.trailers[own[0]],
    };
    relays.set(own.join(), { ...relay, packages: relay.packages + packages });
  });
  return [...relays.values()].sort((first, second) => second.packages - first.packages);
}
