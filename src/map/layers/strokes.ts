import type { Layer } from '@deck.gl/core';
import { PathLayer } from '@deck.gl/layers';
import { coordinatesOf } from '../../engine/network/mercator';
import type { Position } from '../../engine/network/network';
import { ARROW_AT, arrowAngle, curveBetween, pointOnCurve } from '../curve';
import type { Rgba } from '../palette';
import { FLAT } from './common';
import { shapeLayer } from './shapes';

export interface Stroke {
  readonly from: Position;
  readonly to: Position;
  readonly colour: Rgba;
  readonly width: number;
  /** Bent, with an arrow to show its direction. */
  readonly directed: boolean;
}

/** Spokes, lanes and trails are all drawn this way. */
export function strokeLayers(id: string, strokes: readonly Stroke[]): Layer[] {
  const arrows = strokes
    .filter(({ directed }) => directed)
    .map(({ from, to, colour, width }) => ({
      shape: 'arrow' as const,
      position: pointOnCurve(from, to, ARROW_AT),
      angle: arrowAngle(from, to),
      size: 5.5 + 1.8 * width,
      colour,
    }));
  return [
    new PathLayer<Stroke>({
      id,
      data: strokes,
      ...FLAT,
      antialiasing: true,
      positionFormat: 'XY',
      _pathType: 'open',
      widthUnits: 'pixels',
      getPath: ({ from, to, directed }) => (directed ? curveBetween(from, to) : [from, to]).flatMap(coordinatesOf),
      getColor: ({ colour }) => colour,
      getWidth: ({ width }) => width,
    }),
    shapeLayer(`${id}-arrows`, arrows),
  ];
}
