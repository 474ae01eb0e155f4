import { groupBy } from '../../engine/groupBy';
import { formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { choiceFor, Question } from '../corrections';
import { wordsOf } from '../units';
import type { ImportContext } from './context';
import type { Directory } from './directory';
import { addressOf, labelOf, whereIs, type Mention } from './mention';
import { freightOfEnds, type PairRows } from './pairRows';
import { keyOf, placeOf, sitesAmong, type Locator, type SiteEnds } from './siteIdentity';
import { draftOf, type SiteDraft } from './siteRows';

/** `elsewhere` names the other place, and what gives it. */
export function twoPlacesQuestion(
  end: Mention,
  elsewhere: string,
  oneSite: string,
  others: readonly Mention[] = [],
): Question {
  const sheets = [end, ...others].map(({ table }) => table.sheet);
  return new Question(`${whereIs(end)}: ${quote(labelOf(end))} is at both ${placeOf(end)} and ${elsewhere}.`, [
    choiceFor('Such places are separate sites', sheets, 'two-places', 'two-sites'),
    choiceFor(oneSite, sheets, 'two-places', 'one-site'),
  ]);
}

/** An id should stand for one site, unless origins and destinations are each numbered on their own. */
function isInDoubt(sites: readonly SiteEnds[]): boolean {
  const [[{ id, table, column }]] = sites;
  const isCode = /\b(id|code|no|nr|number)\b/.test(wordsOf(table.headers[column ?? -1] ?? ''));
  const columns = sites.flatMap((ends) => [...new Set(ends.map((end) => `${end.table.sheet.label} ${end.column}`))]);
  return id !== '' && isCode && !(/^\d+$/.test(id) && new Set(columns).size === columns.length);
}

/** Makes terminals of the ends that no table lists. */
export class NewTerminals {
  readonly made = new Set<SiteDraft>();
  private readonly freight = new Map<Mention, number>();
  private readonly namesakes: Map<string, Mention[]>;
  private readonly terminalOf = new Map<Mention, SiteDraft>();
  private readonly sitesByKey = new Map<string, SiteEnds[]>();
  private readonly split: string[] = [];
  private readonly wandering: string[] = [];

  constructor(
    private readonly terminals: Directory,
    tables: readonly PairRows[],
    private readonly locator: Locator,
    private readonly context: ImportContext,
  ) {
    for (const pairs of tables)
      freightOfEnds(pairs).forEach((amount, end) => this.freight.set(pairs.ends[end], amount));
    this.namesakes = groupBy([...this.freight.keys()], keyOf);
  }

  has(end: Mention): boolean {
    return this.sitesByKey.has(keyOf(end));
  }

  async of(end: Mention): Promise<SiteDraft> {
    const known = this.terminalOf.get(end);
    if (known) return known;
    const sites = await this.sitesNamedAs(end);
    const own = sites.find((ends) => ends.includes(end)) ?? [end];
    const site = this.add(own, labelOf(end), sites.length > 1);
    for (const other of own) this.terminalOf.set(other, site);
    return site;
  }

  tell(alongsideListed: boolean): void {
    const { notes } = this.context;
    const [first] = this.made;
    if (!first) return;
    const { label } = first.mention.table.sheet;
    const which = alongsideListed
      ? `, which no table of sites has: ${listed([...this.made].map(({ id }) => quote(id)))}`
      : '';
    notes.push(`${label}: its origins and destinations gave ${formatCount(this.made.size, 'terminal')}${which}.`);
    if (this.split.length > 0)
      notes.push(
        `${label}: where one name stands at several places, each became a terminal of its own: ${listed(this.split)}.`,
      );
    if (this.wandering.length > 0)
      notes.push(
        `${label}: a site whose position differs from row to row was put where most of its freight has it: ${listed(this.wandering)}.`,
      );
  }

  private async sitesNamedAs(end: Mention): Promise<SiteEnds[]> {
    const key = keyOf(end);
    const known = this.sitesByKey.get(key);
    if (known) return known;
    const namesakes = this.namesakes.get(key) ?? [end];
    const apart = await sitesAmong(namesakes, (one) => this.freight.get(one) ?? 0, this.locator);
    const answer = this.context.places.has(labelOf(end)) ? 'one-site' : end.table.setting('two-places');
    const [first, second] = apart.filter((ends) => placeOf(ends[0]) && ends.some((one) => this.freight.get(one)));
    if (second && !answer && isInDoubt(apart)) {
      const elsewhere = `${placeOf(second[0])} (${whereIs(second[0])})`;
      throw twoPlacesQuestion(first[0], elsewhere, 'It is one site, where most of its freight is', namesakes);
    }
    const sites = answer === 'one-site' && !this.terminals.withId(labelOf(end)) ? [apart.flat()] : apart;
    this.sitesByKey.set(key, sites);
    return sites;
  }

  private add(ends: SiteEnds, label: string, hasNamesakes: boolean): SiteDraft {
    const [main] = ends;
    const address = addressOf(main);
    const isTaken = hasNamesakes || !!this.terminals.withId(label);
    const stem = isTaken && address && address !== label ? `${label} (${address})` : label;
    let id = stem;
    for (let copy = 2; this.terminals.withId(id); copy++) id = `${stem} (${copy})`;
    const site = draftOf('terminal', main, id);
    if (isTaken && site.name === label) site.name = id;
    if (id !== label) this.split.push(`${quote(id)} in row ${main.row + 1}`);
    if (!this.context.places.has(id) && ends.some((end) => end.position && placeOf(end) !== placeOf(main)))
      this.wandering.push(quote(id));
    this.made.add(site);
    return this.terminals.add(site);
  }
}
