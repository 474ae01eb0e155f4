import { formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { choice, Question } from '../corrections';
import { isBlank } from '../numbers';
import { addHubIn } from './buildings';
import type { ImportContext } from './context';
import type { Mention } from './mention';
import type { Sites } from './resolveEnds';
import type { SiteDraft } from './siteRows';

function hubMention({ mention: { table, row }, currentHub = '' }: SiteDraft): Mention {
  return { table, row, column: table.columns.current_hub, id: currentHub, name: '' };
}

/** Each terminal's current hub. A terminal that names itself becomes one, and so, with no table of hubs, does one that others name. */
export function currentHubsOf(sites: Sites, { notes }: ImportContext): Map<SiteDraft, SiteDraft> {
  const { terminals, hubs } = sites;
  const hasHubs = hubs.sites.length > 0;
  const current = new Map<SiteDraft, SiteDraft>();
  const unknown: SiteDraft[] = [];
  for (const terminal of terminals.sites.filter(({ id, currentHub, housedWith }) => id === currentHub && !housedWith))
    if (!hubs.find(hubMention(terminal))) addHubIn(terminal, sites);
  for (const terminal of terminals.sites) {
    const mention = hubMention(terminal);
    if (isBlank(mention.id) && !hubs.withId(mention.id)) continue;
    const named = hubs.find(mention)?.site;
    const host = named && hasHubs ? undefined : terminals.find(mention)?.site;
    const hub = host ? (host.housedWith ?? (hasHubs ? undefined : addHubIn(host, sites))) : named;
    if (hub) current.set(terminal, hub);
    else unknown.push(terminal);
  }
  if (!hasHubs && hubs.sites.length > 0)
    notes.push(
      `No table lists hubs, so the terminals that others name as their hub gave ${formatCount(hubs.sites.length, 'hub')}.`,
    );
  if (unknown.length === 0) return current;

  const { mention, currentHub = '' } = unknown[0];
  const { table } = mention;
  const where = table.at(mention.row, table.columns.current_hub);
  if (hasHubs && !table.setting('unknown')) {
    const others = unknown.length > 1 ? ` In all, ${unknown.length} terminals name an unknown hub.` : '';
    throw new Question(
      `${where}: unknown hub ${quote(currentHub)}.${hubs.suggest(currentHub)}${others} Correct it, or add it to the hubs.`,
      [choice('Leave unknown current hubs out', table.sheet, 'unknown', 'leave-out')],
    );
  }
  notes.push(
    `${where}: no table has the hub ${quote(currentHub)}. The current hub was left out for ${formatCount(unknown.length, 'terminal')}.`,
  );
  return current;
}

/** A terminal always belongs to the hub in its building. Where no terminal has a current hub, that needs no saying. */
export function keepToBuildings(
  current: Map<SiteDraft, SiteDraft>,
  { terminals }: Sites,
  { notes }: ImportContext,
): void {
  const housed = current.size > 0 ? terminals.sites.filter(({ housedWith }) => housedWith) : [];
  const moved = housed.filter((terminal) => (current.get(terminal) ?? terminal.housedWith) !== terminal.housedWith);
  for (const terminal of housed) current.set(terminal, terminal.housedWith!);
  if (moved.length > 0)
    notes.push(
      `A terminal belongs to the hub in its building, so another current hub was not used for ${listed(moved.map(({ id }) => quote(id)))}.`,
    );
}

/** Ids are unique across terminals and hubs. Whatever refers to a hub holds its draft, and so follows. */
export function renameClashingHubs({ terminals, hubs }: Sites, { notes }: ImportContext): void {
  const taken = new Set([...terminals.sites, ...hubs.sites].map(({ id }) => id));
  const renamed = hubs.sites
    .filter((hub) => hub.position && terminals.withId(hub.id))
    .flatMap((hub) => {
      const was = hub.id;
      for (let copy = 1; taken.has(hub.id); copy++) hub.id = `${was}-hub${copy > 1 ? copy : ''}`;
      taken.add(hub.id);
      return hub.housedWith ? [] : `${quote(was)} to ${quote(hub.id)}`;
    });
  if (renamed.length > 0)
    notes.push(`A hub that shares a terminal's id was renamed, and keeps its distances: ${listed(renamed)}.`);
}
