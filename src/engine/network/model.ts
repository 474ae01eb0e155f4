import { roadMilesFor, type RoadMiles } from './distance';
import { freightOf, type Freight } from './freight';
import { siteAt, type Hub, type Network } from './network';
import type { Parameters } from './parameters';

/** A network with its look-up tables. It holds a function, so a worker is sent the `network` and builds its own. */
export interface Model {
  readonly network: Network;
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
  /** Each hub's cost for sorting one package. */
  readonly sortCost: Float64Array;
  readonly roadMiles: RoadMiles;
}

export function buildModel(network: Network): Model {
  return tabulate(network, roadMilesFor(network.distances, network.parameters.road_factor));
}

/** The model with other hubs. Quick, because a hub that is the same object as before keeps its distances. */
export function withHubs(model: Model, hubs: readonly Hub[]): Model {
  return tabulate({ ...model.network, hubs }, model.roadMiles, model);
}

export function withParameters(model: Model, changes: Partial<Parameters>): Model {
  const network = { ...model.network, parameters: { ...model.parameters, ...changes } };
  const sameRoads = network.parameters.road_factor === model.parameters.road_factor;
  return sameRoads ? tabulate(network, model.roadMiles, model) : buildModel(network);
}

/** Road miles between two site indexes: terminals first, then hubs. */
export function milesBetween(model: Model, from: number, to: number): number {
  const { terminalCount, hubCount, network } = model;
  if (from >= terminalCount) {
    return to >= terminalCount
      ? model.milesBetweenHubs[(from - terminalCount) * hubCount + to - terminalCount]
      : model.milesFromHub[to * hubCount + from - terminalCount];
  }
  if (to >= terminalCount) return model.milesToHub[from * hubCount + to - terminalCount];
  return model.roadMiles(siteAt(network, from), siteAt(network, to));
}

/** What the open hubs cost a day, whatever they sort. */
export function fixedCost({ hubs, parameters }: Network): number {
  return hubs.reduce((sum, hub) => sum + (hub.fixedCost ?? parameters.hub_fixed_cost), 0);
}

function tabulate(network: Network, roadMiles: RoadMiles, earlier?: Model): Model {
  const { terminals, hubs, parameters } = network;
  const terminalCount = terminals.length;
  const hubCount = hubs.length;
  const milesToHub = new Float64Array(terminalCount * hubCount);
  const milesFromHub = new Float64Array(terminalCount * hubCount);
  const milesBetweenHubs = new Float64Array(hubCount * hubCount);
  const earlierIndex = hubs.map((hub) => earlier?.network.hubs.indexOf(hub) ?? -1);
  hubs.forEach((hub, index) => {
    const was = earlierIndex[index];
    for (let terminal = 0; terminal < terminalCount; terminal++) {
      const cell = terminal * hubCount + index;
      if (earlier && was >= 0) {
        milesToHub[cell] = earlier.milesToHub[terminal * earlier.hubCount + was];
        milesFromHub[cell] = earlier.milesFromHub[terminal * earlier.hubCount + was];
      } else {
        milesToHub[cell] = roadMiles(terminals[terminal], hub);
        milesFromHub[cell] = network.distances ? roadMiles(hub, terminals[terminal]) : milesToHub[cell];
      }
    }
    for (let other = 0; other < hubCount; other++) {
      milesBetweenHubs[index * hubCount + other] =
        earlier && was >= 0 && earlierIndex[other] >= 0
          ? earlier.milesBetweenHubs[was * earlier.hubCount + earlierIndex[other]]
          : roadMiles(hub, hubs[other]);
    }
  });
  const sortCost = Float64Array.from(hubs, (hub) => hub.sortCost ?? parameters.sort_cost);
  const freight = freightOf(network.shipments, terminalCount);
  return {
    network,
    parameters,
    terminalCount,
    hubCount,
    freight,
    milesToHub,
    milesFromHub,
    milesBetweenHubs,
    sortCost,
    roadMiles,
  };
}
