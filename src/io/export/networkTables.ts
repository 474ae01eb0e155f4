import type { Assignment } from '../../engine/network/assignment';
import { buildingsOf, NO_BUILDING } from '../../engine/network/buildings';
import { roadMilesFor } from '../../engine/network/distance';
import { MEAN_OF_ALL_DAYS, type History } from '../../engine/network/history';
import {
  hasHubFigures,
  SHIPMENT_MEASURES,
  siteIds,
  type Hub,
  type HubFigures,
  type Network,
  type Site,
  type Terminal,
} from '../../engine/network/network';
import { PARAMETER_NAMES, type ParameterName } from '../../engine/network/parameters';
import { editedHistory } from '../../engine/network/scaledDays';
import { csvFiles } from './csv';
import { givenLoadTable, placeIds } from './loadPlanTable';
import { tableOf, type OutputCell, type OutputTable } from './table';
import { termTables } from './termTables';

const SITE_COLUMNS: Record<string, (site: Site) => OutputCell> = {
  id: (site) => site.id,
  name: (site) => site.name,
  latitude: (site) => site.latitude,
  longitude: (site) => site.longitude,
  timezone: (site) => site.timezone,
};

const TERMS_COLUMNS: Record<string, (terms: HubFigures) => OutputCell> = {
  sort_capacity: (terms) => terms.sortCapacity,
  sort_cost: (terms) => terms.sortCost,
  fixed_cost: (terms) => terms.fixedCost,
};

const CLOCK_COLUMNS: Record<string, (terminal: Terminal) => OutputCell> = {
  cut_time: (terminal) => terminal.cutTime,
  due_time: (terminal) => terminal.dueTime,
};

/** Where a network's figures come from. */
export interface Provenance {
  /** The freight is made up. */
  readonly synthetic?: boolean;
  /** The parameters that only stand in for the planner's own. */
  readonly placeholders?: readonly ParameterName[];
}

/** A scenario's network with every day of its baseline's history, under the same edits. */
export const withHistory = (network: Network, history: History | undefined): Network =>
  history ? { ...network, history: editedHistory(history, network) } : network;

/**
 * The network in its clean form. Importing these tables gives the same network, with the same costs. `asCurrent` is
 * written in place of the current hubs.
 */
export function networkTables(network: Network, provenance: Provenance = {}, asCurrent?: Assignment): OutputTable[] {
  const { terminals, hubs } = network;
  const { terminalIn } = buildingsOf(network);
  const ownSortHours = (sites: readonly HubFigures[]): Record<string, (site: HubFigures) => OutputCell> =>
    sites.some(({ sortHours }) => sortHours !== undefined) ? { sort_hours: (site) => site.sortHours } : {};
  const openHubs = new Set(hubs.map((hub) => hub.id));
  return [
    tableOf('terminals', terminals, {
      ...SITE_COLUMNS,
      load_doors: (terminal) => terminal.loadDoors,
      current_hub: ({ currentHub = '' }, terminal) =>
        asCurrent ? hubs[asCurrent.outbound[terminal]].id : openHubs.has(currentHub) ? currentHub : undefined,
      ...(terminals.some(hasHubFigures) && TERMS_COLUMNS),
      ...ownSortHours(terminals),
      ...(terminals.some(({ cutTime, dueTime }) => cutTime ?? dueTime) && CLOCK_COLUMNS),
    }),
    tableOf('hubs', hubs, {
      ...SITE_COLUMNS,
      ...TERMS_COLUMNS,
      ...ownSortHours(hubs),
      ...(terminalIn.some((terminal) => terminal !== NO_BUILDING) && {
        terminal: (_: Hub, hub: number) => terminals[terminalIn[hub]]?.id,
      }),
    }),
    shipmentsTable(network),
    ...distanceTables(network),
    ...termTables(network),
    ...(network.loadPlan ? [givenLoadTable(network, asCurrent)] : []),
    ...actualsTables(network),
    parametersTable(network, provenance),
  ];
}

function parametersTable(network: Network, { synthetic, placeholders = [] }: Provenance): OutputTable {
  const rows = [
    ...PARAMETER_NAMES.map((name) => [name, network.parameters[name]] as const),
    ...dayChoiceRows(network),
    ...(synthetic ? [['synthetic', true] as const] : []),
  ];
  const noteOn = ([name]: (typeof rows)[number]): OutputCell =>
    placeholders.some((placeholder) => placeholder === name) ? 'placeholder' : undefined;
  return tableOf('parameters', rows, {
    name: ([name]) => name,
    value: ([, value]) => (typeof value === 'number' ? value : String(value)),
    ...(placeholders.length > 0 && { note: noteOn }),
  });
}

function shipmentsTable({ terminals, shipments, history }: Network): OutputTable {
  const days = history?.days ?? [{ shipments, date: undefined }];
  const measures = SHIPMENT_MEASURES.filter((measure) => days.some((day) => day.shipments[measure]));
  const forEachRow: OutputTable['forEachRow'] = (visit) => {
    for (const day of days) {
      const { origin, destination, packages } = day.shipments;
      packages.forEach((amount, at) => {
        const row: OutputCell[] = [terminals[origin[at]].id, terminals[destination[at]].id, amount];
        if (day.date) row.push(day.date);
        for (const measure of measures) row.push(day.shipments[measure]?.[at]);
        visit(row);
      });
    }
  };
  const header = ['origin', 'destination', 'packages', ...(history ? ['date'] : []), ...measures];
  return { name: 'shipments', header, forEachRow };
}

/** Without the lanes of sites that the network no longer has. */
function actualsTables(network: Network): OutputTable[] {
  if (!network.actuals) return [];
  const { ids, from, to, trucks, cost } = network.actuals;
  const places = placeIds(network);
  const placeOf = new Map(siteIds(network).map((id, site) => [id, places[site]]));
  const lanes = [...trucks.keys()].filter((lane) => placeOf.has(ids[from[lane]]) && placeOf.has(ids[to[lane]]));
  return [
    tableOf('actuals', lanes, {
      from: (lane) => placeOf.get(ids[from[lane]]),
      to: (lane) => placeOf.get(ids[to[lane]]),
      trucks: (lane) => trucks[lane],
      cost: (lane) => (Number.isNaN(cost[lane]) ? undefined : cost[lane]),
    }),
  ];
}

/** The choice of days, where it is not the default. */
function dayChoiceRows({ history }: Network): (readonly [name: string, value: string])[] {
  const { planningDay, leftOut } = history ?? MEAN_OF_ALL_DAYS;
  return [
    ...(planningDay === MEAN_OF_ALL_DAYS.planningDay ? [] : [['planning_day', planningDay] as const]),
    ...(leftOut.length > 0 ? [['days_left_out', leftOut.join(' ')] as const] : []),
  ];
}

/** The clean form as file name and text, such as `hubs.csv`, with ids exactly as they are. */
export function networkFiles(network: Network): Record<string, string> {
  return csvFiles(networkTables(network), { exactIds: true });
}

/** The given distances as they are in force: as its move changed them for a moved hub, and as borrowed for a new one. A building's are its terminal's. */
function distanceTables({ terminals, hubs, distances, parameters }: Network): OutputTable[] {
  if (!distances) return [];
  const { ids, miles } = distances;
  const rowOf = new Map(ids.map((id, row) => [id, row]));
  const measured = ([...terminals, ...hubs] as Hub[]).flatMap((site) => {
    const row = rowOf.get(site.distancesFrom ?? site.id);
    return row === undefined || site.terminal !== undefined ? [] : [{ site, row }];
  });
  const roadMiles = roadMilesFor(distances, parameters.road_factor);
  const forEachRow: OutputTable['forEachRow'] = (visit) => {
    for (const from of measured) {
      for (const to of measured) {
        if (from.row === to.row || Number.isNaN(miles[from.row * ids.length + to.row])) continue;
        visit([from.site.id, to.site.id, roadMiles(from.site, to.site)]);
      }
    }
  };
  return [{ name: 'distances', header: ['from', 'to', 'miles'], forEachRow }];
}
