import type { Layer } from '@deck.gl/core';
import { siteAt } from '../../engine/network/network';
import { rgba, type Palette } from '../palette';
import { hasContour, type Scene } from '../scene';
import { shownLanes, type ShownLane } from '../shownLanes';
import type { KeptData } from './keptData';
import { strokeLayers } from './strokes';

export function laneLayers(scene: Scene, palette: Palette, kept: KeptData): Layer[] {
  const { lanes, network } = scene;
  if (!lanes) return strokeLayers('lanes', [], kept);
  const shown = shownLanes(scene);
  // The more lanes there are of a kind, the lighter each is drawn, so that their sum stays legible.
  const counts = { shuttle: 0, longhaul: 0, direct: 0, empty: 0 };
  for (const { as } of shown) counts[as]++;
  const opacityOf = ({ as, emphasis }: ShownLane): number => {
    if (emphasis === 'selected') return 0.8;
    const plain = Math.max(0.2, Math.min(0.75, 4 / Math.sqrt(counts[as])));
    return plain * (emphasis === 'faded' ? 0.18 : hasContour(scene) ? 0.7 : 1);
  };
  const strokes = shown.map((drawn) => ({
    from: siteAt(network, lanes.from[drawn.lane]),
    to: siteAt(network, lanes.to[drawn.lane]),
    colour: rgba(palette[drawn.as], opacityOf(drawn)),
    width: drawn.width,
    directed: true,
  }));
  return strokeLayers('lanes', strokes, kept);
}
