import { terminalAt } from '../network/buildings';
import { greatCircleMiles } from '../network/distance';
import {
  hasHubFigures,
  hubFiguresOf,
  siteIds,
  type Hub,
  type HubFigures,
  type Network,
  type Position,
  type Terminal,
} from '../network/network';
import { idsWithTerms } from '../network/terms';
import { timezoneAt } from '../network/timezone';

/** Ids for new hubs that no site, given distance, lane term or current hub uses. `alsoTaken` is for hubs that are closed. */
export function freshHubIds(network: Network, count: number, alsoTaken: readonly string[] = []): string[] {
  const taken = new Set([
    ...siteIds(network),
    ...(network.distances?.ids ?? []),
    ...idsWithTerms(network.laneTerms),
    ...network.terminals.map((terminal) => terminal.currentHub),
    ...alsoTaken,
  ]);
  const ids: string[] = [];
  for (let number = 1; ids.length < count; number++) if (!taken.has(`N${number}`)) ids.push(`N${number}`);
  return ids;
}

/**
 * A hub with the network's default costs and no limit on what it sorts, unless a terminal at its site gives others.
 * On a terminal, it is in that building, or in that of `terminal` where several share the spot.
 *
 * Where distances are given it borrows those of the closest terminal that has any. Estimates alone would often be
 * shorter than the real roads that the other hubs pay for, and make any new site look like a saving.
 */
export function newHub(
  network: Network,
  { latitude, longitude }: Position,
  id: string,
  name: string,
  terminal?: string,
): Hub {
  const position = { latitude, longitude };
  const host = network.terminals.find((site) => site.id === terminal) ?? terminalAt(network, position);
  const hub = {
    id,
    name,
    ...position,
    timezone: host?.timezone ?? timezoneAt(position),
    ...hubFiguresAt(network, position),
    ...(host && { terminal: host.id }),
  };
  const lender = closestSite(lendersOf(network), hub);
  return lender
    ? { ...hub, distancesFrom: lender.id, measuredAt: { latitude: lender.latitude, longitude: lender.longitude } }
    : hub;
}

/** Close enough for coordinates that were typed with two decimals. */
const AT_SITE_MILES = 0.5;

function hubFiguresAt({ terminals }: Network, position: Position): HubFigures | undefined {
  const host = terminals.find(
    (terminal) => hasHubFigures(terminal) && greatCircleMiles(terminal, position) < AT_SITE_MILES,
  );
  return host && hubFiguresOf(host);
}

function closestSite<Kind extends Position>(sites: readonly Kind[], position: Position): Kind | undefined {
  const miles = sites.map((site) => greatCircleMiles(site, position));
  return sites[miles.indexOf(Math.min(...miles))];
}

function lendersOf({ terminals, distances }: Network): Terminal[] {
  const measured = new Set(distances?.ids);
  return distances ? terminals.filter((terminal) => measured.has(terminal.id)) : [];
}
