import { expect, test } from 'vitest';
import { placeCard } from './placeCard';
import type { Pixel } from './scene';

const CARD = { width: 200, height: 60 };
const FRAME = { width: 900, height: 600 };
const asked = { pixel: [450, 300] as Pixel, gap: 30 };
const above: Pixel[] = [[420, 240], [450, 250], [480, 230]]; // prettier-ignore

test('a card stands above its point, unless what it describes is there', () => {
  expect(placeCard(CARD, FRAME, { ...asked, clearOf: [] }).corner).toEqual([350, 210]);
  expect(placeCard(CARD, FRAME, { ...asked, clearOf: above }).corner).toEqual([350, 330]);
  expect(placeCard(CARD, FRAME, { ...asked, clearOf: above, neverBelow: true }).corner).toEqual([480, 270]);
});

test('it keeps its side for a small gain, and stays within the frame and off its point', () => {
  const { choice } = placeCard(CARD, FRAME, { ...asked, clearOf: [] });
  expect(placeCard(CARD, FRAME, { ...asked, clearOf: above.slice(0, 1), last: choice }).choice).toBe(choice);
  const [left, top] = placeCard(CARD, FRAME, { pixel: [20, 20], gap: 30, clearOf: [] }).corner;
  expect([left >= 0, top > 20]).toEqual([true, true]);
});
