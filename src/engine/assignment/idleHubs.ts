import type { Network } from '../network/network';
import type { Assignment } from './assignment';

/** The hubs that serve no terminal. */
export function idleHubs({ hubs }: Network, { outbound, inbound }: Assignment): number[] {
  const inUse = new Set([...outbound, ...inbound]);
  return [...hubs.keys()].filter((hub) => !inUse.has(hub));
}

/** The network's hubs that served no terminal before a change and serve some after it. The change keeps their order. */
export function wokenHubs(network: Network, before: Assignment, after: Assignment): number[] {
  const stillIdle = idleHubs(network, after);
  return idleHubs(network, before).filter((hub) => !stillIdle.includes(hub));
}
