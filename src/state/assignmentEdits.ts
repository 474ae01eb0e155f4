import type { AssignmentMethod } from '../engine/assignment/assignment';
import { idleHubs } from '../engine/assignment/idleHubs';
import type { HubChoice } from '../engine/assignment/rules';
import { withAssignment, withHub, withHubClosed, withHubLocked, withMethod, withPin } from '../engine/scenario/edits';
import { newHub } from '../engine/location/newHub';
import type { Hub, Position } from '../engine/network/network';
import { edit } from './edit';
import { nearestCityName } from './gazetteer';
import { nextHubId } from './hubEdits';
import { currentResults } from './results';

export function reassign(method: AssignmentMethod): void {
  edit(`Re-assign terminals (${method})`, (scenario) => withMethod(scenario, method));
}

/** Puts one terminal on these hubs and leaves every other where it is. A pin holds only a terminal with one hub. */
export function placeTerminal(terminal: number, choice: HubChoice, pinned: boolean): void {
  const { network, assignment } = currentResults();
  if (!assignment) return;
  const { id, name } = network.terminals[terminal];
  const after = {
    outbound: assignment.outbound.with(terminal, choice.outbound),
    inbound: assignment.inbound.with(terminal, choice.inbound),
  };
  const moves = choice.outbound !== assignment.outbound[terminal] || choice.inbound !== assignment.inbound[terminal];
  const hub = network.hubs[choice.outbound === assignment.outbound[terminal] ? choice.inbound : choice.outbound];
  const pin = pinned && choice.outbound === choice.inbound ? hub.id : undefined;
  const label = moves ? `Move ${name} to ${hub.name}` : pinned ? `Pin ${name} to ${hub.name}` : `Unpin ${name}`;
  edit(label, (scenario) => withPin(withAssignment(scenario, network, after), id, pin));
}

export function lockHubs(hubs: readonly Hub[], locked: boolean): void {
  edit(
    `${locked ? 'Lock' : 'Unlock'} ${hubs.length === 1 ? hubs[0].name : 'all hubs'}`,
    (scenario) => hubs.reduce((edited, { id }) => withHubLocked(edited, id, locked), scenario),
    { inPlace: true },
  );
}

export function closeIdleHubs(): void {
  const { network, assignment } = currentResults();
  if (!assignment) return;
  edit('Close the hubs with no terminals', (scenario) =>
    idleHubs(network, assignment).reduce(
      (edited, hub) => withHubClosed(edited, network.hubs[hub].id, true),
      withAssignment(scenario, network, assignment),
    ),
  );
}

/** For a network with no hubs, which has no assignment to re-home terminals from. */
export async function addFirstHub(position: Position, givenName?: string): Promise<void> {
  const { study } = currentResults();
  const id = nextHubId(study);
  const hub = newHub(study.network, position, id, givenName ?? (await nearestCityName(position)) ?? `Hub ${id}`);
  edit(`Add ${hub.name}`, (scenario, baseline) => withHub(scenario, baseline, hub));
}
