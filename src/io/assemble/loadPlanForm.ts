// How the planner's load plan was laid out, so that it can be given back in the same way.
import type { TableForm } from '../../engine/network/loadTable';
import { sitesOf, type Hub, type Network } from '../../engine/network/network';
import { cornerOf } from '../recognise/pairTables';
import { hubOf, type LoadPlanRows, type NamedSite } from './loadPlanRows';
import type { PairRows } from './pairRows';
import type { SiteIndex } from './tableRows';

const LIST_FIELDS = { origin: 'at', destination: 'destination', next: 'next', via: 'via', locked: 'locked' } as const;

function headingsOf({ table }: PairRows): TableForm['headings'] {
  if (table.matrix) return [{ field: 'at', text: cornerOf(table).join(' ') }];
  return (Object.keys(LIST_FIELDS) as (keyof typeof LIST_FIELDS)[])
    .flatMap((name) =>
      table.columns[name] === undefined ? [] : { field: LIST_FIELDS[name], column: table.columns[name] },
    )
    .sort((first, second) => first.column - second.column)
    .map(({ field, column }) => ({ field, text: table.headers[column] || field }));
}

/** The sites that head a matrix's columns, in order. */
function endsInOrder({ pairs, ends }: LoadPlanRows): NamedSite[] {
  if (!pairs.table.matrix) return [];
  const across = pairs.isTransposed ? pairs.from : pairs.to;
  const byColumn: NamedSite[] = [];
  for (let pair = 0; pair < pairs.count; pair++) byColumn[pairs.column[pair]] = ends[across[pair]];
  return byColumn.filter(Boolean);
}

/** The form of the first table. `order` gives the site index of each of its labels, and has every site. */
export function formOf(
  plans: readonly LoadPlanRows[],
  network: Network,
  { indexOf }: SiteIndex,
): { order: number[]; form: TableForm } {
  const sites: Hub[] = sitesOf(network);
  const indexesOf = (site: NamedSite): number[] =>
    [site.terminal, hubOf(site)].flatMap((draft) => (draft && indexOf.get(draft)) ?? []);
  const written = new Map<number, string>();
  for (const { ends, stops } of plans)
    for (const site of [...ends, ...stops.flatMap(({ next, via }) => (next ? [next, ...via] : via))])
      for (const index of indexesOf(site)) if (site.label && !written.has(index)) written.set(index, site.label);
  const goesByNames = [...written].every(([site, label]) => label === sites[site].name && label !== sites[site].id);
  const order = [...new Set([...endsInOrder(plans[0]).flatMap(indexesOf), ...sites.keys()])];
  const { pairs } = plans[0];
  const form: TableForm = {
    layout: pairs.table.matrix ? 'matrix' : 'list',
    ...(pairs.isTransposed && { transposed: true }),
    headings: headingsOf(pairs),
    labels: order.map(
      (site) => written.get(site) ?? (goesByNames ? sites[site].name : (sites[site].terminal ?? sites[site].id)),
    ),
  };
  return { order, form };
}
