import { CLOSED } from '../network/laneRates';
import { buildModel } from '../network/model';
import type { Network } from '../network/network';
import { minimumDirectLoad } from '../network/parameters';
import { pathOfLoad, type LoadPlan } from '../plan/loadPlan';
import { forEachRoute } from '../plan/routes';
import { transitTimer } from '../plan/transit';
import { chainsBetween, isDefaultLoad, lanesOf, truckCostOf } from './sevenRoutes';

/** Follows every package of a load plan from its routes, and lists the rules of the model that the plan breaks. */
export function brokenRules(network: Network, plan: LoadPlan): string[] {
  const model = buildModel(network);
  const { terminalCount, parameters } = model;
  const { assignment, loads, lanes } = plan;
  const broken: string[] = [];
  const add = (totals: Map<string, number>, key: string, amount: number): void =>
    void totals.set(key, (totals.get(key) ?? 0) + amount);

  const waiting = model.freight.matrix.slice();
  const onLoad = new Map<string, number>();
  const time = transitTimer(model, loads);
  let cost = 0;
  forEachRoute(network, plan, (origin, destination, packages, rows) => {
    if (!Number.isInteger(packages) || packages <= 0)
      broken.push(`${origin}>${destination} sends ${packages} packages`);
    const chain = rows.map((load) => pathOfLoad(loads, load));
    const isOpen = chainsBetween(assignment, origin, destination).some((open) => open.join(' ') === chain.join(' '));
    const stops = chain.flatMap((path) => path.slice(1)).slice(0, -1);
    const isRelay =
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
    for (const [hub] of chain.slice(1)) cost += packages * model.sortCost[hub - terminalCount];
  });
  if (waiting.some((packages) => packages !== 0)) broken.push('not every package arrives exactly once');

  const onLane = new Map<string, number>();
  for (let load = 0; load < loads.count; load++) {
    const path = pathOfLoad(loads, load);
    const name = path.join('>');
    const [packages, trailers] = [loads.packages[load], loads.trailers[load]];
    if (onLoad.get(name) !== packages)
      broken.push(`load ${name} lists ${packages} packages and carries ${onLoad.get(name)}`);
    if (packages > trailers * parameters.trailer_capacity) broken.push(`load ${name} overflows`);
    if (
      !isDefaultLoad(assignment, path) &&
      Math.min(...path) < terminalCount &&
      packages < trailers * minimumDirectLoad(parameters)
    )
      broken.push(`load ${name} is under the factor`);
    onLoad.delete(name);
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
