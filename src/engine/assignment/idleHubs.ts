import type { Assignment } from '../network/assignment';
import type { Network } from '../network/network';

/** The hubs that serve no terminal. */
export function idleHubs({ hubs }: Network, { outbound, inbound }: Assignment): number[] {
  const inUse = new Set([...outbound, ...inbound]);
  return [...hubs.keys()].filter((hub) => !inUse.has(hub));
}
