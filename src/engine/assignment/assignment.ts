export const ASSIGNMENT_METHODS = ['current', 'nearest', 'greedy', 'marginal', 'optimised'] as const;
export type AssignmentMethod = (typeof ASSIGNMENT_METHODS)[number];

/** Each terminal's hubs, as indexes into the network's hubs. The two differ only under dual assignment. */
export interface Assignment {
  readonly outbound: Int32Array;
  readonly inbound: Int32Array;
}

/** How many terminals are on other hubs. */
export function differences(first: Assignment, second: Assignment): number {
  return first.outbound.filter(
    (hub, terminal) => hub !== second.outbound[terminal] || first.inbound[terminal] !== second.inbound[terminal],
  ).length;
}
