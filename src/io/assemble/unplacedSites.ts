import { figure, formatCount } from '../../wording/numbers';
import { Question } from '../corrections';
import { checkSiteCount, MOST_TERMINALS } from '../limits';
import { hasPosition } from '../recognise/fields';
import { givesNoPlace, hostOf } from './buildings';
import { checkPositions } from './checkPositions';
import type { ImportContext } from './context';
import { Directory } from './directory';
import { gatherChoices } from './gather';
import { addressOf } from './mention';
import { freightOfEnds } from './pairRows';
import { placeSites } from './placeSites';
import type { ResolvedPairs, Sites } from './resolveEnds';
import type { SiteDraft } from './siteRows';

export function freightBySite(tables: readonly ResolvedPairs[]): Map<SiteDraft, number> {
  const freight = new Map<SiteDraft, number>();
  for (const resolved of tables) {
    freightOfEnds(resolved.pairs).forEach((amount, end) => {
      const [site] = resolved.sitesOfEnd[end];
      if (site && amount > 0) freight.set(site, (freight.get(site) ?? 0) + amount);
    });
  }
  return freight;
}

/** Places the sites that have no coordinates, and checks those that have. */
export async function placeAll(
  sites: Sites,
  freight: ReadonlyMap<SiteDraft, number>,
  context: ImportContext,
): Promise<void> {
  const all = [...sites.terminals.sites, ...sites.hubs.sites];
  const hosts = new Map(
    sites.hubs.sites
      .filter((hub) => !hub.position && (givesNoPlace(hub) || !!hub.terminal))
      .map((hub) => [hub, hostOf(hub, sites)]),
  );
  // Where the other rows have coordinates, a name alone is gone by only for a site that the network cannot do without.
  const isWanted = (site: SiteDraft): boolean =>
    !hosts.get(site) &&
    (site.role === 'hub' || freight.has(site) || !!addressOf(site.mention) || !hasPosition(site.mention.table.columns));
  await placeSites(all, isWanted, context);
  for (const [hub, host] of hosts) if (!hub.fault) hub.position ??= host?.position;
  await checkPositions(all, context);
}

/** Where there are too many terminals, leaves out those with no freight, and then offers to gather the `unlisted`. */
export function keepWithinLimit(
  sites: Sites,
  freight: ReadonlyMap<SiteDraft, number>,
  unlisted: ReadonlySet<SiteDraft>,
  { notes }: ImportContext,
): void {
  const all = sites.terminals.sites;
  if (all.length <= MOST_TERMINALS) return;
  const { label } = all[all.length - 1].mention.table.sheet;
  const hubIds = new Set([
    ...sites.hubs.sites.flatMap(({ id, terminal }) => [id, terminal]),
    ...all.map(({ currentHub }) => currentHub),
  ]);
  const needed = freight.size > 0 ? all.filter((site) => freight.has(site) || hubIds.has(site.id)) : all;
  if (needed.length > MOST_TERMINALS && unlisted.size > 0) {
    const otherwise = sites.listed ? '' : ' To gather them to your own terminals, add a table of those.';
    throw new Question(
      `${label} has freight at ${figure(needed.length)} places: more than ${figure(MOST_TERMINALS)} terminals, which is the limit.${otherwise}`,
      gatherChoices(
        [...unlisted].map(({ mention }) => mention),
        sites.listed,
      ),
    );
  }
  checkSiteCount(label, 'terminal', needed.length);
  sites.terminals = new Directory(needed);
  notes.push(
    `Left out for having no freight, to keep within ${figure(MOST_TERMINALS)} terminals: ${formatCount(all.length - needed.length, 'site')}.`,
  );
}
