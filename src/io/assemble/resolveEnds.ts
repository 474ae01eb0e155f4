import { greatCircleMiles } from '../../engine/network/distance';
import { listed, quote } from '../../wording/text';
import type { Table } from '../recognise/table';
import type { ImportContext } from './context';
import type { Directory, Found } from './directory';
import { NearestTerminals } from './gather';
import { labelOf, whereIs, type Mention } from './mention';
import { twoPlacesQuestion, type NewTerminals } from './newTerminals';
import { freightOfEnds, type PairRows } from './pairRows';
import { SAME_TOWN_MILES } from './placeCandidates';
import { placeOf, type Locator } from './siteIdentity';
import type { SiteDraft } from './siteRows';

export interface Sites {
  terminals: Directory;
  readonly hubs: Directory;
  /** Whether a table lists the terminals. If none does, they are the ends of the freight. */
  readonly listed: boolean;
}

/** The sites that each end of a table stands for: none if it is unknown, and for a distance perhaps a hub as well. */
export interface ResolvedPairs {
  readonly pairs: PairRows;
  readonly sitesOfEnd: readonly (readonly SiteDraft[])[];
}

const SAME_SPOT_MILES = 0.5;
/** A row may give a terminal with the address of a customer, who can be this far from it. */
const SERVICE_AREA_MILES = 200;

/** Whether a row puts a listed site somewhere else than its own table does. */
async function isElsewhere(end: Mention, site: SiteDraft, locator: Locator): Promise<boolean> {
  const here = await locator.surely(end);
  const there = here && (site.position ?? (await locator.surely(site.mention)));
  return !!there && greatCircleMiles(here, there) > (end.position ? SAME_TOWN_MILES : SERVICE_AREA_MILES);
}

/** An end that the planner placed at another site stands for that site. */
export function joinPlacedEnds(tables: readonly PairRows[], { terminals }: Sites, { places }: ImportContext): void {
  for (const [label, where] of places) {
    const isOther = (end: Mention): boolean => where !== label && labelOf(end) === where;
    const all = tables.flatMap(({ ends }) => ends);
    const placed = terminals.withId(label) ? undefined : all.find((end) => labelOf(end) === label);
    const listedSite = placed && terminals.find({ table: placed.table, row: placed.row, id: where, name: '' })?.site;
    const other = listedSite?.mention ?? (placed && all.find(isOther));
    if (!other) continue;
    for (const { ends } of tables)
      ends.forEach((end, at) => {
        if (labelOf(end) !== label) return;
        ends[at] = { ...other, table: end.table, row: end.row, column: end.column };
        places.delete(label);
      });
  }
}

function noteLooseMatches(table: Table, found: readonly (Found | undefined)[], { notes }: ImportContext): void {
  const loose = new Set(
    found.flatMap((one) => (one?.loosely ? [`${quote(one.loosely)} as ${quote(one.site.id)}`] : [])),
  );
  if (loose.size > 0)
    notes.push(
      `${table.sheet.label}: some sites are not written as in their own table. It read ${listed([...loose], 3)}.`,
    );
}

/** Finds the terminal at each end of the freight, and makes those that the table itself places. */
export async function resolveFreightEnds(
  pairs: PairRows,
  sites: Sites,
  fresh: NewTerminals,
  locator: Locator,
  context: ImportContext,
): Promise<ResolvedPairs> {
  const { terminals, hubs } = sites;
  const { table } = pairs;
  const listedSites = terminals.sites.filter((site) => !fresh.made.has(site));
  const isFirstSource = terminals.sites.length === 0 && !sites.listed;
  const [gather, twoPlaces] = [table.setting('gather'), table.setting('two-places')];
  const nearest = new NearestTerminals(listedSites, locator);
  const freight = freightOfEnds(pairs);

  const listedAs = async (end: Mention, known: Found, hasFreight: boolean): Promise<Found> => {
    const { site } = known;
    const isSettled = twoPlaces === 'one-site' || context.places.has(site.id) || !hasFreight;
    if (isSettled || !(await isElsewhere(end, site, locator))) {
      if (!site.position && end.position && site.fault?.about !== 'position') site.position = end.position;
      if (site.position && site.fault?.about === 'unknown') site.fault = undefined;
      return known;
    }
    if (gather === 'nearest') return { site: (await nearest.to(end)) ?? site };
    if (twoPlaces) return { site: await fresh.of(end) };
    const elsewhere = `${placeOf({ ...site.mention, position: site.position })} (${whereIs(site.mention)})`;
    throw twoPlacesQuestion(end, elsewhere, 'It is one site, where the table of terminals has it');
  };

  const resolve = async (end: Mention, hasFreight: boolean): Promise<Found | undefined> => {
    const known = isFirstSource || (!sites.listed && fresh.has(end)) ? undefined : terminals.find(end);
    if (known && !fresh.made.has(known.site)) return listedAs(end, known, hasFreight);
    if (known && !end.position && !fresh.has(end)) return known;
    if (context.places.has(labelOf(end))) return { site: await fresh.of(end) };
    const gathered = gather === 'nearest' ? await nearest.to(end) : undefined;
    if (gathered) return { site: gathered };
    const spot = !end.id && !end.name && end.position;
    const there =
      spot && listedSites.find(({ position }) => position && greatCircleMiles(position, spot) < SAME_SPOT_MILES);
    if (there) return { site: there };
    if (end.position || end.fault || !sites.listed || fresh.has(end) || (gather === 'zip3' && end.zipIsPrefix))
      return { site: await fresh.of(end) };
    // In one table of all sites, a hub with freight of its own is a terminal too.
    const hub = hubs.find(end)?.site;
    if (hub?.mention.table.kind !== 'terminals') return undefined;
    return { site: terminals.withId(hub.id) ?? terminals.add(hub.asTerminal ?? { ...hub, role: 'terminal' }) };
  };

  const found: (Found | undefined)[] = [];
  for (const [at, end] of pairs.ends.entries()) found.push(await resolve(end, freight[at] > 0));
  nearest.tell(table.sheet.label, context);
  noteLooseMatches(table, found, context);
  return { pairs, sitesOfEnd: found.map((one) => (one ? [one.site] : [])) };
}

/** Finds the sites at each end of a lane. A hub with a terminal's id, or known only by its name, is meant along with it. */
export function resolveLaneEnds(pairs: PairRows, sites: Sites, context: ImportContext): ResolvedPairs {
  return { pairs, sitesOfEnd: sitesMeantBy(pairs.ends, sites, context) };
}

/** The same for any mentions in one table. A terminal comes before a hub. */
export function sitesMeantBy(
  ends: readonly Mention[],
  { terminals, hubs }: Sites,
  context: ImportContext,
): SiteDraft[][] {
  const ownHubs = ends.map(({ id }) => hubs.withId(id));
  const hasOwnEnd = new Set(ownHubs);
  const found = ends.map((end, at) => (ownHubs[at] && !terminals.withId(end.id) ? undefined : terminals.find(end)));
  if (ends.length > 0) noteLooseMatches(ends[0].table, found, context);
  return ends.map((end, at) => {
    const terminal = found[at]?.site;
    const name = end.name || (terminal?.id === end.id ? '' : labelOf(end));
    const namesakes = hubs.named(name).filter((hub) => !hasOwnEnd.has(hub));
    const hub =
      ownHubs[at] ??
      (terminal
        ? (hubs.withId(terminal.id) ?? (namesakes.length === 1 ? namesakes[0] : undefined))
        : hubs.find(end)?.site);
    return wholeBuildings([terminal, hub].filter((site) => site !== undefined));
  });
}

/** Either id of a building means both its terminal and its hub. */
export function wholeBuildings(sites: readonly SiteDraft[]): SiteDraft[] {
  const all = [...new Set(sites.flatMap((site) => [site, site.housedWith ?? site]))];
  return all.sort((first, second) => Number(first.role === 'hub') - Number(second.role === 'hub'));
}

/** ` Did you mean …?` of terminals or else of hubs, or nothing. */
export const suggestSite = ({ terminals, hubs }: Sites, label: string): string =>
  terminals.suggest(label) || hubs.suggest(label);
