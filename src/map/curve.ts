import { flatten, unflatten } from '../engine/network/mercator';
import type { Position } from '../engine/network/network';

const BEND = 0.11;
const SEGMENTS = 12;
export const ARROW_AT = 7 / SEGMENTS;

/** The curve from one place to another, from 0 to 1. It bends to the right, so that the two directions lie apart. */
export function curve(from: Position, to: Position): (along: number) => Position {
  const [[startX, startY], [endX, endY]] = [flatten(from), flatten(to)];
  const [east, south] = [endX - startX, endY - startY];
  return (along) => {
    const aside = 2 * BEND * along * (1 - along);
    return unflatten([startX + east * along - south * aside, startY + south * along + east * aside]);
  };
}

const JOINTS = Array.from({ length: SEGMENTS + 1 }, (_, joint) => joint / SEGMENTS);

export function curveBetween(from: Position, to: Position): Position[] {
  return JOINTS.map(curve(from, to));
}

/** Degrees anticlockwise from east, as the curve runs at its arrow. */
export function arrowAngle(from: Position, to: Position): number {
  const [[startX, startY], [endX, endY]] = [flatten(from), flatten(to)];
  const turn = Math.atan(2 * BEND * (2 * ARROW_AT - 1));
  return ((Math.atan2(startY - endY, endX - startX) + turn) * 180) / Math.PI;
}
