import type { Table } from '../recognise/table';
import { checkIsFreight, kindByAmounts, withoutRivals } from './chooseTables';
import type { ImportContext } from './context';
import { gatherByTown, gatherByZip, offerTowns } from './gather';
import { NewTerminals } from './newTerminals';
import type { PairRows } from './pairRows';
import { longestZipOf } from './placeCandidates';
import { joinPlacedEnds, resolveFreightEnds, resolveLaneEnds, type ResolvedPairs, type Sites } from './resolveEnds';
import { dateByTableNames } from './rowDays';
import { settleSharedDays } from './sharedDays';
import { Locator } from './siteIdentity';
import { readPairRows } from './tableRows';
import { joinSpellings } from './townSpellings';
import { freightBySite, keepWithinLimit, placeAll } from './unplacedSites';

/** Reads the tables of freight and of distances, places the sites that they name, and settles which table is which. */
export async function readPairs(
  tables: readonly Table[],
  sites: Sites,
  context: ImportContext,
): Promise<Record<'shipments' | 'distances', ResolvedPairs[]>> {
  const all = (['shipments', 'pairs', 'distances'] as const)
    .flatMap((kind) => tables.filter((table) => table.kind === kind))
    .map((table) => readPairRows(table, sites, context));
  const unnamed = new Set(tables.filter(({ kind }) => kind === 'pairs'));
  // Distances make terminals only where nothing else does.
  const hasFreight = all.some(({ table }) => table.kind === 'shipments');
  const makers = all.filter(
    ({ table }, at) =>
      table.kind === 'shipments' || (!hasFreight && (table.kind === 'pairs' || (at === 0 && !sites.listed))),
  );
  joinPlacedEnds(makers, sites, context);
  for (const pairs of makers) if (pairs.table.setting('gather') === 'zip3') gatherByZip(pairs, context);
  const mentions = [...makers.flatMap(({ ends }) => ends), ...sites.terminals.sites.map(({ mention }) => mention)];
  // Ids that are taken for ZIP codes have five digits.
  const locator = new Locator(context.gazetteer, longestZipOf(mentions) || 5);
  for (const pairs of makers) if (pairs.table.setting('gather') === 'town') await gatherByTown(pairs, locator, context);
  if (!sites.listed) await joinSpellings(makers, locator, context);
  const fresh = new NewTerminals(sites.terminals, makers, locator, context);
  const asFreight = new Map<PairRows, ResolvedPairs>();
  for (const pairs of makers) {
    const told = pairs.table.kind === 'shipments' ? context : { ...context, notes: [] };
    asFreight.set(pairs, await resolveFreightEnds(pairs, sites, fresh, locator, told));
  }
  fresh.tell(sites.listed);
  if (!sites.listed) offerTowns(fresh.made, context);
  const freight = freightBySite([...asFreight.values()]);
  keepWithinLimit(sites, freight, fresh.made, context);
  await placeAll(sites, freight, context);

  const resolved: ResolvedPairs[] = [];
  for (const pairs of all) {
    const { table } = pairs;
    if (table.kind === 'pairs') {
      table.kind = kindByAmounts(resolveLaneEnds(pairs, sites, { ...context, notes: [] }));
      asFreight.delete(pairs);
    }
    resolved.push(
      table.kind === 'distances'
        ? resolveLaneEnds(pairs, sites, context)
        : (asFreight.get(pairs) ?? (await resolveFreightEnds(pairs, sites, fresh, locator, context))),
    );
  }
  dateByTableNames(
    all.filter(({ table }) => table.kind === 'shipments'),
    context,
  );
  const [shipments, distances] = ['shipments', 'distances'].map((kind) =>
    withoutRivals(
      resolved.filter(({ pairs }) => pairs.table.kind === kind),
      unnamed,
      [...sites.terminals.sites, ...sites.hubs.sites],
    ),
  );
  checkIsFreight(shipments, unnamed, context);
  settleSharedDays(shipments, sites.terminals.sites, context);
  for (const { kind, sheet } of unnamed) {
    if (kind !== 'nothing')
      context.notes.push(
        `${sheet.label} does not say what it holds. It was read as ${kind}, since its amounts ${kind === 'distances' ? 'grow' : 'do not grow'} with the distance between the sites.`,
      );
  }
  return { shipments, distances };
}
