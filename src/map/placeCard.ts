import type { Box } from './placeLabels';
import type { Pixel } from './scene';

interface Size {
  readonly width: number;
  readonly height: number;
}

interface CardRequest {
  readonly pixel: Pixel;
  /** The least room between the point and the card. */
  readonly gap: number;
  /** What the card describes. */
  readonly clearOf: readonly Pixel[];
  /** A hand would hide a card below the point. */
  readonly neverBelow?: boolean;
  /** The `choice` made last, which stands unless another is clearly better, so that the card does not jump about. */
  readonly last?: number;
}

const SIDES = [[0, -1], [0, 1], [1, 0], [-1, 0]]; // prettier-ignore
const FURTHER = [0, 40, 80, 130];
const EDGE = 8;
/** The map's own cards and legend stand this far in from its top and its foot. */
const [TOP, FOOT] = [110, 60];
/** Each cost is counted in hidden places. */
const COSTS = { pixelFurther: 1 / 45, overCards: 4, overPoint: 1000, changing: 1.5 };

const hides = ({ centre, width, height }: Box, [x, y]: Pixel): boolean =>
  Math.abs(x - centre[0]) < width / 2 + EDGE && Math.abs(y - centre[1]) < height / 2 + EDGE;

/** The top left corner for a card near a point, within the frame, where it hides the least of what it describes. */
export function placeCard(
  { width, height }: Size,
  frame: Size,
  { pixel, gap, clearOf, neverBelow, last }: CardRequest,
): { corner: Pixel; choice: number } {
  const within = (at: number, size: number, room: number): number =>
    Math.max(EDGE + size / 2, Math.min(room - EDGE - size / 2, at));
  const places = FURTHER.flatMap((further) =>
    SIDES.filter(([, down]) => !neverBelow || down <= 0).map(([across, down]) => {
      const x = within(pixel[0] + across * (gap + further + width / 2), width, frame.width);
      const y = within(pixel[1] + down * (gap + further + height / 2), height, frame.height);
      const box = { centre: [x, y] as const, width, height };
      const cost =
        clearOf.filter((place) => hides(box, place)).length +
        COSTS.pixelFurther * further +
        COSTS.overCards * Number(y - height / 2 < TOP || y + height / 2 > frame.height - FOOT) +
        COSTS.overPoint * Number(hides(box, pixel));
      return { corner: [Math.round(x - width / 2), Math.round(y - height / 2)] as const, cost };
    }),
  );
  const costs = places.map(({ cost }, choice) => cost - COSTS.changing * Number(choice === last));
  const choice = costs.indexOf(Math.min(...costs));
  return { corner: places[choice].corner, choice };
}
