// Freight that names its towns in several ways: `St. Louis, MO`, `Saint Louis, Missouri` and `ST LOUIS`.
import { groupBy } from '../../engine/groupBy';
import { greatCircleMiles } from '../../engine/network/distance';
import { listed, quote } from '../../wording/text';
import type { Place } from '../gazetteer/gazetteer';
import type { ImportContext } from './context';
import { labelOf, type Mention } from './mention';
import { freightOfEnds, type PairRows } from './pairRows';
import { SAME_TOWN_MILES, townNamedBy } from './placeCandidates';
import { keyOf, type Locator } from './siteIdentity';

interface Spelling {
  readonly pairs: PairRows;
  readonly at: number;
  readonly end: Mention;
  readonly freight: number;
  /** The towns that it can mean, the largest first. */
  readonly towns: readonly Place[];
}

const idOf = ({ latitude, longitude }: Place): string => `${latitude} ${longitude}`;
const isSure = ({ towns }: Spelling): boolean => towns.every(({ label }) => label === towns[0].label);
const hasArea = ({ end }: Spelling): boolean => !!(end.state || end.country) || labelOf(end).includes(',');

async function spellingsIn(pairs: PairRows, locator: Locator, context: ImportContext): Promise<Spelling[]> {
  const freight = freightOfEnds(pairs);
  const spellings: Spelling[] = [];
  for (const [at, end] of pairs.ends.entries()) {
    const town = townNamedBy(end);
    const named = (town && (await context.gazetteer?.named(town, end.country))) || [];
    const spot = named.length > 0 && (end.position ?? end.zip) ? await locator.likeliest(end) : undefined;
    const towns = named.filter((place) => !spot || greatCircleMiles(place, spot) <= SAME_TOWN_MILES);
    if (towns.length > 0) spellings.push({ pairs, at, end, freight: freight[at], towns });
  }
  return spellings;
}

/** Writes all ends that name one town as the surest of them does, and of those the one with the most freight. */
export async function joinSpellings(
  tables: readonly PairRows[],
  locator: Locator,
  context: ImportContext,
): Promise<void> {
  const all = (await Promise.all(tables.map((pairs) => spellingsIn(pairs, locator, context)))).flat();
  const countries = new Set(all.filter(isSure).map(({ towns }) => towns[0].city?.country));
  // A bare name is the largest such town in the countries that the other ends are in.
  const townOf = ({ towns }: Spelling): string =>
    idOf(towns.find(({ city }) => countries.has(city?.country)) ?? towns[0]);
  const told = new Set<string>();
  for (const alike of groupBy(all, townOf).values()) {
    const byKey = groupBy(alike, ({ end }) => keyOf(end));
    if (byKey.size < 2) continue;
    const freightOf = ({ end }: Spelling): number =>
      byKey.get(keyOf(end))?.reduce((sum, { freight }) => sum + freight, 0) ?? 0;
    const [{ end: main }] = alike.toSorted(
      (first, second) =>
        Number(isSure(second)) - Number(isSure(first)) ||
        Number(hasArea(second)) - Number(hasArea(first)) ||
        freightOf(second) - freightOf(first) ||
        (labelOf(first.end) < labelOf(second.end) ? 1 : -1),
    );
    const { id, name, city, state, country } = main;
    for (const { pairs, at, end } of alike) {
      if (context.places.has(labelOf(end))) continue;
      if (keyOf(end) !== keyOf(main)) told.add(`${quote(labelOf(end))} as ${quote(labelOf(main))}`);
      pairs.ends[at] = { ...end, id, name, city, state, country };
    }
  }
  if (told.size > 0)
    context.notes.push(`A town that is spelt in several ways became one terminal. It read ${listed([...told], 6)}.`);
}
