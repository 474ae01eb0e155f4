import type { Network } from '../network/network';
import { passCount, type LoadPlan, type Loads } from './loadPlan';

/** The loads that a package rides, in order, as rows of the plan's loads. It is sorted between one and the next. */
export type Chain = readonly number[];

/** The thesis's name for a chain, or 8 for one by way of other hubs. It is for people to read: nothing is worked out from it. */
export interface RouteLabel {
  readonly route: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;
  /** The one hub of routes 3 and 6, as a site index; else -1. */
  readonly via: number;
}

/** Packages of one shipment that travel alike. */
export interface Route extends RouteLabel {
  readonly origin: number;
  readonly destination: number;
  readonly packages: number;
  readonly chain: Chain;
}

export type RouteVisitor = (origin: number, destination: number, packages: number, chain: Chain) => void;

/** Visits every route of every shipment: those with a direct load first, then the other relayed ones. A chain lasts only for its visit. */
export function forEachRoute(network: Network, { loads, riders, relayRiders }: LoadPlan, visit: RouteVisitor): void {
  const terminalCount = network.terminals.length;
  const { leaving, reaching, between } = defaultLoads(network, loads);
  const visited = new Int32Array(terminalCount * terminalCount);
  for (let load = 0; load < loads.directCount; load++) {
    // Each rider fills in the default loads that take it to and from a hub at either end.
    const chain = loads.from[load] < terminalCount ? [load] : [0, load];
    if (loads.to[load] >= terminalCount) chain.push(0);
    for (let rider = riders.first[load]; rider < riders.first[load + 1]; rider++) {
      const origin = riders.origin[rider];
      const destination = riders.destination[rider];
      if (loads.from[load] !== origin) chain[0] = leaving[origin];
      if (loads.to[load] !== destination) chain[chain.length - 1] = reaching[destination];
      visited[origin * terminalCount + destination] += riders.packages[rider];
      visit(origin, destination, riders.packages[rider], chain);
    }
  }
  relayRiders?.firstLoad.forEach((firstLoad, group) => {
    const onward = relayRiders.secondLoad[group] < 0 ? [firstLoad] : [firstLoad, relayRiders.secondLoad[group]];
    for (let rider = relayRiders.first[group]; rider < relayRiders.first[group + 1]; rider++) {
      const origin = relayRiders.origin[rider];
      const destination = relayRiders.destination[rider];
      visited[origin * terminalCount + destination] += relayRiders.packages[rider];
      visit(origin, destination, relayRiders.packages[rider], [leaving[origin], ...onward, reaching[destination]]);
    }
  });
  const { origin, destination, packages } = network.shipments;
  const sortedOnce = [0, 0];
  const sortedTwice = [0, 0, 0];
  for (let shipment = 0; shipment < packages.length; shipment++) {
    const rest = packages[shipment] - visited[origin[shipment] * terminalCount + destination[shipment]];
    if (rest === 0) continue;
    const first = leaving[origin[shipment]];
    const last = reaching[destination[shipment]];
    const oneHub = loads.to[first] === loads.from[last];
    const chain = oneHub ? sortedOnce : sortedTwice;
    chain[0] = first;
    if (!oneHub) chain[1] = between[loads.to[first]][loads.from[last]];
    chain[chain.length - 1] = last;
    visit(origin[shipment], destination[shipment], rest, chain);
  }
}

/** The row of the default load out of each terminal, into each, and from hub to hub; all by site index. */
function defaultLoads(
  { terminals, hubs }: Network,
  loads: Loads,
): { leaving: Int32Array; reaching: Int32Array; between: Int32Array[] } {
  const [leaving, reaching] = [new Int32Array(terminals.length), new Int32Array(terminals.length)];
  const between = new Array<Int32Array>(terminals.length + hubs.length);
  for (let load = loads.directCount; load < loads.count; load++) {
    const [from, to] = [loads.from[load], loads.to[load]];
    if (from < terminals.length) leaving[from] = load;
    else if (to < terminals.length) reaching[to] = load;
    else if (passCount(loads, load) === 0) (between[from] ??= new Int32Array(between.length))[to] = load;
  }
  return { leaving, reaching, between };
}

/** The routes of one shipment, the most used first; none where the two terminals exchange no freight. */
export function routesBetween(network: Network, plan: LoadPlan, origin: number, destination: number): Route[] {
  const routes: Route[] = [];
  forEachRoute(network, plan, (from, to, packages, chain) => {
    if (from === origin && to === destination)
      routes.push({ origin, destination, packages, chain: [...chain], ...labelOf(plan, chain) });
  });
  return routes.sort((first, second) => second.packages - first.packages);
}

export function labelOf({ loads, assignment }: Pick<LoadPlan, 'loads' | 'assignment'>, chain: Chain): RouteLabel {
  const sorts = chain.length - 1;
  let hubs = sorts;
  for (const load of chain) hubs += passCount(loads, load);
  if (hubs === 0) return { route: 1, via: -1 };
  const terminalCount = assignment.outbound.length;
  const outbound = terminalCount + assignment.outbound[loads.from[chain[0]]];
  const inbound = terminalCount + assignment.inbound[loads.to[chain[sorts]]];
  const first = loads.stops[loads.firstStop[chain[0]] + 1];
  const last = loads.stops[loads.firstStop[chain[sorts] + 1] - 2];
  if (hubs === 1 && (first === outbound || first === inbound)) return { route: sorts === 0 ? 3 : 6, via: first };
  if (hubs !== 2 || first !== outbound || last !== inbound) return { route: 8, via: -1 };
  return { route: sorts === 0 ? 2 : sorts === 2 ? 7 : passCount(loads, chain[0]) > 0 ? 4 : 5, via: -1 };
}
