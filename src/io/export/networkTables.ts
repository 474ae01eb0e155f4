import { roadMilesFor } from '../../engine/network/distance';
import type { Hub, Network, Site } from '../../engine/network/network';
import { PARAMETER_NAMES } from '../../engine/network/parameters';
import { csvFiles } from './csv';
import { tableOf, type OutputCell, type OutputTable } from './table';

const SITE_COLUMNS: Record<string, (site: Site) => OutputCell> = {
  id: (site) => site.id,
  name: (site) => site.name,
  latitude: (site) => site.latitude,
  longitude: (site) => site.longitude,
  timezone: (site) => site.timezone,
};

/** The network in its clean form. Importing these tables gives the same network, with the same costs. */
export function networkTables(network: Network): OutputTable[] {
  const { terminals, hubs, shipments, parameters } = network;
  const openHubs = new Set(hubs.map((hub) => hub.id));
  return [
    tableOf('terminals', terminals, {
      ...SITE_COLUMNS,
      load_doors: (terminal) => terminal.loadDoors,
      current_hub: ({ currentHub }) => (currentHub && openHubs.has(currentHub) ? currentHub : undefined),
    }),
    tableOf('hubs', hubs, {
      ...SITE_COLUMNS,
      sort_capacity: (hub) => hub.sortCapacity,
      sort_cost: (hub) => hub.sortCost,
      fixed_cost: (hub) => hub.fixedCost,
    }),
    {
      name: 'shipments',
      header: ['origin', 'destination', 'packages'],
      forEachRow: (visit) =>
        shipments.packages.forEach((packages, shipment) =>
          visit([terminals[shipments.origin[shipment]].id, terminals[shipments.destination[shipment]].id, packages]),
        ),
    },
    ...distanceTables(network),
    tableOf('parameters', PARAMETER_NAMES, {
      name: (name) => name,
      value: (name) => (typeof parameters[name] === 'number' ? parameters[name] : String(parameters[name])),
    }),
  ];
}

/** The clean form as file name and text, such as `hubs.csv`, with ids exactly as they are. */
export function networkFiles(network: Network): Record<string, string> {
  return csvFiles(networkTables(network), { exactIds: true });
}

/** The given distances as they are in force: as its move changed them for a moved hub, and as borrowed for a new one. */
function distanceTables({ terminals, hubs, distances, parameters }: Network): OutputTable[] {
  if (!distances) return [];
  const { ids, miles } = distances;
  const rowOf = new Map(ids.map((id, row) => [id, row]));
  const measured = ([...terminals, ...hubs] as Hub[]).flatMap((site) => {
    const row = rowOf.get(site.distancesFrom ?? site.id);
    return row === undefined ? [] : [{ site, row }];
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
