import type { Assignment } from '../assignment/assignment';
import type { Network } from '../network/network';
import { NO_SITE, type LoadPlan } from './loadPlan';

export type RouteNumber = 1 | 2 | 3 | 4 | 5 | 6 | 7;

/** Packages of one shipment that travel alike. `via` is the hub of routes 3 and 6 as a site index, else NO_SITE. */
export interface Route {
  readonly origin: number;
  readonly destination: number;
  readonly packages: number;
  readonly route: RouteNumber;
  readonly via: number;
}

export type RouteVisitor = (
  origin: number,
  destination: number,
  packages: number,
  route: RouteNumber,
  via: number,
) => void;

/** Visits every route of every shipment without building an object for each: those with a direct load come first. */
export function forEachRoute(network: Network, plan: LoadPlan, visit: RouteVisitor): void {
  const terminalCount = network.terminals.length;
  const { loads, riders, assignment } = plan;
  const onDirectLoads = new Int32Array(terminalCount * terminalCount);
  for (let load = 0; load < loads.directCount; load++) {
    const [route, via] = routeOfDirectLoad(plan, load);
    for (let rider = riders.first[load]; rider < riders.first[load + 1]; rider++) {
      onDirectLoads[riders.origin[rider] * terminalCount + riders.destination[rider]] += riders.packages[rider];
      visit(riders.origin[rider], riders.destination[rider], riders.packages[rider], route, via);
    }
  }
  const { origin, destination, packages } = network.shipments;
  for (let shipment = 0; shipment < packages.length; shipment++) {
    const rest = packages[shipment] - onDirectLoads[origin[shipment] * terminalCount + destination[shipment]];
    if (rest === 0) continue;
    const hub = assignment.outbound[origin[shipment]];
    const oneHub = hub === assignment.inbound[destination[shipment]];
    visit(origin[shipment], destination[shipment], rest, oneHub ? 6 : 7, oneHub ? terminalCount + hub : NO_SITE);
  }
}

/** The routes of one shipment, the most used first; none where the two terminals exchange no freight. */
export function routesBetween(network: Network, plan: LoadPlan, origin: number, destination: number): Route[] {
  const routes: Route[] = [];
  forEachRoute(network, plan, (from, to, packages, route, via) => {
    if (from === origin && to === destination) routes.push({ origin, destination, packages, route, via });
  });
  return routes.sort((first, second) => second.packages - first.packages);
}

/** The chain of loads that a route rides, each as its path of site indexes. It is sorted between one and the next. */
export function loadsOfRoute(
  { outbound, inbound }: Assignment,
  { origin, destination, route, via }: Omit<Route, 'packages'>,
): number[][] {
  const firstHub = outbound.length + outbound[origin];
  const secondHub = outbound.length + inbound[destination];
  // prettier-ignore
  switch (route) {
    case 1: return [[origin, destination]];
    case 2: return [[origin, firstHub, secondHub, destination]];
    case 3: return [[origin, via, destination]];
    case 4: return [[origin, firstHub, secondHub], [secondHub, destination]];
    case 5: return [[origin, firstHub], [firstHub, secondHub, destination]];
    case 6: return [[origin, via], [via, destination]];
    case 7: return [[origin, firstHub], [firstHub, secondHub], [secondHub, destination]];
  }
}

/** The route, with its `via`, of every package on a direct load. */
export function routeOfDirectLoad({ loads, assignment }: LoadPlan, load: number): [RouteNumber, number] {
  const terminalCount = assignment.outbound.length;
  const passesHub = loads.via1[load] !== NO_SITE;
  if (loads.to[load] >= terminalCount) return passesHub ? [4, NO_SITE] : [6, loads.to[load]];
  if (loads.from[load] >= terminalCount) return passesHub ? [5, NO_SITE] : [6, loads.from[load]];
  if (loads.via2[load] !== NO_SITE) return [2, NO_SITE];
  return passesHub ? [3, loads.via1[load]] : [1, NO_SITE];
}
