import type { Table } from '../recognise/table';
import { kindByAmounts, withoutRivals } from './chooseTables';
import type { ImportContext } from './context';
import { readList } from './listRows';
import { readMatrix } from './matrixRows';
import { NewTerminals, resolveDistanceEnds, resolveFreightEnds, type ResolvedPairs, type Sites } from './resolveEnds';
import { freightBySite, placeAll } from './unplacedSites';

/** Reads the tables of freight and of distances, places the sites that they name, and settles which table is which. */
export async function readPairs(
  tables: readonly Table[],
  sites: Sites,
  context: ImportContext,
): Promise<Record<'shipments' | 'distances', ResolvedPairs[]>> {
  const isSite = (label: string): boolean =>
    [sites.terminals, sites.hubs].some((directory) => directory.withId(label) ?? directory.named(label)[0]);
  const all = (['shipments', 'pairs', 'distances'] as const)
    .flatMap((kind) => tables.filter((table) => table.kind === kind))
    .map((table) =>
      table.matrix ? readMatrix(table, table.matrix, isSite, context) : readList(table, isSite, context),
    );
  const unnamed = new Set(tables.filter(({ kind }) => kind === 'pairs'));
  const fresh = new NewTerminals(sites.terminals);
  // Distances make terminals only where nothing else does.
  const hasFreight = all.some(({ table }) => table.kind === 'shipments');
  const makers = all.filter(
    ({ table }, at) =>
      table.kind === 'shipments' || (!hasFreight && (table.kind === 'pairs' || (at === 0 && !sites.listed))),
  );
  const asFreight = new Map(
    makers.map((pairs) => [
      pairs,
      resolveFreightEnds(pairs, sites, fresh, pairs.table.kind === 'shipments' ? context : { ...context, notes: [] }),
    ]),
  );
  fresh.tell(sites.listed, context);
  await placeAll(sites, freightBySite([...asFreight.values()]), context);

  const resolved = all.map((pairs) => {
    const { table } = pairs;
    if (table.kind === 'pairs') {
      table.kind = kindByAmounts(resolveDistanceEnds(pairs, sites, { ...context, notes: [] }));
      asFreight.delete(pairs);
    }
    return table.kind === 'distances'
      ? resolveDistanceEnds(pairs, sites, context)
      : (asFreight.get(pairs) ?? resolveFreightEnds(pairs, sites, fresh, context));
  });
  const [shipments, distances] = ['shipments', 'distances'].map((kind) =>
    withoutRivals(
      resolved.filter(({ pairs }) => pairs.table.kind === kind),
      unnamed,
      [...sites.terminals.sites, ...sites.hubs.sites],
    ),
  );
  for (const { kind, sheet } of unnamed) {
    if (kind !== 'nothing')
      context.notes.push(
        `${sheet.label} does not say what it holds. It was read as ${kind}, since its amounts ${kind === 'distances' ? 'grow' : 'do not grow'} with the distance between the sites.`,
      );
  }
  return { shipments, distances };
}
