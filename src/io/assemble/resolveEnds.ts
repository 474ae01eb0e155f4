import { InputError } from '../../engine/inputError';
import { greatCircleMiles } from '../../engine/network/distance';
import { figure, formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { foldText } from '../foldText';
import { checkSiteCount } from '../limits';
import { looseLabel } from '../recognise/matrix';
import { wordsOf } from '../units';
import type { ImportContext } from './context';
import type { Directory, Found } from './directory';
import { labelOf, whereIs, type Mention } from './mention';
import type { PairRows } from './pairRows';
import { draftOf, type SiteDraft } from './siteRows';

export interface Sites {
  readonly terminals: Directory;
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

function milesApart(site: SiteDraft, { position }: Mention): number {
  return site.position && position ? greatCircleMiles(site.position, position) : 0;
}

function keyOf(end: Mention): string {
  // A ZIP code is the same without its leading zeros; an id is not.
  const label = labelOf(end);
  return label === end.zip ? looseLabel(label) : foldText(label) || label;
}

/** Makes terminals of the ends that no table lists. */
export class NewTerminals {
  private readonly byLabel = new Map<string, SiteDraft[]>();
  private readonly namesakes: string[] = [];
  readonly made = new Set<SiteDraft>();

  constructor(private readonly terminals: Directory) {}

  has(end: Mention): boolean {
    return this.byLabel.has(keyOf(end));
  }

  of(end: Mention): SiteDraft {
    const label = labelOf(end);
    const key = keyOf(end);
    const alike = this.byLabel.get(key) ?? [];
    const same = alike.find((site) => milesApart(site, end) < SAME_SPOT_MILES);
    if (same) {
      same.position ??= end.position;
      return same;
    }
    const twin = alike.find((site) => site.id === label);
    if (twin && /\b(id|code)\b/.test(wordsOf(end.table.headers[end.column ?? -1] ?? ''))) {
      throw new InputError(
        `${whereIs(end)}: ${quote(label)} is ${figure(Math.round(milesApart(twin, end)))} miles from where row ${twin.mention.row + 1} has it. Correct the coordinates, or give the two sites different ids.`,
      );
    }
    checkSiteCount(end.table.sheet.label, 'terminal', this.terminals.sites.length + 1);
    let id = label;
    for (let copy = 2; this.terminals.withId(id); copy++) id = `${label} (${copy})`;
    if (id !== label) this.namesakes.push(`${quote(id)} in row ${end.row + 1}`);
    const site = this.terminals.add(draftOf('terminal', end, id));
    this.byLabel.set(key, [...alike, site]);
    this.made.add(site);
    return site;
  }

  tell(alongsideListed: boolean, { notes }: ImportContext): void {
    const [first] = this.made;
    if (!first) return;
    const { label } = first.mention.table.sheet;
    const which = alongsideListed
      ? `, which no table of sites has: ${listed([...this.made].map(({ id }) => quote(id)))}`
      : '';
    notes.push(`${label}: its origins and destinations gave ${formatCount(this.made.size, 'terminal')}${which}.`);
    if (this.namesakes.length > 0)
      notes.push(
        `${label}: where one name stands at several positions, each became a terminal of its own: ${listed(this.namesakes)}.`,
      );
  }
}

function noteLooseMatches({ table }: PairRows, found: readonly (Found | undefined)[], { notes }: ImportContext): void {
  const loose = new Set(
    found.flatMap((one) => (one?.loosely ? [`${quote(one.loosely)} as ${quote(one.site.id)}`] : [])),
  );
  if (loose.size > 0)
    notes.push(
      `${table.sheet.label}: some sites are not written as in their own table. It read ${listed([...loose], 3)}.`,
    );
}

/** Finds the terminal at each end of the freight, and makes those that the table itself places. */
export function resolveFreightEnds(
  pairs: PairRows,
  sites: Sites,
  fresh: NewTerminals,
  context: ImportContext,
): ResolvedPairs {
  const { terminals, hubs } = sites;
  const listedSites = terminals.sites.filter((site) => !fresh.made.has(site));
  const isFirstSource = terminals.sites.length === 0 && !sites.listed;
  const found = pairs.ends.map((end): Found | undefined => {
    const known = isFirstSource || (end.position && fresh.has(end)) ? undefined : terminals.find(end);
    if (known && !fresh.made.has(known.site)) {
      known.site.position ??= end.position;
      return known;
    }
    if (known && !end.position) return known;
    const unnamed = !end.id && !end.name && end.position;
    const there = unnamed
      ? listedSites.find((site) => site.position && milesApart(site, end) < SAME_SPOT_MILES)
      : undefined;
    if (there) return { site: there };
    if (end.position || !sites.listed) return { site: fresh.of(end) };
    // In one table of all sites, a hub with freight of its own is a terminal too.
    const hub = hubs.find(end)?.site;
    if (hub?.mention.table.kind !== 'terminals') return undefined;
    return { site: terminals.add({ ...draftOf('terminal', hub.mention), timezone: hub.timezone, currentHub: hub.id }) };
  });
  noteLooseMatches(pairs, found, context);
  return { pairs, sitesOfEnd: found.map((one) => (one ? [one.site] : [])) };
}

/** Finds the sites at each end of a distance. A hub with a terminal's id, or known only by its name, shares its distances. */
export function resolveDistanceEnds(
  pairs: PairRows,
  { terminals, hubs }: Sites,
  context: ImportContext,
): ResolvedPairs {
  const ownHubs = pairs.ends.map(({ id }) => hubs.withId(id));
  const hasOwnEnd = new Set(ownHubs);
  const found = pairs.ends.map((end, at) =>
    ownHubs[at] && !terminals.withId(end.id) ? undefined : terminals.find(end),
  );
  noteLooseMatches(pairs, found, context);
  const sitesOfEnd = pairs.ends.map((end, at) => {
    const terminal = found[at]?.site;
    const name = end.name || (terminal?.id === end.id ? '' : labelOf(end));
    const namesakes = hubs.named(name).filter((hub) => !hasOwnEnd.has(hub));
    const hub =
      ownHubs[at] ??
      (terminal
        ? (hubs.withId(terminal.id) ?? (namesakes.length === 1 ? namesakes[0] : undefined))
        : hubs.find(end)?.site);
    return [terminal, hub].filter((site) => site !== undefined);
  });
  return { pairs, sitesOfEnd };
}
