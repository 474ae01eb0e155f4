import type { Layer } from '@deck.gl/core';
import { IconLayer } from '@deck.gl/layers';
import { once } from '../../engine/memoise';
import { coordinatesOf } from '../../engine/network/mercator';
import type { Position } from '../../engine/network/network';
import type { Rgba } from '../palette';
import type { KeptData } from './keptData';

/** The layers are flat and drawn in order, so depth would only let one erase another. */
export const FLAT = { parameters: { depthCompare: 'always', depthWriteEnabled: false } } as const;

const CELL = 64;

const SHAPES = {
  square: 'M17 6h30a11 11 0 0 1 11 11v30a11 11 0 0 1-11 11H17A11 11 0 0 1 6 47V17A11 11 0 0 1 17 6Z',
  frame: 'M6 6h52v52H6ZM15 15v34h34V15Z',
  arrow: 'M58 32 8 55l11-23L8 9Z',
  cross: 'M16 6 32 22 48 6 58 16 42 32 58 48 48 58 32 42 16 58 6 48 22 32 6 16Z',
  star: 'm32 4 8 18 20 2-15 14 4 20-17-10-17 10 4-20L4 24l20-2Z',
};

export type Shape = keyof typeof SHAPES;

export interface IconBox {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly mask?: boolean;
}

export interface Atlas {
  /** deck.gl takes a canvas here, though its types speak only of addresses and textures. */
  readonly iconAtlas: string;
  readonly iconMapping: Record<string, IconBox>;
}

export function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  return context;
}

export function atlasOf({ canvas }: CanvasRenderingContext2D, iconMapping: Atlas['iconMapping']): Atlas {
  return { iconAtlas: canvas as unknown as string, iconMapping };
}

/** The shapes, for an IconLayer to colour. */
const shapeAtlas = once((): Atlas => {
  const context = blankCanvas(CELL * Object.keys(SHAPES).length, CELL);
  const boxes = Object.entries(SHAPES).map(([name, outline], index) => {
    context.setTransform(1, 0, 0, 1, index * CELL, 0);
    context.fill(new Path2D(outline));
    return [name, { x: index * CELL, y: 0, width: CELL, height: CELL, mask: true }];
  });
  return atlasOf(context, Object.fromEntries(boxes));
});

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
