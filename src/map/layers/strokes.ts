import type { Layer } from '@deck.gl/core';
import { PathLayer } from '@deck.gl/layers';
import type { Position } from '../../engine/network/network';
import { ARROW_AT, arrowAngle, curve, curveBetween } from '../curve';
import type { Rgba } from '../palette';
import { FLAT } from './common';
import type { KeptData } from './keptData';
import { shapeLayer } from './shapes';

export interface Stroke {
  readonly from: Position;
  readonly to: Position;
  readonly colour: Rgba;
  readonly width: number;
  /** Bent, with an arrow to show its direction. */
  readonly directed: boolean;
}

function pathOf({ from, to, directed }: Stroke): number[] {
  const path: number[] = [];
  for (const { longitude, latitude } of directed ? curveBetween(from, to) : [from, to]) path.push(longitude, latitude);
  return path;
}

/** Spokes, lanes and trails are all drawn this way. */
export function strokeLayers(id: string, strokes: readonly Stroke[], kept: KeptData): Layer[] {
  const arrows = strokes
    .filter(({ directed }) => directed)
    .map(({ from, to, colour, width }) => ({
      shape: 'arrow' as const,
      position: curve(from, to)(ARROW_AT),
      angle: arrowAngle(from, to),
      size: 5.5 + 1.8 * width,
      colour,
    }));
  return [
    new PathLayer<Stroke>({
      id,
      data: kept.of(id, strokes),
      ...FLAT,
      antialiasing: true,
      positionFormat: 'XY',
      _pathType: 'open',
      widthUnits: 'pixels',
      getPath: pathOf,
      getColor: ({ colour }) => colour,
      getWidth: ({ width }) => width,
    }),
    shapeLayer(`${id}-arrows`, arrows, kept),
  ];
}
