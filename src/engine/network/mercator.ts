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
