import type { Network } from './network';

export const ASSIGNMENT_METHODS = ['current', 'nearest', 'greedy', 'marginal', 'optimised'] as const;
export type AssignmentMethod = (typeof ASSIGNMENT_METHODS)[number];

/** Each terminal's hubs, as indexes into the network's hubs. The two differ only under dual assignment. */
export interface Assignment {
  readonly outbound: Int32Array;
  readonly inbound: Int32Array;
}

/** The terminals that are on other hubs. */
export function changedTerminals(before: Assignment, after: Assignment): number[] {
  return [...before.outbound.keys()].filter(
    (terminal) =>
      before.outbound[terminal] !== after.outbound[terminal] || before.inbound[terminal] !== after.inbound[terminal],
  );
}

export const differences = (first: Assignment, second: Assignment): number => changedTerminals(first, second).length;

/** A network opens on its current hubs where it has them. */
export function defaultMethod({ terminals }: Network): AssignmentMethod {
  return terminals.some(({ currentHub }) => currentHub) ? 'current' : 'optimised';
}

/** The hubs through which freight between two site indexes usually goes. A hub is its own. */
export function hubsAtEnds({ outbound, inbound }: Assignment, from: number, to: number): [first: number, last: number] {
  const terminalCount = outbound.length;
  return [
    from < terminalCount ? outbound[from] : from - terminalCount,
    to < terminalCount ? inbound[to] : to - terminalCount,
  ];
}
