import { InstantPricing } from '../estimates/instantPricing';
import { hasRealDays } from '../network/days';
import { withShipments, type Model } from '../network/model';
import { sitesOf, type Network, type Shipments } from '../network/network';
import { editedDay } from '../network/scaledDays';
import type { LoadPlan } from '../plan/loadPlan';
import { applyScenario } from '../scenario/applyScenario';
import { editedShipments } from '../scenario/editedShipments';
import { NO_EDITS } from '../scenario/scenario';
import { placeIn, terminalOfPlace } from './places';
import { doorsBySite } from './planWarnings';

/** Freight without dates has no peak day, so one with this much more of every shipment stands in for it. */
export const ASSUMED_PEAK = 0.2;

export interface Need {
  readonly mean: number;
  readonly peak: number;
  /** Where the files give it. */
  readonly available?: number;
}

/** A terminal, a hub, or the two in one building. */
export interface BuildingUse {
  readonly site: number;
  /** Only where there is a hub. */
  readonly sorting?: Need;
  readonly doors: Need;
}

export interface CapacityUse {
  /** The fullest on the peak day first. */
  readonly buildings: readonly BuildingUse[];
  /** None where the peak is assumed. */
  readonly peakDate?: string;
}

/** The two days' freight. There is no `mean` where that is the planning day. */
function meanAndPeak(network: Network): { mean?: Shipments; peak: Shipments; peakDate?: string } {
  const { sampledDays } = network.history ? applyScenario(network, NO_EDITS) : network;
  if (!sampledDays || !hasRealDays(network))
    return { peak: editedShipments(network, { ...NO_EDITS, freightScale: 1 + ASSUMED_PEAK }, network.terminals) };
  const { meanDay, peakDay, scaling } = sampledDays;
  return {
    mean: meanDay && editedDay(meanDay, scaling),
    peak: editedDay(peakDay.shipments, scaling),
    peakDate: peakDay.date,
  };
}

/** The share of what is available that a day takes; none where that is not known. */
export function shareUsed(need: Need | undefined, day: 'mean' | 'peak'): number | undefined {
  if (need?.available === undefined) return undefined;
  return need[day] === 0 ? 0 : need[day] / need.available;
}

/**
 * Sorting and doors in every building. `planned` serves for the mean day if it is of that day. Any other day follows the
 * model's table where the plan is a standing one, and otherwise gets an instant plan.
 */
export function capacityUse(model: Model, planned: LoadPlan): CapacityUse {
  const { network, terminalCount } = model;
  const days = meanAndPeak(network);
  const [mean, peak] = [days.mean, days.peak].map((shipments) => {
    const { sorted, loads } = shipments
      ? new InstantPricing(withShipments(model, shipments), planned.assignment).start.plan().loadPlan()
      : planned;
    return { sorted, doors: doorsBySite(network, loads) };
  });
  const buildings = [...sitesOf(network).keys()]
    .filter((site) => placeIn(network, site) === site)
    .map((site): BuildingUse => {
      const [hub, terminal] = [site - terminalCount, terminalOfPlace(network, site)];
      const available = terminal === undefined ? undefined : network.terminals[terminal].loadDoors;
      return {
        site,
        sorting:
          hub < 0
            ? undefined
            : { mean: mean.sorted[hub], peak: peak.sorted[hub], available: network.hubs[hub].sortCapacity },
        doors: { mean: mean.doors[terminal ?? site], peak: peak.doors[terminal ?? site], available },
      };
    });
  const fullness = ({ sorting, doors }: BuildingUse): number =>
    Math.max(shareUsed(sorting, 'peak') ?? 0, shareUsed(doors, 'peak') ?? 0);
  buildings.sort((one, other) => fullness(other) - fullness(one) || other.doors.peak - one.doors.peak);
  return { buildings, peakDate: days.peakDate };
}
