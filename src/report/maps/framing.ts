import { flatten, unflatten } from '../../engine/network/mercator';
import type { Position } from '../../engine/network/network';
import type { SceneView } from '../../map/scene';

export type Camera = Pick<SceneView, 'centre' | 'zoom'>;

const WORLD_PIXELS = 512;
const CLOSEST_ZOOM = 8;

/** The closest camera that shows every position, with `margin` pixels to spare on each side. */
export function cameraOver(positions: readonly Position[], width: number, height: number, margin: number): Camera {
  if (positions.length === 0) return { centre: { latitude: 20, longitude: 0 }, zoom: 1 };
  const points = positions.map(flatten);
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
    const along = points.map((point) => point[axis]);
    return [Math.min(...along), Math.max(...along)];
  });
  const room = (pixels: number): number => Math.max(1, pixels - 2 * margin);
  const worldPixels = Math.min(room(width) / (right - left), room(height) / (bottom - top));
  return {
    centre: unflatten([(left + right) / 2, (top + bottom) / 2]),
    zoom: Math.min(CLOSEST_ZOOM, Math.log2(worldPixels / WORLD_PIXELS)),
  };
}

/** The north-west and south-east corners of a view. */
export function cornersOf({ centre, zoom, width, height }: SceneView): [Position, Position] {
  const [x, y] = flatten(centre);
  const worldPixels = WORLD_PIXELS * 2 ** zoom;
  const corner = (way: number): Position =>
    unflatten([x + (way * width) / 2 / worldPixels, y + (way * height) / 2 / worldPixels]);
  return [corner(-1), corner(1)];
}
