// Where a hub may stand, whether it is dropped, typed or listed as a candidate.
import type { Position } from '../../engine/network/network';
import { faultOfPlace, type PlaceFault } from '../../io/gazetteer/placeFault';
import type { Study } from '../work/study';
import type { GestureContext } from './context';

export async function placeFault(
  { isOnLand }: Pick<GestureContext, 'isOnLand'>,
  { baseline, network }: Study,
  position: Position,
): Promise<PlaceFault | undefined> {
  return faultOfPlace([...baseline.hubs, ...network.terminals], position, await isOnLand(position));
}

/** A town comes with its name, which is its `label`. */
export function placeFaultWords(place: Position & { label?: string; city?: object }, fault: PlaceFault): string {
  const refusal = `is ${fault}, so no hub can stand there.`;
  if (place.city) return `${place.label} ${refusal}`;
  return `${place.latitude}, ${place.longitude} ${refusal} Is the latitude first, with west and south negative?`;
}
