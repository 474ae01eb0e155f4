import type { Assignment } from '../network/assignment';
import { greatCircleMiles } from '../network/distance';
import { siteAt, siteIds, type Hub, type Network, type Site, type Terminal } from '../network/network';
import { LaneKind, type LoadPlan } from '../plan/loadPlan';
import { matchLanes, type NamedLanes } from './matchLanes';

export interface PlannedNetwork {
  readonly network: Network;
  readonly loadPlan: Pick<LoadPlan, 'assignment' | 'lanes'>;
}

export interface MovedHub {
  readonly from: Hub;
  readonly to: Hub;
  /** In a straight line. */
  readonly miles: number;
}

export interface RehomedTerminal {
  /** Its index in the later network. */
  readonly terminal: number;
  readonly from: Hub;
  readonly to: Hub;
}

export interface ChangedLane {
  readonly from: Site;
  readonly to: Site;
  readonly trucks: number;
}

/** Sites are matched by id, so a lane to a hub that has moved is the same lane. */
export interface PlanDifference {
  /** The longest move first. */
  readonly movedHubs: readonly MovedHub[];
  readonly addedHubs: readonly Hub[];
  readonly closedHubs: readonly Hub[];
  readonly addedTerminals: readonly Terminal[];
  readonly removedTerminals: readonly Terminal[];
  readonly rehomed: readonly RehomedTerminal[];
  /** Longhaul and direct lanes with loaded trailers, the busiest first. Shuttles follow from `rehomed`. */
  readonly addedLanes: readonly ChangedLane[];
  readonly droppedLanes: readonly ChangedLane[];
}

export function planDifference(before: PlannedNetwork, after: PlannedNetwork): PlanDifference {
  const earlierHubs = new Map(before.network.hubs.map((hub) => [hub.id, hub]));
  const movedHubs = after.network.hubs.flatMap((to) => {
    const from = earlierHubs.get(to.id);
    const stays = !from || (from.latitude === to.latitude && from.longitude === to.longitude);
    return stays ? [] : [{ from, to, miles: greatCircleMiles(from, to) }];
  });
  const matches = matchLanes(namedLanes(before, after), namedLanes(after, before));
  const added = matches.flatMap((match) => (match.before === undefined ? (match.after ?? []) : []));
  const dropped = matches.flatMap((match) => (match.after === undefined ? (match.before ?? []) : []));
  return {
    movedHubs: movedHubs.sort((first, second) => second.miles - first.miles),
    addedHubs: onlyIn(after.network.hubs, before.network.hubs),
    closedHubs: onlyIn(before.network.hubs, after.network.hubs),
    addedTerminals: onlyIn(after.network.terminals, before.network.terminals),
    removedTerminals: onlyIn(before.network.terminals, after.network.terminals),
    rehomed: rehomedTerminals(before, after),
    addedLanes: changedLanes(after, added),
    droppedLanes: changedLanes(before, dropped),
  };
}

function onlyIn<Kind extends Site>(sites: readonly Kind[], others: readonly Kind[]): Kind[] {
  const ids = new Set(others.map(({ id }) => id));
  return sites.filter(({ id }) => !ids.has(id));
}

/** Under dual assignment, a terminal with both its hubs changed is given once, by its outbound one. */
function rehomedTerminals(before: PlannedNetwork, after: PlannedNetwork): RehomedTerminal[] {
  const earlierIndex = new Map(before.network.terminals.map(({ id }, terminal) => [id, terminal]));
  const hubOf = ({ network, loadPlan }: PlannedNetwork, way: keyof Assignment, terminal: number): Hub =>
    network.hubs[loadPlan.assignment[way][terminal]];
  return after.network.terminals.flatMap(({ id }, terminal) => {
    const was = earlierIndex.get(id);
    if (was === undefined) return [];
    return (['outbound', 'inbound'] as const)
      .map((way) => ({ terminal, from: hubOf(before, way, was), to: hubOf(after, way, terminal) }))
      .filter(({ from, to }) => from.id !== to.id)
      .slice(0, 1);
  });
}

/** A building whose hub the other side lacks goes by its terminal, whose lanes it has there. */
function namedLanes({ network, loadPlan }: PlannedNetwork, other: PlannedNetwork): NamedLanes {
  const hosts = new Map(onlyIn(network.hubs, other.network.hubs).map(({ id, terminal }) => [id, terminal]));
  return { siteIds: siteIds(network).map((id) => hosts.get(id) ?? id), lanes: loadPlan.lanes };
}

function changedLanes({ network, loadPlan: { lanes } }: PlannedNetwork, rows: readonly number[]): ChangedLane[] {
  return rows
    .filter((lane) => lanes.kind[lane] !== LaneKind.shuttle)
    .sort(
      (first, second) => lanes.trucks[second] - lanes.trucks[first] || lanes.packages[second] - lanes.packages[first],
    )
    .map((lane) => ({
      from: siteAt(network, lanes.from[lane]),
      to: siteAt(network, lanes.to[lane]),
      trucks: lanes.trucks[lane],
    }));
}
