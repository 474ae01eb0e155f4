// Load, drag, contour, save and reload, picture. Code for the page is text, since it is sent there.
import assert from 'node:assert/strict';
import { PALETTES } from '../../src/map/palette';
import { until } from './desktop';
import type { Driver, Point } from './drivers';

const HUB = '[data-hub][aria-label*="Atlanta"]';
const DRAG: Point = [-60, -30];

/** Notes the page's faults, and keeps each download in the page. */
const WATCH = `(() => {
  window.faults = [];
  addEventListener('error', ({ message }) => faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)));
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob) => (blob.type === 'image/png' && (window.picture = blob), createObjectURL(blob));
  HTMLAnchorElement.prototype.click = () => {};
})()`;

/** The saved picture's size, and how many of its pixels have each of the colours. */
const measurePicture = (colours: readonly string[]): string => `(async () => {
  const bitmap = await createImageBitmap(picture);
  const { width, height } = bitmap;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  context.drawImage(bitmap, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const counts = new Map(${JSON.stringify(colours.map((colour) => [parseInt(colour.slice(1), 16), 0]))});
  for (let at = 0; at < data.length; at += 4) {
    const colour = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
    if (counts.has(colour)) counts.set(colour, counts.get(colour) + 1);
  }
  return [width, height, ...counts.values()];
})()`;

/** A hub's square is 26 pixels wide in the picture, and a terminal's dot is never of the pure colour. */
const LEAST_HUB_PIXELS = 400;
const SMALL_HUB_COUNT = 5;

const find = (selector: string): string => `document.querySelector(${JSON.stringify(selector)})`;
const named = (selector: string, name: string): string =>
  `[...document.querySelectorAll('${selector}')].find((one) => (one.ariaLabel ?? one.textContent).trim().startsWith('${name}'))`;

/** Gives the finished total of `small`, before the drag. */
export async function mainFlow(driver: Driver, address: string): Promise<number> {
  const shows = (selector: string): Promise<boolean> => until(selector, () => driver.evaluate(`!!${find(selector)}`));
  const pointAt = async (element: string): Promise<Point> => {
    const middle = `((box) => box?.width && [box.x + box.width / 2, box.y + box.height / 2])(${element}?.getBoundingClientRect())`;
    const point = await until(element, () => driver.evaluate<Point>(middle));
    await driver.moveMouse(point);
    return point;
  };
  const finishedTotal = async (): Promise<number> => {
    const text = `${find('[data-status=finished]')} && ${find('[data-figure=total]')}.textContent`;
    return Number((await until('the finished total', () => driver.evaluate<string>(text))).replace(/[^\d.]/g, ''));
  };
  const assertNoFault = async (): Promise<void> => {
    const alerts = `[...document.querySelectorAll('[role=alert]')].map((alert) => alert.textContent)`;
    assert.deepEqual(await driver.evaluate(`[...faults, ...${alerts}]`), []);
  };

  await driver.open(`${address}icon.svg`);
  await driver.evaluate(`localStorage.setItem('linehaul.guide', 'seen')`);
  await driver.open(`${address}?sample=small`);
  await driver.evaluate(WATCH);
  const first = await finishedTotal();
  await shows('[data-drawn=true]');

  const [x, y] = await pointAt(find(HUB));
  await driver.pressMouse();
  for (const share of [0.5, 1]) await driver.moveMouse([x + share * DRAG[0], y + share * DRAG[1]]);
  await shows('[data-status=dragging]');
  await driver.releaseMouse();
  const moved = await finishedTotal();
  assert.notEqual(moved, first, 'The drag changes the total.');
  await shows('[aria-label="Cost contour"][aria-busy=false]');
  await shows('[data-saving=saved]');
  await assertNoFault();

  await driver.reload();
  await driver.evaluate(WATCH);
  assert.equal(await finishedTotal(), moved, 'The reload brings the drag back.');

  await shows('[data-drawn=true]');
  await pointAt(named('button', 'Present'));
  await driver.pressMouse();
  await driver.releaseMouse();
  const save = named('[role=menuitem]', 'Save for a slide');
  await until('the Present menu', () => driver.evaluate(`!!${save}`));
  await driver.evaluate(`${save}.click()`);
  await until('the picture', () => driver.evaluate(`!!window.picture || !!${find('[role=alert]')}`));
  await assertNoFault();
  const { water, hubs } = PALETTES.light;
  const [width, height, waterPixels, ...hubPixels] = await driver.evaluate<number[]>(measurePicture([water, ...hubs]));
  assert.deepEqual([width, height], [2560, 1440]);
  assert.ok(waterPixels > 0, 'The picture has its basemap.');
  assert.equal(hubPixels.filter((count) => count >= LEAST_HUB_PIXELS).length, SMALL_HUB_COUNT, 'It has every hub.');
  return first;
}
