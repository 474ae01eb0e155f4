import { greatCircleMiles } from '../../engine/network/distance';
import { foldText } from '../foldText';
import type { Gazetteer, Place } from '../gazetteer/gazetteer';
import { nameKey, spelledOut } from '../gazetteer/layout';
import { isInRegion } from '../gazetteer/regions';
import type { Mention } from './mention';

/** Where the gazetteer could put a site. */
export interface Candidates {
  readonly written: string;
  readonly places: readonly Place[];
  /** `whole` if a state, a country or a ZIP code bears the name out; `part` if some of the text had to be passed over. */
  readonly fit: 'whole' | 'name' | 'part';
  /** A state or a postcode that contradicts the places, or that could not be checked against them. */
  readonly unused?: string;
}

export const SAME_TOWN_MILES = 40;
export const BIG_CITY = 100_000;
const SITE_WORDS = /\b(terminal|hub|depot|(?<!, )dc|warehouse|branch|station|(service|sort) cent(er|re))\b/gi;
const STATE_AND_ZIP = /\b([A-Z]{2}),? (\d{5})(-\d{4})?$/;

export const sizeOf = (place: Place): number => place.city?.population ?? 0;

/** The town that a row gives as its site, with its state; nothing where the site has a code or a name of its own. */
export function townNamedBy({ id, name, city = '', state = '' }: Mention): string | undefined {
  const label = id || name || city;
  const isTown = city ? foldText(label) === foldText(city) : !/\d|^[A-Z]{0,3}$/.test(label);
  return label && isTown && label.search(SITE_WORDS) < 0 ? [label, state].filter(Boolean).join(', ') : undefined;
}

/** A column of codes with a gap in it is often saved as fractions: `2108.0`. */
const postcodeOf = ({ zip = '' }: Mention): string => zip.replace(/\.0$/, '');

/**
 * The site's US ZIP code, with the leading zeros that a spreadsheet drops. `longest` is the length of the longest code
 * among all the sites: where it is three, they are the prefixes by which carriers zone their freight.
 */
export function zipOf(mention: Mention, longest: number): string {
  const { country = '', table } = mention;
  const zip = postcodeOf(mention);
  const headers = table.headers.join(' ');
  const isAmerican = country
    ? /^(us|usa|u s( a)?|united states.*)$/.test(foldText(country))
    : !/plz|code postal/i.test(headers);
  if (!isAmerican || !/^\d{2,}(-\d{4})?$/.test(zip)) return '';
  if (mention.zipIsPrefix) return zip.length > 3 ? zip : zip.padStart(3, '0');
  if (longest < 5 && !/zip/i.test(headers) && !table.isChosen('origin_zip')) return '';
  return zip.padStart(longest <= 3 ? 3 : zip.length === 8 ? 9 : 5, '0');
}

/** `longestZip` is as `longestZipOf` gives it for the sites that are read together. */
export async function candidatesFor(mention: Mention, gazetteer: Gazetteer, longestZip: number): Promise<Candidates> {
  const { id, name, city, state = '', country = '', zip = '' } = mention;
  const given = city || (name || id).replace(SITE_WORDS, ' ').trim();
  const [, stateInTown = '', zipInTown] = STATE_AND_ZIP.exec(given) ?? [];
  const town = given.replace(STATE_AND_ZIP, '$1');
  const written = [town, state, country].filter(Boolean).join(', ');
  const named = town ? await gazetteer.named([town, state].join(', '), country) : [];

  // Other countries have codes of five digits too, so a city or a state beside the code has to agree with it.
  const atZip = await gazetteer.atZip(zipOf(mention, longestZip) || (zipInTown ?? ''));
  const isInState = !!atZip?.city && isInRegion(atZip.city, foldText(state || stateInTown));
  const agrees =
    atZip && (named.length > 0 ? named.some((place) => greatCircleMiles(place, atZip) < SAME_TOWN_MILES) : isInState);
  if (atZip && (agrees || (zip && !city))) {
    const fit = state && !isInState ? ({ fit: 'part', unused: state } as const) : ({ fit: 'whole' } as const);
    return { written: zip || given, places: [atZip], ...fit };
  }

  const lengthOf = (text: string): number => nameKey(spelledOut(text)).length;
  const isQualified = written !== town || lengthOf(named[0]?.city?.name ?? '') < lengthOf(town);
  if (named.length > 0) {
    const zipContradicts = atZip && (state || named[0].city?.country === 'US');
    if (zipContradicts) return { written, places: named, fit: 'part', unused: zip || zipInTown };
    return { written, places: named, fit: isQualified ? 'whole' : 'name', unused: state ? undefined : zip };
  }
  // The gazetteer knows the states of a few countries only. In those, a state that does not fit is not passed over.
  const [bareTown, region = state] = town.split(/[,(]/);
  const anywhere = town ? await gazetteer.named(bareTown, country) : [];
  const places = anywhere.filter(
    (place) => region === '' || (!place.city?.region && (country !== '' || sizeOf(place) > BIG_CITY)),
  );
  return { written: written || zip, places, fit: country ? 'whole' : 'part', unused: region.trim() };
}

export function longestZipOf(mentions: readonly Mention[]): number {
  return mentions.reduce((longest, one) => Math.max(longest, one.zipIsPrefix ? 0 : postcodeOf(one).length), 0);
}
