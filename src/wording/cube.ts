import type { Network } from '../engine/network/network';
import { usedParameters } from '../engine/network/usedParameters';
import type { Format } from './numbers';

/** A whole sentence, where cube has a daily plan load less in a trailer than its given capacity. */
export function capacityByDensity(network: Network, format: Format): string | undefined {
  const [given, used] = [network.parameters, usedParameters(network)].map(({ trailer_capacity }) => trailer_capacity);
  if (used === given) return undefined;
  return `At the freight’s mean density a trailer’s cube is full at ${format.freight(used)}, so a daily plan uses that capacity in place of ${format.freight(given)}.`;
}
