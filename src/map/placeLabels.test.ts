import { expect, it } from 'vitest';
import { placeLabels } from './placeLabels';

const frame = { width: 400, height: 300 };
const labelAt = (x: number, y: number) => ({
  centre: [x, y] as const,
  width: 60,
  height: 14,
  clearance: 10,
  margin: 0,
});

it('puts a label to the right, or to the left of an obstacle or the frame’s edge', () => {
  const obstacle = { centre: [140, 200] as const, width: 16, height: 16 };
  expect(placeLabels([labelAt(100, 100), labelAt(100, 200), labelAt(390, 100)], [obstacle], frame)).toEqual([
    [40, 0],
    [-40, 0],
    [-40, 0],
  ]);
});

it('gives each of many labels at one spot a side of its own, and leaves out those that have none', () => {
  const offsets = placeLabels(Array(6).fill(labelAt(200, 150)), [], frame);
  expect(offsets).toEqual([[40, 0], [-40, 0], [0, -17], [0, 17], undefined, undefined]);
});

it('takes the side that hides the fewest terminals', () => {
  const dots = [240, 250, 160].map((x) => ({ centre: [x, 150] as const, width: 6, height: 6 }));
  expect(placeLabels([labelAt(200, 150)], [], frame, dots)).toEqual([[0, -17]]);
});
