import type { CapacityUse } from '../../engine/analysis/buildingUse';
import { terminalOfPlace } from '../../engine/analysis/places';
import { siteAt, type Network } from '../../engine/network/network';
import { tableOf, type OutputTable } from './table';

/** A row for each building, the fullest first. */
export function capacityTable(network: Network, { buildings }: CapacityUse): OutputTable {
  return tableOf('capacity', buildings, {
    building: ({ site }) => siteAt(network, site).name,
    terminal: ({ site }) => network.terminals[terminalOfPlace(network, site) ?? -1]?.id,
    hub: ({ site, sorting }) => sorting && siteAt(network, site).id,
    sort_capacity: ({ sorting }) => sorting?.available,
    sorted_mean_day: ({ sorting }) => sorting?.mean,
    sorted_peak_day: ({ sorting }) => sorting?.peak,
    load_doors: ({ doors }) => doors.available,
    doors_mean_day: ({ doors }) => doors.mean,
    doors_peak_day: ({ doors }) => doors.peak,
  });
}
