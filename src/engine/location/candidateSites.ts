import { freightOf } from '../network/freight';
import { moveHub } from '../network/moveHub';
import { hubFiguresOf, siteIds, type Hub, type Network, type Position, type Terminal } from '../network/network';
import { areTwins } from './advisable';
import { freshHubIds, newHub } from './newHub';

/** The tables of a search grow with sites × terminals. */
const MOST_TERMINAL_SITES = 600;

const spot = ({ latitude, longitude }: Position): string => `${latitude} ${longitude}`;

/** A new hub in the building of each terminal that has none on it already, under ids that stand until `withFreshIds`. */
export function hubsAtTerminals(network: Network): Hub[] {
  const occupied = new Set(network.hubs.map(spot));
  const free = spreadOut(network).filter(
    (terminal) => !occupied.has(spot(terminal)) && !network.hubs.some((hub) => hub.terminal === terminal.id),
  );
  const ids = freshHubIds(network, free.length);
  return free.map((terminal, index) => {
    const site = {
      ...newHub(network, terminal, ids[index], terminal.name),
      timezone: terminal.timezone,
      terminal: terminal.id,
    };
    // A hub across town is the open one moved, and must not win by shedding its capacity or its costs.
    const twin = network.hubs.find((hub) => areTwins(hub, terminal));
    return twin ? { ...site, ...hubFiguresOf(twin) } : site;
  });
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

/**
 * The listed sites that are not open hubs already. One keeps its id where nothing else has it, and is otherwise
 * `unnamed`: its id stands until `withFreshIds`.
 */
export function hubsAtCandidates(
  network: Network,
  candidates: readonly Hub[],
  takenIds: readonly string[],
): { hubs: Hub[]; unnamed: Hub[] } {
  const open = new Set(network.hubs.map((hub) => `${hub.id} ${spot(hub)}`));
  const listed = candidates.filter((site) => !open.has(`${site.id} ${spot(site)}`));
  const taken = new Set(['', ...takenIds, ...siteIds(network)]);
  const spareIds = freshHubIds(
    network,
    listed.length,
    listed.map((site) => site.id),
  );
  const hubs = listed.map((site, index) => {
    const id = taken.has(site.id) ? spareIds[index] : site.id;
    taken.add(id);
    if (network.distances?.ids.includes(id)) return { ...site, id };
    const { distancesFrom, measuredAt } = newHub(network, site, id, site.name);
    return { ...site, id, distancesFrom, measuredAt };
  });
  return { hubs, unnamed: hubs.filter((hub, index) => hub.id === spareIds[index]) };
}

/**
 * The chosen hubs, where each `isNew` one that is across town from one of the `former` hubs left out is that hub, moved.
 * Otherwise one town's hub would be both closed and opened.
 */
export function withTwinsMoved(chosen: readonly Hub[], former: readonly Hub[], isNew: (hub: Hub) => boolean): Hub[] {
  const leftOut = new Set(former.filter((hub) => !chosen.includes(hub)));
  return chosen.map((site) => {
    const twin = isNew(site) ? [...leftOut].find((hub) => areTwins(hub, site)) : undefined;
    if (!twin) return site;
    leftOut.delete(twin);
    return { ...moveHub(twin, site), terminal: site.terminal };
  });
}

/** Numbers from N1 those of the chosen hubs that are `unnamed`. */
export function withFreshIds(
  network: Network,
  hubs: readonly Hub[],
  unnamed: ReadonlySet<Hub>,
  alsoTaken: readonly string[],
): Hub[] {
  const keptIds = hubs.flatMap((hub) => (unnamed.has(hub) ? [] : [hub.id]));
  const ids = freshHubIds(network, hubs.length, [...alsoTaken, ...keptIds]);
  let next = 0;
  return hubs.map((hub) => (unnamed.has(hub) ? { ...hub, id: ids[next++] } : hub));
}
