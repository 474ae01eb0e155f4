import type { Assignment } from '../assignment/assignment';
import { InputError } from '../inputError';
import { isClosedBetween, siteOfHub, type Model } from './model';
import { siteAt } from './network';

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

/** `who` is what cannot get through, and `otherFix` what would help besides reopening. */
export function noWayThrough(model: Model, who: string, lanes: readonly Lane[], otherFix?: string): ClosedLanesError {
  const names = lanes.slice(0, NAMED_LANES).map((lane) => lane.map((site) => labelOf(model, site)).join(' → '));
  const more = lanes.length > NAMED_LANES ? `, and ${lanes.length - NAMED_LANES} more` : '';
  const [subject, object] = lanes.length === 1 ? ['this lane is', 'it'] : ['these lanes are', 'them'];
  return new ClosedLanesError(
    `${who} has no way through, since ${subject} closed: ${names.join('; ')}${more}. ` +
      `Reopen ${object}${otherFix ? `, ${otherFix}` : ''}.`,
  );
}

/** Files go by id and the map by name, so a message gives both. */
function labelOf({ network }: Model, site: number): string {
  const { id, name } = siteAt(network, site);
  return name === id ? id : `${name} (${id})`;
}

/** Throws a ClosedLanesError where the assignment puts freight on a closed shuttle or, without relays, hub-to-hub lane. */
export function requireOpenLanes(model: Model, assignment: Assignment): void {
  if (!model.rates.mayBeClosed) return;
  const shuttles = closedShuttles(model, assignment);
  if (shuttles.length > 0)
    throw noWayThrough(model, 'Freight', shuttles, 'or re-assign the terminal to a hub that it can reach both ways');
  const { parameters } = model;
  if ('relays' in parameters && parameters.relays !== 'none') return;
  const longhauls = closedLonghauls(model, assignment);
  if (longhauls.length > 0)
    throw noWayThrough(model, 'Freight', longhauls, 'turn relays on, or re-assign the terminals to other hubs');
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

function closedLonghauls(model: Model, { outbound, inbound }: Assignment): Lane[] {
  const { hubCount, network } = model;
  const { origin, destination } = network.shipments;
  const hasFreight = new Uint8Array(hubCount * hubCount);
  for (let shipment = 0; shipment < origin.length; shipment++)
    hasFreight[outbound[origin[shipment]] * hubCount + inbound[destination[shipment]]] = 1;
  return [...hasFreight.keys()]
    .filter((pair) => hasFreight[pair] === 1)
    .map((pair): Lane => [siteOfHub(model, Math.floor(pair / hubCount)), siteOfHub(model, pair % hubCount)])
    .filter(([from, to]) => from !== to && isClosedBetween(model, from, to));
}
