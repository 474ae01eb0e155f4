import { InputError } from '../../engine/inputError';
import { figure } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { hasPosition } from '../recognise/fields';
import { checkPositions } from './checkPositions';
import type { ImportContext } from './context';
import { freightOfEnds } from './freight';
import { hostOf } from './hubs';
import { addressOf } from './mention';
import { placeSites } from './placeSites';
import type { ResolvedPairs, Sites } from './resolveEnds';
import type { SiteDraft } from './siteRows';

export function freightBySite(tables: readonly ResolvedPairs[]): Map<SiteDraft, number> {
  const freight = new Map<SiteDraft, number>();
  for (const resolved of tables) {
    freightOfEnds(resolved).forEach((amount, end) => {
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
      .filter(({ position, mention }) => !position && !mention.city && !mention.zip)
      .map((hub) => [hub, hostOf(hub, sites)]),
  );
  // Where the other rows have coordinates, a name alone is gone by only for a site that the network cannot do without.
  const isWanted = (site: SiteDraft): boolean =>
    !hosts.get(site) &&
    (site.role === 'hub' || freight.has(site) || !!addressOf(site.mention) || !hasPosition(site.mention.table.columns));
  await placeSites(all, isWanted, context);
  for (const [hub, host] of hosts) hub.position ??= host?.position;
  await checkPositions(all, context);
}

/** Leaves out the sites without a position, and throws if the network needs one of them. */
export function checkPlaced(
  sites: Sites,
  freight: ReadonlyMap<SiteDraft, number>,
  serving: ReadonlySet<SiteDraft>,
  { notes, units }: ImportContext,
): void {
  const unplaced = [...sites.terminals.sites, ...sites.hubs.sites].filter(({ position }) => !position);
  const needed = unplaced.filter((site) => freight.has(site) || serving.has(site));
  const [first] = needed.length > 0 || sites.terminals.sites.some(({ position }) => position) ? needed : unplaced;
  if (first) {
    const { table, row } = first.mention;
    const address = addressOf(first.mention);
    const role = freight.has(first)
      ? `, and has ${figure(freight.get(first) ?? 0)} ${units.freight_unit ?? 'packages'}`
      : serving.has(first)
        ? ', and is a current hub'
        : '';
    const others = needed.length > 1 ? ` The same goes for ${listed(needed.slice(1).map(({ id }) => quote(id)))}.` : '';
    const fix =
      sites.listed || address
        ? `Give its latitude and longitude, a city with its state or country, or a US ZIP code.`
        : 'Add a table of terminals with the columns id, latitude and longitude.';
    throw new InputError(
      `${table.at(row)}: ${quote(first.id)} has no position${role}.${address ? ` The gazetteer does not have ${quote(address)}.` : ''}${others} ${fix}`,
    );
  }
  if (unplaced.length > 0) {
    notes.push(
      `Left out for having no position and no freight: ${listed(unplaced.map(({ id, mention }) => `${quote(id)} (${mention.table.at(mention.row)})`))}.`,
    );
  }
}
