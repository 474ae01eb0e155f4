// Freight between more places than there are terminals, such as an export from ZIP code to ZIP code.
import { greatCircleMiles } from '../../engine/network/distance';
import type { Position } from '../../engine/network/network';
import { figure, formatCount } from '../../wording/numbers';
import { choiceFor, type Choice } from '../corrections';
import type { ImportContext } from './context';
import type { Mention } from './mention';
import type { PairRows } from './pairRows';
import { longestZipOf, zipOf } from './placeCandidates';
import { placeOf, type Locator } from './siteIdentity';
import type { SiteDraft } from './siteRows';

/** Under a header such as `Origin`, an id of five digits may be a ZIP code. */
function withZip(end: Mention): Mention {
  return !end.zip && /^\d{5}(-\d{4})?$/.test(end.id) ? { ...end, zip: end.id } : end;
}

/** The ways to gather these ends, as far as they say where they are. */
export function gatherChoices(ends: readonly Mention[], terminalsAreListed: boolean): Choice[] {
  const placed = ends.map(withZip).filter((end) => (terminalsAreListed ? placeOf(end) : end.zip));
  const sheets = placed.map(({ table }) => table.sheet);
  if (placed.length === 0) return [];
  return terminalsAreListed
    ? [choiceFor('Gather each place to the nearest terminal', sheets, 'gather', 'nearest')]
    : [choiceFor('Gather the places by three-digit ZIP code', sheets, 'gather', 'zip3')];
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
