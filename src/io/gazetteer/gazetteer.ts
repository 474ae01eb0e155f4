import { greatCircleMiles } from '../../engine/network/distance';
import type { Position } from '../../engine/network/network';
import { foldText } from '../foldText';
import { parseCoordinates } from './coordinates';
import { entryOf, nameFile, nameKey, NEAR_MILES, spelledOut, tileFile, zipFile, type City, type Entry } from './layout';
import { isInCountry, isInRegion, labelOf } from './regions';

/** Gives the text of one of the gazetteer's files. */
export type LoadFile = (file: string) => Promise<string>;

export interface Place extends Position {
  /** `Jackson, TN`, `Lyon, France`, or the coordinates that were typed. */
  readonly label: string;
  /** Absent for typed coordinates. */
  readonly city?: City;
}

/** A city ten times the size counts as this much closer, so that a point in a suburb is near the city itself. */
const MILES_FOR_TENFOLD_SIZE = 10;

const TOWN_MILES = 3;

function placeOf(city: City): Place {
  return { label: labelOf(city), latitude: city.latitude, longitude: city.longitude, city };
}

/** Whether `folded` text is the rest of a city's full name after `key`, as `Main` and `a. M.` are of Frankfurt am Main. */
function isQualifiedBy({ name }: City, folded: string, key: string): boolean {
  const [own, given] = [foldText(name), folded].map((text) => text.split(' ').at(-1) ?? '');
  return !key.endsWith(own) && nameKey(name).startsWith(key) && own.startsWith(given);
}

/** The world's cities and the US ZIP codes, offline. Each of its small files is loaded when first needed. */
export class Gazetteer {
  private readonly files = new Map<string, Promise<string>>();
  private readonly tiles = new Map<string, Entry[]>();

  constructor(private readonly loadFile: LoadFile) {}

  /** The sizeable city that a planner would call this position near; none far out at sea or in a desert. */
  async nearest(position: Position): Promise<Place | undefined> {
    let best: City | undefined;
    let bestScore = Infinity;
    for (const city of await this.tileAt(position)) {
      if (Math.abs(city.latitude - position.latitude) > NEAR_MILES / 69) continue;
      const miles = greatCircleMiles(position, city);
      const score = miles - MILES_FOR_TENFOLD_SIZE * Math.log10(city.population);
      if (miles <= NEAR_MILES && score < bestScore) [best, bestScore] = [city, score];
    }
    return best && placeOf(best);
  }

  async isInTown(position: Position): Promise<boolean> {
    return (await this.tileAt(position)).some((city) => greatCircleMiles(position, city) <= TOWN_MILES);
  }

  /** Whether a position is in or near the state or the country that `area` names. */
  async isAround(position: Position, area: string): Promise<boolean> {
    const folded = foldText(area);
    return (await this.tileAt(position)).some(
      (city) =>
        greatCircleMiles(position, city) <= NEAR_MILES && (isInRegion(city, folded) || isInCountry(city, folded)),
    );
  }

  /** What a planner may mean by `Jackson, TN`, `lyon france`, `Mem`, `38301` or `35.6, -88.8`: the likeliest first. */
  async search(query: string, limit = 8): Promise<Place[]> {
    if (/^\s*\d{5}(-\d{4})?\s*$/.test(query)) return [await this.atZip(query.trim())].filter((place) => !!place);
    const position = parseCoordinates(query);
    if (position) return [{ ...position, label: `${position.latitude.toFixed(4)}, ${position.longitude.toFixed(4)}` }];
    const exact = await this.named(query);
    const [name, ...within] = query.split(',');
    const begun = await this.withKey(nameKey(name), within, 'prefix');
    // A big city whose name is still being typed goes before a village that is spelled out.
    const weight = (place: Place): number => (exact.includes(place) ? 20 : 1) * (place.city?.population ?? 0);
    const byLabel = new Map<string, Place>();
    for (const place of [...exact, ...begun.slice(0, 4 * limit).map(placeOf)]) {
      if (!byLabel.has(place.label)) byLabel.set(place.label, place);
    }
    return [...byLabel.values()].sort((first, second) => weight(second) - weight(first)).slice(0, limit);
  }

  /**
   * The cities of exactly this name, the largest first. A state or country may follow it, with or without a comma.
   * A `country` given apart is never taken for a state while a city in that country fits.
   */
  async named(text: string, country = ''): Promise<Place[]> {
    const [first, ...within] = text.split(/[,(]/);
    const words = first.trim().split(/[\s/]+/);
    for (let length = words.length; length >= Math.max(1, words.length - 4); length--) {
      const name = words.slice(0, length).join(' ');
      const areas = [words.slice(length).join(' '), ...within];
      for (const key of new Set([name, spelledOut(name)].map(nameKey))) {
        const anywhere = await this.withKey(key, areas, 'whole');
        const there = anywhere.filter((city) => country === '' || isInCountry(city, foldText(country)));
        const cities = there.length > 0 ? there : await this.withKey(key, [...areas, country], 'whole');
        if (cities.length > 0) return cities.map(placeOf);
      }
    }
    return [];
  }

  /** The middle of a US ZIP code of five digits or of five and four, or of all those with the same first three. */
  async atZip(zip: string): Promise<Place | undefined> {
    if (!/^\d{3}(\d\d(-?\d{4})?)?$/.test(zip)) return undefined;
    const codes = await this.entries(zipFile(zip), zip.slice(0, 5));
    const median = (axis: keyof Position): number =>
      codes.map((code) => code[axis]).sort((first, second) => first - second)[codes.length >> 1];
    const middle = { latitude: median('latitude'), longitude: median('longitude') };
    const [city] = codes.sort((first, second) => greatCircleMiles(first, middle) - greatCircleMiles(second, middle));
    return city && placeOf(city);
  }

  private async tileAt(position: Position): Promise<Entry[]> {
    const file = tileFile(position);
    const text = await this.text(file);
    if (!this.tiles.has(file)) this.tiles.set(file, text.split('\n').filter(Boolean).map(entryOf));
    return this.tiles.get(file) ?? [];
  }

  private async withKey(key: string, within: readonly string[], match: 'whole' | 'prefix'): Promise<City[]> {
    if (key.length < (match === 'whole' ? 1 : 2)) return [];
    let cities = await this.entries(nameFile(key), match === 'whole' ? `${key}\t` : key);
    for (const area of within.map(foldText).filter(Boolean)) {
      // CA is California for Ontario, and Canada for Toronto.
      const fitting = [isInRegion, isInCountry, isQualifiedBy].map((fits) =>
        cities.filter((city) => fits(city, area, key)),
      );
      cities = fitting.find(({ length }) => length > 0) ?? [];
    }
    return cities.sort((first, second) => second.population - first.population);
  }

  /** The files are sorted by key, so the lines that start alike stand together, and only they are parsed. */
  private async entries(file: string, start: string): Promise<Entry[]> {
    const text = await this.text(file);
    const entries: Entry[] = [];
    let lineBreak = text.indexOf(`\n${start}`);
    while (lineBreak >= 0 && text.startsWith(start, lineBreak + 1)) {
      const next = text.indexOf('\n', lineBreak + 1);
      entries.push(entryOf(text.slice(lineBreak + 1, next)));
      lineBreak = next;
    }
    return entries;
  }

  private text(file: string): Promise<string> {
    let text = this.files.get(file);
    if (!text) {
      text = this.loadFile(file);
      this.files.set(file, text);
      // A file that failed to load is asked for again next time.
      text.catch(() => this.files.delete(file));
    }
    return text;
  }
}

/** The gazetteer of the studio served at `pageUrl`, which is `document.baseURI`; a worker has to be told it. */
export function servedGazetteer(pageUrl: string): Gazetteer {
  return new Gazetteer(async (file) => {
    const response = await fetch(new URL(`gazetteer/${file}`, pageUrl));
    if (!response.ok) throw new Error(`The gazetteer's file ${file} could not be loaded.`);
    return response.text();
  });
}
