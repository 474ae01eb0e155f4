import type { StyleSpecification } from 'maplibre-gl';
import type { Theme } from '../state/view/view';
import { PALETTES } from './palette';
import { once } from '../engine/memoise';

export const BASEMAP_CREDIT = 'Natural Earth · GeoNames (CC BY 4.0)';

/** Tiles of this zoom hold all the detail there is. */
export const DEEPEST_TILES = 3;

/** A layer placed before this one shows on land only, beneath the borders. */
export const WATER_LAYER = 'water';

/** The offline basemap. It has no text, and so needs no glyphs: cities are labelled along with the sites. */
export function basemapStyle(theme: Theme): StyleSpecification {
  const palette = PALETTES[theme];
  const source = 'world';
  const tiles = [`${new URL('basemap/', document.baseURI).href}{z}-{x}-{y}.pbf`];
  const from = (id: string): { id: string; source: string; 'source-layer': string } => ({
    id,
    source,
    'source-layer': id,
  });
  return {
    version: 8,
    transition: { duration: 0 },
    sources: { [source]: { type: 'vector', tiles, maxzoom: DEEPEST_TILES } },
    layers: [
      { id: 'land', type: 'background', paint: { 'background-color': palette.land } },
      { ...from(WATER_LAYER), type: 'fill', paint: { 'fill-color': palette.water } },
      { ...from('states'), type: 'line', paint: { 'line-color': palette.state } },
      { ...from('countries'), type: 'line', paint: { 'line-color': palette.country } },
    ],
  };
}

export type City = readonly [name: string, longitude: number, latitude: number];

/** The world's main cities, the largest first. The map does without them if they cannot be loaded. */
export const loadCities = once((): Promise<readonly City[]> =>
  fetch('basemap/cities.json')
    .then((response) => response.json() as Promise<City[]>)
    .catch(() => []),
);
