import type { Map as MapLibreMap } from 'maplibre-gl';
import { createStore } from 'zustand';
import type { Position } from '../../engine/network/network';
import { basemapStyle, loadCities, type City } from '../../map/basemap';
import { cameraOf, createMap, viewOf } from '../../map/createMap';
import { redrawing } from '../../map/redrawing';
import type { Scene, SceneView } from '../../map/scene';
import { cameraOver } from '../../report/maps/framing';
import type { Theme } from '../../state/view/view';

export interface LinkedPane {
  readonly map: MapLibreMap;
  readonly draw: (scene: Scene, theme: Theme) => void;
  readonly remove: () => void;
}

const MARGIN = 44;

/** Maps of one size that share a camera: moving any of them moves them all. */
export class LinkedMaps {
  /** Undefined until the first map is added. */
  readonly view = createStore<SceneView | undefined>(() => undefined);
  /** Each with the way to draw its layers again, which depend on the camera. */
  private readonly maps = new Map<MapLibreMap, () => void>();
  /** What is kept in view as the maps change size, until the planner moves the camera. */
  private framed?: readonly Position[];
  private following = false;

  /** Throws where the browser has no WebGL 2. */
  add(container: HTMLElement, firstTheme: Theme): LinkedPane {
    const view = this.view.getState();
    const studioMap = createMap(container, firstTheme, view && cameraOf(view));
    const { map } = studioMap;
    let shown: { scene?: Scene; theme: Theme } = { theme: firstTheme };
    let cities: readonly City[] = [];
    const { redraw, stop } = redrawing(
      studioMap,
      () => ({ scene: shown.scene, view: viewOf(map, shown.theme, cities) }),
      (isDrawn) => {
        container.dataset.paneDrawn = String(isDrawn);
        container.dataset.camera = [...map.getCenter().toArray(), map.getZoom()].map((part) => part.toFixed(4)).join();
      },
    );
    this.maps.set(map, redraw);
    map.on('movestart', ({ originalEvent }) => originalEvent && (this.framed = undefined));
    map.on('move', () => this.follow(map, shown.theme));
    map.on('moveend', () => !this.following && this.maps.forEach((redrawOne) => redrawOne()));
    map.on('resize', () => this.framed && this.frame(this.framed));
    if (this.framed) this.frame(this.framed);
    void loadCities().then((loaded) => {
      cities = loaded;
      redraw();
    });
    return {
      map,
      draw: (scene, theme) => {
        if (theme !== shown.theme) map.setStyle(basemapStyle(theme));
        shown = { scene, theme };
        redraw();
      },
      remove: () => {
        stop();
        this.maps.delete(map);
        map.remove();
      },
    };
  }

  frame(positions: readonly Position[]): void {
    this.framed = positions;
    const [leader] = this.maps.keys();
    if (!leader) return;
    const { clientWidth, clientHeight } = leader.getContainer();
    const { centre, zoom } = cameraOver(positions, clientWidth, clientHeight, MARGIN);
    leader.jumpTo({ center: [centre.longitude, centre.latitude], zoom });
  }

  zoomBy(levels: number): void {
    this.framed = undefined;
    const [leader] = this.maps.keys();
    leader?.zoomTo(leader.getZoom() + levels);
  }

  private follow(leader: MapLibreMap, theme: Theme): void {
    if (this.following) return;
    this.following = true;
    for (const map of this.maps.keys())
      if (map !== leader) map.jumpTo({ center: leader.getCenter(), zoom: leader.getZoom() });
    this.following = false;
    this.view.setState(viewOf(leader, theme, []), true);
  }
}
