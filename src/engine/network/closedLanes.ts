import { InputError } from '../inputError';
import type { Assignment } from './assignment';
import { isClosedBetween, milesBetween, siteOfHub, type Model } from './model';
import { siteAt, sitesOf } from './network';
import { isStanding } from './usedParameters';

const NAMED_LANES = 4;

/** Between two site indexes. */
export type Lane = readonly [from: number, to: number];

/** Closed lanes leave freight or a tractor no way through. The message names the lanes and the fix. */
export class ClosedLanesError extends InputError {
  override name = 'ClosedLanesError';
}

/** Goes by name, because an error loses its class on its way out of a worker. */
export function isClosedLanesError(error: unknown): error is ClosedLanesError {
  return error instanceof Error && error.name === 'ClosedLanesError';
}

/** `otherFix` is what would help besides reopening. */
function noWayThrough(model: Model, lanes: readonly Lane[], otherFix: string): ClosedLanesError {
  const reopen = lanes.length === 1 ? 'Reopen it' : 'Reopen them';
  return new ClosedLanesError(`Freight has no way through, since ${closedAre(model, lanes)}. ${reopen}, ${otherFix}.`);
}

function closedAre(model: Model, lanes: readonly Lane[]): string {
  const names = lanes.slice(0, NAMED_LANES).map((lane) => lane.map((site) => labelOf(model, site)).join(' → '));
  const more = lanes.length > NAMED_LANES ? `; and ${lanes.length - NAMED_LANES} more` : '';
  return `${lanes.length === 1 ? 'this lane is' : 'these lanes are'} closed: ${names.join('; ')}${more}`;
}

/** Files go by id and the map by name, so a message gives both. */
function labelOf({ network }: Model, site: number): string {
  const { id, name } = siteAt(network, site);
  return name === id ? id : `${name} (${id})`;
}

/**
 * What is wrong where the assignment puts freight on a closed shuttle or on a closed hub-to-hub lane with no relay round it;
 * or where empties have no way back. Otherwise there is a plan, whichever direct loads it runs.
 */
export function closedLanesFault(model: Model, assignment: Assignment): ClosedLanesError | undefined {
  if (!model.rates.mayBeClosed) return undefined;
  const { parameters } = model;
  // A standing plan's own loads decide which lanes it needs: see `closedLoadsFault`.
  if (isStanding(model)) return parameters.empties === 'none' ? undefined : noWayBack(model);
  const shuttles = closedShuttles(model, assignment);
  if (shuttles.length > 0)
    return noWayThrough(model, shuttles, 'or re-assign the terminal to a hub whose lanes are open');
  const hasRelays = parameters.relays !== 'none';
  const longhauls = closedLonghauls(model, assignment, (lane) => !hasRelays || !hasWayRound(model, lane));
  const otherFix = hasRelays
    ? 'or open a way round through one or two other hubs'
    : 'turn relays on, or re-assign the terminals to other hubs';
  if (longhauls.length > 0) return noWayThrough(model, longhauls, otherFix);
  return parameters.empties === 'none' ? undefined : noWayBack(model);
}

/** What is wrong where any of a standing plan's lanes is closed. */
export function closedLoadsFault(model: Model, from: Int32Array, to: Int32Array): ClosedLanesError | undefined {
  if (!model.rates.mayBeClosed) return undefined;
  const closed = Array.from(from, (site, lane): Lane => [site, to[lane]]).filter((lane) =>
    isClosedBetween(model, ...lane),
  );
  return closed.length > 0 ? noWayThrough(model, closed, 'or send that freight to another next stop') : undefined;
}

export function requireOpenLanes(model: Model, assignment: Assignment): void {
  const fault = closedLanesFault(model, assignment);
  if (fault) throw fault;
}

function closedShuttles(model: Model, { outbound, inbound }: Assignment): Lane[] {
  const { sent, received } = model.freight;
  const lanes: Lane[] = [];
  for (let terminal = 0; terminal < model.terminalCount; terminal++) {
    if (sent[terminal] > 0) lanes.push([terminal, siteOfHub(model, outbound[terminal])]);
    if (received[terminal] > 0) lanes.push([siteOfHub(model, inbound[terminal]), terminal]);
  }
  return lanes.filter(([from, to]) => isClosedBetween(model, from, to));
}

function closedLonghauls(model: Model, { outbound, inbound }: Assignment, isWanted: (lane: Lane) => boolean): Lane[] {
  const { hubCount, network } = model;
  const laneOf = (pair: number): Lane => [
    siteOfHub(model, Math.floor(pair / hubCount)),
    siteOfHub(model, pair % hubCount),
  ];
  const closed = [...model.costBetweenHubs.keys()].filter(
    (pair) => isClosedBetween(model, ...laneOf(pair)) && isWanted(laneOf(pair)),
  );
  if (closed.length === 0) return [];
  const { origin, destination } = network.shipments;
  const hasFreight = new Uint8Array(hubCount * hubCount);
  for (let shipment = 0; shipment < origin.length; shipment++)
    hasFreight[outbound[origin[shipment]] * hubCount + inbound[destination[shipment]]] = 1;
  return closed.filter((pair) => hasFreight[pair] === 1).map(laneOf);
}

/** A relay stops at four hubs at most, so two may lie between a lane's ends. */
export function hasWayRound(model: Model, [from, to]: Lane): boolean {
  const others = model.network.hubs
    .map((_, hub) => siteOfHub(model, hub))
    .filter((site) => site !== from && site !== to);
  const isOpen = (start: number, end: number): boolean => start === end || !isClosedBetween(model, start, end);
  return others.some((first) => isOpen(from, first) && others.some((last) => isOpen(first, last) && isOpen(last, to)));
}

/** Every site can end the day as it began just if open lanes lead back from each shipment's destination to its origin. */
function noWayBack(model: Model): ClosedLanesError | undefined {
  const { origin, destination } = model.network.shipments;
  const sites = [...sitesOf(model.network).keys()];
  const onwardFrom = (site: number): Set<number> =>
    reached(sites, site, (from, to) => !isClosedBetween(model, from, to));
  const leadingTo = (site: number): Set<number> =>
    reached(sites, site, (to, from) => !isClosedBetween(model, from, to));
  if (onwardFrom(0).size === sites.length && leadingTo(0).size === sites.length) return undefined;

  let leadingBack = new Set<number>();
  for (let shipment = 0; shipment < origin.length; shipment++) {
    const [start, end] = [origin[shipment], destination[shipment]];
    if (start !== origin[shipment - 1]) leadingBack = leadingTo(start);
    if (leadingBack.has(end)) continue;
    const onward = onwardFrom(end);
    // The smaller of the two parts that are cut off is the one to name.
    const isBehind = (site: number): boolean =>
      onward.size <= leadingBack.size ? onward.has(site) : !leadingBack.has(site);
    const beyond = sites.filter((site) => !isBehind(site));
    const lanes = sites.filter(isBehind).flatMap((from) => beyond.map((to): Lane => [from, to]));
    const shortestFirst = lanes
      .map((lane) => ({ lane, miles: milesBetween(model, ...lane) }))
      .sort((first, second) => first.miles - second.miles)
      .map(({ lane }) => lane);
    const who = model.parameters.empties === 'balanced' ? 'A tractor' : 'An empty trailer';
    return new ClosedLanesError(
      `${who} has no way back from ${labelOf(model, end)} to ${labelOf(model, start)}, ` +
        `since ${closedAre(model, shortestFirst)}. Reopen ${lanes.length === 1 ? 'it' : 'one of them'}.`,
    );
  }
  return undefined;
}

/** It asks only of sites not yet reached, and so takes about one question a site where few lanes are closed. */
function reached(sites: readonly number[], start: number, leads: (site: number, next: number) => boolean): Set<number> {
  const found = new Set([start]);
  let waiting = sites.filter((site) => site !== start);
  for (const site of found) {
    for (const next of waiting) if (leads(site, next)) found.add(next);
    waiting = waiting.filter((next) => !found.has(next));
  }
  return found;
}
