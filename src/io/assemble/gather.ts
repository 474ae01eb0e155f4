// Freight between more places than there are terminals, such as an export from ZIP code to ZIP code.
import { greatCircleMiles } from '../../engine/network/distance';
import type { Position } from '../../engine/network/network';
import { figure, formatCount } from '../../wording/numbers';
import { choice, choiceFor, type Choice } from '../corrections';
import { nameKey } from '../gazetteer/layout';
import { ENDS } from '../recognise/fields';
import { columnLetters } from '../sheets/sheet';
import { wordsOf } from '../units';
import type { ImportContext } from './context';
import { addressOf, type Mention } from './mention';
import type { PairRows } from './pairRows';
import { longestZipOf, townNamedBy, zipOf } from './placeCandidates';
import { placeOf, type Locator } from './siteIdentity';
import type { SiteDraft } from './siteRows';

const CUSTOMER =
  /\b(shipper|shpr|consign(ee|or)|cnee|customer|client|company|sender|receiver|recipient|ship (from|to)|absender|versender|empfa?e?nger|kunde)\b/;

/** Under a header such as `Origin`, an id of five digits may be a ZIP code. */
function withZip(end: Mention): Mention {
  return !end.zip && /^\d{5}(-\d{4})?$/.test(end.id) ? { ...end, zip: end.id } : end;
}

/** For ends that are bare numbers of three to five digits: to read their columns as ZIP codes. */
export function zipChoices(ends: readonly Mention[]): Choice[] {
  if (ends.length === 0 || !ends.every(({ id, table }) => !table.matrix && /^\d{3,5}(-\d{4})?$/.test(id))) return [];
  const corrections = [...new Set(ends.map(({ table }) => table))].flatMap(({ sheet, columns }) =>
    ENDS.flatMap((end) => {
      const column = columns[end];
      return column === undefined
        ? []
        : choice('', sheet, 'column', `${end}_zip=#${columnLetters(column)}`).corrections;
    }),
  );
  return [{ label: 'They are US ZIP codes', corrections }];
}

/** The ways to gather these ends, as far as they say where they are. */
export function gatherChoices(ends: readonly Mention[], terminalsAreListed: boolean): Choice[] {
  const way = (label: string, value: string, suits: (end: Mention) => unknown): Choice[] => {
    const sheets = ends.flatMap((end) => (suits(withZip(end)) ? end.table.sheet : []));
    return sheets.length > 0 ? [choiceFor(label, sheets, 'gather', value)] : [];
  };
  if (terminalsAreListed) return way('Gather each place to the nearest terminal', 'nearest', placeOf);
  return [
    ...way('Gather the places by three-digit ZIP code', 'zip3', ({ zip }) => zip),
    ...way('Gather the places by town', 'town', (end) => isWithinTown(end) && end.zip !== end.id),
  ];
}

const isWithinTown = (end: Mention): boolean => !!(end.id || end.name) && !!(end.city || end.zip) && !townNamedBy(end);

/** Offers to gather terminals that look like customers: headed so and sharing towns, or two to a town. */
export function offerTowns(made: ReadonlySet<SiteDraft>, { offers }: ImportContext): void {
  const ends = [...made]
    .map(({ mention }) => mention)
    .filter((end) => isWithinTown(end) && !end.table.setting('gather'));
  const towns = new Set(ends.map((end) => nameKey(addressOf(end)))).size;
  const areCustomers = ends.some(({ table, column = -1 }) => CUSTOMER.test(wordsOf(table.headers[column] ?? '')));
  if (towns === ends.length || (!areCustomers && ends.length < 2 * towns)) return;
  const sheets = ends.map(({ table }) => table.sheet);
  offers.push({
    message: `${sheets[0].label}: ${figure(ends.length)} names in ${formatCount(towns, 'town')} each became a terminal. Are they customers?`,
    choices: [choiceFor('Gather them by town', sheets, 'gather', 'town')],
  });
}

/** Puts its town in place of each end that has a town or a ZIP code. */
export async function gatherByTown(
  { table, ends }: PairRows,
  locator: Locator,
  { notes }: ImportContext,
): Promise<void> {
  for (const [at, end] of ends.entries()) {
    const town = { ...withZip(end), id: '', name: '', position: undefined, fault: undefined };
    const found = town.city || town.zip ? (await locator.surely(town))?.city : undefined;
    if (town.city) ends[at] = found ? town : { ...town, position: end.position };
    else if (found) ends[at] = { ...town, city: found.name, state: found.region };
  }
  notes.push(`${table.sheet.label}: its places were gathered by town.`);
}

/** Puts the first three digits of its ZIP code in place of each end that has one. */
export function gatherByZip({ table, ends }: PairRows, { notes }: ImportContext): void {
  const longest = longestZipOf(ends.map(withZip));
  const prefixes = new Set<string>();
  ends.forEach((end, at) => {
    const zip = zipOf(withZip(end), longest).slice(0, 3);
    if (zip === '') return;
    prefixes.add(zip);
    ends[at] = { table, row: end.row, column: end.column, id: '', name: '', zip, zipIsPrefix: true };
  });
  notes.push(
    `${table.sheet.label}: its places were gathered into ${formatCount(prefixes.size, 'three-digit ZIP code')}.`,
  );
}

/** Finds the listed terminal that is nearest to each place, as the crow flies. */
export class NearestTerminals {
  private readonly byPlace = new Map<Position, SiteDraft>();
  private positions?: (Position | undefined)[];
  private farthestMiles = 0;

  constructor(
    private readonly terminals: readonly SiteDraft[],
    private readonly locator: Locator,
  ) {}

  async to(end: Mention): Promise<SiteDraft | undefined> {
    const placed = withZip(end);
    const place = placeOf(placed) ? await this.locator.likeliest(placed) : undefined;
    if (!place) return undefined;
    if (this.byPlace.has(place)) return this.byPlace.get(place);
    this.positions ??= await Promise.all(this.terminals.map(({ mention }) => this.locator.likeliest(mention)));
    let [nearest, least] = [-1, Infinity];
    this.positions.forEach((position, terminal) => {
      const miles = position ? greatCircleMiles(place, position) : Infinity;
      if (miles < least) [nearest, least] = [terminal, miles];
    });
    if (nearest < 0) return undefined;
    this.farthestMiles = Math.max(this.farthestMiles, least);
    this.byPlace.set(place, this.terminals[nearest]);
    return this.terminals[nearest];
  }

  tell(label: string, { notes }: ImportContext): void {
    if (this.byPlace.size === 0) return;
    notes.push(
      `${label}: the freight of ${formatCount(this.byPlace.size, 'place')} was gathered to the nearest terminal, at most ${figure(Math.round(this.farthestMiles))} miles away.`,
    );
  }
}
