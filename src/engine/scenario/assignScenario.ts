import { assignTerminals } from '../assignment/assign';
import type { Assignment } from '../network/assignment';
import { LaneRates } from '../network/laneRates';
import type { Model } from '../network/model';
import type { Network } from '../network/network';
import { NO_HUB, pinnedHubs } from '../network/pins';
import { methodOf, type AssignmentById, type Scenario } from './scenario';

/**
 * The scenario's assignment; `model` is that of the scenario applied. Where the scenario holds one, only the terminals
 * that it leaves without an open hub, or with a closed shuttle, are assigned afresh.
 */
export function assignScenario(model: Model, scenario: Scenario, onProgress?: (done: number) => void): Assignment {
  const { network } = model;
  const { pins, routing, assignment: held } = scenario;
  if (!held)
    return assignTerminals(model, { method: methodOf(network, scenario), seed: routing.seed, pins, onProgress });
  const { outbound, inbound } = indexed(network, scenario, held);
  const placed = network.terminals.flatMap(({ id }, terminal) =>
    outbound[terminal] === NO_HUB ? [] : [{ terminal: id, hub: network.hubs[outbound[terminal]].id }],
  );
  const fresh = assignTerminals(model, { method: 'greedy', pins: placed });
  return {
    outbound: fresh.outbound,
    inbound: inbound.map((hub, terminal) => (hub === NO_HUB ? fresh.inbound[terminal] : hub)),
  };
}

/** The assignment that the scenario holds, if that gives every terminal an open hub. It takes no search. */
export function heldAssignment(network: Network, scenario: Scenario): Assignment | undefined {
  const held = scenario.assignment && indexed(network, scenario, scenario.assignment);
  return held?.outbound.includes(NO_HUB) ? undefined : held;
}

function indexed(network: Network, { pins }: Scenario, held: AssignmentById): Assignment {
  const hubIndex = new Map(network.hubs.map(({ id }, hub) => [id, hub]));
  const rowOf = new Map(held.terminals.map((id, row) => [id, row]));
  const outbound = pinnedHubs(network, pins);
  const inbound = outbound.slice();
  const rates = new LaneRates(network);
  network.terminals.forEach((site, terminal) => {
    const row = rowOf.get(site.id);
    const isOpen = (hub: number | undefined): hub is number =>
      hub !== undefined && rates.isOpenBothWays(site, network.hubs[hub]);
    if (row === undefined || outbound[terminal] !== NO_HUB) return;
    const sending = hubIndex.get(held.outbound[row]);
    const receiving = network.parameters.dual_assignment ? hubIndex.get(held.inbound[row]) : sending;
    if (isOpen(sending) && isOpen(receiving)) [outbound[terminal], inbound[terminal]] = [sending, receiving];
  });
  return { outbound, inbound };
}
