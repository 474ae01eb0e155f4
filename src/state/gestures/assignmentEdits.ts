import { idleHubs } from '../../engine/assignment/idleHubs';
import type { HubChoice } from '../../engine/assignment/rules';
import type { AssignmentMethod } from '../../engine/network/assignment';
import type { Hub } from '../../engine/network/network';
import { withAssignment, withHubClosed, withHubLocked, withMethod, withPin } from '../../engine/scenario/edits';
import type { GestureContext } from './context';

/** `optimised` is a search: see `HubSearch.findAssignment`. */
export function reassign({ work }: GestureContext, method: Exclude<AssignmentMethod, 'optimised'>): void {
  work.edit(`Re-assign terminals (${method})`, (scenario) => withMethod(scenario, method));
}

/** Puts one terminal on these hubs and leaves every other where it is. A pin holds only a terminal with one hub. */
export function placeTerminal(
  { work, results }: GestureContext,
  terminal: number,
  choice: HubChoice,
  pinned: boolean,
): void {
  const { network, assignment } = results.current;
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
  work.edit(label, (scenario) => withPin(withAssignment(scenario, network, after), id, pin));
}

export function lockHubs({ work }: GestureContext, hubs: readonly Hub[], locked: boolean): void {
  work.edit(
    `${locked ? 'Lock' : 'Unlock'} ${hubs.length === 1 ? hubs[0].name : 'all hubs'}`,
    (scenario) => hubs.reduce((edited, { id }) => withHubLocked(edited, id, locked), scenario),
    { inPlace: true },
  );
}

export function closeIdleHubs({ work, results }: GestureContext): void {
  const { network, assignment } = results.current;
  if (!assignment) return;
  work.edit('Close the hubs with no terminals', (scenario) =>
    idleHubs(network, assignment).reduce(
      (edited, hub) => withHubClosed(edited, network.hubs[hub].id, true),
      withAssignment(scenario, network, assignment),
    ),
  );
}
