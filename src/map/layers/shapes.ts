import type { Layer } from '@deck.gl/core';
import { IconLayer } from '@deck.gl/layers';
import { coordinatesOf } from '../../engine/network/mercator';
import type { Position } from '../../engine/network/network';
import type { Rgba } from '../palette';
import { FLAT, shapeAtlas, type Shape } from './common';
import type { KeptData } from './keptData';

export interface PlacedShape {
  readonly shape: Shape;
  readonly position: Position;
  readonly size: number;
  readonly colour: Rgba;
  readonly angle?: number;
}

export function shapeLayer(id: string, shapes: readonly PlacedShape[], kept: KeptData): Layer {
  return new IconLayer<PlacedShape>({
    id,
    data: kept.of(id, shapes),
    ...FLAT,
    ...shapeAtlas(),
    getIcon: ({ shape }) => shape,
    getPosition: ({ position }) => coordinatesOf(position),
    getSize: ({ size }) => size,
    getColor: ({ colour }) => colour,
    getAngle: ({ angle }) => angle ?? 0,
  });
}
