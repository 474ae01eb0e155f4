import { strFromU8, unzipSync } from 'fflate';
import { isAbsent, networkBytes } from '../src/testing/sharedData';
import { downloaded, drop } from './files';
import { expect, test } from './studio';

test.use({ asksFigures: true, viewport: { width: 1280, height: 720 } });

// The sample stands in where the reference data is absent.
const network = isAbsent('us-food') ? 'small' : 'us-food';

test(`from dropping ${network} to a deck for the best hub change, with own prices, in 15 clicks @large`, async ({
  page,
  studio,
}) => {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  let clicks = 0;
  await page.exposeFunction('countClick', () => clicks++);
  await page.addInitScript("addEventListener('pointerdown', () => countClick(), true)");
  await studio.open('tiny');

  await drop(page, ...networkBytes(network).map(({ name, bytes }) => ({ name, bytes: Buffer.from(bytes) })));
  await page.getByRole('dialog').getByRole('button', { name: /^Open/ }).click();
  for (const [question, answer] of [
    ['A truck costs', '2.35'],
    ['One sort costs', '0.4'],
  ]) {
    await page.getByLabel(question).click();
    await page.keyboard.type(answer);
  }
  await button('Use these figures').click();
  await expect(button('Scenario: Baseline')).toBeVisible();
  const before = await studio.total();

  await studio.openTab('Hubs');
  await page.getByRole('radio', { name: 'Change one hub' }).click();
  await button('Best to move').click();
  const found = page.getByRole('region', { name: 'Found' });
  await expect(found).toBeVisible({ timeout: 120_000 });
  const [change, yearly] = await found.locator('[data-found]').allInnerTexts();
  await button('Apply').click();
  await expect(studio.figure('change')).toHaveText(change);
  await expect(studio.figure('verdict')).toHaveText(yearly);
  expect(await studio.total()).toBeLessThan(before);

  await studio.fromPresentMenu('PowerPoint deck');
  const saving = downloaded(page.waitForEvent('download', { timeout: 200_000 }));
  await button('Make the deck').click();
  const files = unzipSync((await saving).bytes);
  expect(clicks).toBeGreaterThan(8);
  expect(clicks).toBeLessThanOrEqual(15);

  const slide = (number: number) => strFromU8(files[`ppt/slides/slide${number}.xml`]);
  expect(slide(1)).toMatch(/Move the .+ hub/);
  expect(slide(1)).toContain(`saves ${yearly.slice(1)}`);
  expect(slide(2)).toContain(change);
  const slides = Object.keys(files).filter((path) => /slides\/slide\d+\.xml$/.test(path));
  const text = slides.map((path) => strFromU8(files[path])).join();
  expect(text).toContain('>2.35<');
  expect(text).not.toMatch(/placeholder[ ,<]/i);
});
