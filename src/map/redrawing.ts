import type { StudioMap } from './createMap';
import { KeptData } from './layers/keptData';
import type { Scene, SceneView } from './scene';
import { sceneLayers } from './sceneLayers';

export interface Redrawing {
  /** Has the map show the latest scene, however often it is called between two frames. */
  readonly redraw: () => void;
  readonly stop: () => void;
}

/**
 * Keeps a map's layers in step with a scene. `onDrawn` hears whether the map shows all that it has been given.
 *
 * The layers are made in a task ahead of the frame. Made within it, they would miss deck.gl's own turn there, and the
 * map would be painted twice, the first time as it was.
 */
export function redrawing(
  { map, overlay }: StudioMap,
  latest: () => { readonly scene?: Scene; readonly view: SceneView },
  onDrawn: (isDrawn: boolean) => void,
): Redrawing {
  const kept = new KeptData();
  let isStale = false;
  let isBusy = false;
  let isStopped = false;

  const draw = (): void => {
    if (isStopped) return;
    isStale = false;
    requestAnimationFrame(() => {
      isBusy = false;
      if (isStale) redraw();
    });
    const { scene, view } = latest();
    if (scene) overlay.setProps({ layers: sceneLayers(scene, view, kept) });
    map.triggerRepaint();
  };
  const redraw = (): void => {
    if (isStopped) return;
    onDrawn(false);
    isStale = true;
    if (!isBusy) setTimeout(draw);
    isBusy = true;
  };
  map.on('idle', () => onDrawn(!isStale && !isStopped));
  // The map can take no more layers, and is replaced once the browser gives the context back.
  map.on('webglcontextlost', () => {
    isStopped = true;
    onDrawn(false);
  });
  return { redraw, stop: () => void (isStopped = true) };
}
