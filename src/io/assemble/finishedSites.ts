import type { Hub, Site, Terminal } from '../../engine/network/network';
import type { ImportContext } from './context';
import type { PlacedSite, SiteDraft } from './siteRows';
import { timezonesOf } from './timezones';

function sitesOf(drafts: readonly PlacedSite[], context: ImportContext): Site[] {
  const zones = timezonesOf(drafts, context);
  return drafts.map(({ id, name, position }, at) => ({ id, name, ...position, timezone: zones[at] }));
}

export function terminalsOf(
  drafts: readonly PlacedSite[],
  currentHubs: ReadonlyMap<SiteDraft, SiteDraft>,
  context: ImportContext,
): Terminal[] {
  return sitesOf(drafts, context).map((site, at) => ({
    ...site,
    ...drafts[at].terms,
    ...drafts[at].clock,
    loadDoors: drafts[at].loadDoors,
    currentHub: currentHubs.get(drafts[at])?.position && currentHubs.get(drafts[at])?.id,
  }));
}

export function hubsOf(drafts: readonly PlacedSite[], context: ImportContext): Hub[] {
  return sitesOf(drafts, context).map((site, at) => ({
    ...site,
    ...drafts[at].terms,
    ...(drafts[at].housedWith && { terminal: drafts[at].housedWith.id }),
  }));
}
