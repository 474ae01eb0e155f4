import type { Hub, Network, Position, Terminal } from '../network/network';
import { freightOf } from '../network/freight';
import { freshHubIds, newHub } from './newHub';

/** The tables of a search grow with sites × terminals. */
const MOST_TERMINAL_SITES = 600;

const spot = ({ latitude, longitude }: Position): string => `${latitude} ${longitude}`;

/** A new hub at each terminal that has none on it already, under ids that stand until `withFreshIds`. */
export function hubsAtTerminals(network: Network): Hub[] {
  const occupied = new Set(network.hubs.map(spot));
  const free = spreadOut(network).filter((terminal) => !occupied.has(spot(terminal)));
  const ids = freshHubIds(network, free.length);
  return free.map((terminal, index) => ({
    ...newHub(network, terminal, ids[index], terminal.name),
    timezone: terminal.timezone,
  }));
}

/** Every terminal or, in a very large network, the busiest of each square in a grid just coarse enough. */
function spreadOut({ terminals, shipments }: Network): readonly Terminal[] {
  const { sent, received } = freightOf(shipments, terminals.length);
  const volume = (terminal: number): number => sent[terminal] + received[terminal];
  const busiestLast = [...terminals.keys()]
    .sort((first, second) => volume(first) - volume(second))
    .map((index) => terminals[index]);
  let kept = terminals;
  for (let degrees = 0.01; kept.length > MOST_TERMINAL_SITES; degrees *= 1.2) {
    const square = ({ latitude, longitude }: Position): string =>
      spot({ latitude: Math.floor(latitude / degrees), longitude: Math.floor(longitude / degrees) });
    kept = [...new Map(busiestLast.map((terminal) => [square(terminal), terminal])).values()];
  }
  return kept;
}

/** Numbers from N1 the chosen hubs for which `isNew` holds. */
export function withFreshIds(
  network: Network,
  hubs: readonly Hub[],
  isNew: (hub: Hub) => boolean,
  alsoTaken: readonly string[],
): Hub[] {
  const kept = hubs.filter((hub) => !isNew(hub));
  const ids = freshHubIds(network, hubs.length, [...alsoTaken, ...kept.map((hub) => hub.id)]);
  return [...kept, ...hubs.filter(isNew).map((hub, index) => ({ ...hub, id: ids[index] }))];
}
