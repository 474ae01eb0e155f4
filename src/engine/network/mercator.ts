import type { Position } from './network';

/** On the Web Mercator square: from 0 to 1, eastwards and southwards. */
export type FlatPoint = readonly [x: number, y: number];
export type LongitudeLatitude = [longitude: number, latitude: number];

const RADIANS = Math.PI / 180;
const EDGE_LATITUDE = 85;

export function flatten({ latitude, longitude }: Position): FlatPoint {
  const north = Math.max(-EDGE_LATITUDE, Math.min(EDGE_LATITUDE, latitude));
  return [longitude / 360 + 0.5, 0.5 - Math.asinh(Math.tan(north * RADIANS)) / (2 * Math.PI)];
}

export function unflatten([x, y]: FlatPoint): Position {
  return { longitude: (x - 0.5) * 360, latitude: Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI)) / RADIANS };
}

export const coordinatesOf = ({ longitude, latitude }: Position): LongitudeLatitude => [longitude, latitude];

/** The same place, with a longitude from -180 to 180. */
export function wrapped({ latitude, longitude }: Position): Position {
  return {
    latitude,
    longitude: Math.abs(longitude) <= 180 ? longitude : longitude - 360 * Math.round(longitude / 360),
  };
}

/** The map repeats to the east and west. This is the copy of a place that lies nearest to `x`. */
export function flattenNear(position: Position, x: number): FlatPoint {
  const [own, y] = flatten(position);
  return [own + Math.round(x - own), y];
}

/** Cuts the globe at the widest stretch that holds no place: across the antimeridian, longitudes run on past 180. */
export function unwrapped(positions: readonly Position[]): Position[] {
  const places = positions.map(wrapped);
  const sorted = places.map(({ longitude }) => longitude).sort((first, second) => first - second);
  const gapBefore = sorted.map((value, index) => value - (index === 0 ? sorted.at(-1)! - 360 : sorted[index - 1]));
  const westernmost = sorted[gapBefore.indexOf(Math.max(...gapBefore))];
  return places.map((place) =>
    place.longitude < westernmost ? { ...place, longitude: place.longitude + 360 } : place,
  );
}
