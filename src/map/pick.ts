import { isBuilding } from '../engine/analysis/places';
import { siteAt, type Position } from '../engine/network/network';
import { shownClosedLanes, type ClosedLane } from './closedLanes';
import { curveBetween } from './curve';
import { terminalRadii } from './layers/sites';
import { projector, worldPixels, type Pixel, type Scene, type SceneView } from './scene';
import { shownLanes } from './shownLanes';

export type Picked = { readonly site: number } | { readonly lane: number } | { readonly closed: ClosedLane };

const SLACK = 4;

function distanceToSegment([x, y]: Pixel, [startX, startY]: Pixel, [endX, endY]: Pixel): number {
  const [across, down] = [endX - startX, endY - startY];
  const along = ((x - startX) * across + (y - startY) * down) / (across * across + down * down || 1);
  const within = Math.max(0, Math.min(1, along));
  return Math.hypot(x - startX - within * across, y - startY - within * down);
}

/**
 * The terminal under a pixel, or else the lane; hubs have handles of their own. It is worked out from the scene,
 * since asking the graphics card would stall the page.
 */
export function pickAt(scene: Scene, view: SceneView, pixel: Pixel): Picked | undefined {
  const { network, lanes } = scene;
  const project = projector(view, pixel[0]);
  const radii = terminalRadii(network);
  let nearest: { picked?: Picked; distance: number } = { distance: Infinity };
  network.terminals.map(project).forEach(([x, y], site) => {
    const distance = Math.hypot(x - pixel[0], y - pixel[1]);
    if (distance <= radii[site] + SLACK && distance < nearest.distance && !isBuilding(network, site))
      nearest = { picked: { site }, distance };
  });
  if (nearest.picked) return nearest.picked;
  const consider = (picked: Picked, from: Position, to: Position, width: number): void => {
    const [start, end] = [project(from), project(to)];
    // Such a lane runs round the far side of the globe.
    if (Math.abs(end[0] - start[0]) > worldPixels(view.zoom) / 2) return;
    if (distanceToSegment(pixel, start, end) > 0.1 * Math.hypot(end[0] - start[0], end[1] - start[1]) + SLACK) return;
    const curve = curveBetween(from, to).map(project);
    const distance = Math.min(...curve.slice(1).map((point, leg) => distanceToSegment(pixel, curve[leg], point)));
    if (distance <= width / 2 + SLACK && distance <= nearest.distance) nearest = { picked, distance };
  };
  for (const closed of shownClosedLanes(scene).lanes) consider({ closed }, closed.from, closed.to, SLACK);
  // A closed lane is drawn on top, and is wanted in order to reopen it.
  if (nearest.picked || !lanes) return nearest.picked;
  for (const { lane, width } of shownLanes(scene))
    consider({ lane }, siteAt(network, lanes.from[lane]), siteAt(network, lanes.to[lane]), width);
  return nearest.picked;
}
