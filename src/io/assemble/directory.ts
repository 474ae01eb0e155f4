import { InputError } from '../../engine/inputError';
import { listed, quote } from '../../wording/text';
import { nameKey, spelledOut } from '../gazetteer/layout';
import { regionCode } from '../gazetteer/regions';
import { looseLabel } from '../recognise/matrix';
import { addressOf, whereIs, type Mention } from './mention';
import { nearMatches } from './nearMatches';
import type { SiteDraft } from './siteRows';

export interface Found {
  readonly site: SiteDraft;
  /** The text that led to it, where that is neither its id nor its name as written. */
  readonly loosely?: string;
}

/** Alike for `St. Louis, MO` and `Saint Louis, Missouri`. */
function looseName(text: string): string {
  const [town, ...areas] = text.split(',');
  if (!/\p{L}/u.test(town) || /\d/.test(text)) return looseLabel(text);
  return nameKey([spelledOut(town), ...areas.map((area) => regionCode(area) ?? area)].join(' '));
}

type Index = Map<string, SiteDraft[]>;

/** Finds sites by id or by name: exactly if it can, and otherwise despite case, accents, abbreviations or lost leading zeros. */
export class Directory {
  readonly sites: SiteDraft[] = [];
  private readonly byId = new Map<string, SiteDraft>();
  private readonly byName: Index = new Map();
  private readonly byLooseId: Index = new Map();
  private readonly byLooseName: Index = new Map();
  private readonly byTown: Index = new Map();

  constructor(sites: readonly SiteDraft[]) {
    for (const site of sites) this.add(site);
  }

  add(site: SiteDraft): SiteDraft {
    const enter = (index: Index, keys: readonly (string | undefined)[]): void => {
      for (const key of new Set(keys)) if (key && !index.get(key)?.push(site)) index.set(key, [site]);
    };
    const { name, mention } = site;
    this.sites.push(site);
    this.byId.set(site.id, site);
    enter(this.byName, [name]);
    enter(this.byLooseId, [looseLabel(site.id)]);
    enter(this.byLooseName, [name, addressOf(mention)].map(looseName));
    enter(this.byTown, [mention.city ?? '', mention.zip ?? '', name.split(/[,(]/)[0]].map(looseName));
    return site;
  }

  withId(id: string): SiteDraft | undefined {
    return this.byId.get(id);
  }

  /** The sites that go by a name, whatever their ids. */
  named(name: string): readonly SiteDraft[] {
    return this.byName.get(name) ?? this.byLooseName.get(looseName(name)) ?? [];
  }

  /** The site that a row means. Throws where it could mean several, or its id and its name disagree. */
  find(mention: Mention): Found | undefined {
    const name = mention.name || (mention.city ? addressOf(mention) : '');
    const byId = this.withState(mention.id, mention) ?? this.lookUp(mention.id, mention);
    if (!byId) {
      // A site with its own id and position is not another that happens to share its name.
      if (mention.id && mention.position) return undefined;
      const found =
        this.withState(mention.name, mention) ??
        this.lookUp(name, mention) ??
        this.lookUp(mention.zip ?? '', mention) ??
        (name ? undefined : this.lookUp(addressOf(mention), mention));
      return found && mention.id ? { site: found.site, loosely: mention.id } : found;
    }
    const namesakes = this.named(mention.name);
    if (namesakes.length === 0 || namesakes.includes(byId.site)) return byId;
    throw new InputError(
      `${whereIs(mention)}: the id ${quote(mention.id)} is that of ${quote(byId.site.name)}, but the name ${quote(mention.name)} is that of ${quote(namesakes[0].id)}. Correct one of them.`,
    );
  }

  /** ` Did you mean …?`, or nothing. */
  suggest(text: string): string {
    const near = nearMatches(
      text,
      this.sites.flatMap(({ id, name }) => [id, name, name.split(',')[0]]),
    );
    return near.length > 0 ? ` Did you mean ${listed(near.map(quote), 3, 'or')}?` : '';
  }

  /** `Portland`, with `ME` in a column of its own, is the site called `Portland, ME`. */
  private withState(text: string, { state, country }: Mention): Found | undefined {
    const sites = text && (state || country) && !this.byId.has(text) ? this.named(`${text}, ${state || country}`) : [];
    return sites.length === 1 ? { site: sites[0] } : undefined;
  }

  /** `ATL - Atlanta` or `Atlanta (ATL)`, where both parts mean one site. */
  private withIdAndName(text: string): Found | undefined {
    const parts = /^(.+?)(?: ?[-–:] ?| \()(.+?)\)?$/.exec(text)?.slice(1) ?? [];
    for (const [id, name] of parts.length > 0 ? [parts, parts.toReversed()] : []) {
      const site = this.byId.get(id);
      if (site && [...this.named(name), ...(this.byTown.get(looseName(name)) ?? [])].includes(site))
        return { site, loosely: text };
    }
    return undefined;
  }

  private lookUp(text: string, mention: Mention): Found | undefined {
    if (text === '') return undefined;
    const site = this.byId.get(text);
    if (site) return { site };
    const loose = looseName(text);
    const exact = this.byName.get(text);
    const sites =
      exact ?? this.byLooseId.get(looseLabel(text)) ?? this.byLooseName.get(loose) ?? this.byTown.get(loose);
    if (!sites) return this.withIdAndName(text);
    if (sites.length === 1) return { site: sites[0], loosely: exact ? undefined : text };
    throw new InputError(
      `${whereIs(mention)}: ${quote(text)} could be ${listed(
        sites.map(({ id }) => quote(id)),
        4,
        'or',
      )}. Write the id of the one that is meant.`,
    );
  }
}
