import { greatCircleMiles } from '../network/distance';
import type { Position } from '../network/network';

const CELLS_PER_DEGREE = 8;
export const MASK_COLUMNS = 360 * CELLS_PER_DEGREE;
export const MASK_ROWS = 180 * CELLS_PER_DEGREE;

export const maskLatitude = (row: number): number => (row + 0.5) / CELLS_PER_DEGREE - 90;
export const maskColumn = (longitude: number): number =>
  Math.floor((((longitude % 360) + 540) % 360) * CELLS_PER_DEGREE);

/** `mask` holds one bit for each cell of the globe, in rows from the south. */
export function isLand(mask: Uint8Array, { latitude, longitude }: Position): boolean {
  const cell = Math.floor((latitude + 90) * CELLS_PER_DEGREE) * MASK_COLUMNS + maskColumn(longitude);
  return (mask[cell >> 3] & (1 << (cell & 7))) !== 0;
}

/** About two cells of the mask. */
const SHORE_MILES = 15;

/** The mask is coarse, so the surroundings of a site count as land whatever it says. */
export const isNearSite = (sites: readonly Position[], position: Position): boolean =>
  sites.some((site) => greatCircleMiles(site, position) <= SHORE_MILES);
