import { InputError } from '../../engine/inputError';
import { greatCircleMiles } from '../../engine/network/distance';
import { foldText } from '../foldText';
import type { Gazetteer, Place } from '../gazetteer/gazetteer';
import { counted, listed, quote } from '../wording';
import type { ImportContext } from './context';
import type { SiteDraft } from './siteRows';

interface Candidates {
  readonly site: SiteDraft;
  readonly written: string;
  readonly places: readonly Place[];
  /** `whole` if a state, a country or a ZIP code bears the name out; `part` if some of the text had to be passed over. */
  readonly fit: 'whole' | 'name' | 'part';
}

const SITE_WORDS = /\b(terminal|hub|depot|dc|warehouse|branch|station|service cent(er|re)|sort cent(er|re))\b/gi;
const SAME_TOWN_MILES = 40;
const BIG_CITY = 100_000;
const MOST_PLACES = 6;

const sizeOf = (place: Place): number => place.city?.population ?? 0;

async function candidatesFor(site: SiteDraft, gazetteer: Gazetteer): Promise<Candidates> {
  const { city, state = '', country = '', zip = '' } = site.mention;
  const town = city || (site.mention.name || site.mention.id).replace(SITE_WORDS, ' ').trim();
  const written = [town, state, country].filter(Boolean).join(', ');
  const zipInTown = /\b\d{5}(-\d{4})?$/.exec(town)?.[0];
  const named = town ? await gazetteer.named(written.replace(zipInTown ?? '', '')) : [];

  // A spreadsheet drops the leading zeros of New England's codes.
  const code = /^\d{3,4}$/.test(zip) ? zip.padStart(5, '0') : zip || (site.mention.name || city ? zipInTown : '');
  const atZip =
    code && /^(|us|usa|u s a?|united states.*)$/.test(foldText(country)) ? await gazetteer.atZip(code) : undefined;
  // Other countries have codes of five digits too, so a city beside the code has to agree with it.
  const agrees = (place: Place): boolean => greatCircleMiles(place, atZip ?? place) < SAME_TOWN_MILES;
  if (atZip && (!city || named.some(agrees) || (named.length === 0 && atZip.city?.region === state.toUpperCase()))) {
    return { site, written: zip || written, places: [atZip], fit: 'whole' };
  }
  if (!town) return { site, written: zip, places: [], fit: 'part' };

  const [name] = town.split(/[,(]/);
  const isQualified = written !== town || foldText(named[0]?.city?.name ?? '').length < foldText(town).length;
  if (named.length > 0)
    return { site, written, places: named, fit: atZip && state ? 'part' : isQualified ? 'whole' : 'name' };
  // The gazetteer knows states in few countries, and there a state that does not fit is not passed over.
  const elsewhere = (await gazetteer.named(`${name},${country}`)).filter(
    (place) => !place.city?.region || !(state || town.includes(',')),
  );
  return {
    site,
    written,
    places: /^[a-z]{2}$/i.test(state) && !country ? [] : elsewhere,
    fit: country ? 'whole' : 'part',
  };
}

/** The country in which most of the sites' likeliest cities lie. */
function homeCountry(all: readonly Candidates[]): string | undefined {
  const countries = all.flatMap(({ places }) => places[0]?.city?.country ?? []);
  return [...new Set(countries)].find(
    (country) => countries.filter((other) => other === country).length > countries.length / 2,
  );
}

async function placeAsChosen(sites: readonly SiteDraft[], { corrections, gazetteer }: ImportContext): Promise<void> {
  for (const { value } of corrections.filter(({ setting }) => setting === 'place')) {
    const [, id, where = ''] = /^(.*)=([^=]*)$/s.exec(value) ?? [];
    const [place] = (await gazetteer?.search(where, 1)) ?? [];
    const meant = sites.filter((site) => site.id === id);
    if (!place || meant.length === 0)
      throw new InputError(
        `Cannot place ${quote(value)}: write a site's id, "=", and then a city, a ZIP code or coordinates.`,
      );
    for (const site of meant) site.position = { latitude: place.latitude, longitude: place.longitude };
  }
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
  const all = await Promise.all(
    sites.filter((site) => !site.position && wanted(site)).map((site) => candidatesFor(site, gazetteer)),
  );
  const home = homeCountry(all);
  const weight = (place: Place): number => (sizeOf(place) + 500) * (place.city?.country === home ? 50 : 1);
  const isLikely = ({ places, fit }: Candidates): boolean =>
    places.some(
      (place) => fit === 'whole' || sizeOf(place) > BIG_CITY || (all.length > 2 && place.city?.country === home),
    );
  // Labels that are no cities, such as codes or countries, match a village here and there.
  const byLabel = all.filter(({ site }) => !site.mention.city && !site.mention.zip);
  const labelsAreCities = byLabel.filter(isLikely).length >= 0.7 * byLabel.length;

  const placed = all.filter(
    (one) => one.places.length > 0 && (labelsAreCities || one.fit === 'whole' || !byLabel.includes(one)),
  );
  const told: string[] = [];
  for (const { site, written, places, fit } of placed) {
    const [best, ...others] = places.toSorted((first, second) => weight(second) - weight(first));
    site.position = { latitude: best.latitude, longitude: best.longitude };
    const rivals = others.filter((other) => greatCircleMiles(best, other) > SAME_TOWN_MILES);
    const isClose = (other: Place): boolean => weight(other) > weight(best) / 10 || sizeOf(other) > sizeOf(best);
    if (fit !== 'part' && !rivals.some(isClose) && isLikely({ site, written, places: [best], fit })) continue;
    doubts.push({ id: site.id, written, places: [best, ...rivals].slice(0, MOST_PLACES) });
    const instead =
      rivals.length > 0
        ? `, but could be ${listed(
            rivals.map(({ label }) => (label === best.label ? `another ${label}` : label)),
            2,
            'or',
          )}`
        : '';
    told.push(
      `Doubtful place: ${quote(written)} (${site.mention.table.at(site.mention.row)}) was put at ${best.label}${instead}.`,
    );
  }
  if (placed.length > 0) {
    notes.push(
      `The gazetteer placed ${counted(placed.length, 'site')} without coordinates: ${listed(
        placed.map(({ site, written }) =>
          written === site.id ? quote(written) : `${quote(site.id)} by ${quote(written)}`,
        ),
        3,
      )}.`,
      ...told,
    );
  }
}
