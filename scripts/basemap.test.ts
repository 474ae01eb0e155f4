import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cellPosition, gridOnLand } from '../src/engine/contour/grid';
import { abroadFrom, isLand } from '../src/engine/contour/landMask';
import { buildBasemap } from './basemap';

const folder = mkdtempSync(join(tmpdir(), 'basemap-'));
buildBasemap(folder);
const mask = readFileSync(join(folder, 'land.bin'));
rmSync(folder, { recursive: true });

it('keeps the contour of a network in one country to that country, whatever its border towns', () => {
  const at = (latitude: number, longitude: number) => ({ latitude, longitude });
  const [elPaso, detroit, denver, toronto, chihuahua] = [
    at(31.76, -106.49),
    at(42.33, -83.05),
    at(39.7, -105),
    at(43.8, -79.4),
    at(28.6, -106.1),
  ];
  const isAbroad = abroadFrom(mask, [elPaso, detroit, denver])!;
  expect([toronto, chihuahua, denver, at(64, -150), at(25, -90)].map(isAbroad)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  const grid = gridOnLand([elPaso, detroit, denver], mask);
  expect(grid.points.filter((cell) => isAbroad(cellPosition(grid, cell))).length).toBeLessThanOrEqual(2);
  expect(grid.abroad!.cells).toContain(1);
  expect(abroadFrom(mask, [denver, toronto])).toBeUndefined();
});

it('tells land from seas and lakes all over the world, on both sides of the antimeridian', () => {
  const land = { Kansas: [38, -98], Ankara: [39.9, 32.9], Chukotka: [67, -177], Siberia: [67, 170], Uluru: [-25, 131] };
  const water = {
    Gulf: [25, -90],
    Michigan: [43.5, -87],
    Caspian: [42, 50.5],
    Norwegian: [67, 0],
    Coral: [-16.5, 155],
  };
  const onLand = Object.entries({ ...land, ...water }).filter(([, [latitude, longitude]]) =>
    isLand(mask, { latitude, longitude }),
  );
  expect(onLand.map(([name]) => name)).toEqual(Object.keys(land));
});
