import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { isLand } from '../src/engine/contour/landMask';
import { buildBasemap } from './basemap';

it('tells land from seas and lakes all over the world, on both sides of the antimeridian', () => {
  const folder = mkdtempSync(join(tmpdir(), 'basemap-'));
  buildBasemap(folder);
  const mask = readFileSync(join(folder, 'land.bin'));
  rmSync(folder, { recursive: true });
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
