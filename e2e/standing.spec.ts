import { strFromU8, unzipSync } from 'fflate';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { hasSharedData, NO_SHARED_DATA, SHARED_FOLDER } from '../src/testing/sharedData';
import { downloaded, drop, fileAt } from './files';
import { expect, test } from './studio';

const amountIn = (text: string) => Number(/\$([\d,]+)/.exec(text)![1].replaceAll(',', ''));
const partsOf = (bytes: Buffer) =>
  Object.values(unzipSync(bytes)).map((part) => strFromU8(part).replaceAll('\u00a0', ' '));

test('from a carrier’s exports to three changes, a closed breakbulk, the dock sheets and a deck that agrees @large', async ({
  page,
  studio,
}) => {
  test.skip(!hasSharedData, NO_SHARED_DATA);
  const exports = join(SHARED_FOLDER, 'planner-files/regional');
  await studio.open('tiny');
  const files = readdirSync(exports).map((name) => join(exports, name));
  await drop(page, ...[...files, join(SHARED_FOLDER, 'networks/regional/parameters.csv')].map(fileAt));
  await page.getByRole('button', { name: /^Open/ }).last().click();
  await expect(studio.figure('total')).toHaveText('$881,176');
  await expect(studio.figure('service')).toHaveText('100.0%');
  await expect(studio.figure('runs')).toHaveText('Yes');

  await studio.openTab('Overview');
  await page.getByRole('button', { name: 'Find changes' }).click();
  const best = page.getByRole('list', { name: 'The best changes' }).getByRole('listitem').first();
  const sites: string[] = [];
  for (let taken = 0; taken < 3; taken++) {
    const [total, words] = [await studio.total(), await best.innerText()];
    sites.push(/At ([^,]+),/.exec(words)![1]);
    await best.getByRole('button', { name: 'Take' }).click();
    await expect.poll(async () => Math.abs(total - (await studio.total()) - amountIn(words))).toBeLessThanOrEqual(1);
  }
  await page.getByRole('button', { name: 'Close the list' }).click();
  const routing = 881_176 - (await studio.total());

  await studio.hub('Charlotte').click();
  await studio.showDetails();
  await page.getByRole('button', { name: 'Close hub' }).click();
  await expect(page.locator('[data-effect=table]')).toContainText(`−$${routing.toLocaleString('en-US')} a day`);
  const hubChange = /^\S+/.exec(await page.locator('[data-effect=network]').innerText())![0];
  const total = await studio.figure('total').innerText();

  const rowCount = parseInt(await page.locator('[data-finding=rows]').innerText());
  const saving = downloaded(page.waitForEvent('download'));
  await page.getByRole('button', { name: 'Dock sheets' }).click();
  const workbook = partsOf((await saving).bytes);
  const sheets = workbook.filter((xml) => xml.includes('<sheetData'));
  expect(sheets.flatMap((xml) => xml.match(/<row\b/g)!.slice(1))).toHaveLength(rowCount);
  for (const site of [...sites, 'Greenville']) expect(workbook.join()).toContain(`name="${site}"`);

  await studio.fromPresentMenu('PowerPoint deck');
  await page.getByLabel(/iso-cost contour/).uncheck();
  const making = downloaded(page.waitForEvent('download', { timeout: 200_000 }));
  await page.getByRole('button', { name: 'Make the deck' }).click();
  const slides = partsOf((await making).bytes);
  const [summary, bridge, changes, slower] = [
    'Summary',
    'From the books to the result',
    'The best changes to the load plan',
    'Who gets slower',
  ].map((section) => slides.find((xml) => xml.includes(`<a:t>${section}</a:t>`)));
  expect(summary).toContain(`<a:t>${total}</a:t>`);
  for (const figure of ['$757,509', '$881,176', `−$${routing.toLocaleString('en-US')}`, hubChange, total])
    expect(bridge).toContain(`<a:t>${figure}</a:t>`);
  expect(changes).toContain('10. At ');
  expect(slower).toContain('get slower');
});

test('a row is re-pointed on its site’s card, and locked', async ({ page, studio }) => {
  await studio.open('tiny');
  await page.getByRole('combobox', { name: 'Planning' }).selectOption('Standing plan, searched');
  await page.getByRole('button', { name: 'Keep this table, to edit it' }).click();
  await expect(page.getByRole('combobox', { name: 'Planning' })).toHaveValue('table');
  const total = await studio.total();

  await page.locator('[data-hub]').first().click();
  await studio.showDetails();
  const card = page.getByRole('region', { name: 'Load plan of this site' });
  await card.getByRole('button', { pressed: false }).last().click();
  await expect(page.getByRole('region', { name: 'Legend' })).toContainText('Next stop for');
  const next = card.getByRole('combobox');
  await next.selectOption((await next.locator('option:enabled:not(:checked)').last().getAttribute('value'))!);
  await expect(page.getByRole('button', { name: /^Undo: At / })).toBeEnabled();
  await studio.finished();
  await card.getByRole('checkbox', { name: 'Lock' }).check();
  await expect(next).toBeDisabled();
  await page.getByRole('button', { name: /^Undo: Lock/ }).click();
  await page.getByRole('button', { name: /^Undo: At / }).click();
  await expect.poll(() => studio.total()).toBe(total);
});
