import { expectedLateness } from '../assignment/expectedLateness';
import { localCost } from '../assignment/prices';
import { Rules } from '../assignment/rules';
import type { LongestDrives } from '../assignment/timeLimits';
import { Traffic } from '../assignment/traffic';
import { NO_BUILDING } from '../network/buildings';
import { buildModel, type Model } from '../network/model';
import type { Hub, Network } from '../network/network';
import { truckCapacity } from '../network/parameters';
import type { SiteCosts } from './siteCosts';

export interface NetworkSiteCosts extends SiteCosts {
  /** 1 where the site would lengthen a late drive by too much, laid out as `access`. */
  readonly tooFar: Uint8Array;
}

/** The costs, with each drive that is too far priced above what any choice of sites could save on shuttles. */
export function shunningLongerDrives(costs: NetworkSiteCosts): SiteCosts {
  const { access, tooFar, terminalCount } = costs;
  const dearest = access.reduce((most, cost) => (Number.isFinite(cost) ? Math.max(most, cost) : most), 1);
  return { ...costs, access: access.map((cost, cell) => cost + tooFar[cell] * dearest * terminalCount) };
}

/**
 * The network cost with hubs on any of these sites. Shuttles, sorting and fixed costs are exact, and lateness is as expected. Longhaul is smooth,
 * with each lane also paying for the room that its last truck can be expected to leave empty.
 */
export function networkSiteCosts(
  network: Network,
  sites: readonly Hub[],
  longestDrives?: LongestDrives,
): NetworkSiteCosts {
  const model = buildModel({ ...network, hubs: sites });
  const { terminalCount, hubCount: siteCount, parameters, freight } = model;
  const truck = truckCapacity(parameters);
  const trailer = parameters.trailer_capacity;
  const unassigned = new Traffic(model, undefined, null);
  const rules = new Rules(model, [], longestDrives);
  const access = new Float64Array(siteCount * terminalCount);
  const outOfReach = new Uint8Array(siteCount * terminalCount);
  const tooFar = new Uint8Array(outOfReach.length);
  for (let site = 0, cell = 0; site < siteCount; site++) {
    for (let terminal = 0; terminal < terminalCount; terminal++, cell++) {
      access[cell] = localCost(unassigned, terminal, site, site);
      outOfReach[cell] = rules.inReach(terminal, site) ? 0 : 1;
      tooFar[cell] = Number(rules.isTooFar(terminal, site));
    }
  }
  addLateness(model, access, outOfReach);

  const usedShare = network.shipments.packages.length / Math.max(1, terminalCount * (terminalCount - 1));
  return {
    terminalCount,
    siteCount,
    flow: freight.matrix,
    sortedFlow: (packages) => (packages < trailer ? packages : packages % trailer),
    sortSaving: model.sortCost,
    opening: Float64Array.from(sites, ({ fixedCost = parameters.hub_fixed_cost }, site) => {
      // `access` counts the sorts of a building's own freight, which never happen.
      const own = model.terminalIn[site];
      const unsorted = own === NO_BUILDING ? 0 : unassigned.sentToSort[own] + unassigned.receivedToSort[own];
      return fixedCost - unsorted * model.sortCost[site];
    }),
    access,
    outOfReach,
    tooFar,
    transfer: model.costBetweenHubs.map((cost) => cost / truck),
    idleFlow: (hubCount) => {
      const laneHasFreight = 1 - (1 - usedShare) ** ((terminalCount / hubCount) ** 2);
      return laneHasFreight * Math.max(truck / 2, truck - freight.packages / hubCount ** 2);
    },
  };
}

/** Timing every site would take too long, so those out of a terminal's reach count as the worst within it. */
function addLateness(model: Model, access: Float64Array, outOfReach: Uint8Array): void {
  const { terminalCount, hubCount: siteCount } = model;
  const lateness = expectedLateness(model);
  for (let terminal = 0; lateness && terminal < terminalCount; terminal++) {
    const costs = Array.from({ length: siteCount }, (_, site) =>
      outOfReach[site * terminalCount + terminal] ? undefined : lateness.of(terminal, site, site),
    );
    const worst = costs.reduce<number>((most, cost) => Math.max(most, cost ?? 0), 0);
    costs.forEach((cost, site) => (access[site * terminalCount + terminal] += cost ?? worst));
  }
}
