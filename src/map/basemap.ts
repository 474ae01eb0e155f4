import type { FilterSpecification, StyleSpecification } from 'maplibre-gl';
import type { Theme } from '../state/view';
import { PALETTES } from './palette';

export const BASEMAP_CREDIT = 'Natural Earth · GeoNames (CC BY 4.0)';

/** A layer placed before this one shows on land only, beneath the borders. */
export const WATER_LAYER = 'water';

/** The offline basemap. It has no text, and so needs no glyphs: cities are labelled along with the sites. */
export function basemapStyle(theme: Theme): StyleSpecification {
  const palette = PALETTES[theme];
  const source = 'world';
  const only = (kind: string): FilterSpecification => ['==', ['get', 'kind'], kind];
  return {
    version: 8,
    transition: { duration: 0 },
    sources: { [source]: { type: 'geojson', data: new URL('basemap/world.json', document.baseURI).href, maxzoom: 7 } },
    layers: [
      { id: 'land', type: 'background', paint: { 'background-color': palette.land } },
      { id: WATER_LAYER, type: 'fill', source, filter: only('water'), paint: { 'fill-color': palette.water } },
      { id: 'states', type: 'line', source, filter: only('state'), paint: { 'line-color': palette.state } },
      { id: 'countries', type: 'line', source, filter: only('country'), paint: { 'line-color': palette.country } },
    ],
  };
}
