// Reads the rows of a load plan, and finds the sites that they name. Nothing here grows faster than the rows do.
import { formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { isBlank } from '../numbers';
import { looseLabel } from '../recognise/matrix';
import type { Table } from '../recognise/table';
import { isDirect, stopIn } from '../stopCells';
import { addHubIn } from './buildings';
import type { ImportContext } from './context';
import { withListedDestinations, withOtherDestinations } from './loadPlanDestinations';
import type { Mention } from './mention';
import type { CellReader, PairRows } from './pairRows';
import { sitesMeantBy, type Sites } from './resolveEnds';
import type { SiteDraft } from './siteRows';
import { readPairRows } from './tableRows';
import { isMarked } from './termCells';

/** A site as one cell names it. It has both a terminal and a hub if it is a building, or if two sites go by that label. */
export interface NamedSite {
  /** Empty for one of the destinations that a cell such as `All` stands for. */
  readonly label: string;
  readonly terminal?: SiteDraft;
  readonly hub?: SiteDraft;
}

/** What some rows say alike about where their freight goes. With no `next`, that is their destination. */
export interface Stop {
  readonly next?: NamedSite;
  readonly via: readonly NamedSite[];
  readonly locked: boolean;
}

/** The `amount` of each of the `pairs` is an index into `stops`. */
export interface LoadPlanRows {
  readonly pairs: PairRows;
  readonly ends: readonly NamedSite[];
  readonly stops: readonly Stop[];
}

interface MentionedStop {
  readonly next?: Mention;
  readonly via: readonly Mention[];
  readonly locked: boolean;
}

/** Sites are parted by arrows or the like, or else by spaces, which an id or a name may have too. */
function labelsIn(text: string, isSite: (label: string) => boolean): string[] {
  if (isSite(text)) return [text];
  return (isBlank(text) ? [] : text.split(/\s*(?:-?>|[;|/→])\s*/)).flatMap((part) => {
    const labels: string[] = [];
    for (let words = part.split(' ').filter(Boolean); words.length > 0;) {
      const first = (count: number): string => words.slice(0, count).join(' ').replace(/,$/, '');
      let count = words.length;
      while (count > 1 && !isSite(first(count))) count--;
      labels.push(...(isSite(first(count)) ? [first(count)] : first(count).split(',').filter(Boolean)));
      words = words.slice(count);
    }
    return labels;
  });
}

/** Reads each distinct stop once, and adds it to `stops`. */
function stopReader(table: Table, isSite: (label: string) => boolean, stops: MentionedStop[]): CellReader {
  const { sheet, columns } = table;
  // Under `Via`, no site means that the freight passes none.
  const isEmptyDirect = /^(via|through|thru)\b/i.test(table.headers[columns.next ?? -1] ?? '');
  const stopAt = (row: number, column: number): MentionedStop | undefined => {
    const text = sheet.text(row, column);
    const isEmpty = isBlank(text) && !isSite(text);
    if (isEmpty && !isEmptyDirect) return undefined;
    const { next, via, locked } = isSite(text) ? { next: text, via: '', locked: false } : stopIn(text);
    const mention = (id: string, at = column): Mention => ({ table, row, column: at, id, name: '' });
    return {
      next: isEmpty || (isDirect(next) && !isSite(next)) ? undefined : mention(next),
      via: labelsIn(via || sheet.text(row, columns.via), isSite).map((id) => mention(id, columns.via)),
      locked: locked || (columns.locked !== undefined && isMarked(table, row, columns.locked, 'locked')),
    };
  };
  const others = [columns.via, columns.locked].filter((column) => column !== undefined);
  const seen = new Map<string, number>();
  return {
    read(row, column = 0) {
      const key = others.reduce((text, other) => `${text}\t${sheet.cell(row, other)}`, sheet.text(row, column));
      let index = seen.get(key);
      if (index === undefined) {
        const stop = stopAt(row, column);
        seen.set(key, (index = stop ? stops.push(stop) - 1 : NaN));
      }
      return index;
    },
    notANumber: (row, column) => `${table.at(row, column)} names no next stop.`,
  };
}

function readRows(table: Table, sites: Sites, context: ImportContext): LoadPlanRows {
  const stops: MentionedStop[] = [];
  const all = [...sites.terminals.sites, ...sites.hubs.sites];
  const labels = new Set(all.flatMap(({ id, name }) => [id, name].map(looseLabel)));
  const isSite = (label: string): boolean => labels.has(looseLabel(label));
  const pairs = readPairRows(table, sites, context, stopReader(table, isSite, stops));
  const mentions = [...pairs.ends, ...stops.flatMap(({ next, via }) => (next ? [next, ...via] : via))];
  const sitesOf = (some: readonly Mention[]): NamedSite[] =>
    sitesMeantBy(some, sites, context).map((meant, at) => {
      const [terminal, hub] = ['terminal', 'hub'].map((role) => meant.find((site) => site.role === role));
      return { label: some[at].id, terminal, hub };
    });
  const named = new Map(sitesOf(mentions).map((site, at) => [mentions[at], site]));
  const siteOf = (mention: Mention): NamedSite => named.get(mention)!;
  const plan = {
    pairs,
    ends: pairs.ends.map(siteOf),
    stops: stops.map(({ next, via, locked }) => ({ next: next && siteOf(next), via: via.map(siteOf), locked })),
  };
  return withListedDestinations(plan, (label) =>
    sitesOf(labelsIn(label, isSite).map((id) => ({ table, row: 0, id, name: '' }))),
  );
}

/** The hub that a label means, as it is once terminals have been made hubs. */
export const hubOf = ({ terminal, hub }: NamedSite): SiteDraft | undefined => terminal?.housedWith ?? hub;

/** Makes a hub of each terminal that takes in freight for others, or that a load passes. */
function makeHubs({ pairs, ends, stops }: LoadPlanRows, sites: Sites, { notes }: ImportContext): void {
  const made: string[] = [];
  const makeHub = (site: NamedSite): void => {
    if (!site.terminal?.position || hubOf(site)) return;
    addHubIn(site.terminal, sites);
    made.push(quote(site.terminal.id));
  };
  for (let pair = 0; pair < pairs.count; pair++) {
    const [at, destination] = [ends[pairs.from[pair]].terminal, ends[pairs.to[pair]].terminal];
    const { next, via } = stops[pairs.amount[pair]];
    if (!destination || at === destination) continue;
    if (next && next.terminal !== destination && next.terminal !== at) makeHub(next);
    via.forEach(makeHub);
  }
  if (made.length > 0)
    notes.push(
      `${pairs.table.sheet.label}: as chosen, ${formatCount(made.length, 'terminal')} where freight is transferred became ${made.length === 1 ? 'a hub' : 'hubs'}: ${listed(made, 8)}.`,
    );
}

export function readLoadPlans(tables: readonly Table[], sites: Sites, context: ImportContext): LoadPlanRows[] {
  const written = tables.filter(({ kind }) => kind === 'load-plan').map((table) => readRows(table, sites, context));
  const plans = withOtherDestinations(written, sites.terminals.sites, context);
  for (const plan of plans) if (plan.pairs.table.setting('transfers')) makeHubs(plan, sites, context);
  return plans;
}

/** A terminal with no current hub takes the one to which the load plan sends its freight for the most destinations. */
export function addCurrentHubs(
  plans: readonly LoadPlanRows[],
  current: Map<SiteDraft, SiteDraft>,
  { notes }: ImportContext,
): void {
  const votes = new Map<SiteDraft, Map<SiteDraft, number>>();
  for (const { pairs, ends, stops } of plans) {
    for (let pair = 0; pair < pairs.count; pair++) {
      const { terminal } = ends[pairs.from[pair]];
      const { next } = stops[pairs.amount[pair]];
      const hub = next && hubOf(next);
      if (!terminal || terminal.housedWith || current.has(terminal) || !hub?.position) continue;
      const own = votes.get(terminal) ?? votes.set(terminal, new Map()).get(terminal)!;
      own.set(hub, (own.get(hub) ?? 0) + 1);
    }
  }
  for (const [terminal, own] of votes)
    current.set(terminal, [...own].sort((first, second) => second[1] - first[1])[0][0]);
  if (votes.size > 0)
    notes.push(
      `The load plan gave the current hub of ${formatCount(votes.size, 'terminal')}: the one that takes its freight for the most destinations.`,
    );
}
