import type { Network, Shipments } from '../network/network';
import type { LoadPlan } from '../plan/loadPlan';
import { forEachRoute } from '../plan/routes';

/** By load: how many trailers its cube would fill, in fractions. Undefined unless both freight and trailers have a cube. */
export function trailersByCube(network: Network, plan: LoadPlan): Float64Array | undefined {
  const { shipments, parameters } = network;
  const [{ cube }, { trailer_cube }] = [shipments, parameters];
  if (!cube || trailer_cube === 'none') return undefined;
  const filled = new Float64Array(plan.loads.count);
  forEachRoute(network, plan, (origin, destination, packages, chain) => {
    const shipment = shipmentBetween(shipments, origin, destination);
    for (const load of chain) filled[load] += (cube[shipment] * packages) / shipments.packages[shipment] / trailer_cube;
  });
  return filled;
}

/** The pair must have freight. */
function shipmentBetween({ origin, destination }: Shipments, from: number, to: number): number {
  let [low, high] = [0, origin.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((origin[middle] - from || destination[middle] - to) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
