// A site that the files give both roles is a building. A hub that only lies on a terminal's spot is not.
import { greatCircleMiles } from '../../engine/network/distance';
import { hubFiguresOf } from '../../engine/network/network';
import { figure } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { choice, Question } from '../corrections';
import { isBlank } from '../numbers';
import { looseLabel } from '../recognise/matrix';
import type { ImportContext } from './context';
import type { Sites } from './resolveEnds';
import { SAME_SITE_MILES } from './siteIdentity';
import { draftOf, type SiteDraft } from './siteRows';

/** In a table of all sites, a hub that names itself as its hub is a terminal too. */
export function namesItself({ id, name, asTerminal }: SiteDraft): boolean {
  const hub = asTerminal?.currentHub;
  return !!hub && [id, name].map(looseLabel).includes(looseLabel(hub));
}

function namedTerminal(
  { terminal: id = '', mention: { table, row } }: SiteDraft,
  { terminals }: Sites,
): SiteDraft | undefined {
  if (isBlank(id)) return terminals.withId(id);
  return terminals.find({ table, row, column: table.columns.terminal, id, name: '' })?.site;
}

/** The terminal that a hub's row names, or whose id or name it has. A hub without a position stands there. */
export function hostOf(hub: SiteDraft, sites: Sites): SiteDraft | undefined {
  const namesakes = sites.terminals.named(hub.mention.name || hub.id);
  return (
    namedTerminal(hub, sites) ?? sites.terminals.withId(hub.id) ?? (namesakes.length === 1 ? namesakes[0] : undefined)
  );
}

export const givesNoPlace = ({ mention }: SiteDraft): boolean => !mention.position && !mention.city && !mention.zip;

function house(hub: SiteDraft, terminal: SiteDraft): SiteDraft {
  terminal.housedWith = hub;
  hub.housedWith = terminal;
  return hub;
}

/** Makes a terminal a hub too. */
export function addHubIn(terminal: SiteDraft, { hubs }: Sites): SiteDraft {
  const { mention, name, timezone, position, fault, terms } = terminal;
  let { id } = terminal;
  while (hubs.withId(id)) id += '-hub';
  return house(hubs.add({ ...draftOf('hub', mention, id), name, timezone, position, fault, terms }), terminal);
}

const milesApart = ({ position: here }: SiteDraft, { position: there }: SiteDraft): number =>
  here && there ? greatCircleMiles(here, there) : NaN;

/** Why a hub cannot be in the terminal that its row names. */
function objectionTo(hub: SiteDraft, terminal: SiteDraft | undefined, { terminals }: Sites): string | undefined {
  const written = hub.terminal ?? '';
  if (!terminal) return `unknown terminal ${quote(written)}.${terminals.suggest(written)}`;
  if (terminal.housedWith)
    return `${quote(terminal.id)} already has the hub ${quote(terminal.housedWith.id)} in its building.`;
  const miles = milesApart(hub, terminal);
  if (!(miles > SAME_SITE_MILES)) return undefined;
  return `${quote(hub.id)} is ${figure(Math.round(miles))} miles from ${quote(terminal.id)}, so it cannot be in its building.`;
}

function houseAsWritten(hub: SiteDraft, sites: Sites, { notes }: ImportContext): void {
  const { table, row } = hub.mention;
  const terminal = namedTerminal(hub, sites);
  if (!terminal && isBlank(hub.terminal ?? '')) return;
  const objection = objectionTo(hub, terminal, sites);
  if (!objection) {
    if (!hub.mention.name && hub.name === hub.id && terminal!.name !== terminal!.id) hub.name = terminal!.name;
    return void house(hub, terminal!);
  }
  const fault = `${table.at(row, table.columns.terminal)}: ${objection}`;
  if (!table.setting('unknown'))
    throw new Question(`${fault} Correct it, or leave the cell empty.`, [
      choice('Such a hub stands alone', table.sheet, 'unknown', 'leave-out'),
    ]);
  notes.push(`${fault} The hub stands alone.`);
}

/** Puts hubs in their terminals' buildings. Any hub at a terminal takes the figures that its own row does not give. */
export function settleBuildings(sites: Sites, context: ImportContext): void {
  for (const hub of sites.hubs.sites) houseAsWritten(hub, sites, context);
  for (const hub of sites.hubs.sites) {
    const host = hostOf(hub, sites);
    if (!host) continue;
    if (hub.mention.table.kind === 'terminals' && !hub.fault) hub.position ??= host.position;
    if (!(milesApart(hub, host) <= SAME_SITE_MILES)) continue;
    hub.terms = hubFiguresOf(hub.terms, host.terms);
    const hasBothRoles = hub.id === host.id || givesNoPlace(hub);
    if (hasBothRoles && !hub.housedWith && !host.housedWith) house(hub, host).position = host.position;
  }
}

/** Parts the buildings of which one half was left out, and tells of those that no `terminal` column gave. */
export function finishBuildings({ hubs }: Sites, { notes }: ImportContext): void {
  for (const hub of hubs.sites) {
    const terminal = hub.housedWith;
    if (terminal && !(hub.position && terminal.position)) hub.housedWith = terminal.housedWith = undefined;
  }
  const found = hubs.sites.flatMap(({ housedWith, terminal }) => (housedWith && !terminal ? quote(housedWith.id) : []));
  if (found.length > 0)
    notes.push(`A site that is both a terminal and a hub was read as one building: ${listed(found, 8)}.`);
}
