import type { Map as MapLibreMap } from 'maplibre-gl';
import { createStore, type StoreApi } from 'zustand';
import { sitesOf } from '../engine/network/network';
import { studio, useView, useWork } from '../state/page';
import { basemapStyle, loadCities, type City } from './basemap';
import { boundsOf, cameraOf, createMap, viewOf } from './createMap';
import { loadLabelFont } from './labelAtlas';
import { followStudio, useLiveScene, useMainView } from './liveScene';
import { followPointer } from './pointer';
import { redrawing } from './redrawing';
import type { SceneView } from './scene';

/** The main map, which follows the studio's state. */
export interface LiveMap {
  readonly map: MapLibreMap;
  /** Follows the camera as it moves. */
  readonly view: StoreApi<SceneView>;
  readonly showAll: () => void;
  readonly stop: () => void;
}

const PADDING = { top: 76, right: 64, bottom: 72, left: 40 };
const CLOSEST_FLIGHT_ZOOM = 5.5;

/** Around what is brought into view, with room for the selection's card where the map is wide enough. */
const roomFor = (map: MapLibreMap, hasCard: boolean): typeof PADDING => ({
  top: 110,
  bottom: 110,
  left: 80,
  right: hasCard && map.getContainer().clientWidth > 800 ? 420 : 80,
});

/** It looks where the map that it replaces did, and otherwise at the whole network. */
export function startLiveMap(container: HTMLElement, replaced?: LiveMap): LiveMap {
  const fitting = { padding: PADDING, maxZoom: 8 };
  const studioMap = createMap(container, useView.getState().theme, {
    ...(replaced
      ? cameraOf(replaced.view.getState())
      : { bounds: boundsOf(sitesOf(studio.results.current.network)), fitBoundsOptions: fitting }),
    doubleClickZoom: false,
  });
  const { map } = studioMap;
  let cities: readonly City[] = [];
  let wholeNetworkInView = true;
  const look = (): SceneView => viewOf(map, useView.getState().theme, cities);
  const view = createStore(look);

  const { redraw, stop: stopRedrawing } = redrawing(
    studioMap,
    () => ({ scene: useLiveScene.getState(), view: look() }),
    (isDrawn) => (container.dataset.drawn = String(isDrawn)),
  );
  const fit = (animate: boolean): void => {
    wholeNetworkInView = true;
    map.fitBounds(boundsOf(sitesOf(studio.results.current.network)), { ...fitting, animate });
  };
  const loadFont = (): void => {
    const names = sitesOf(studio.results.current.network).map(({ name }) => name);
    void loadLabelFont(names.join('')).then(redraw);
  };

  map.on('move', () => view.setState(look()));
  useMainView.setState(look(), true);
  map.on('moveend', redraw);
  map.on('movestart', ({ originalEvent }) => originalEvent && (wholeNetworkInView = false));
  map.on('zoomend', () => (wholeNetworkInView &&= isFitted()));
  map.on('resize', () => wholeNetworkInView && fit(false));
  const isFitted = (): boolean => {
    const camera = map.cameraForBounds(boundsOf(sitesOf(studio.results.current.network)), fitting);
    return Math.abs((camera?.zoom ?? 0) - map.getZoom()) < 0.01;
  };
  if (replaced) wholeNetworkInView = isFitted();

  const stops = [
    stopRedrawing,
    ...followStudio(),
    ...followPointer(map, view),
    view.subscribe((moved) => useMainView.setState(moved, true)),
    useLiveScene.subscribe(redraw),
    useView.subscribe(({ theme }, before) => theme !== before.theme && map.setStyle(basemapStyle(theme))),
    useWork.subscribe(({ opened }, before) => {
      if (opened === before.opened) return;
      fit(false);
      loadFont();
    }),
    useView.subscribe(({ cameraTarget, selection }, before) => {
      if (!cameraTarget || cameraTarget === before.cameraTarget) return;
      wholeNetworkInView = false;
      map.fitBounds(boundsOf(cameraTarget), {
        padding: roomFor(map, !!selection && selection.kind !== 'hub'),
        maxZoom: Math.max(CLOSEST_FLIGHT_ZOOM, map.getZoom()),
      });
    }),
  ];
  document.fonts.addEventListener('loadingdone', loadFont);
  loadFont();
  void loadCities().then((loaded) => {
    cities = loaded;
    redraw();
  });

  const stop = (): void => {
    for (const unsubscribe of stops) unsubscribe();
    document.fonts.removeEventListener('loadingdone', loadFont);
    useMainView.setState(undefined, true);
    map.remove();
  };
  return { map, view, showAll: () => fit(true), stop };
}
