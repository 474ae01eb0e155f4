import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { PALETTES, rgba } from '../src/map/palette';
import { downloaded } from './files';
import { expect, test } from './studio';

type Place = { name?: string; latitude: number; longitude: number };
type Point = { x: number; y: number };

const sitesIn = (file: string) =>
  Papa.parse<Place>(readFileSync(`public/samples/small/${file}.csv`, 'utf8'), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;

/** Gives the picture's size, the frame of its map, and a way to read the colour at any pixel. */
async function openPicture(page: Page, bytes: Buffer) {
  const pixels = await page.evaluateHandle(async (base64) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d')!;
    context.drawImage(bitmap, 0, 0);
    const { data, width, height } = context.getImageData(0, 0, bitmap.width, bitmap.height);
    const at = (x: number, y: number) => {
      const first = 4 * (Math.round(y) * width + Math.round(x));
      return `#${[...data.subarray(first, first + 3)].map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
    };
    return { width, height, at };
  }, bytes.toString('base64'));
  const frame = await pixels.evaluate(({ width, height, at }) => {
    const inked = (length: number, colour: (along: number) => string) =>
      [...Array(length).keys()].filter((along) => colour(along) !== '#ffffff');
    const columns = inked(width, (x) => at(x, height / 2));
    const right = columns.at(-1)! + 1;
    const rows = inked(height, (y) => (y < height / 10 ? '#ffffff' : at(right - 2, y)));
    return { left: columns[0], right, top: rows[0], bottom: rows.at(-1)! + 1, size: [width, height] };
  });
  return {
    ...frame,
    colourAt: ({ x, y }: Point) => pixels.evaluate(({ at }, point) => at(point.x, point.y), { x, y }),
  };
}

/** Web Mercator, fitted to the sites within the frame, with 26 points to spare. */
function projection(frame: Awaited<ReturnType<typeof openPicture>>, pixelRatio: number): (place: Place) => Point {
  const flat = ({ latitude, longitude }: Place) => ({
    x: (longitude * Math.PI) / 180,
    y: -Math.log(Math.tan(Math.PI / 4 + (latitude * Math.PI) / 360)),
  });
  const sites = [...sitesIn('terminals'), ...sitesIn('hubs')].map(flat);
  const [xs, ys] = [sites.map(({ x }) => x), sites.map(({ y }) => y)].map((along) => [
    Math.min(...along),
    Math.max(...along),
  ]);
  const spare = 2 * 26 * (4 / 3) * pixelRatio;
  const scale = Math.min(
    (frame.right - frame.left - spare) / (xs[1] - xs[0]),
    (frame.bottom - frame.top - spare) / (ys[1] - ys[0]),
  );
  return (place) => ({
    x: (frame.left + frame.right) / 2 + scale * (flat(place).x - (xs[0] + xs[1]) / 2),
    y: (frame.top + frame.bottom) / 2 + scale * (flat(place).y - (ys[0] + ys[1]) / 2),
  });
}

/** Gives the colour of a spot in Alabama. */
async function expectHubsInPlace(page: Page, bytes: Buffer, size: number[], pixelRatio: number) {
  const picture = await openPicture(page, bytes);
  expect(picture.size).toEqual(size);
  const project = projection(picture, pixelRatio);
  const { hubs: hubColours, water } = PALETTES.light;
  for (const hub of sitesIn('hubs')) {
    const { x, y } = project(hub);
    const colour = await picture.colourAt({ x, y });
    expect(hubColours, hub.name).toContain(colour);
    // The square is 13 CSS pixels wide, so this holds its place to within two of them, and its size.
    for (const [across, down] of [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ]) {
      const away = (pixels: number) =>
        picture.colourAt({ x: x + across * pixels * pixelRatio, y: y + down * pixels * pixelRatio });
      expect(await away(4.5), hub.name).toBe(colour);
      expect(await away(8), hub.name).not.toBe(colour);
    }
  }
  expect(await picture.colourAt(project({ latitude: 31, longitude: -80.3 })), 'off Georgia').toBe(water);
  return picture.colourAt(project({ latitude: 31.5, longitude: -87 }));
}

test.use({ painted: true });

test('a picture has every hub at its own pixels, on the basemap, whether saved or copied @large', async ({
  page,
  context,
  studio,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await studio.open('small');

  const saving = downloaded(page.waitForEvent('download'));
  await studio.fromPresentMenu('Save for a slide');
  const slide = await saving;
  expect(slide.name).toBe('small-Baseline.png');
  expect(await expectHubsInPlace(page, slide.bytes, [2560, 1440], 2)).toBe(PALETTES.light.land);

  // A contour colours the land, and stops at the coast.
  await studio.hub('Atlanta').click();
  await expect(page.getByLabel('Cost contour')).toHaveAttribute('aria-busy', 'false');
  const savingForPrint = downloaded(page.waitForEvent('download'));
  await studio.fromPresentMenu('Save for print');
  const inAlabama = await expectHubsInPlace(page, (await savingForPrint).bytes, [3508, 2480], 3.125);
  const bands = await page
    .getByLabel('Cost contour')
    .locator('span[style]')
    .evaluateAll((spans) => spans.map(({ style }) => style.backgroundColor));
  expect(bands).toContain(`rgb(${rgba(inAlabama).slice(0, 3).join(', ')})`);

  await studio.fromPresentMenu('Copy');
  await expect(page.getByText('The picture is copied')).toBeVisible();
  const copied = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    const { width, height } = await createImageBitmap(await item.getType('image/png'));
    return [width, height];
  });
  expect(copied).toEqual([2560, 1440]);
});

test('a picture of a what-if has the title that goes with its figures, and marks an idle hub @large', async ({
  page,
  studio,
}) => {
  await studio.open('small');
  const written = await page.evaluateHandle(() => {
    const texts: string[] = [];
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (...call) {
      texts.push(call[0]);
      fillText.apply(this, call);
    };
    return texts;
  });
  await studio.dragHub('Chicago', { x: 185, y: -100 });
  await expect(page.getByLabel('Cost contour')).toHaveAttribute('aria-busy', 'false');
  const saving = page.waitForEvent('download');
  await studio.fromPresentMenu('Save for a slide');
  await saving;
  const text = (await written.jsonValue()).join(' ');
  expect(text).toContain('Moving the Chicago hub');
  expect(text).not.toContain('would do best');
  expect(text).toMatch(/ \(idle\)/);
});
