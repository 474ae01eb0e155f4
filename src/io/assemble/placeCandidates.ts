import { greatCircleMiles } from '../../engine/network/distance';
import { foldText } from '../foldText';
import type { Gazetteer, Place } from '../gazetteer/gazetteer';
import type { Mention } from './mention';
import type { SiteDraft } from './siteRows';

/** Where the gazetteer could put a site. */
export interface Candidates {
  readonly site: SiteDraft;
  readonly written: string;
  readonly places: readonly Place[];
  /** `whole` if a state, a country or a ZIP code bears the name out; `part` if some of the text had to be passed over. */
  readonly fit: 'whole' | 'name' | 'part';
}

export const SAME_TOWN_MILES = 40;
export const BIG_CITY = 100_000;
const SITE_WORDS = /\b(terminal|hub|depot|(?<!, )dc|warehouse|branch|station|(service|sort) cent(er|re))\b/gi;
const STATE_AND_ZIP = /\b([A-Z]{2}),? (\d{5})(-\d{4})?$/;

export const sizeOf = (place: Place): number => place.city?.population ?? 0;

/** A column of codes with a gap in it is often saved as fractions: `2108.0`. */
const postcodeOf = ({ zip = '' }: Mention): string => zip.replace(/\.0$/, '');

/**
 * The site's US ZIP code, with the leading zeros that a spreadsheet drops. `longest` is the length of the longest code
 * among all the sites: where it is three, they are the prefixes by which carriers zone their freight.
 */
function zipOf(mention: Mention, longest: number): string {
  const { country = '', table } = mention;
  const zip = postcodeOf(mention);
  const headers = table.headers.join(' ');
  const isAmerican = country
    ? /^(us|usa|u s( a)?|united states.*)$/.test(foldText(country))
    : !/plz|code postal/i.test(headers);
  if (!isAmerican || !/^\d{2,}(-\d{4})?$/.test(zip)) return '';
  if (longest < 5 && !/zip/i.test(headers)) return '';
  return zip.padStart(longest <= 3 ? 3 : zip.length === 8 ? 9 : 5, '0');
}

async function candidatesFor(site: SiteDraft, gazetteer: Gazetteer, longestZip: number): Promise<Candidates> {
  const { id, name, city, country = '', zip = '' } = site.mention;
  const given = city || (name || id).replace(SITE_WORDS, ' ').trim();
  const [, stateInTown = '', zipInTown] = STATE_AND_ZIP.exec(given) ?? [];
  const town = given.replace(STATE_AND_ZIP, '$1');
  const state = site.mention.state ?? '';
  const written = [town, state, country].filter(Boolean).join(', ');
  const named = town ? await gazetteer.named([town, state].join(', '), country) : [];

  // Other countries have codes of five digits too, so a city or a state beside the code has to agree with it.
  const atZip = await gazetteer.atZip(zipOf(site.mention, longestZip) || (zipInTown ?? ''));
  const isInState = atZip?.city?.region === (state || stateInTown).toUpperCase();
  const agrees =
    atZip && (named.length > 0 ? named.some((place) => greatCircleMiles(place, atZip) < SAME_TOWN_MILES) : isInState);
  if (atZip && (agrees || (zip && !city))) return { site, written: zip || given, places: [atZip], fit: 'whole' };

  const isQualified = written !== town || foldText(named[0]?.city?.name ?? '').length < foldText(town).length;
  if (named.length > 0)
    return { site, written, places: named, fit: atZip && state ? 'part' : isQualified ? 'whole' : 'name' };
  // The gazetteer knows the states of a few countries only. In those, a state that does not fit is not passed over.
  const hasState = state !== '' || town.includes(',');
  const anywhere = town ? await gazetteer.named(town.split(/[,(]/)[0], country) : [];
  const places = anywhere.filter(
    (place) => !hasState || (!place.city?.region && (country !== '' || sizeOf(place) > BIG_CITY)),
  );
  return { site, written: written || zip, places, fit: country ? 'whole' : 'part' };
}

export function candidatesOf(sites: readonly SiteDraft[], gazetteer: Gazetteer): Promise<Candidates[]> {
  const longestZip = Math.max(0, ...sites.map(({ mention }) => postcodeOf(mention).length));
  return Promise.all(sites.map((site) => candidatesFor(site, gazetteer, longestZip)));
}
