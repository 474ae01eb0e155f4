import type { Assignment } from '../network/assignment';
import { CLOSED } from '../network/laneRates';
import { truckCostBetween, type Model } from '../network/model';
import { minimumDirectLoad } from '../network/parameters';
import { tabulateLoads } from '../plan/loadPlan';
import { transitOf } from '../plan/transit';
import { Program, type Term } from '../solver/program';

/** A route as the chain of loads that it rides, each a path of site indexes. */
export type Chain = readonly (readonly number[])[];

export interface SevenRoutes {
  readonly program: Program;
  /** The chain of each flow column. */
  readonly chains: ReadonlyMap<number, Chain>;
  /** The trailer column of each direct load, by its path joined with `>`. */
  readonly directTrailers: ReadonlyMap<string, number>;
}

/**
 * The thesis's full formulation (3.4 and 3.5) for some of the shipments: a flow for every shipment and route, trailers
 * for every load, and trucks for every lane. It shares nothing with the compact MIP, which it checks and is timed against.
 */
export function sevenRouteProgram(model: Model, assignment: Assignment, shipments: Iterable<number>): SevenRoutes {
  const { parameters, terminalCount } = model;
  const { origin, destination, packages } = model.network.shipments;
  const minimum = minimumDirectLoad(parameters);
  const program = new Program();
  const chains = new Map<number, Chain>();
  const flowsOn = new Map<string, { path: readonly number[]; flows: Term[] }>();
  for (const shipment of shipments) {
    const open = chainsBetween(assignment, origin[shipment], destination[shipment]).filter(
      (chain) => minimum < Infinity || chain.every((path) => isDefaultLoad(assignment, path)),
    );
    const flows = open.map((chain): Term => {
      const sorting = chain.slice(1).reduce((sum, [hub]) => sum + model.sortCost[hub - terminalCount], 0);
      const column = program.addColumn({
        cost: sorting + latenessOn(model, chain),
        most: packages[shipment],
        whole: true,
      });
      chains.set(column, chain);
      for (const path of chain) {
        const load = flowsOn.get(path.join('>')) ?? { path, flows: [] };
        load.flows.push([column, 1]);
        flowsOn.set(path.join('>'), load);
      }
      return [column, 1];
    });
    program.addRow(flows, { least: packages[shipment], most: packages[shipment] });
  }

  const directTrailers = new Map<string, number>();
  const trailersOn = new Map<string, Term[]>();
  for (const [name, { path, flows }] of flowsOn) {
    const trailers = program.addColumn({ whole: true });
    program.addRow([...flows, [trailers, -parameters.trailer_capacity]], { most: 0 });
    if (!isDefaultLoad(assignment, path)) {
      program.addRow([...flows, [trailers, -minimum]], { least: 0 });
      directTrailers.set(name, trailers);
    }
    for (const lane of lanesOf(path)) trailersOn.set(lane, [...(trailersOn.get(lane) ?? []), [trailers, 1]]);
  }
  for (const [lane, trailers] of trailersOn) {
    const cost = truckCostOf(model, lane);
    const trucks = program.addColumn(cost === CLOSED ? { most: 0, whole: true } : { cost, whole: true });
    program.addRow([...trailers, [trucks, -parameters.trailers_per_truck]], { most: 0 });
  }
  return { program, chains, directTrailers };
}

/** For one package. */
function latenessOn(model: Model, chain: Chain): number {
  if (model.parameters.late_cost === 0) return 0;
  const loads = tabulateLoads(
    chain.map((path) => ({ path, packages: 1 })),
    0,
    () => 1,
  );
  return model.parameters.late_cost * transitOf(model, loads, [...chain.keys()]).daysLate;
}

export function isDefaultLoad({ outbound, inbound }: Assignment, path: readonly number[]): boolean {
  const terminalCount = outbound.length;
  const [from, to] = path;
  if (path.length > 2) return false;
  return from < terminalCount
    ? outbound[from] === to - terminalCount
    : to >= terminalCount || inbound[to] === from - terminalCount;
}

export function lanesOf(path: readonly number[]): string[] {
  return path.slice(1).map((site, stop) => `${path[stop]}>${site}`);
}

export function truckCostOf(model: Model, lane: string): number {
  const [from, to] = lane.split('>').map(Number);
  return truckCostBetween(model, from, to);
}

export function chainsBetween({ outbound, inbound }: Assignment, origin: number, destination: number): Chain[] {
  const first = outbound.length + outbound[origin];
  const second = outbound.length + inbound[destination];
  // prettier-ignore
  const byOneHub = (hub: number): Chain[] => [[[origin, hub, destination]], [[origin, hub], [hub, destination]]];
  if (first === second) return [[[origin, destination]], ...byOneHub(first)];
  // prettier-ignore
  return [
    [[origin, destination]],
    [[origin, first, second, destination]],
    ...byOneHub(first),
    ...byOneHub(second),
    [[origin, first, second], [second, destination]],
    [[origin, first], [first, second, destination]],
    [[origin, first], [first, second], [second, destination]],
  ];
}
