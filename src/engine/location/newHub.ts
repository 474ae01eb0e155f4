import { siteIds, type Hub, type Network, type Position } from '../network/network';
import { timezoneAt } from '../network/timezone';

/** Ids for new hubs that no site, given distance or current hub uses. `alsoTaken` is for hubs that are closed. */
export function freshHubIds(network: Network, count: number, alsoTaken: readonly string[] = []): string[] {
  const taken = new Set([
    ...siteIds(network),
    ...(network.distances?.ids ?? []),
    ...network.terminals.map((terminal) => terminal.currentHub),
    ...alsoTaken,
  ]);
  const ids: string[] = [];
  for (let number = 1; ids.length < count; number++) if (!taken.has(`N${number}`)) ids.push(`N${number}`);
  return ids;
}

/** A hub with the network's default costs and no limit on what it sorts. */
export function newHub(_network: Network, { latitude, longitude }: Position, id: string, name: string): Hub {
  return { id, name, latitude, longitude, timezone: timezoneAt({ latitude, longitude }) };
}
