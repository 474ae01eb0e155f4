// The lane terms and promises in force, listed. A pair is `from * siteCount + to` by site index; lists are in rising order.
import { buildingsOf, NO_BUILDING } from './buildings';
import { siteIds, type Network } from './network';
import type { OfPair, PairValues } from './pairValues';
import { promisesNothing, setsNothing } from './terms';

/** The lanes that have any term. A building stands once, as its terminal. */
export function lanesWithTerms(network: Network): Int32Array {
  const { table = {}, edits = [] } = network.laneTerms ?? {};
  const standsFor = new Map<number, number>();
  buildingsOf(network).terminalIn.forEach((terminal, hub) => {
    if (terminal !== NO_BUILDING) standsFor.set(network.terminals.length + hub, terminal);
  });
  const columns = [table.truckCost, table.hours, table.closed];
  return pairsIn(network, columns, edits, (edit) => !setsNothing(edit), standsFor);
}

export function closedLanesOf(network: Network): Int32Array {
  const { table = {}, edits = [] } = network.laneTerms ?? {};
  return pairsIn(network, [table.closed], edits, ({ closed }) => !!closed);
}

/** The pairs of terminals that have a promise of their own. */
export function pairsWithPromises(network: Network): Int32Array {
  const { table, dayTable, edits = [] } = network.promises ?? {};
  return pairsIn(network, [table, dayTable], edits, (edit) => !promisesNothing(edit));
}

export function endsOfPair({ terminals, hubs }: Network, pair: number): [from: number, to: number] {
  const siteCount = terminals.length + hubs.length;
  return [Math.floor(pair / siteCount), pair % siteCount];
}

/** Those of sites that the network no longer has are left out. */
function pairsIn<Edit extends OfPair>(
  network: Network,
  tables: readonly (PairValues | undefined)[],
  edits: readonly Edit[],
  counts: (edit: Edit) => boolean,
  standsFor?: ReadonlyMap<number, number>,
): Int32Array {
  if (edits.length === 0 && !tables.some(Boolean)) return new Int32Array(0);
  const siteOf = new Map(siteIds(network).map((id, site) => [id, standsFor?.get(site) ?? site]));
  const isListed = new Uint8Array(siteOf.size ** 2);
  const mark = (from: number | undefined, to: number | undefined, listed: number): void => {
    if (from !== undefined && to !== undefined && from !== to) isListed[from * siteOf.size + to] = listed;
  };
  for (const { ids, cells } of tables.filter((table) => !!table)) {
    const sites = ids.map((id) => siteOf.get(id));
    for (let at = 0; at < cells.length; at++)
      mark(sites[Math.floor(cells[at] / ids.length)], sites[cells[at] % ids.length], 1);
  }
  for (const edit of edits) mark(siteOf.get(edit.from), siteOf.get(edit.to), Number(counts(edit)));
  const pairs = new Int32Array(isListed.length);
  let count = 0;
  for (let pair = 0; pair < isListed.length; pair++) if (isListed[pair]) pairs[count++] = pair;
  return pairs.slice(0, count);
}
