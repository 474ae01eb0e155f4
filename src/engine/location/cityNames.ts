import type { Hub, Network, Position } from '../network/network';

/**
 * A hub that has joined a building takes its terminal's name. Any other that is new to the network and has no name but an
 * id, its own or a terminal's, is named after its nearest city.
 */
export function withCityNames(
  network: Network,
  hubs: readonly Hub[],
  nearestCity: (position: Position) => Promise<string | undefined>,
): Promise<Hub[]> {
  const open = new Set(network.hubs.map((hub) => hub.id));
  const noNames = new Set(['', ...network.terminals.map((terminal) => terminal.id)]);
  return Promise.all(
    hubs.map(async (hub) => {
      const host = network.terminals.find(({ id }) => id === hub.terminal);
      if (host && !network.hubs.some(({ id, terminal }) => id === hub.id && terminal === host.id))
        return { ...hub, name: host.name };
      if (open.has(hub.id) || !(hub.name === hub.id || noNames.has(hub.name))) return hub;
      // In a file that gives names alone, a terminal's id is its name, and as good as any.
      if (/^\p{L}[\p{L} .,'’-]{2,}$/u.test(hub.name)) return hub;
      return { ...hub, name: (await nearestCity(hub)) ?? (hub.name || hub.id) };
    }),
  );
}
