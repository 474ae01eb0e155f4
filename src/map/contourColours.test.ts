import { expect, it } from 'vitest';
import { contourColours } from './contourColours';
import { PALETTES, rgba } from './palette';

const levelsFrom = (first: number) => Array.from({ length: 9 }, (_, level) => 100 * (first + level));

it('is green under no change and purple over it, wherever that is on the scale', () => {
  const greens = (first: number) =>
    contourColours(levelsFrom(first), PALETTES.light)
      .map((colour) => Number(rgba(colour)[1] > rgba(colour)[0]))
      .join('');
  expect([-20, -8, -1, 0, 3].map(greens)).toEqual([
    '1111111111',
    '1111111110',
    '1100000000',
    '1000000000',
    '0000000000',
  ]);
  expect(contourColours(levelsFrom(-4), PALETTES.light)).toEqual(PALETTES.light.contour);
});
