// The rows of any table of pairs, and the sites that those of a table of lanes run between.
import { formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { choice, Question } from '../corrections';
import type { Table } from '../recognise/table';
import { isAnyDestination } from '../stopCells';
import type { ImportContext } from './context';
import { readList } from './listRows';
import { readMatrix } from './matrixRows';
import { labelOf, whereIs } from './mention';
import type { CellReader, PairRows } from './pairRows';
import { sitesMeantBy, suggestSite, type Sites } from './resolveEnds';
import type { SiteDraft } from './siteRows';

/** `cells` reads what is no amount. A list with no column of amounts has a pair for each of its rows. */
export function readPairRows(
  table: Table,
  { terminals, hubs }: Sites,
  context: ImportContext,
  cells?: CellReader,
): PairRows {
  // In a load plan, `All` is no total.
  const isSite = (label: string): boolean =>
    (table.kind === 'load-plan' && isAnyDestination(label)) ||
    [terminals, hubs].some((sites) => sites.withId(label) ?? sites.named(label)[0]);
  return table.matrix
    ? readMatrix(table, table.matrix, isSite, context, cells)
    : readList(table, isSite, context, cells);
}

/** The network's sites, and where each of them stands among those. */
export interface SiteIndex extends Sites {
  readonly indexOf: ReadonlyMap<SiteDraft, number>;
}

/** The site indexes that each end stands for. A list made for the purpose may name no unknown site: a slip there would go unseen. */
export function sitesOfEnds({ table, ends }: PairRows, sites: SiteIndex, context: ImportContext): number[][] {
  const { sheet, kind } = table;
  const sitesOfEnd = sitesMeantBy(ends, sites, context);
  const meant = sitesOfEnd.map((drafts) => drafts.filter(({ role }) => kind !== 'promises' || role === 'terminal'));
  const unknown = ends.filter((_, at) => meant[at].length === 0);
  if (unknown.length > 0 && kind !== 'distances') {
    const [first] = unknown.toSorted((one, other) => one.row - other.row);
    const label = labelOf(first);
    const labels = [...new Set(unknown.map(labelOf))];
    const hint = kind === 'promises' ? sites.terminals.suggest(label) : suggestSite(sites, label);
    const isHub = sitesOfEnd[ends.indexOf(first)].length > 0;
    const fault = isHub
      ? `${quote(label)} is a hub, and a promise runs from terminal to terminal.`
      : `unknown site ${quote(label)}.${hint}`;
    const others = labels.filter((other) => other !== label).map(quote);
    const isStrict = (!table.matrix && table.hint.kind !== 'other') || unknown.length === ends.length;
    if (isStrict && !table.setting('unknown'))
      throw new Question(
        `${whereIs(first)}: ${fault} Correct it, or delete it.${others.length > 0 ? ` The same holds for ${listed(others)}.` : ''}`,
        [choice('Leave out what names an unknown site', sheet, 'unknown', 'leave-out')],
      );
    context.notes.push(
      `${sheet.label}: what it gives for ${formatCount(labels.length, kind === 'promises' ? 'unknown terminal' : 'unknown site')} was left out: ${listed(labels.map(quote))}.${hint}`,
    );
  }
  return meant.map((drafts) => drafts.flatMap((draft) => sites.indexOf.get(draft) ?? []));
}
