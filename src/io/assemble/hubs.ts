import { greatCircleMiles } from '../../engine/network/distance';
import { hubFiguresOf } from '../../engine/network/network';
import { formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { choice, Question } from '../corrections';
import { isBlank } from '../numbers';
import type { ImportContext } from './context';
import type { Sites } from './resolveEnds';
import { SAME_SITE_MILES } from './siteIdentity';
import { draftOf, type SiteDraft } from './siteRows';

/** Each terminal's current hub. With no table of hubs, a terminal that others name as their hub becomes one. */
export function currentHubsOf({ terminals, hubs }: Sites, { notes }: ImportContext): Map<SiteDraft, SiteDraft> {
  const hasHubs = hubs.sites.length > 0;
  const current = new Map<SiteDraft, SiteDraft>();
  const unknown: SiteDraft[] = [];
  for (const terminal of terminals.sites) {
    const { table, row } = terminal.mention;
    const id = terminal.currentHub ?? '';
    if (isBlank(id) && !hubs.withId(id)) continue;
    const mention = { table, row, column: table.columns.current_hub, id, name: '' };
    const host = hasHubs ? undefined : terminals.find(mention)?.site;
    const hub = host
      ? (hubs.withId(host.id) ??
        hubs.add({
          ...draftOf('hub', host.mention, host.id),
          timezone: host.timezone,
          position: host.position,
          fault: host.fault,
        }))
      : hubs.find(mention)?.site;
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

/** A hub without a position stands at the terminal whose id or name it has. */
export function hostOf(hub: SiteDraft, { terminals }: Sites): SiteDraft | undefined {
  const namesakes = terminals.named(hub.mention.name || hub.id);
  return terminals.withId(hub.id) ?? (namesakes.length === 1 ? namesakes[0] : undefined);
}

/** A hub at a terminal takes that terminal's position if it has none, and the terms that its own row does not give. */
export function settleHubsAtTerminals(sites: Sites): void {
  for (const hub of sites.hubs.sites) {
    const host = hostOf(hub, sites);
    if (hub.mention.table.kind === 'terminals' && !hub.fault) hub.position ??= host?.position;
    if (!hub.position || !host?.position || greatCircleMiles(hub.position, host.position) > SAME_SITE_MILES) continue;
    hub.terms = hubFiguresOf(hub.terms, host.terms);
  }
}

/** Ids are unique across terminals and hubs. Whatever refers to a hub holds its draft, and so follows. */
export function renameClashingHubs({ terminals, hubs }: Sites, { notes }: ImportContext): void {
  const taken = new Set([...terminals.sites, ...hubs.sites].map(({ id }) => id));
  const renamed = hubs.sites
    .filter((hub) => hub.position && terminals.withId(hub.id))
    .map((hub) => {
      const was = hub.id;
      for (let copy = 1; taken.has(hub.id); copy++) hub.id = `${was}-hub${copy > 1 ? copy : ''}`;
      taken.add(hub.id);
      return `${quote(was)} to ${quote(hub.id)}`;
    });
  if (renamed.length > 0)
    notes.push(`A hub that shares a terminal's id was renamed, and keeps its distances: ${listed(renamed)}.`);
}
