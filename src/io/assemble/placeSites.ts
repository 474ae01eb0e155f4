import { InputError } from '../../engine/inputError';
import { greatCircleMiles } from '../../engine/network/distance';
import { formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { Question } from '../corrections';
import type { Place } from '../gazetteer/gazetteer';
import type { ImportContext } from './context';
import { BIG_CITY, candidatesFor, longestZipOf, SAME_TOWN_MILES, sizeOf, type Candidates } from './placeCandidates';
import { knownSites, type SiteDraft } from './siteRows';

const TOWN = 20_000;
const MOST_PLACES = 6;
/** A namesake of this size is worth a doubt where the state or postcode that would rule it out could not be checked. */
const SMALL_TOWN = 5000;

/** The country in which most of the sites' likeliest cities lie. */
function homeCountry(all: readonly Candidates[]): string | undefined {
  const countries = all.flatMap(({ places }) => places[0]?.city?.country ?? []);
  return [...new Set(countries)].find(
    (country) => countries.filter((other) => other === country).length > countries.length / 2,
  );
}

async function placeAsChosen(sites: readonly SiteDraft[], { places, gazetteer }: ImportContext): Promise<void> {
  for (const [id, where] of places) {
    const [place] = (await gazetteer?.search(where, 1)) ?? [];
    const meant = sites.filter((site) => site.id === id);
    if (meant.length === 0)
      throw new InputError(
        `Cannot place ${quote(`${id}=${where}`)}: write a site's id, "=", and then a city, a ZIP code or coordinates.`,
      );
    if (!place)
      throw new Question(`Cannot place ${quote(id)} at ${quote(where)}: the gazetteer has no such place.`, [], {
        ids: [id],
        known: knownSites(sites),
      });
    for (const site of meant) put(site, place);
  }
}

function put(site: SiteDraft, { latitude, longitude }: Place): void {
  site.position = { latitude, longitude };
  if (site.fault?.about !== 'row') site.fault = undefined;
}

/** Gives a position, from the gazetteer, to each site that has none and is `wanted`. Some may stay without. */
export async function placeSites(
  sites: readonly SiteDraft[],
  wanted: (site: SiteDraft) => boolean,
  context: ImportContext,
): Promise<void> {
  const { gazetteer, notes, doubts } = context;
  await placeAsChosen(sites, context);
  if (!gazetteer) return;
  const open = sites.filter((site) => !site.position && (site.fault?.about ?? 'unknown') === 'unknown' && wanted(site));
  const longestZip = longestZipOf(open.map(({ mention }) => mention));
  const all = await Promise.all(
    open.map(async (site) => ({ site, ...(await candidatesFor(site.mention, gazetteer, longestZip)) })),
  );
  const home = homeCountry(all);
  const weight = (place: Place): number => (sizeOf(place) + 500) * (place.city?.country === home ? 50 : 1);
  const isLikely = ({ places, fit }: Candidates): boolean =>
    places.some(
      (place) => fit === 'whole' || sizeOf(place) > BIG_CITY || (sizeOf(place) > TOWN && place.city?.country === home),
    );
  // Labels that are no cities, such as codes or countries, match a village here and there.
  const byLabel = all.filter(({ site }) => !site.mention.city && !site.mention.zip);
  const labelsAreCities = byLabel.filter(isLikely).length >= 0.7 * byLabel.length;

  const placed = all.filter(
    (one) => one.places.length > 0 && (labelsAreCities || one.fit === 'whole' || !byLabel.includes(one)),
  );
  const told: string[] = [];
  for (const { site, written, places, fit, unused } of placed) {
    const [best, ...others] = places.toSorted((first, second) => weight(second) - weight(first));
    put(site, best);
    if (site.name === site.mention.zip) site.name = `${best.label} ${site.name}`;
    const rivals = others.filter((other) => greatCircleMiles(best, other) > SAME_TOWN_MILES);
    const isClose = (other: Place): boolean =>
      weight(other) > weight(best) / 10 || sizeOf(other) > (unused ? Math.min(SMALL_TOWN, sizeOf(best)) : sizeOf(best));
    if (fit !== 'part' && !rivals.some(isClose) && isLikely({ written, places: [best], fit })) continue;
    const instead =
      rivals.length > 0
        ? `, but could be ${listed(
            rivals.map(({ label }) => (label === best.label ? `another ${label}` : label)),
            2,
            'or',
          )}`
        : '';
    const message = `Doubtful place: ${quote(written)} (${site.mention.table.at(site.mention.row)}) was put at ${best.label}${instead}.${unused ? ` ${quote(unused)} was not used to place it.` : ''}`;
    told.push(message);
    doubts.push({ id: site.id, written, message, places: [best, ...rivals].slice(0, MOST_PLACES) });
  }
  if (placed.length > 0) {
    notes.push(
      `The gazetteer placed ${formatCount(placed.length, 'site')} without coordinates: ${listed(
        placed.map(({ site, written }) =>
          written === site.id ? quote(written) : `${quote(site.id)} by ${quote(written)}`,
        ),
        3,
      )}.`,
      ...told,
    );
  }
}
