import { MapLibreOverlay } from '@deck.gl/maplibre';
import { Map as MapLibreMap, setWorkerUrl, type LngLatBoundsLike, type MapOptions } from 'maplibre-gl';
import { coordinatesOf, unwrapped } from '../engine/network/mercator';
import type { Position } from '../engine/network/network';
import type { Theme } from '../state/view/view';
import { basemapStyle, type City } from './basemap';
import { contextKeeper } from './keepContexts';
import { zoomFor, type SceneView } from './scene';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
import 'maplibre-gl/dist/maplibre-gl.css';

setWorkerUrl(workerUrl);

/** The least that MapLibre allows. */
const LEAST_ZOOM = -2;
const keepContexts = contextKeeper();

export interface StudioMap {
  readonly map: MapLibreMap;
  /** Give it `sceneLayers(…)` through `setProps({ layers })`. */
  readonly overlay: MapLibreOverlay;
}

/** A flat, north-up map on the offline basemap. Throws where the browser has no WebGL 2. */
export function createMap(container: HTMLElement, theme: Theme, options: Partial<MapOptions> = {}): StudioMap {
  // The world repeats, so that the antimeridian is no edge. It is kept at least as wide as the map, so no place shows twice.
  const leastZoom = (): number => Math.max(LEAST_ZOOM, zoomFor(container.clientWidth));
  const map = new MapLibreMap({
    container,
    style: basemapStyle(theme),
    attributionControl: false,
    minZoom: leastZoom(),
    dragRotate: false,
    touchPitch: false,
    maxPitch: 0,
    maxZoom: 10,
    ...options,
  });
  keepContexts(map);
  map.on('resize', () => map.setMinZoom(leastZoom()));
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  const overlay = new MapLibreOverlay({ interleaved: true, layers: [] });
  map.addControl(overlay);
  return { map, overlay };
}

/** The options for a new map that looks where another did. */
export const cameraOf = ({ centre, zoom }: SceneView): Partial<MapOptions> => ({ center: coordinatesOf(centre), zoom });

/** The box around the positions; with none, the inhabited world. */
export function boundsOf(positions: readonly Position[]): LngLatBoundsLike {
  if (positions.length === 0) return [-130, -40, 150, 65];
  const longitudes = unwrapped(positions).map(({ longitude }) => longitude);
  const latitudes = positions.map(({ latitude }) => Math.max(-85, Math.min(85, latitude)));
  return [Math.min(...longitudes), Math.min(...latitudes), Math.max(...longitudes), Math.max(...latitudes)];
}

export function viewOf(map: MapLibreMap, theme: Theme, cities: readonly City[]): SceneView {
  const { lng: longitude, lat: latitude } = map.getCenter();
  const { width, height } = map.getCanvas();
  const pixelRatio = map.getPixelRatio();
  return {
    theme,
    cities,
    pixelRatio,
    centre: { longitude, latitude },
    zoom: map.getZoom(),
    width: width / pixelRatio,
    height: height / pixelRatio,
  };
}
