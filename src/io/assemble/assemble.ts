import { InputError } from '../../engine/inputError';
import type { Network } from '../../engine/network/network';
import { DEFAULT_PARAMETERS } from '../../engine/network/parameters';
import { figure, formatCount } from '../../wording/numbers';
import { listed } from '../../wording/text';
import { checkSiteCount } from '../limits';
import type { Table } from '../recognise/table';
import { settleBadRows } from './badRows';
import type { ImportContext } from './context';
import { Directory } from './directory';
import { distancesOf, fittedRoadFactor } from './distances';
import { hubsOf, terminalsOf } from './finishedSites';
import { freightOfTables, settleFreightUnit } from './freight';
import { currentHubsOf, renameClashingHubs, settleHubsAtTerminals } from './hubs';
import { readParameters } from './parameters';
import { readPairs } from './readPairs';
import type { Sites } from './resolveEnds';
import { distinctSites, isPlaced, readSites } from './siteRows';

function checkCounts({ terminals, hubs }: Sites): void {
  for (const [role, { sites }] of [
    ['terminal', terminals],
    ['hub', hubs],
  ] as const) {
    checkSiteCount(sites.at(-1)?.mention.table.sheet.label ?? '', role, sites.length);
  }
}

function listedSites(tables: readonly Table[], context: ImportContext): Sites {
  const drafts = tables
    .filter(({ kind }) => kind === 'terminals' || kind === 'hubs')
    .flatMap((table) => readSites(table, context));
  const [terminals, hubs] = ['terminal', 'hub'].map((role) =>
    distinctSites(drafts.filter((draft) => draft.role === role)),
  );
  checkSiteCount(hubs.at(-1)?.mention.table.sheet.label ?? '', 'hub', hubs.length);
  return {
    terminals: new Directory(terminals),
    hubs: new Directory(hubs),
    listed: tables.some(({ kind }) => kind === 'terminals'),
  };
}

function noTerminals(tables: readonly Table[]): InputError {
  const found = tables.map(({ sheet, kind, reason }) => {
    if (kind === 'nothing') return `${sheet.label} was left out (${reason})`;
    return kind === 'terminals' ? `${sheet.label} lists none` : `${sheet.label} was read as ${kind}`;
  });
  return new InputError(
    `No terminals were found: ${listed(found)}. A network needs a table of them with the columns id, latitude and longitude, or freight with the coordinates of both ends.`,
  );
}

/** Builds the network from recognised tables, or throws what stands in the way. */
export async function assemble(name: string, tables: readonly Table[], context: ImportContext): Promise<Network> {
  const sites = listedSites(tables, context);
  const given = readParameters(
    tables.filter(({ kind }) => kind === 'parameters'),
    context,
  );
  const pairs = await readPairs(tables, sites, context);
  if (sites.terminals.sites.length === 0) throw noTerminals(tables);
  if (given.freight_unit) context.units.freight_unit = given.freight_unit;
  else settleFreightUnit(pairs.shipments, context);
  const currentHubs = currentHubsOf(sites, context);
  settleHubsAtTerminals(sites);
  checkCounts(sites);
  settleBadRows(pairs.shipments, sites, new Set(currentHubs.values()), context);
  renameClashingHubs(sites, context);

  const [terminals, hubs] = [sites.terminals, sites.hubs].map((directory) => directory.sites.filter(isPlaced));
  const freight = freightOfTables(pairs.shipments, terminals, given.trailer_capacity, context);
  const distances = distancesOf(pairs.distances, [...terminals, ...hubs], sites, context);
  const units = Object.fromEntries(Object.entries(context.units).filter(([, unit]) => unit));
  const fits = distances && given.road_factor === undefined && !context.keepsRoadFactor;
  const fitted = fits ? fittedRoadFactor(distances, [...terminals, ...hubs], context) : undefined;
  const parameters = { ...DEFAULT_PARAMETERS, ...units, ...(fitted && { road_factor: fitted }), ...given };
  if (freight.shipments.packages.length === 0) context.notes.push('The network has no freight.');
  if (parameters.freight_unit !== 'packages' && given.trailer_capacity === undefined) {
    context.notes.push(
      `Freight is counted in ${parameters.freight_unit}. Check the trailer capacity, which is ${figure(parameters.trailer_capacity)} unless set, and the sort cost.`,
    );
  }
  if (hubs.length === 0)
    context.notes.push(`The network has ${formatCount(terminals.length, 'terminal')} and no hubs yet.`);
  return {
    name,
    terminals: terminalsOf(terminals, currentHubs, context),
    hubs: hubsOf(hubs, context),
    ...freight,
    distances,
    parameters,
  };
}
