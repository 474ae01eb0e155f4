import type { Hub } from '../engine/network/network';
import { formatCount } from './numbers';

/** What can be said where no hub is over its capacity. A hub that has none is not known to fit. */
export function withinCapacityWords(hubs: readonly Pick<Hub, 'sortCapacity'>[]): string {
  const unknown = hubs.filter(({ sortCapacity }) => sortCapacity === undefined).length;
  if (unknown === hubs.length) return 'no capacities given';
  return unknown === 0 ? 'within capacities' : `no capacity given for ${formatCount(unknown, 'hub')}`;
}
