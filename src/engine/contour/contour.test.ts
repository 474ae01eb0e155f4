import { describe, expect, it } from 'vitest';
import { Rehoming } from '../location/rehoming';
import { greatCircleMiles } from '../network/distance';
import { buildModel } from '../network/model';
import type { Position } from '../network/network';
import { givenAssignment, randomNetwork } from '../testing/networks';
import { contourLevels } from './levels';
import { priceContour, type Contour, type Region, type ContourOptions } from './contour';

const picturesOf = (options: ContourOptions) => [...priceContour(options)].filter((picture) => !!picture);

function covers(region: Region, { longitude: x, latitude: y }: Position) {
  const crossings = region.flat().flatMap((ring) =>
    ring.slice(1).filter(([toX, toY], point) => {
      const [fromX, fromY] = ring[point];
      return fromY > y !== toY > y && x < fromX + ((y - fromY) / (toY - fromY)) * (toX - fromX);
    }),
  );
  return crossings.length % 2 === 1;
}

describe('a contour', () => {
  // A cone with its tip at `lowest`, 100 a mile steep; the sea lies west of 98°, and north of 41° the hub serves nobody.
  const lowest = { latitude: 36.3, longitude: -91.7 };
  const cost = (position: Position) => 100 * greatCircleMiles(position, lowest) - 10_000;
  const priced: Position[] = [];
  const pictures = picturesOf({
    sites: randomNetwork(1, { terminals: 80, hubs: 1 }).terminals.filter(({ longitude }) => longitude > -98),
    isLand: ({ longitude }) => longitude > -98,
    points: 3000,
    price(positions) {
      priced.push(...positions);
      return {
        change: Float64Array.from(positions, (position) => (position.latitude > 41 ? -1e6 : cost(position))),
        servesNobody: Uint8Array.from(positions, ({ latitude }) => Number(latitude > 41)),
      };
    },
  });
  const last = pictures.at(-1) as Contour;

  it('goes from coarse to fine, pricing about the points asked for and none at sea', () => {
    expect(pictures.map(({ done }) => Math.round(16 * done))).toEqual([1, 4, 16]);
    expect(Math.abs(last.pricedPoints - 3000)).toBeLessThan(150);
    expect(priced.filter(({ longitude }) => longitude <= -98)).toEqual([]);
  });

  it('marks the best point more finely than its grid, and never where the hub serves nobody', () => {
    expect(greatCircleMiles(last.best!.position, lowest)).toBeLessThan(1.5);
    expect(covers(last.idle, { latitude: 41.5, longitude: -92 })).toBe(true);
    expect(covers(last.idle, { latitude: 40.5, longitude: -92 })).toBe(false);
    expect(last.levels[0]).toBeGreaterThan(cost(lowest));
  });

  it('draws the line of no change 100 miles from the tip', () => {
    const dearer = last.regions[last.levels.indexOf(0) + 1];
    const north = (miles: number) => ({ ...lowest, latitude: lowest.latitude + miles / 69.09 });
    expect([97, 103, -97, -103].map((miles) => covers(dearer, north(miles)))).toEqual([false, true, false, true]);
  });

  it('has at its best point the figure that a drop there gives', () => {
    const network = randomNetwork(2, { terminals: 20, hubs: 3 });
    const rehoming = new Rehoming(buildModel(network), givenAssignment(network));
    const price = (positions: readonly Position[]) => rehoming.price(1, positions, 'smooth');
    const { best } = picturesOf({ sites: network.terminals, isLand: () => true, price, points: 300 }).at(-1)!;
    expect(best!.change).toBeLessThan(0);
    expect(best!.change).toBeCloseTo(rehoming.move(1, best!.position).change.smooth, 6);
  });

  it('copes with every site at one spot in the sea', () => {
    const price = ({ length }: readonly Position[]) => ({
      change: new Float64Array(length),
      servesNobody: new Uint8Array(length),
    });
    const sites = [lowest, lowest];
    expect(picturesOf({ sites, isLand: () => false, price, points: 3000 }).at(-1)).toMatchObject({
      done: 1,
      pricedPoints: 1,
    });
  });
});

it('steps the levels in round figures on each side of no change', () => {
  expect(contourLevels([-950, 40, 24_000])).toEqual([-800, -600, -400, -200, 0, 5000, 10_000, 15_000, 20_000]);
  expect(contourLevels([...Array(99).fill(-950), -30_000])[0]).toBe(-800);
  expect(contourLevels([])).toEqual([-4, -3, -2, -1, 0, 1, 2, 3, 4]);
});
