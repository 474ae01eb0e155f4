// Where a hub may stand, whether it is dropped, typed or listed as a candidate.
import { isNearSite } from '../../engine/contour/landMask';
import { isFarOutside } from '../../engine/network/distance';
import { sitesOf, type Position } from '../../engine/network/network';
import type { Study } from '../work/study';
import type { GestureContext } from './context';

export type PlaceFault = 'at sea' | 'far outside the network';

export async function placeFault(
  { isOnLand }: Pick<GestureContext, 'isOnLand'>,
  { baseline, network }: Study,
  position: Position,
): Promise<PlaceFault | undefined> {
  if (!(await isOnLand(position)) && !isNearSite([...baseline.hubs, ...sitesOf(network)], position)) return 'at sea';
  return isFarOutside([...baseline.hubs, ...network.terminals], position) ? 'far outside the network' : undefined;
}

/** A town comes with its name, which is its `label`. */
export function placeFaultWords(place: Position & { label?: string; city?: object }, fault: PlaceFault): string {
  const refusal = `is ${fault}, so no hub can stand there.`;
  if (place.city) return `${place.label} ${refusal}`;
  return `${place.latitude}, ${place.longitude} ${refusal} Is the latitude first, with west and south negative?`;
}
