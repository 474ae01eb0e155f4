// Where a hub may stand: the one rule of the studio and the command.
import { isLand, isNearSite } from '../../engine/contour/landMask';
import { isFarOutside } from '../../engine/network/distance';
import type { Position } from '../../engine/network/network';
import type { Gazetteer } from './gazetteer';

export type PlaceFault = 'at sea' | 'far outside the network';

/** The mask is coarse, and has San Francisco at sea, so a town is land too. */
export async function isLandOrTown(
  mask: Uint8Array,
  gazetteer: () => Gazetteer | Promise<Gazetteer>,
  position: Position,
): Promise<boolean> {
  return isLand(mask, position) || (await gazetteer()).isInTown(position);
}

/** `sites` are those of the network before any hub was moved or added. */
export function faultOfPlace(
  sites: readonly Position[],
  position: Position,
  isOnLand: boolean,
): PlaceFault | undefined {
  if (!isOnLand && !isNearSite(sites, position)) return 'at sea';
  return isFarOutside(sites, position) ? 'far outside the network' : undefined;
}
