import AxeBuilder from '@axe-core/playwright';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SHARED_FOLDER } from '../src/testing/sharedData';
import { downloaded, drop, fileAt, fromNetworkMenu, networkMenu, saved } from './files';
import { expect, test, withoutWebGl } from './studio';

const TURKISH = join(SHARED_FOLDER, 'planner-files/turkish_network.xlsx');
const text = (name, content) => ({ name, bytes: Buffer.from(content) });

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).include('[role=dialog]').analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
}

test('files are corrected in the preview, edited, exported, and open again at the same cost', async ({
  context,
  page,
  studio,
}) => {
  await withoutWebGl(context);
  const button = (name) => page.getByRole('button', { name, exact: true });
  const dialog = page.getByRole('dialog');
  await studio.open('tiny');
  const sample = await studio.total();

  await drop(page, text('terminals.csv', 'id,lat,lon\nA,40,-90\nA,41,-91'));
  await expect(dialog.getByRole('alert')).toContainText('terminals.csv, row 3, column "id": duplicate id "A"');
  await expect(button('Open network')).toBeDisabled();
  await button('Cancel').click();
  expect(await studio.total()).toBe(sample);

  await drop(
    page,
    text(
      'sites.csv',
      'Our sites\n\nCode;Name;Type;City;State\nA;=SUM(A1);Terminal;Portland;\nB;<b>Bold</b>;Terminal;Memphis;TN\nH;Sort;Hub;Columbus;OH',
    ),
    text('lanes.csv', 'From;To;Pallets;Plan\nA;B;1.250;900\nB;A;30;100'),
  );
  await button('It is 1250').click();
  await expect(dialog).toContainText('2 terminals · 1 hub · 2 shipments · 1,280 pallets a day');
  await dialog.getByLabel('Column Plan').selectOption({ label: 'Freight' });
  await expect(dialog).toContainText('1,000 packages a day');
  await expectAccessible(page);
  await expect(dialog.getByLabel('What was read')).toContainText('A 900 (90%); B 100 (10%)');
  await expect(dialog.getByLabel('No doubt is open')).toBeHidden();
  await dialog.getByLabel('A: Portland').selectOption({ index: 1 });
  await expect(dialog.getByLabel('No doubt is open')).toBeVisible();
  await dialog.getByLabel('Name', { exact: true }).fill('Ours');
  await button('Open network').click();
  await expect(networkMenu(page)).toHaveAccessibleName('Network: Ours');
  const opened = await studio.total();

  await studio.openTab('Data');
  await button('Edit 2 terminals').click();
  await expect(dialog.getByLabel('Time zone of =SUM(A1)')).toHaveValue('America/New_York');
  await dialog.getByLabel('Latitude of <b>Bold</b>').fill('91');
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toHaveText('Enter a number from −90 to 90.');
  await page.keyboard.press('Escape');
  await dialog.getByLabel('Freight % of <b>Bold</b>').fill('300');
  await page.keyboard.press('Enter');
  await expectAccessible(page);
  await button('Done').click();
  await studio.openTab('Overview');
  await expect(page.getByRole('list', { name: 'Changes' })).toHaveText('Freight of <b>Bold</b>: 100% → 300%');
  const edited = await studio.total();
  expect(edited).toBeGreaterThan(opened);

  const studioFile = downloaded(page.waitForEvent('download'));
  await fromNetworkMenu(page, 'Save a studio file');
  expect((await studioFile).name).toBe('Ours.linehaul');
  const workbook = downloaded(page.waitForEvent('download'));
  await fromNetworkMenu(page, 'Export');
  await button('Export').click();
  await drop(page, await workbook);
  await button('Open network').click();
  await expect(networkMenu(page)).toHaveAccessibleName(/^Network: Ours - Scale the freight/);
  expect(await studio.total()).toBe(edited);

  await drop(page, await studioFile);
  await expect(dialog).toContainText('2 scenarios · 2 plans');
  await button('Open network').click();
  await expect(button('Scenario: Scale the freight of <b>Bold</b> to 300%')).toBeVisible();
  expect(await studio.total()).toBe(edited);
});

test('a workbook of Turkish cities goes from drop to load plan @large', async ({ page, studio }) => {
  test.skip(!existsSync(TURKISH), 'The reference data is absent.');
  await studio.open('tiny');
  await drop(page, fileAt(TURKISH));
  await expect(page.getByRole('dialog')).toContainText('81 terminals · 0 hubs · 6,480 shipments · 67,803,927 packages');
  await page.getByRole('button', { name: 'Open network' }).click();
  await page.getByLabel('Number of hubs').fill('4');
  await page.getByRole('button', { name: 'Find the best 4 hubs' }).click();
  await page.getByRole('button', { name: 'Apply' }).first().click();
  expect(await studio.total()).toBeGreaterThan(1e6);
  await expect(page.getByRole('button', { name: /^Hub / })).toHaveCount(4);
  await studio.openTab('Overview');
  await expect(page.getByRole('row', { name: 'Direct lanes' })).toContainText(/\$[1-9][\d,]{6,}/);
});

test('dated freight is settled in the preview, planned for a chosen day, and kept @large', async ({
  context,
  page,
  studio,
}) => {
  await withoutWebGl(context);
  const button = (name) => page.getByRole('button', { name, exact: true });
  const dialog = page.getByRole('dialog');
  const panel = page.getByRole('tabpanel');
  await studio.open('tiny');
  await drop(
    page,
    text('terminals.csv', 'id,lat,lon\nA,33.75,-84.39\nB,42.36,-71.06'),
    text('hubs.csv', 'id,lat,lon,sort_capacity\nH,39,-78,50'),
    text(
      'export.csv',
      'Picked up,From,To,Packages\n03/03/2025 08:10,A,B,30\n04/03/2025 09:00,A,B,80\n10/03/2025 17:45,A,X,10\n10/03/2025 18:00,A,,5',
    ),
  );
  await button('The day comes first').click();
  await expect(dialog.getByRole('alert')).toContainText('15 packages (12% of the freight) in 2 rows');
  await expectAccessible(page);
  await dialog.getByLabel('Place "X" at').fill('Richmond, VA');
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('5 packages (4% of the freight) in 1 row');
  await button('Leave those rows out').click();
  await expect(dialog).toContainText('3 terminals · 1 hub · 2 shipments · 40 packages a day · the mean of 3 days');
  await button('Open network').click();
  await studio.finished();

  await studio.openTab('Data');
  await page.getByLabel('Plan for').selectOption('peak');
  await expect(panel).toContainText('80 packages a day');
  await page.getByLabel('Leave out').selectOption('2025-03-04');
  await expect(panel).toContainText('30 packages a day');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(panel).toContainText('the peak day, Tue 4 Mar 2025');

  await saved(page);
  await page.goto('./');
  await studio.finished();
  await studio.openTab('Data');
  await expect(page.getByLabel('Plan for')).toHaveValue('peak');
  await studio.openView('Plans by weekday');
  await expect(page.locator('[data-finding=cost-by-weekday]')).toContainText('Monday');
  await expect(page.locator('[data-finding=peak-hub-use]')).toContainText('160%');
});

test('a site with no position is placed with a click on the map, after a place that was mistyped @large', async ({
  page,
  studio,
}) => {
  await studio.open('tiny');
  await drop(
    page,
    text('terminals.csv', 'id,lat,lon\nWest,38,-100\nEast,38,-80'),
    text('hubs.csv', 'id,lat,lon\nH,38,-85'),
    text('shipments.csv', 'origin,destination,packages\nWest,East,30\nWest,X9,10'),
  );
  await page.getByLabel('Place "X9" at').fill('Qqqqq');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('Cannot place "X9" at "Qqqqq"');
  await page.getByRole('button', { name: 'Place "X9" on the map' }).click();
  const picker = page.getByRole('dialog', { name: 'Place "X9"' });
  await expect(picker.locator('[data-pane-drawn]')).toHaveAttribute('data-pane-drawn', 'true');
  await expect(picker.getByRole('button', { name: 'Place it here' })).toBeDisabled();
  // The middle of the map, which is halfway between the outermost sites.
  await picker.locator('canvas').click();
  await expectAccessible(page);
  await picker.getByRole('button', { name: 'Place it here' }).click();
  await expect(page.getByRole('dialog')).toContainText('3 terminals · 1 hub · 2 shipments · 40 packages a day');
  await page.getByRole('button', { name: 'Open network' }).click();
  await studio.finished();
  await studio.openTab('Data');
  await page.getByRole('button', { name: 'Edit 3 terminals' }).click();
  const degrees = async (name) => Number(await page.getByLabel(`${name} of X9`).inputValue());
  expect(await degrees('Latitude')).toBeCloseTo(38, 0);
  expect(await degrees('Longitude')).toBeCloseTo(-90, 0);
});
