import { buildingsOf, type Buildings } from './buildings';
import { roadMilesFor, type RoadMiles } from './distance';
import { freightOf, type Freight } from './freight';
import { LaneRates } from './laneRates';
import { siteAt, type Hub, type Network, type Shipments } from './network';
import type { Parameters } from './parameters';
import { usedParameters } from './usedParameters';

/** A network with its look-up tables. It holds a function, so a worker is sent the `network` and builds its own. */
export interface Model extends Buildings {
  readonly network: Network;
  /** As the plan uses them: see `usedParameters`. */
  readonly parameters: Parameters;
  readonly terminalCount: number;
  readonly hubCount: number;
  readonly freight: Freight;
  /** Miles from a terminal to a hub, at `terminal * hubCount + hub`. */
  readonly milesToHub: Float64Array;
  /** Miles from a hub to a terminal, also at `terminal * hubCount + hub`. */
  readonly milesFromHub: Float64Array;
  /** Miles at `from * hubCount + to`. */
  readonly milesBetweenHubs: Float64Array;
  /**
   * One truck's cost by `rates`, laid out as the miles are; nothing from a hub to itself. A closed lane has the cost
   * that it would have if open, so that sums stay finite: whoever chooses lanes asks `rates` which are closed.
   */
  readonly costToHub: Float64Array;
  readonly costFromHub: Float64Array;
  readonly costBetweenHubs: Float64Array;
  /** Each hub's cost for sorting one package. */
  readonly sortCost: Float64Array;
  readonly roadMiles: RoadMiles;
  readonly rates: LaneRates;
}

export function buildModel(network: Network): Model {
  return tabulate(network, roadMilesFor(network.distances, network.parameters.road_factor));
}

/** The model with other hubs. Quick, because a hub that is the same object as before keeps its distances. */
export function withHubs(model: Model, hubs: readonly Hub[]): Model {
  return tabulate({ ...model.network, hubs }, model.roadMiles, model);
}

export function withShipments(model: Model, shipments: Shipments): Model {
  const network = { ...model.network, shipments };
  return { ...model, network, parameters: usedParameters(network), freight: freightOf(shipments, model.terminalCount) };
}

export function withParameters(model: Model, changes: Partial<Parameters>): Model {
  const network = { ...model.network, parameters: { ...model.network.parameters, ...changes } };
  const sameRoads = network.parameters.road_factor === model.parameters.road_factor;
  return sameRoads ? tabulate(network, model.roadMiles, model) : buildModel(network);
}

/** Site indexes count the terminals first, then the hubs. */
export const siteOfHub = ({ terminalCount }: Model, hub: number): number => terminalCount + hub;
export const hubAtSite = ({ terminalCount }: Model, site: number): number => site - terminalCount;

export const sortHoursAt = (model: Model, site: number): number =>
  model.network.hubs[hubAtSite(model, site)].sortHours ?? model.parameters.sort_hours;

/** Road miles between two site indexes. */
export function milesBetween(model: Model, from: number, to: number): number {
  const { terminalCount, hubCount, network } = model;
  if (from >= terminalCount) {
    return to >= terminalCount
      ? model.milesBetweenHubs[hubAtSite(model, from) * hubCount + hubAtSite(model, to)]
      : model.milesFromHub[to * hubCount + hubAtSite(model, from)];
  }
  if (to >= terminalCount) return model.milesToHub[from * hubCount + hubAtSite(model, to)];
  return model.roadMiles(siteAt(network, from), siteAt(network, to));
}

/** One truck's cost between two site indexes, or CLOSED. A caller that has the lane's miles spares measuring them again. */
export function truckCostBetween(
  model: Model,
  from: number,
  to: number,
  miles = milesBetween(model, from, to),
): number {
  return model.rates.truckCost(siteAt(model.network, from), siteAt(model.network, to), miles);
}

/** As the model's tables have it: finite, even for a closed lane. */
export function costIfOpenBetween(
  model: Model,
  from: number,
  to: number,
  miles = milesBetween(model, from, to),
): number {
  return model.rates.costIfOpen(siteAt(model.network, from), siteAt(model.network, to), miles);
}

export function driveHoursBetween(
  model: Model,
  from: number,
  to: number,
  miles = milesBetween(model, from, to),
): number {
  return model.rates.driveHours(siteAt(model.network, from), siteAt(model.network, to), miles);
}

export function isClosedBetween({ rates, network }: Model, from: number, to: number): boolean {
  return rates.mayBeClosed && rates.isClosed(siteAt(network, from), siteAt(network, to));
}

/** Overwrites the miles between a hub at `site` and the other hubs and these terminals. `priceHub` must follow. */
export function measureHub(model: Model, hub: number, site: Hub, terminals: readonly number[]): void {
  const { network, hubCount, roadMiles, milesToHub, milesFromHub, milesBetweenHubs } = model;
  for (const terminal of terminals) {
    const cell = terminal * hubCount + hub;
    milesToHub[cell] = roadMiles(network.terminals[terminal], site);
    milesFromHub[cell] = network.distances ? roadMiles(site, network.terminals[terminal]) : milesToHub[cell];
  }
  for (let other = 0; other < hubCount; other++) {
    if (other === hub) continue;
    const there = roadMiles(site, network.hubs[other]);
    milesBetweenHubs[hub * hubCount + other] = there;
    milesBetweenHubs[other * hubCount + hub] = network.distances ? roadMiles(network.hubs[other], site) : there;
  }
}

/** Overwrites the costs of a hub at `site`: its sorts, and by the model's miles its lanes to hubs and these terminals. */
export function priceHub(model: Model, hub: number, site: Hub, terminals: readonly number[]): void {
  const { network, hubCount, rates, costToHub, costFromHub, costBetweenHubs, milesBetweenHubs } = model;
  for (const terminal of terminals) {
    const cell = terminal * hubCount + hub;
    costToHub[cell] = rates.costIfOpen(network.terminals[terminal], site, model.milesToHub[cell]);
    costFromHub[cell] = rates.costIfOpen(site, network.terminals[terminal], model.milesFromHub[cell]);
  }
  for (let other = 0, there = hub * hubCount, back = hub; other < hubCount; other++, there++, back += hubCount) {
    if (other === hub) continue;
    costBetweenHubs[there] = rates.costIfOpen(site, network.hubs[other], milesBetweenHubs[there]);
    costBetweenHubs[back] = rates.costIfOpen(network.hubs[other], site, milesBetweenHubs[back]);
  }
  model.sortCost[hub] = site.sortCost ?? model.parameters.sort_cost;
}

/** What the open hubs cost a day, whatever they sort. */
export function fixedCost({ hubs, outage, parameters }: Network): number {
  const down = outage?.hubs.filter(({ id }) => hubs.every((hub) => hub.id !== id)) ?? [];
  return [...hubs, ...down].reduce((sum, hub) => sum + (hub.fixedCost ?? parameters.hub_fixed_cost), 0);
}

const KEPT = ['milesToHub', 'milesFromHub', 'milesBetweenHubs', 'costToHub', 'costFromHub', 'costBetweenHubs'] as const;

/** `rows` and `columns` give the index that each had in `was`, or -1. */
function carryOver(now: Float64Array, was: Float64Array, width: number, rows: Int32Array, columns: Int32Array): void {
  for (let row = 0, cell = 0; row < rows.length; row++)
    for (let column = 0; column < columns.length; column++, cell++)
      if (rows[row] >= 0 && columns[column] >= 0) now[cell] = was[rows[row] * width + columns[column]];
}

function tabulate(network: Network, roadMiles: RoadMiles, earlier?: Model): Model {
  const { terminals, hubs } = network;
  const parameters = usedParameters(network);
  const [terminalCount, hubCount] = [terminals.length, hubs.length];
  const [shuttles, hubPairs] = [terminalCount * hubCount, hubCount * hubCount];
  const model: Model = {
    network,
    parameters,
    terminalCount,
    hubCount,
    ...buildingsOf(network),
    freight: freightOf(network.shipments, terminalCount),
    milesToHub: new Float64Array(shuttles),
    milesFromHub: new Float64Array(shuttles),
    milesBetweenHubs: new Float64Array(hubPairs),
    costToHub: new Float64Array(shuttles),
    costFromHub: new Float64Array(shuttles),
    costBetweenHubs: new Float64Array(hubPairs),
    sortCost: Float64Array.from(hubs, (hub) => hub.sortCost ?? parameters.sort_cost),
    roadMiles,
    rates: new LaneRates(network, roadMiles),
  };
  const everyTerminal = [...terminals.keys()];
  const earlierIndex = Int32Array.from(hubs, (hub) => earlier?.network.hubs.indexOf(hub) ?? -1);
  const sameTerminal = Int32Array.from(everyTerminal);
  for (const table of earlier ? KEPT : []) {
    const rows = table.endsWith('Hubs') ? earlierIndex : sameTerminal;
    carryOver(model[table], earlier![table], earlier!.hubCount, rows, earlierIndex);
  }
  hubs.forEach((site, hub) => {
    if (earlierIndex[hub] < 0) measureHub(model, hub, site, everyTerminal);
    if (earlierIndex[hub] < 0 || earlier?.parameters !== parameters) priceHub(model, hub, site, everyTerminal);
  });
  return model;
}
