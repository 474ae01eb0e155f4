import { CLOSED } from '../network/laneRates';
import { truckCostBetween, type Model } from '../network/model';
import { pathOfLoad, tabulateLoads, type LoadPlan } from '../plan/loadPlan';
import { forEachRoute } from '../plan/routes';
import { transitOf } from '../plan/transit';
import { Program, type Term } from '../solver/program';

type Path = readonly number[];

/**
 * The least loaded cost that relays can give a plan of the seven routes, as a MIP with a flow for every shipment and
 * way, and no limit on detours. It shares nothing with the relay stage, which it checks. Freight between two hubs may
 * pass one or two others shut, or be sorted at a third; a direct trailer may take any path through hubs on which it
 * joins and leaves them by lanes of the plan.
 */
export function relayProgram(model: Model, plan: LoadPlan): Program {
  const { terminalCount, hubCount, parameters, network } = model;
  const { loads, lanes, sorted } = plan;
  const hubs = Array.from({ length: hubCount }, (_, hub) => terminalCount + hub);
  const program = new Program();
  program.addColumn({ cost: plan.cost.sorting, least: 1, most: 1 });
  const [onLoad, onLane, inSort] = [0, 1, 2].map(() => new Map<string, Term[]>());
  const add = (terms: Map<string, Term[]>, key: Path, column: number): void =>
    void terms.set(key.join(), [...(terms.get(key.join()) ?? []), [column, 1]]);
  const addTrailers = (path: Path): number => {
    const column = program.addColumn({ whole: true });
    path.slice(1).forEach((to, leg) => add(onLane, [path[leg], to], column));
    return column;
  };
  const shareOut = (columns: readonly number[], amount: number): void =>
    program.addRow(
      columns.map((column) => [column, 1]),
      { least: amount, most: amount },
    );
  const isAllowed = (chain: readonly Path[]): boolean => {
    const timed = tabulateLoads(
      chain.map((path) => ({ path, packages: 0 })),
      0,
      () => 0,
    );
    return parameters.relays === 'any' || transitOf(model, timed, [...chain.keys()]).onTime;
  };
  const detours = (from: number, to: number): Path[] => {
    const others = hubs.filter((hub) => hub !== from && hub !== to);
    const via = others.flatMap((first) => [
      [first],
      ...others.flatMap((last) => (last === first ? [] : [[first, last]])),
    ]);
    return from === to ? [] : via.map((sites) => [from, ...sites, to]);
  };

  const chainsOnDirectLoad = Array.from({ length: loads.directCount }, (): Path[][] => []);
  forEachRoute(network, plan, (_origin, _destination, packages, rows) => {
    const chain = rows.map((load) => pathOfLoad(loads, load));
    const direct = rows.findIndex((load) => load < loads.directCount);
    const ride = (paths: readonly Path[], cost = 0): number => {
      const column = program.addColumn({ cost });
      for (const path of paths) add(onLoad, path, column);
      return column;
    };
    if (direct >= 0) chainsOnDirectLoad[rows[direct]].push(chain);
    if (direct >= 0 || chain.length < 3) return shareOut([ride(chain.filter((_, link) => link !== direct))], packages);
    const [first, [from, to], last] = chain;
    const columns = [ride(chain)];
    for (const path of detours(from, to)) {
      if (isAllowed([first, path, last])) columns.push(ride([first, path, last]));
      const withSort = [first, path.slice(0, 2), path.slice(1), last];
      if (path.length > 3 || !isAllowed(withSort)) continue;
      columns.push(ride(withSort, model.sortCost[path[1] - terminalCount]));
      add(inSort, [path[1]], columns.at(-1)!);
    }
    shareOut(columns, packages);
  });

  const hasLane = (from: number, to: number): boolean =>
    lanes.from.some((site, lane) => site === from && lanes.to[lane] === to);
  chainsOnDirectLoad.forEach((chains, load) => {
    const planned = pathOfLoad(loads, load);
    const [from, to] = [loads.from[load], loads.to[load]];
    const entries = hubs.filter((hub) => (from < terminalCount ? hasLane(from, hub) : hub === from));
    const exits = hubs.filter((hub) => (to < terminalCount ? hasLane(hub, to) : hub === to));
    const others = entries
      .flatMap((first) => exits.flatMap((last) => [[first, last], ...detours(first, last)]))
      .map((through) => [...new Set([from, ...through, to])])
      .filter((path) => chains.every((chain) => isAllowed(chain.map((own) => (own[0] === from ? path : own)))));
    shareOut([planned, ...others].map(addTrailers), loads.trailers[load]);
  });

  for (const [name, flows] of onLoad)
    program.addRow([...flows, [addTrailers(name.split(',').map(Number)), -parameters.trailer_capacity]], { most: 0 });
  for (const [name, trailers] of onLane) {
    const [from, to] = name.split(',').map(Number);
    const cost = truckCostBetween(model, from, to);
    const trucks = program.addColumn(cost === CLOSED ? { most: 0 } : { cost, whole: true });
    program.addRow([...trailers, [trucks, -parameters.trailers_per_truck]], { most: 0 });
  }
  for (const [site, flows] of parameters.sort_capacity_policy === 'ignore' ? [] : inSort) {
    const hub = Number(site) - terminalCount;
    program.addRow(flows, { most: Math.max(0, (network.hubs[hub].sortCapacity ?? Infinity) - sorted[hub]) });
  }
  return program;
}
