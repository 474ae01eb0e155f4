import type { Pixel } from './scene';

export interface Box {
  readonly centre: Pixel;
  readonly width: number;
  readonly height: number;
}

/** A label that wants a place beside the point at `centre`. */
export interface Wanted extends Box {
  /** The radius of the symbol that it names. Without one, it stands on the point itself. */
  readonly clearance?: number;
  /** Room to keep free around it. */
  readonly margin: number;
}

const SIDES = [[1, 0], [-1, 0], [0, -1], [0, 1], [0.8, -0.9], [0.8, 0.9], [-0.8, -0.9], [-0.8, 0.9]]; // prettier-ignore

/** A label this close to another's symbol may be read as its name, which is as bad as hiding this many dots. */
const CONFUSING_PIXELS = 7;
const CONFUSING_COST = 6;

function overlap(first: Box, second: Box, margin: number): boolean {
  return (
    Math.abs(first.centre[0] - second.centre[0]) < (first.width + second.width) / 2 + margin &&
    Math.abs(first.centre[1] - second.centre[1]) < (first.height + second.height) / 2 + margin
  );
}

/**
 * Each label's offset from its point, the earlier ones having first choice. Of the sides that are within the frame
 * and clear of the obstacles and the other labels, it takes the one that hides the fewest `dots`; with none, it gets none.
 */
export function placeLabels(
  labels: readonly Wanted[],
  obstacles: readonly Box[],
  frame: { readonly width: number; readonly height: number },
  dots: readonly Box[] = [],
): (Pixel | undefined)[] {
  const placed: Box[] = [];
  return labels.map((label) => {
    const { centre, width, height, clearance, margin } = label;
    const around = { centre, width: 2 * (width + (clearance ?? 0)), height: 2 * (height + (clearance ?? 0)) };
    const near = dots.filter((dot) => overlap(around, dot, 0));
    const others = obstacles.filter((other) => other.centre[0] !== centre[0] || other.centre[1] !== centre[1]);
    let best: { box: Box; offset: Pixel; cost: number } | undefined;
    for (const [across, down] of clearance === undefined ? [[0, 0]] : SIDES) {
      const offset = [across * ((clearance ?? 0) + width / 2), down * ((clearance ?? 0) + height / 2)] as const;
      const box = { centre: [centre[0] + offset[0], centre[1] + offset[1]] as const, width, height };
      const inFrame =
        Math.abs(box.centre[0] - frame.width / 2) <= (frame.width - width) / 2 &&
        Math.abs(box.centre[1] - frame.height / 2) <= (frame.height - height) / 2;
      if (!inFrame || obstacles.some((other) => overlap(box, other, -1))) continue;
      if (placed.some((other) => overlap(box, other, margin))) continue;
      const hidden = near.filter((dot) => overlap(box, dot, -2)).length;
      const confusing = others.filter((other) => overlap(box, other, CONFUSING_PIXELS)).length;
      const cost = hidden + CONFUSING_COST * confusing + Number(across !== 0 && down !== 0);
      if (!best || cost < best.cost) best = { box, offset, cost };
    }
    if (best) placed.push(best.box);
    return best?.offset;
  });
}
