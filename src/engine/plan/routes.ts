import type { Network } from '../network/network';
import { passCount, type LoadPlan } from './loadPlan';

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

/** Visits the plan's listed flows. A chain lasts only for its visit. */
export function forEachFlow({ loads, flows }: LoadPlan, visit: RouteVisitor): void {
  const chains: number[][] = [];
  for (let flow = 0; flow < flows.packages.length; flow++) {
    const length = flows.first[flow + 1] - flows.first[flow];
    const chain = (chains[length] ??= Array.from({ length }, () => 0));
    for (let link = 0; link < length; link++) chain[link] = flows.loads[flows.first[flow] + link];
    visit(loads.from[chain[0]], loads.to[chain[length - 1]], flows.packages[flow], chain);
  }
}

/** Visits every route of every shipment: the listed flows, and then what they leave to the table. A chain lasts only for its visit. */
export function forEachRoute({ shipments, terminals }: Network, plan: LoadPlan, visit: RouteVisitor): void {
  const { loads, loadTo, sorted } = plan;
  const terminalCount = terminals.length;
  const listed = new Int32Array(terminalCount * terminalCount);
  forEachFlow(plan, (origin, destination, packages, chain) => {
    listed[origin * terminalCount + destination] += packages;
    visit(origin, destination, packages, chain);
  });
  const rowsOf = (site: number): Int32Array => {
    const rows = new Int32Array(terminalCount).fill(loadTo.otherwise[site]);
    for (let row = loadTo.first[site]; row < loadTo.first[site + 1]; row++)
      rows[loadTo.destination[row]] = loadTo.load[row];
    return rows;
  };
  const atHubs = Array.from(sorted, (_, hub) => rowsOf(terminalCount + hub));
  let atOrigin: Int32Array = new Int32Array(0);
  const [ridden, chains] = [[] as number[], [] as number[][]];
  for (let shipment = 0; shipment < shipments.packages.length; shipment++) {
    const [origin, destination] = [shipments.origin[shipment], shipments.destination[shipment]];
    if (shipment === 0 || origin !== shipments.origin[shipment - 1]) atOrigin = rowsOf(origin);
    const rest = shipments.packages[shipment] - listed[origin * terminalCount + destination];
    if (rest === 0) continue;
    let length = 0;
    for (let load = atOrigin[destination]; ; load = atHubs[loads.to[load] - terminalCount][destination]) {
      ridden[length++] = load;
      if (loads.to[load] === destination) break;
      if (length > atHubs.length) throw new Error('The load plan sends freight round in a loop.');
    }
    const chain = (chains[length] ??= ridden.slice(0, length));
    for (let link = 0; link < length; link++) chain[link] = ridden[link];
    visit(origin, destination, rest, chain);
  }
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
