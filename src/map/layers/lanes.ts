import type { Layer } from '@deck.gl/core';
import { siteAt } from '../../engine/network/network';
import { rgba, type Palette } from '../palette';
import type { Scene } from '../scene';
import { shownLanes } from '../shownLanes';
import { strokeLayers } from './strokes';

export function laneLayers(scene: Scene, palette: Palette): Layer[] {
  const { lanes, network } = scene;
  if (!lanes) return [];
  const shown = shownLanes(scene);
  // The more lanes there are, the lighter each is drawn, so that their sum stays legible.
  const plain = Math.max(0.22, Math.min(0.8, 7 / Math.sqrt(shown.length)));
  const opacity = { faded: plain / 6, plain, selected: 0.85 };
  const strokes = shown.map(({ lane, as, width, emphasis }) => ({
    from: siteAt(network, lanes.from[lane]),
    to: siteAt(network, lanes.to[lane]),
    colour: rgba(palette[as], opacity[emphasis]),
    width,
    directed: true,
  }));
  return strokeLayers('lanes', strokes);
}
