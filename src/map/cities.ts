import { once } from '../engine/memoise';

export type City = readonly [name: string, longitude: number, latitude: number];

/** The world's main cities, the largest first. The map does without them if they cannot be loaded. */
export const loadCities = once((): Promise<readonly City[]> =>
  fetch('basemap/cities.json')
    .then((response) => response.json() as Promise<City[]>)
    .catch(() => []),
);
