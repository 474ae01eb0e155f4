// Each function returns the scenario with one more edit. An edit that restores the baseline leaves no trace.
import { fingerprint } from '../fingerprint';
import type { Assignment, AssignmentMethod } from '../network/assignment';
import { withDistinctNames } from '../network/hubNames';
import type { Hub, Network, Site, Terminal } from '../network/network';
import type { ParameterName, Parameters } from '../network/parameters';
import { allHubs } from './applyScenario';
import type { AddedFreight, FreightEdit, Growth, Scenario } from './scenario';
import { withoutTermsOf } from './termEdits';

/** Adds the hub, or replaces the one with its id. */
export function withHub(scenario: Scenario, baseline: Network, hub: Hub): Scenario {
  return { ...scenario, hubs: withSite(scenario.hubs, baseline.hubs, hub) };
}

export function withHubClosed(scenario: Scenario, id: string, closed: boolean): Scenario {
  return { ...scenario, closedHubs: withMember(scenario.closedHubs, id, closed) };
}

/** Closes the hub for `days` alone. Hubs that are down already stay so, for as long. */
export function withHubDown(scenario: Scenario, id: string, days: number): Scenario {
  return {
    ...withHubClosed(scenario, id, true),
    outage: { hubs: withMember(scenario.outage?.hubs ?? [], id, true), days },
  };
}

export function withHubLocked(scenario: Scenario, id: string, locked: boolean): Scenario {
  return { ...scenario, lockedHubs: withMember(scenario.lockedHubs, id, locked) };
}

/**
 * Makes `network`'s hubs the open ones, with this assignment: the outcome of a drag or a search.
 * Baseline hubs that it lacks are closed, and added ones that were open are dropped.
 */
export function withLayout(scenario: Scenario, baseline: Network, network: Network, assignment: Assignment): Scenario {
  const open = new Set(network.hubs.map(({ id }) => id));
  const lasting = new Set([...open, ...scenario.closedHubs, ...baseline.hubs.map(({ id }) => id)]);
  const kept = scenario.hubs.filter(({ id }) => lasting.has(id));
  const hubs = withDistinctNames(network.hubs, baseline.hubs).reduce<readonly Hub[]>(
    (edited, hub) => withSite(edited, baseline.hubs, hub),
    kept,
  );
  const closedHubs = allHubs(baseline, { ...scenario, hubs }).flatMap(({ id }) => (open.has(id) ? [] : [id]));
  const dropped = scenario.hubs.flatMap(({ id }) => (lasting.has(id) ? [] : [id]));
  const down = scenario.outage?.hubs.filter((id) => !open.has(id)) ?? [];
  const outage = scenario.outage && down.length > 0 ? { ...scenario.outage, hubs: down } : undefined;
  return withAssignment({ ...withoutTermsOf(scenario, dropped), hubs, closedHubs, outage }, network, assignment);
}

/** Fixes the assignment, whose indexes are those of `network`, in place of whatever the method would give. */
export function withAssignment(scenario: Scenario, { terminals, hubs }: Network, assignment: Assignment): Scenario {
  const ids = (indexes: Int32Array): string[] => Array.from(indexes, (hub) => hubs[hub].id);
  return {
    ...scenario,
    assignment: {
      terminals: terminals.map(({ id }) => id),
      outbound: ids(assignment.outbound),
      inbound: ids(assignment.inbound),
    },
  };
}

/** "Re-assign": lets the method place every terminal that is not pinned. */
export function withMethod(scenario: Scenario, method: AssignmentMethod): Scenario {
  return { ...scenario, method, assignment: undefined };
}

/** Pins the terminal to a hub, or frees it. */
export function withPin(scenario: Scenario, terminal: string, hub: string | undefined): Scenario {
  const others = scenario.pins.filter((pin) => pin.terminal !== terminal);
  return { ...scenario, pins: hub === undefined ? others : [...others, { terminal, hub }] };
}

/** Adds the terminal, or replaces the one with its id. */
export function withTerminal(scenario: Scenario, baseline: Network, terminal: Terminal): Scenario {
  return {
    ...scenario,
    terminals: withSite(scenario.terminals, baseline.terminals, terminal),
    removedTerminals: withMember(scenario.removedTerminals, terminal.id, false),
  };
}

/** Removes the terminal and its freight. */
export function withoutTerminal(scenario: Scenario, baseline: Network, id: string): Scenario {
  const inBaseline = baseline.terminals.some((terminal) => terminal.id === id);
  return {
    ...withPin(withTerminalFreight(withoutTermsOf(scenario, [id]), { terminal: id, scale: 1 }), id, undefined),
    terminals: scenario.terminals.filter((terminal) => terminal.id !== id),
    removedTerminals: withMember(scenario.removedTerminals, id, inBaseline),
  };
}

export function withTerminalFreight(scenario: Scenario, edit: FreightEdit): Scenario {
  const others = scenario.terminalFreight.filter(({ terminal }) => terminal !== edit.terminal);
  return { ...scenario, terminalFreight: edit.scale === 1 && edit.like === undefined ? others : [...others, edit] };
}

/** It replaces a growth of the same freight, which a scale of 1 only takes away. */
export function withGrowth(scenario: Scenario, growth: Growth): Scenario {
  const freightOf = ({ terminals, ends }: Growth): string => fingerprint([terminals.toSorted(), ends]);
  const others = scenario.growth?.filter((other) => freightOf(other) !== freightOf(growth)) ?? [];
  return { ...scenario, growth: unlessEmpty(growth.scale === 1 ? others : [...others, growth]) };
}

/** Adds freight under a name, in place of any that has it. Without `freight` it only takes that away. */
export function withAddedFreight(scenario: Scenario, name: string, freight?: Omit<AddedFreight, 'name'>): Scenario {
  const others = scenario.addedFreight?.filter((other) => other.name !== name) ?? [];
  return { ...scenario, addedFreight: unlessEmpty(freight ? [...others, { ...freight, name }] : others) };
}

const unlessEmpty = <Item>(items: readonly Item[]): readonly Item[] | undefined =>
  items.length > 0 ? items : undefined;

export function withParameterEdits(scenario: Scenario, baseline: Network, changes: Partial<Parameters>): Scenario {
  const differing = Object.entries({ ...scenario.parameters, ...changes }).filter(
    ([name, value]) => value !== baseline.parameters[name as ParameterName],
  );
  return { ...scenario, parameters: Object.fromEntries(differing) };
}

function withSite<Kind extends Site>(edited: readonly Kind[], original: readonly Kind[], site: Kind): readonly Kind[] {
  const before = original.find(({ id }) => id === site.id);
  if (before && fingerprint(before) === fingerprint(site)) return edited.filter(({ id }) => id !== site.id);
  const present = edited.some(({ id }) => id === site.id);
  return present ? edited.map((other) => (other.id === site.id ? site : other)) : [...edited, site];
}

function withMember(ids: readonly string[], id: string, member: boolean): readonly string[] {
  if (ids.includes(id) === member) return ids;
  return member ? [...ids, id] : ids.filter((other) => other !== id);
}
