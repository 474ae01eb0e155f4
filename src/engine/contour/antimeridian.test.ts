import { expect, test } from 'vitest';
import { greatCircleMiles } from '../network/distance';
import { contourBands } from './bands';
import { drawContour } from './contour';
import { cellPosition, gridOver, nearestCell } from './grid';

const sitesAt = (...longitudes) => longitudes.map((longitude, at) => ({ longitude, latitude: -20 + 3 * at }));
const gridAt = (...longitudes) => gridOver(sitesAt(...longitudes), () => true, 300);
const longitudesOf = (regions) => regions.flat(3).map(([longitude]) => longitude);

function surveyOf(grid, lowest) {
  const [change, idle] = [0, 1].map(() => new Float64Array(grid.columns * grid.rows).fill(NaN));
  for (const cell of grid.points) [change[cell], idle[cell]] = [greatCircleMiles(lowest, cellPosition(grid, cell)), 0];
  return { grid, change, idle, isComplete: true, places: [] };
}

test('a grid across the antimeridian is as fine as one elsewhere, and its places are real ones', () => {
  const grid = gridAt(172, 179, -171);
  expect(grid.step).toBeCloseTo(gridAt(-8, -1, 9).step, 4);
  expect(grid.points.filter((cell) => Math.abs(cellPosition(grid, cell).longitude) > 180)).toEqual([]);
  for (const site of sitesAt(172, 179, -171))
    expect(greatCircleMiles(site, cellPosition(grid, nearestCell(grid, site)))).toBeLessThan(60);
});

test('its bands are cut at the antimeridian, and lie on both sides of it', () => {
  const bands = contourBands(surveyOf(gridAt(172, 179, -171), { latitude: -17, longitude: 179 }));
  const longitudes = longitudesOf(bands.map(({ region }) => region));
  expect([Math.min(...longitudes), Math.max(...longitudes)]).toEqual([-180, 180]);
  expect(Math.min(...longitudes.map(Math.abs))).toBeGreaterThan(160);
});

test('the contour of a worldwide network covers no place twice', () => {
  const { regions, outside } = drawContour(surveyOf(gridAt(-150, -100, -50, 0, 50, 100, 140), sitesAt(0)[0]), 0);
  const longitudes = longitudesOf([...regions, outside]);
  expect(Math.max(...longitudes) - Math.min(...longitudes)).toBeCloseTo(360);
});
