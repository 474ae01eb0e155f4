import type { Layer } from '@deck.gl/core';
import { hubColours } from './hubColours';
import { contourLayers } from './layers/contour';
import { KeptData } from './layers/keptData';
import { labelLayers } from './layers/labels';
import { hubLayer, terminalLayer } from './layers/sites';
import { closedLaneLayers, laneLayers, spokeLayers, strokeLayers } from './layers/strokes';
import { PALETTES, rgba } from './palette';
import type { Scene, SceneView } from './scene';

/**
 * A scene's deck.gl layers, bottom first. Make them again when the view changes: labels depend on it. A map that is
 * redrawn passes its own `kept` each time.
 */
export function sceneLayers(scene: Scene, view: SceneView, kept: KeptData = new KeptData()): Layer[] {
  const { network, baselineHubs = [], contour, overlays = [] } = scene;
  const palette = PALETTES[view.theme];
  const colours = hubColours(network.hubs, baselineHubs, palette);
  const trails = overlays
    .flatMap((overlay) => overlay.trails ?? [])
    .flatMap(({ positions, colour, width = 3, straight, opacity = 0.9 }) =>
      positions
        .slice(1)
        .map((to, leg) => ({ from: positions[leg], to, colour: rgba(colour, opacity), width, directed: !straight })),
    );
  return [
    ...contourLayers(contour, palette, overlays.find(({ areas }) => areas)?.areas),
    ...spokeLayers(scene, colours, kept),
    ...laneLayers(scene, palette, kept),
    ...closedLaneLayers(scene, palette, kept),
    ...(trails.length > 0 ? strokeLayers('trails', trails, kept) : []),
    terminalLayer(scene, colours, palette, kept),
    hubLayer(scene, colours, palette, kept),
    ...labelLayers(scene, view, palette, kept),
  ];
}
