import { flatten, unflatten, unwrapped, wrapped } from '../../engine/network/mercator';
import type { Position } from '../../engine/network/network';
import { worldPixels, zoomFor, type SceneView } from '../../map/scene';

export type Camera = Pick<SceneView, 'centre' | 'zoom'>;

const DIAGONAL_STEPS = 64;
const CLOSEST_ZOOM = 8;

function extentOf(positions: readonly Position[]): [least: number, most: number][] {
  const points = unwrapped(positions).map(flatten);
  return [0, 1].map((axis) => {
    const along = points.map((point) => point[axis]);
    return [Math.min(...along), Math.max(...along)];
  });
}

/** Whether the positions spread much further across a map than down it. */
export function isWide(positions: readonly Position[]): boolean {
  const [[left, right], [top, bottom]] = extentOf(positions);
  return right - left > 1.3 * (bottom - top);
}

/** The closest camera that shows every position, with `margin` pixels to spare on each side. */
export function cameraOver(positions: readonly Position[], width: number, height: number, margin: number): Camera {
  if (positions.length === 0) return { centre: { latitude: 20, longitude: 0 }, zoom: 1 };
  const [[left, right], [top, bottom]] = extentOf(positions);
  const room = (pixels: number): number => Math.max(1, pixels - 2 * margin);
  const size = Math.min(room(width) / (right - left), room(height) / (bottom - top));
  return {
    centre: wrapped(unflatten([(left + right) / 2, (top + bottom) / 2])),
    zoom: Math.min(CLOSEST_ZOOM, zoomFor(size)),
  };
}

/** Places from a view's north-west corner to its south-east. The corners alone would not say which way round it runs. */
export function diagonalOf({ centre, zoom, width, height }: SceneView): Position[] {
  const [x, y] = flatten(centre);
  return Array.from({ length: DIAGONAL_STEPS + 1 }, (_, step) => {
    const way = (step / DIAGONAL_STEPS - 0.5) / worldPixels(zoom);
    return unflatten([x + way * width, y + way * height]);
  });
}
