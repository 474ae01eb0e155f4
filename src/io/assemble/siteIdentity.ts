// Which of the ends that go by one name or id are one site. The answer never depends on the order of the rows.
import { groupBy } from '../../engine/groupBy';
import { greatCircleMiles } from '../../engine/network/distance';
import type { Position } from '../../engine/network/network';
import { foldText } from '../foldText';
import type { Gazetteer, Place } from '../gazetteer/gazetteer';
import { regionCode } from '../gazetteer/regions';
import { looseLabel } from '../recognise/matrix';
import { labelOf, type Mention } from './mention';
import { candidatesFor, SAME_TOWN_MILES, townNamedBy, type Candidates } from './placeCandidates';

/** Geocoders put one site this far apart, by its street, its ZIP code or its town. */
export const SAME_SITE_MILES = 10;

/** Alike for the ways in which one end's label is written. A ZIP code is the same without its leading zeros; an id is not. */
export function keyOf(end: Mention): string {
  const label = labelOf(end);
  return label === end.zip ? looseLabel(label) : foldText(label) || label;
}

/** Where a row puts its site, in its own words; empty if it does not say. */
export function placeOf({ position, city, state, country, zip }: Mention): string {
  if (position) return `${position.latitude}, ${position.longitude}`;
  return [[city, state, country].filter(Boolean).join(', '), zip].filter(Boolean).join(' ');
}

/** It has a `city` where the gazetteer found it. */
type Located = Position & Pick<Place, 'city'>;

/** Looks up the places that rows give in words, each once. */
export class Locator {
  private readonly known = new Map<string, Promise<Candidates>>();

  constructor(
    private readonly gazetteer: Gazetteer | undefined,
    private readonly longestZip: number,
  ) {}

  /** Only where the row leaves no doubt. */
  async surely(mention: Mention): Promise<Located | undefined> {
    if (mention.position || placeOf(mention) === '') return mention.position;
    const found = await this.candidates(mention);
    return found?.fit === 'whole' && (found.places.length === 1 || !found.unused) ? found.places[0] : undefined;
  }

  async likeliest(mention: Mention): Promise<Position | undefined> {
    return mention.position ?? (await this.candidates(mention))?.places[0];
  }

  private candidates(mention: Mention): Promise<Candidates> | undefined {
    if (!this.gazetteer) return undefined;
    const key = `${mention.city || mention.zip ? '' : labelOf(mention)}\t${placeOf(mention)}`;
    const found = this.known.get(key) ?? candidatesFor(mention, this.gazetteer, this.longestZip);
    this.known.set(key, found);
    return found;
  }
}

/** The ends of one site. The first has the most freight, and says where the site is. */
export type SiteEnds = Mention[];

interface Spot {
  readonly ends: SiteEnds;
  readonly position?: Located;
}

/** The state or the country of a site that goes by its town's name, where its row gives one. */
function areaOf({ ends: [end], position }: Spot): string | undefined {
  if (!townNamedBy(end) || !(end.state || end.country)) return undefined;
  return position?.city ? position.city.region || position.city.country : regionCode(end.state ?? '');
}

function isSameSite(one: Spot, other: Spot): boolean {
  const [[first], [second], here, there] = [one.ends, other.ends, one.position, other.position];
  // Twin towns face each other across a border.
  if (areaOf(one) && areaOf(other) && areaOf(one) !== areaOf(other)) return false;
  const differIn = (part: 'city' | 'state' | 'country'): boolean =>
    !!first[part] && !!second[part] && foldText(first[part]) !== foldText(second[part]);
  if (here && there) {
    const byTown = !!first.position !== !!second.position || (!first.position && !!first.city && !differIn('city'));
    return greatCircleMiles(here, there) <= (byTown ? SAME_TOWN_MILES : SAME_SITE_MILES);
  }
  const zipsDiffer = !!first.zip && !!second.zip && looseLabel(first.zip) !== looseLabel(second.zip);
  return !differIn('city') && !differIn('state') && !differIn('country') && !(zipsDiffer && !first.city);
}

/** Parts the ends that share a key into sites, the one with the most freight first. */
export async function sitesAmong(
  namesakes: readonly Mention[],
  freightOf: (end: Mention) => number,
  locator: Locator,
): Promise<SiteEnds[]> {
  const byPlace = groupBy(namesakes, placeOf);
  const unplaced = byPlace.get('') ?? [];
  byPlace.delete('');
  const ranked = [...byPlace]
    .map(([place, ends]) => ({ place, ends, freight: ends.reduce((sum, end) => sum + freightOf(end), 0) }))
    .sort(
      (first, second) =>
        Number(!!second.ends[0].position) - Number(!!first.ends[0].position) ||
        second.freight - first.freight ||
        (first.place < second.place ? -1 : 1),
    );
  const sites: Spot[] = [];
  for (const { ends } of ranked) {
    const spot = { ends, position: ranked.length > 1 ? await locator.surely(ends[0]) : undefined };
    const same = sites.find((site) => isSameSite(site, spot));
    if (same) for (const end of ends) same.ends.push(end);
    else sites.push(spot);
  }
  // A row that does not say where it is can only be told to belong to a site that has no namesake.
  // One whose position cannot be read may be anywhere.
  const joins = (end: Mention): boolean => sites.length === 1 && end.fault?.about !== 'position';
  const joining = unplaced.filter(joins);
  return [...sites.map(({ ends }) => [...ends, ...joining]), unplaced.filter((end) => !joins(end))].filter(
    (ends) => ends.length > 0,
  );
}
