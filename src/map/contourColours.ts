import { rgba, type Palette } from './palette';

/**
 * A colour for each band between a contour's levels. The bands under "no change" share out the palette's greens and those
 * over it the purples, each from the palest outwards.
 */
export function contourColours(levels: readonly number[], { contour }: Palette): string[] {
  const saving = levels.filter((level) => level <= 0).length + Number(levels.at(-1)! < 0);
  const half = contour.length / 2;
  const greens = shades(contour.slice(0, half).reverse(), saving).reverse();
  return [...greens, ...shades(contour.slice(half), levels.length + 1 - saving)];
}

/** A lone band takes the middle of the ramp. */
function shades(ramp: readonly string[], count: number): string[] {
  return Array.from({ length: count }, (_, band) => {
    const along = (ramp.length - 1) * (count === 1 ? 0.5 : band / (count - 1));
    return mixed(ramp[Math.floor(along)], ramp[Math.ceil(along)], along % 1);
  });
}

/** The colour that lies this share of the way from one to another. */
export function mixed(from: string, to: string, share: number): string {
  const [first, second] = [rgba(from), rgba(to)];
  const channels = [0, 1, 2].map((channel) => Math.round(first[channel] + share * (second[channel] - first[channel])));
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}
