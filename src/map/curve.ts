import { flatten, flattenNear, unflatten, wrapped, type FlatPoint } from '../engine/network/mercator';
import type { Position } from '../engine/network/network';

const BEND = 0.11;
const SEGMENTS = 12;
export const ARROW_AT = 7 / SEGMENTS;

/** A line's ends on the map, the short way round the globe. */
function endsOf(from: Position, to: Position): [FlatPoint, FlatPoint] {
  const start = flatten(from);
  return [start, flattenNear(to, start[0])];
}

/** The curve from one place to another, from 0 to 1. It bends to the right, so that the two directions lie apart. */
export function curve(from: Position, to: Position): (along: number) => Position {
  const [[startX, startY], [endX, endY]] = endsOf(from, to);
  const [east, south] = [endX - startX, endY - startY];
  return (along) => {
    const aside = 2 * BEND * along * (1 - along);
    return wrapped(unflatten([startX + east * along - south * aside, startY + south * along + east * aside]));
  };
}

const JOINTS = Array.from({ length: SEGMENTS + 1 }, (_, joint) => joint / SEGMENTS);

export function curveBetween(from: Position, to: Position): Position[] {
  return JOINTS.map(curve(from, to));
}

/** Degrees anticlockwise from east, as the curve runs at its arrow. */
export function arrowAngle(from: Position, to: Position): number {
  const [[startX, startY], [endX, endY]] = endsOf(from, to);
  const turn = Math.atan(2 * BEND * (2 * ARROW_AT - 1));
  return ((Math.atan2(startY - endY, endX - startX) + turn) * 180) / Math.PI;
}

/** A curve strays from its ends by a small share of its length, and so never by this many degrees. */
const FARTHEST_STRAY = 20;

/** A quick test that spares most lines the cutting. */
export const mayCrossAntimeridian = ({ longitude: from }: Position, { longitude: to }: Position): boolean =>
  Math.abs(from - to) > 180 || Math.max(Math.abs(from), Math.abs(to)) > 180 - FARTHEST_STRAY;

/** A line in pieces, each on one side of the antimeridian. */
export function cutAtAntimeridian(line: readonly Position[]): Position[][] {
  const pieces = [[line[0]]];
  for (let point = 1; point < line.length; point++) {
    const [from, to] = [line[point - 1], line[point]];
    if (Math.abs(to.longitude - from.longitude) > 180) {
      const [[startX, startY], [endX, endY]] = endsOf(from, to);
      const edge = from.longitude > 0 ? 1 : 0;
      const crossing = unflatten([edge, startY + ((endY - startY) * (edge - startX)) / (endX - startX || 1)]);
      pieces.at(-1)!.push(crossing);
      pieces.push([{ ...crossing, longitude: -crossing.longitude }]);
    }
    pieces.at(-1)!.push(to);
  }
  return pieces;
}
