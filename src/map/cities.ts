export type City = readonly [name: string, longitude: number, latitude: number];

let loading: Promise<readonly City[]> | undefined;

/** The world's main cities, the largest first. The map does without them if they cannot be loaded. */
export function loadCities(): Promise<readonly City[]> {
  return (loading ??= fetch('basemap/cities.json')
    .then((response) => response.json() as Promise<City[]>)
    .catch(() => []));
}
