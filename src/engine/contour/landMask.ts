import { greatCircleMiles } from '../network/distance';
import type { Position } from '../network/network';

const CELLS_PER_DEGREE = 8;
export const MASK_COLUMNS = 360 * CELLS_PER_DEGREE;
export const MASK_ROWS = 180 * CELLS_PER_DEGREE;

export const maskLatitude = (row: number): number => (row + 0.5) / CELLS_PER_DEGREE - 90;
export const maskColumn = (longitude: number): number =>
  Math.floor((((longitude % 360) + 540) % 360) * CELLS_PER_DEGREE);

const LAND_BYTES = (MASK_ROWS * MASK_COLUMNS) / 8;

const cellAt = ({ latitude, longitude }: Position): number =>
  Math.floor((latitude + 90) * CELLS_PER_DEGREE) * MASK_COLUMNS + maskColumn(longitude);

/** `mask` begins with one bit for each cell of the globe, in rows from the south. */
export function isLand(mask: Uint8Array, position: Position): boolean {
  const cell = cellAt(position);
  return (mask[cell >> 3] & (1 << (cell & 7))) !== 0;
}

/** A country's number, or 0 at sea. The mask ends with runs of cells, each four little-endian bytes: its country, then its first cell. */
function countryAt(runs: DataView, position: Position): number {
  const cell = cellAt(position);
  let [low, high] = [0, runs.byteLength / 4];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (runs.getUint32(4 * middle, true) >>> 8 <= cell) low = middle;
    else high = middle;
  }
  return runs.getUint8(4 * low);
}

/** The mask may put a site that is this close to a border on either side of it. */
const BORDER_DEGREES = 0.2;

/**
 * Tells whether a place lies in another country than a network that keeps to one. There is no such test for a network in
 * several, whose best place for a hub may lie in a country between them.
 */
export function abroadFrom(
  mask: Uint8Array,
  sites: readonly Position[],
): ((position: Position) => boolean) | undefined {
  if (mask.length <= LAND_BYTES) return undefined;
  const runs = new DataView(mask.buffer, mask.byteOffset + LAND_BYTES, mask.length - LAND_BYTES);
  const steps = [-BORDER_DEGREES, 0, BORDER_DEGREES];
  const countriesNear = ({ latitude, longitude }: Position): number[] =>
    steps
      .flatMap((north) =>
        steps.map((east) => countryAt(runs, { latitude: latitude + north, longitude: longitude + east })),
      )
      .filter((country) => country > 0);
  const near = sites.map(countriesNear).filter(({ length }) => length > 0);
  const homes = [...new Set(near.at(0))].filter((country) => near.every((countries) => countries.includes(country)));
  return homes.length === 1 ? (position) => ![0, homes[0]].includes(countryAt(runs, position)) : undefined;
}

/** About two cells of the mask. */
const SHORE_MILES = 15;

/** The mask is coarse, so the surroundings of a site count as land whatever it says. */
export const isNearSite = (sites: readonly Position[], position: Position): boolean =>
  sites.some((site) => greatCircleMiles(site, position) <= SHORE_MILES);
