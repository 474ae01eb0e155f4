import { InputError } from '../../engine/inputError';
import { operatingDaysOf } from '../../engine/network/history';
import type { Network } from '../../engine/network/network';
import { DEFAULT_PARAMETERS } from '../../engine/network/parameters';
import { figure, formatCount } from '../../wording/numbers';
import { listed } from '../../wording/text';
import { checkSiteCount } from '../limits';
import { preferWeight } from '../recognise/amountColumns';
import type { Table } from '../recognise/table';
import { actualsOf } from './actuals';
import { settleBadRows } from './badRows';
import { finishBuildings, namesItself, settleBuildings } from './buildings';
import type { ImportContext } from './context';
import { daysCoveredBy, roughCapacity } from './daysCovered';
import { settleCurrency } from './currencies';
import { Directory } from './directory';
import { distancesOf, fittedRoadFactor } from './distances';
import { hubsOf, terminalsOf } from './finishedSites';
import { freightOfTables, offerWeights, settleFreightUnit } from './freight';
import { settleTrailerCube } from './freightMeasures';
import { currentHubsOf, keepToBuildings, renameClashingHubs } from './hubs';
import { loadTableOf } from './loadPlan';
import { addCurrentHubs, readLoadPlans } from './loadPlanRows';
import { readParameters } from './parameters';
import { readPairs } from './readPairs';
import type { Sites } from './resolveEnds';
import { distinctSites, isPlaced, readSites, type SiteDraft } from './siteRows';
import { termsOf } from './terms';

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
    .flatMap((table) => readSites(table, context))
    .flatMap((draft) => (namesItself(draft) ? [draft, draft.asTerminal!] : draft));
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

/** A hub's row becomes a terminal only once freight names it, and then takes its place among the others. */
function inOrderOfRows(terminals: readonly SiteDraft[], tables: readonly Table[]): SiteDraft[] {
  const isListed = ({ mention }: SiteDraft): boolean => mention.table.kind === 'terminals';
  const inTables = terminals
    .filter(isListed)
    .sort(
      ({ mention: first }, { mention: second }) =>
        tables.indexOf(first.table) - tables.indexOf(second.table) || first.row - second.row,
    );
  return [...inTables, ...terminals.filter((terminal) => !isListed(terminal))];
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
  settleCurrency(tables, context);
  const sites = listedSites(tables, context);
  const given = readParameters(
    tables.filter(({ kind }) => kind === 'parameters'),
    context,
  );
  const freightUnit = context.freightUnit ?? given.freight_unit;
  if (freightUnit) for (const table of tables) preferWeight(table, freightUnit, typeof given.trailer_cube === 'number');
  const pairs = await readPairs(tables, sites, context);
  if (sites.terminals.sites.length === 0) throw noTerminals(tables);
  if (given.freight_unit) context.units.freight_unit = given.freight_unit;
  else settleFreightUnit(pairs.shipments, context);
  if (!freightUnit) offerWeights(pairs.shipments, context);
  settleBuildings(sites, context);
  const currentHubs = currentHubsOf(sites, context);
  settleBadRows(pairs.shipments, sites, new Set(currentHubs.values()), context);
  const plans = readLoadPlans(tables, sites, context);
  checkCounts(sites);
  finishBuildings(sites, context);
  addCurrentHubs(plans, currentHubs, context);
  keepToBuildings(currentHubs, sites, context);
  renameClashingHubs(sites, context);

  const [terminals, hubs] = [inOrderOfRows(sites.terminals.sites, tables), sites.hubs.sites].map((drafts) =>
    drafts.filter(isPlaced),
  );
  const freight = freightOfTables(pairs.shipments, terminals, given.trailer_capacity, context);
  const distances = distancesOf(pairs.distances, [...terminals, ...hubs], sites, context);
  const units = Object.fromEntries(Object.entries(context.units).filter(([, unit]) => unit));
  const fits = distances && given.road_factor === undefined && !context.keepsRoadFactor;
  const fitted = fits ? fittedRoadFactor(distances, [...terminals, ...hubs], context) : undefined;
  const operatingDays = freight.history && given.operating_days === undefined && operatingDaysOf(freight.history);
  const parameters = {
    ...DEFAULT_PARAMETERS,
    ...units,
    ...(fitted && { road_factor: fitted }),
    ...(operatingDays && { operating_days: operatingDays }),
    ...given,
    ...settleTrailerCube(freight.shipments, given.trailer_cube, context),
  };
  if (operatingDays)
    context.notes.push(`operating_days was set to ${operatingDays}: the days with freight, in a year like these.`);
  if (freight.shipments.packages.length === 0) context.notes.push('The network has no freight.');
  if (parameters.freight_unit !== 'packages' && given.trailer_capacity === undefined) {
    context.notes.push(
      `Freight is counted in ${parameters.freight_unit}. Check the trailer capacity, which is ${figure(parameters.trailer_capacity)} unless set, and the sort cost.`,
    );
  }
  if (hubs.length === 0)
    context.notes.push(`The network has ${formatCount(terminals.length, 'terminal')} and no hubs yet.`);
  const bare = {
    name,
    terminals: terminalsOf(terminals, currentHubs, context),
    hubs: hubsOf(hubs, context),
    ...freight,
    distances,
    parameters,
  };
  const index = {
    ...sites,
    indexOf: new Map<SiteDraft, number>([...terminals, ...hubs].map((draft, site) => [draft, site])),
  };
  const network = { ...bare, ...termsOf(tables, bare, index, context) };
  const table = loadTableOf(plans, network, index, context);
  const size = {
    days:
      freight.history?.days.length ?? Math.max(1, ...pairs.shipments.map((one) => daysCoveredBy(one.pairs.table) ?? 1)),
    truckCapacity: roughCapacity(given.trailer_capacity, context) * parameters.trailers_per_truck,
  };
  const actuals = actualsOf(tables, network, index, size, context);
  const opensStanding = table && given.planning === undefined;
  if (opensStanding) context.notes.push('planning was set to standing, so that every day follows the load plan.');
  return {
    ...network,
    ...(table && { loadPlan: { table } }),
    ...(actuals && { actuals }),
    ...(opensStanding && { parameters: { ...parameters, planning: 'standing' } }),
  };
}
