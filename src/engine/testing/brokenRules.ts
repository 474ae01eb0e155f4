import type { Assignment } from '../network/assignment';
import { CLOSED } from '../network/laneRates';
import { buildModel } from '../network/model';
import { siteIds, type Network } from '../network/network';
import { minimumDirectLoad } from '../network/parameters';
import { pathOfLoad, type LoadPlan } from '../plan/loadPlan';
import { forEachRoute } from '../plan/routes';
import { transitTimer } from '../plan/transit';
import { chainsBetween, isDefaultLoad, lanesOf, truckCostOf } from './sevenRoutes';

/** Follows every package of a load plan from its routes, and lists the rules of the model that the plan breaks. */
export function brokenRules(network: Network, plan: LoadPlan): string[] {
  const model = buildModel(network);
  const { terminalCount } = model;
  const { parameters, shipments } = network;
  const isStanding = parameters.planning === 'standing';
  const { assignment, loads, lanes } = plan;
  const broken: string[] = [];
  const add = (totals: Map<string, number>, key: string, amount: number): void =>
    void totals.set(key, (totals.get(key) ?? 0) + amount);

  const ids = siteIds(network);
  const hubIn = network.terminals.map(({ id }) => network.hubs.findIndex(({ terminal }) => terminal === id));
  const placeOf = (site: number): number => (hubIn[site] >= 0 ? terminalCount + hubIn[site] : site);
  const isIndoors = (path: readonly number[]): boolean => placeOf(path[0]) === placeOf(path.at(-1)!);
  hubIn.forEach((hub, terminal) => {
    if (hub >= 0 && (assignment.outbound[terminal] !== hub || assignment.inbound[terminal] !== hub))
      broken.push(`${ids[terminal]} is not on the hub in its building`);
  });

  const trailerCube = shipments.cube && parameters.trailer_cube !== 'none' ? parameters.trailer_cube : Infinity;
  const cubeOfOne = new Map(
    Array.from(shipments.packages, (packages, at) => [
      `${shipments.origin[at]}>${shipments.destination[at]}`,
      (shipments.cube?.[at] ?? 0) / packages,
    ]),
  );
  const atMeanDensity =
    isStanding || !model.freight.cube ? Infinity : (trailerCube * model.freight.packages) / model.freight.cube;
  const trailer_capacity = Math.min(parameters.trailer_capacity, Math.max(1, Math.floor(atMeanDensity)));

  const cubeOnLoad = new Map<string, number>();
  const waiting = model.freight.matrix.slice();
  const onLoad = new Map<string, number>();
  const time = transitTimer(model, loads);
  let cost = 0;
  forEachRoute(network, plan, (origin, destination, packages, rows) => {
    if (!Number.isInteger(packages) || packages <= 0)
      broken.push(`${origin}>${destination} sends ${packages} packages`);
    const chain = rows.map((load) => pathOfLoad(loads, load));
    const allowed = isStanding
      ? [chainByTable(network, assignment, placeOf, origin, destination)]
      : chainsBetween(assignment, origin, destination);
    const isOpen = allowed.some((open) => open.join(' ') === chain.join(' '));
    const stops = chain.flatMap((path) => path.slice(1)).slice(0, -1);
    const isRelay =
      !isStanding &&
      parameters.relays !== 'none' &&
      chain.every((path, link) => path[0] === (link === 0 ? origin : chain[link - 1].at(-1))) &&
      chain.at(-1)!.at(-1) === destination &&
      stops.every((site) => site >= terminalCount) &&
      new Set(stops).size === stops.length &&
      Math.max(stops.length, chain.length) <= 4 &&
      (parameters.relays === 'any' || time(rows).onTime);
    if (!isOpen && !isRelay) broken.push(`route ${chain.join(' ')} is not open to ${origin}>${destination}`);
    waiting[origin * terminalCount + destination] -= packages;
    for (const path of chain) add(onLoad, path.join('>'), packages);
    for (const path of chain) add(cubeOnLoad, path.join('>'), packages * cubeOfOne.get(`${origin}>${destination}`)!);
    for (const [hub] of chain.slice(1))
      if (hub !== placeOf(origin) && hub !== placeOf(destination))
        cost += packages * model.sortCost[hub - terminalCount];
  });
  if (waiting.some((packages) => packages !== 0)) broken.push('not every package arrives exactly once');

  const onLane = new Map<string, number>();
  for (let load = 0; load < loads.count; load++) {
    const path = pathOfLoad(loads, load);
    const name = path.join('>');
    const [packages, trailers] = [loads.packages[load], loads.trailers[load]];
    if (onLoad.get(name) !== packages)
      broken.push(`load ${name} lists ${packages} packages and carries ${onLoad.get(name)}`);
    onLoad.delete(name);
    if (isIndoors(path)) {
      if (trailers > 0 || path.length > 2) broken.push(`load ${name} runs within one building`);
      continue;
    }
    if (path.some((site) => placeOf(site) !== site)) broken.push(`load ${name} does not share its building's lanes`);
    if (packages > trailers * trailer_capacity) broken.push(`load ${name} overflows`);
    if (isStanding && cubeOnLoad.get(name)! > trailers * trailerCube * (1 + 1e-9))
      broken.push(`load ${name} is over in cube`);
    if (
      !isStanding &&
      !isDefaultLoad(assignment, path) &&
      Math.min(...path) < terminalCount &&
      packages < trailers * minimumDirectLoad({ ...parameters, trailer_capacity })
    )
      broken.push(`load ${name} is under the factor`);
    for (const lane of lanesOf(path)) add(onLane, lane, trailers);
  }
  for (const name of onLoad.keys()) broken.push(`load ${name} has no trailer`);

  for (const [lane, trailers] of onLane)
    cost += truckCostOf(model, lane) * Math.ceil(trailers / parameters.trailers_per_truck);
  for (const lane of onLane.keys()) if (truckCostOf(model, lane) === CLOSED) broken.push(`lane ${lane} is closed`);
  for (let lane = 0; lane < lanes.count; lane++)
    add(onLane, `${lanes.from[lane]}>${lanes.to[lane]}`, -lanes.loadedTrailers[lane]);
  for (const [lane, difference] of onLane) if (difference !== 0) broken.push(`lane ${lane} miscounts its trailers`);
  if (!(Math.abs(cost - plan.cost.loaded) <= 1e-9 * (1 + cost)))
    broken.push(`it claims ${plan.cost.loaded} and costs ${cost}`);
  return broken;
}

/** The loads that the network's standing plan gives a shipment. It knows nothing of repairs, so all the table's sites must be open. */
function chainByTable(
  network: Network,
  { outbound, inbound }: Assignment,
  placeOf: (site: number) => number,
  origin: number,
  destination: number,
): number[][] {
  const { table, edits } = network.loadPlan ?? {};
  const [ids, { length: terminalCount }] = [siteIds(network), network.terminals];
  const placeWith = (id: string): number => placeOf(ids.indexOf(id));
  const given = Array.from(table?.at ?? [], (at, row) => ({
    at: table!.ids[at],
    destination: table!.ids[table!.destination[row]],
    next: table!.ids[table!.next[row]],
  }));
  const rows = [...(edits?.rows ?? []), ...given].filter((row) => placeWith(row.destination) === placeOf(destination));
  const vias = [...(table?.vias ?? []), ...(edits?.vias ?? [])];
  const lastHub = terminalCount + inbound[destination];
  const chain: number[][] = [];
  for (let at = origin; at !== destination && chain.length <= ids.length; at = chain.at(-1)!.at(-1)!) {
    const isIndoors = placeOf(at) !== at || at === placeOf(destination);
    const listed = isIndoors ? undefined : rows.find((row) => placeWith(row.at) === at)?.next;
    const usual = at < terminalCount ? terminalCount + outbound[at] : at === lastHub ? destination : lastHub;
    const next = listed === undefined ? usual : placeWith(listed);
    const via = vias.findLast(({ from, to }) => placeWith(from) === at && placeWith(to) === next)?.via ?? [];
    chain.push([at, ...via.map(placeWith), next]);
  }
  return chain;
}
