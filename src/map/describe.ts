// What a tooltip says: a title, then a few lines.
import { terminalOfPlace } from '../engine/analysis/places';
import { freightOf } from '../engine/network/freight';
import { siteAt, type Position } from '../engine/network/network';
import { formatCount, formatNumber, type Format } from '../wording/numbers';
import type { ClosedLane } from './closedLanes';
import type { Picked } from './pick';
import type { Scene } from './scene';

const LANE_KINDS = ['Shuttle', 'Longhaul', 'Direct lane', 'Empties only'];

export function describeSite({ network, assignment }: Scene, site: number, format: Format): string[] {
  const { terminals, hubs, shipments } = network;
  const { name } = siteAt(network, site);
  const { sent, received } = freightOf(shipments, terminals.length);
  const freightAt = (terminal: number): string =>
    `Sends ${formatNumber(sent[terminal])} and receives ${format.freight(received[terminal])} a day`;
  if (site >= terminals.length) {
    const [hub, own] = [site - terminals.length, terminalOfPlace(network, site)];
    const { length: served } = terminals.filter(
      (_, at) => at !== own && (assignment?.outbound[at] === hub || assignment?.inbound[at] === hub),
    );
    if (own === undefined) return [name, assignment ? `Hub of ${formatCount(served, 'terminal')}` : 'Hub'];
    return [name, `Terminal, and hub${assignment ? ` of ${formatCount(served, 'other')}` : ''}`, freightAt(own)];
  }
  const freight = freightAt(site);
  if (!assignment) return [name, freight];
  const [outbound, inbound] = [hubs[assignment.outbound[site]], hubs[assignment.inbound[site]]];
  const via = outbound === inbound ? `Terminal of ${outbound.name}` : `Out by ${outbound.name}, in by ${inbound.name}`;
  return [name, via, freight];
}

export function describeClosedLane({ from, to }: ClosedLane): string[] {
  return [`${from.name} → ${to.name}`, 'Closed to every truck. Click it to reopen it.'];
}

export function describeLane({ network, lanes }: Scene, lane: number, format: Format): string[] {
  if (!lanes) return [];
  const empties = lanes.emptyTrailers[lane];
  return [
    `${siteAt(network, lanes.from[lane]).name} → ${siteAt(network, lanes.to[lane]).name}`,
    `${LANE_KINDS[lanes.kind[lane]]} · ${format.distance(lanes.miles[lane])} · ${formatCount(lanes.trucks[lane], 'truck')} a day`,
    `${format.freight(lanes.packages[lane])} in ${formatCount(lanes.loadedTrailers[lane], 'trailer')}` +
      (empties > 0 ? `, and ${formatNumber(empties)} empty` : ''),
  ];
}

/** The places that a description speaks of: a lane's ends, or a terminal's hub. */
export function placesOf({ network, lanes, assignment }: Scene, picked: Picked): Position[] {
  if ('closed' in picked) return [picked.closed.from, picked.closed.to];
  if ('lane' in picked) return lanes ? [lanes.from, lanes.to].map((ends) => siteAt(network, ends[picked.lane])) : [];
  return assignment && picked.site < network.terminals.length ? [network.hubs[assignment.outbound[picked.site]]] : [];
}
