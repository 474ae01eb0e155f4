import { describe, expect, it } from 'vitest';
import { greatCircleMiles } from '../network/distance';
import type { Position } from '../network/network';
import { randomNetwork } from '../testing/networks';
import { contourBands } from './bands';
import { drawContour, type Region } from './contour';
import { cellPosition, gridOver } from './grid';
import { contourLevels } from './levels';
import { surveyGrid } from './survey';

function covers(region: Region, { longitude: x, latitude: y }: Position) {
  const crossings = region.flat().flatMap((ring) =>
    ring.slice(1).filter(([toX, toY], point) => {
      const [fromX, fromY] = ring[point];
      return fromY > y !== toY > y && x < fromX + ((y - fromY) / (toY - fromY)) * (toX - fromX);
    }),
  );
  return crossings.length % 2 === 1;
}

// A cone with its tip at `lowest`, 100 a mile steep, of which the network cost misses a slope from west to east. The sea
// lies west of 98°, north of 41° the hub serves nobody, and east of 86° no plan can run.
const lowest = { latitude: 36.3, longitude: -91.7 };
const isIdle = ({ latitude }: Position) => latitude > 41;
const cone = (position: Position) => (isIdle(position) ? -1e6 : 100 * greatCircleMiles(position, lowest) - 10_000);
const sites = randomNetwork(1, { terminals: 80, hubs: 1 }).terminals.filter(({ longitude }) => longitude > -98);
const grid = gridOver(sites, ({ longitude }) => longitude > -98);

const pricer = (pause = async () => {}) => ({
  async sketch(positions) {
    await pause();
    return {
      change: Float64Array.from(positions, (position) => cone(position) + 500 * position.longitude),
      servesNobody: Uint8Array.from(positions, (position) => Number(isIdle(position))),
    };
  },
  async price(positions) {
    await pause();
    return positions.map((position) => ({ position, change: position.longitude > -86 ? Infinity : cone(position) }));
  },
});

describe('a contour', async () => {
  const surveys = new Set();
  const options = { start: { latitude: 35, longitude: -93 }, parameters: { empties: 'balanced', relays: 'none' } };
  const survey = await surveyGrid(grid, pricer(), {
    ...options,
    onProgress: (progress) => surveys.add(progress.survey),
  });
  const contour = drawContour(survey, 0);
  const north = (miles: number) => ({ ...lowest, latitude: lowest.latitude + miles / 69.09 });

  it('goes from coarse to fine, and gives an instant plan to few points and none at sea', () => {
    const known = [...surveys, survey].map(({ change }) => change.filter((value) => !Number.isNaN(value)).length);
    expect(known.map((count) => Math.round((25 * count) / grid.points.length))).toEqual([1, 25, 25]);
    expect([...surveys, survey].map(({ isComplete }) => isComplete)).toEqual([false, false, true]);
    expect(survey.places.length).toBeLessThan(500);
    expect(survey.places.filter(({ position }) => position.longitude <= -98)).toEqual([]);
  });

  it('is in the total between those points too', () => {
    const cells = grid.points.filter((cell) => cellPosition(grid, cell).longitude < -87);
    const errors = cells.map((cell) => Math.abs(survey.change[cell] - cone(cellPosition(grid, cell))));
    expect(Math.max(...errors)).toBeLessThan(800);
  });

  it('is the same in whatever order the workers answer', async () => {
    let calls = 0;
    const pause = () => new Promise((resolve) => setTimeout(resolve, (7 * calls++) % 5));
    expect(await surveyGrid(grid, pricer(pause), options)).toEqual(survey);
  });

  it('draws apart the places that serve nobody, and leaves blank those where no plan can run', () => {
    expect([41.5, 40.5].map((latitude) => covers(contour.idle, { latitude, longitude: -92 }))).toEqual([true, false]);
    expect([-85, -88].map((longitude) => covers(contour.outside, { latitude: 37, longitude }))).toEqual([true, false]);
    expect(contour.levels[0]).toBeGreaterThan(cone(lowest));
  });

  it('draws the line of no change 100 miles from the tip, and 150 in a what-if that already saves 5,000', () => {
    for (const [offset, miles] of [
      [0, 100],
      [-5000, 150],
    ]) {
      const { regions, levels } = drawContour(survey, offset);
      const dearer = regions[levels.indexOf(0) + 1];
      const covered = [miles - 5, miles + 5, 5 - miles, -5 - miles].map((away) => covers(dearer, north(away)));
      expect(covered).toEqual([false, true, false, true]);
    }
  });

  it('has bands for a file, of which each place lies in just its own', () => {
    const bands = contourBands(survey);
    for (const place of [10, 65, 135, 215].map(north)) {
      const covering = bands.filter(({ region }) => covers(region, place));
      expect(covering.map(({ from, to }) => from <= cone(place) && cone(place) < to)).toEqual([true]);
    }
    expect(bands.some(({ region }) => covers(region, { latitude: 41.5, longitude: -92 }))).toBe(false);
  });

  it('copes with every site at one spot in the sea', async () => {
    const spot = await surveyGrid(
      gridOver([lowest, lowest], () => false),
      pricer(),
      options,
    );
    expect(spot.places).toHaveLength(1);
    expect(drawContour(spot, 0).isComplete).toBe(true);
  });
});

it('steps the levels evenly in round figures, from the lowest change', () => {
  expect(contourLevels([-950, 40, 24_000])).toEqual([0, 3, 6, 9, 12, 15, 18, 21, 24].map((level) => 1000 * level));
  expect(contourLevels([-950, ...Array(98).fill(800), 30_000])).toEqual([
    -800, -600, -400, -200, 0, 200, 400, 600, 800,
  ]);
  expect(contourLevels([400_100, 400_900]).slice(0, 2)).toEqual([400_200, 400_300]);
  expect(contourLevels([])).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
});
