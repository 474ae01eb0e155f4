import type { Network } from '../network/network';
import type { LoadPlan } from './loadPlan';

export interface HubVolume {
  readonly hub: number;
  readonly sorted: number;
  readonly capacity?: number;
  /** Sorted over capacity, where the hub has one above nothing. */
  readonly use?: number;
}

/** The hub that sorts the most comes first. */
export function hubVolumes({ hubs }: Network, { sorted }: Pick<LoadPlan, 'sorted'>): HubVolume[] {
  return hubs
    .map(({ sortCapacity: capacity }, hub) => ({
      hub,
      sorted: sorted[hub],
      capacity,
      use: capacity ? sorted[hub] / capacity : undefined,
    }))
    .sort((first, second) => second.sorted - first.sorted);
}

export function isOverCapacity({ sorted, capacity = Infinity }: HubVolume): boolean {
  return sorted > capacity;
}

/** The hubs that the load plan has sort more than their stated capacity, whether or not capacities are kept. */
export function hubsOverCapacity(network: Network, loadPlan: Pick<LoadPlan, 'sorted'>): HubVolume[] {
  return hubVolumes(network, loadPlan).filter(isOverCapacity);
}
