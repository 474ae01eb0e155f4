// A row of a load plan may stand for several destinations: a list of them in one cell, or all that have no row of their own.
import { formatCount } from '../../wording/numbers';
import { checkRows } from '../limits';
import { isAnyDestination } from '../stopCells';
import type { ImportContext } from './context';
import type { LoadPlanRows, NamedSite } from './loadPlanRows';
import { PairRows } from './pairRows';
import type { SiteDraft } from './siteRows';

const isUnknown = ({ terminal, hub }: NamedSite): boolean => !terminal && !hub;
const isWildcard = (end: NamedSite): boolean => isUnknown(end) && isAnyDestination(end.label);

/** Puts a row for each of the ends that `destinationsOf` gives in place of a pair. */
function spread(plan: LoadPlanRows, destinationsOf: (pair: number) => readonly number[]): PairRows {
  const { pairs } = plan;
  let count = 0;
  for (let pair = 0; pair < pairs.count; pair++) count += destinationsOf(pair).length;
  checkRows(`${pairs.table.sheet.label}, with a row for each destination,`, count);
  const all = new PairRows(pairs.table, count);
  all.isTransposed = pairs.isTransposed;
  for (let pair = 0; pair < pairs.count; pair++)
    for (const to of destinationsOf(pair))
      all.add(pairs.from[pair], to, pairs.amount[pair], pairs.row[pair], pairs.column[pair]);
  return all;
}

/** `sitesIn` gives the sites that a cell such as `BOS, CHI` names. */
export function withListedDestinations(plan: LoadPlanRows, sitesIn: (label: string) => NamedSite[]): LoadPlanRows {
  const ends = [...plan.ends];
  const parts = plan.ends.map((end, at) => {
    const sites = isUnknown(end) ? sitesIn(end.label) : [];
    return sites.length > 1 && sites.filter(isUnknown).length < sites.length / 2
      ? sites.map((site) => ends.push(site) - 1)
      : [at];
  });
  if (ends.length === plan.ends.length) return plan;
  return { ...plan, ends, pairs: spread(plan, (pair) => parts[plan.pairs.to[pair]]) };
}

/** A destination such as `All`, `*` or `Other` is every terminal for which no table has a row at that site. */
export function withOtherDestinations(
  plans: readonly LoadPlanRows[],
  terminals: readonly SiteDraft[],
  { notes }: ImportContext,
): LoadPlanRows[] {
  if (!plans.some(({ ends }) => ends.some(isWildcard))) return [...plans];
  const named = new Map<SiteDraft | undefined, Set<SiteDraft | undefined>>();
  for (const { pairs, ends } of plans) {
    for (let pair = 0; pair < pairs.count; pair++) {
      const { terminal, hub } = ends[pairs.from[pair]];
      const at = terminal ?? hub;
      (named.get(at) ?? named.set(at, new Set([at])).get(at)!).add(ends[pairs.to[pair]].terminal);
    }
  }
  const placed = terminals.filter(({ position }) => position);
  return plans.map((plan) => {
    const { pairs, ends } = plan;
    const wild = ends.map(isWildcard);
    const count = pairs.to.subarray(0, pairs.count).filter((end) => wild[end]).length;
    if (count === 0) return plan;
    notes.push(
      `${pairs.table.sheet.label}: in ${formatCount(count, 'row')}, the destination was read as every terminal that has no row of its own at that site.`,
    );
    const destinationsOf = (pair: number): number[] => {
      const at = ends[pairs.from[pair]];
      if (!wild[pairs.to[pair]] || isUnknown(at)) return [pairs.to[pair]];
      const own = named.get(at.terminal ?? at.hub)!;
      return placed.flatMap((terminal, index) => (own.has(terminal) ? [] : ends.length + index));
    };
    const unwritten = placed.map((terminal) => ({ label: '', terminal, hub: terminal.housedWith }));
    return { ...plan, ends: [...ends, ...unwritten], pairs: spread(plan, destinationsOf) };
  });
}
