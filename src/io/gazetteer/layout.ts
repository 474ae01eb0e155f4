// How the gazetteer is cut into files. The script that writes them and the code that reads them both go by this.
import type { Position } from '../../engine/network/network';
import { foldText } from '../foldText';

export interface City extends Position {
  readonly name: string;
  /** A state's or province's letters, in the countries that use them; otherwise empty. */
  readonly region: string;
  /** Two letters, by ISO 3166. */
  readonly country: string;
  /** 0 where it is not known. */
  readonly population: number;
}

/** A city under the key by which it is found: a form of its name, or a ZIP code. */
export interface Entry extends City {
  readonly key: string;
}

export const TILE_DEGREES = 30;
/** A tile also holds the cities this far outside it, so that one tile answers for any point within. */
export const NEAR_MILES = 200;

export function tileFile({ latitude, longitude }: Position): string {
  const row = Math.min(Math.floor((latitude + 90) / TILE_DEGREES), 180 / TILE_DEGREES - 1);
  const column = Math.floor(((((longitude + 180) % 360) + 360) % 360) / TILE_DEGREES);
  return `near-${Math.max(0, row)}-${column}.txt`;
}

export function nameFile(key: string): string {
  return `names-${/^[a-z]/.test(key) ? key[0] : '0'}.txt`;
}

export function zipFile(zip: string): string {
  return `zip-${zip[0]}.txt`;
}

const SHORT_FORMS: Record<string, string> = { saint: 'st', sainte: 'ste', fort: 'ft', mount: 'mt' };

/** The same for the usual spellings of a name: `Saint Louis`, `ST. LOUIS` and `StLouis`. */
export function nameKey(name: string): string {
  return foldText(name)
    .replace(/\b(sainte?|fort|mount)\b/g, (word) => SHORT_FORMS[word])
    .replaceAll(' ', '');
}

// prettier-ignore
const ABBREVIATIONS = new Map(Object.entries({
  n: 'north', no: 'north', s: 'south', so: 'south', e: 'east', w: 'west', pt: 'port', lk: 'lake', mtn: 'mountain',
  spg: 'spring', spgs: 'springs', hts: 'heights', hgts: 'heights', bch: 'beach', jct: 'junction', cty: 'city', pk: 'park',
  vlg: 'village', vly: 'valley', ctr: 'center', gdns: 'gardens', fls: 'falls', grv: 'grove', crk: 'creek', sta: 'santa',
}));

/** A name of several words, folded, with the abbreviations of a bill of lading written out: `N Little Rock`, `Colorado Spgs`. */
export function spelledOut(name: string): string {
  const words = foldText(name).split(' ');
  const full = (word: string, at: number): string =>
    word === 'pt' && at > 0 ? 'point' : (ABBREVIATIONS.get(word) ?? word);
  return (words.length > 1 ? words.map(full) : words).join(' ');
}

export function lineOf({ key, name, region, country, population, latitude, longitude }: Entry): string {
  return [key, name, region, country, population, +latitude.toFixed(4), +longitude.toFixed(4)].join('\t');
}

export function entryOf(line: string): Entry {
  const [key, name, region, country, population, latitude, longitude] = line.split('\t');
  return { key, name, region, country, population: +population, latitude: +latitude, longitude: +longitude };
}
