// Where a hub may stand, whether it is dropped, typed or listed as a candidate.
import { isNearSite } from '../../engine/contour/landMask';
import { greatCircleMiles } from '../../engine/network/distance';
import { sitesOf, type Position } from '../../engine/network/network';
import type { Study } from '../work/study';
import type { GestureContext } from './context';

export type PlaceFault = 'at sea' | 'far outside the network';

/** However small the network, a hub may stand this far from it. */
const LEAST_REACH_MILES = 500;

/** Whether the position is farther from every site than the network is wide, as it is after a forgotten minus. */
function isFarOutside(sites: readonly Position[], position: Position): boolean {
  const milesFrom = (from: Position): number[] => sites.map((site) => greatCircleMiles(from, site));
  const nearest = Math.min(...milesFrom(position));
  if (nearest <= LEAST_REACH_MILES) return false;
  const fromFirst = milesFrom(sites[0]);
  const outermost = sites[fromFirst.indexOf(Math.max(...fromFirst))];
  return nearest > Math.max(...milesFrom(outermost));
}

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
