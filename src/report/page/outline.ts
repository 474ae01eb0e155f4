import type { ShapeElement } from './page';

/** A shape as an SVG path, from the corner of its box. */
export function outlineOf({ shape, hollow = false, box: { width, height } }: ShapeElement): {
  path: string;
  filled: boolean;
  stroked: boolean;
} {
  const middle = height / 2;
  const half = `a${width / 2} ${middle} 0 0 0`;
  const path = {
    rectangle: `M0 0h${width}v${height}H0z`,
    ellipse: `M0 ${middle}${half} ${width} 0${half} ${-width} 0z`,
    line: `M0 ${middle}h${width}`,
    arrow: `M0 ${middle}h${width - 1}m0 0l-4 -2v4z`,
  }[shape];
  return { path, filled: !hollow, stroked: hollow || shape === 'line' || shape === 'arrow' };
}
