import type { Layer } from '@deck.gl/core';
import { hubColours } from './hubColours';
import { contourLayers } from './layers/contour';
import { labelLayer } from './layers/labels';
import { laneLayers } from './layers/lanes';
import { hubLayer, terminalLayer } from './layers/sites';
import { spokeLayers } from './layers/spokes';
import { strokeLayers } from './layers/strokes';
import { PALETTES, rgba } from './palette';
import type { Scene, SceneView } from './scene';

/** Fresh deck.gl layers for a scene, bottom first. Make them again when the view changes: labels depend on it. */
export function sceneLayers(scene: Scene, view: SceneView): Layer[] {
  const { network, baselineHubs = [], contour, overlays = [] } = scene;
  const palette = PALETTES[view.theme];
  const colours = hubColours(network.hubs, baselineHubs, palette);
  const trails = overlays
    .flatMap((overlay) => overlay.trails ?? [])
    .flatMap(({ positions, colour, width = 3, straight }) =>
      positions
        .slice(1)
        .map((to, leg) => ({ from: positions[leg], to, colour: rgba(colour, 0.9), width, directed: !straight })),
    );
  return [
    ...contourLayers(contour, palette),
    ...spokeLayers(scene, colours),
    ...laneLayers(scene, palette),
    ...(trails.length > 0 ? strokeLayers('trails', trails) : []),

    terminalLayer(scene, colours, palette),
    hubLayer(scene, colours, palette),
    labelLayer(scene, view, palette),
  ];
}
