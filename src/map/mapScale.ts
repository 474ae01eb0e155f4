import { formatNumber, type Format } from '../wording/numbers';
import type { SceneView } from './scene';

const EQUATOR_MILES = 24_874;

/** The longest round distance that fits in `mostPixels` at the middle of the view. */
export function mapScale(
  { centre, zoom }: SceneView,
  format: Format,
  mostPixels = 100,
): { pixels: number; label: string } {
  const milesPerPixel = (EQUATOR_MILES * Math.cos((centre.latitude * Math.PI) / 180)) / (512 * 2 ** zoom);
  const most = format.inDistanceUnit(milesPerPixel * mostPixels);
  const power = 10 ** Math.floor(Math.log10(most));
  const length = ([5, 2].find((digit) => digit * power <= most) ?? 1) * power;
  return {
    pixels: (mostPixels * length) / most,
    label: `${formatNumber(length, length < 1 ? 1 : 0)} ${format.distanceUnit}`,
  };
}
