import type { GivenDistances, Position } from './network';
import { arcsine, cosine, sine } from './trigonometry';

export const KILOMETRES_PER_MILE = 1.609344;
const EARTH_RADIUS_MILES = 3958.8;
const RADIANS = Math.PI / 180;

export function greatCircleMiles(from: Position, to: Position): number {
  const north = sine(((from.latitude - to.latitude) * RADIANS) / 2);
  const east = sine(((from.longitude - to.longitude) * RADIANS) / 2);
  const haversine = north * north + cosine(from.latitude * RADIANS) * cosine(to.latitude * RADIANS) * east * east;
  return 2 * EARTH_RADIUS_MILES * arcsine(Math.sqrt(Math.min(1, haversine)));
}

/**
 * For asking of point after point which places lie within so many great-circle miles, with no trigonometry for each
 * place. It may let in a place that is a hair too far, but leaves out none that is within.
 */
export function withinMilesOf(
  places: readonly Position[],
  miles: number,
): (point: Position) => (place: number) => boolean {
  const onUnitSphere = ({ latitude, longitude }: Position): number[] => {
    const [north, east] = [latitude * RADIANS, longitude * RADIANS];
    return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
  };
  const axes = Float64Array.from(places.flatMap(onUnitSphere));
  const leastCosine = Math.cos(Math.min(Math.PI, miles / EARTH_RADIUS_MILES)) - 1e-12;
  return (point) => {
    const [x, y, z] = onUnitSphere(point);
    return (place) => x * axes[3 * place] + y * axes[3 * place + 1] + z * axes[3 * place + 2] >= leastCosine;
  };
}

export interface Endpoint extends Position {
  readonly id: string;
  readonly measuredAt?: Position;
  readonly distancesFrom?: string;
  readonly terminal?: string;
}

export type RoadMiles = (from: Endpoint, to: Endpoint) => number;

export const isOneBuilding = (from: Endpoint, to: Endpoint): boolean =>
  from.terminal === to.id || to.terminal === from.id;

/** A hub in a building, as the terminal whose distances and lane terms it shares. */
export const asItsTerminal = (site: Endpoint): Endpoint =>
  site.terminal === undefined ? site : { id: site.terminal, latitude: site.latitude, longitude: site.longitude };

/** NaN where none is given. A distance serves both directions unless the reverse is given too. */
export function givenMilesFor(distances: GivenDistances | undefined): RoadMiles {
  if (!distances) return () => NaN;
  const { ids, miles } = distances;
  const rowOf = new Map(ids.map((id, row) => [id, row]));
  return (from, to) => {
    const row = rowOf.get(from.distancesFrom ?? from.id);
    const column = rowOf.get(to.distancesFrom ?? to.id);
    if (row === undefined || column === undefined || row === column) return NaN;
    const forward = miles[row * ids.length + column];
    return Number.isNaN(forward) ? miles[column * ids.length + row] : forward;
  };
}

/**
 * A given distance wins over the estimate. A hub in a building has its terminal's.
 *
 * A hub that has moved keeps the detour that its given distance had over the estimate, so that a move never makes
 * the cost jump. The detour shrinks in step with the distance as the two sites close in.
 */
export function roadMilesFor(distances: GivenDistances | undefined, roadFactor: number): RoadMiles {
  const estimate = (from: Position, to: Position): number => roadFactor * greatCircleMiles(from, to);
  if (!distances) return (from, to) => (isOneBuilding(from, to) ? 0 : estimate(from, to));
  const givenMiles = givenMilesFor(distances);
  return (start, end) => {
    const from = asItsTerminal(start);
    const to = asItsTerminal(end);
    if (from.id === to.id) return 0;
    const given = givenMiles(from, to);
    if (Number.isNaN(given)) return estimate(from, to);
    if (!from.measuredAt && !to.measuredAt) return given;
    const now = estimate(from, to);
    const before = estimate(from.measuredAt ?? from, to.measuredAt ?? to);
    return now >= before ? given + (now - before) : (given * now) / before;
  };
}

/** Anywhere within this of a site may be meant, however small the network is. */
const NEAR_MILES = 500;

/** Farther from every site than any two sites are from each other, as after a forgotten minus. */
export function isFarOutside(sites: readonly Position[], position: Position): boolean {
  const miles = Math.min(...sites.map((site) => greatCircleMiles(site, position)));
  return miles > NEAR_MILES && sites.every((site) => sites.every((other) => greatCircleMiles(site, other) < miles));
}

/** Forgives rounding, so that a time or a distance that meets its limit on paper meets it here. */
export const TOLERANCE = 1e-9;
