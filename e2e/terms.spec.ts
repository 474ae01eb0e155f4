import type { Page } from '@playwright/test';
import { expect, test, type Studio } from './studio';

const inspectorOf = (page: Page) => page.getByRole('region', { name: 'Selection' });

/** A lane bends to the right of its direction, by a twentieth of its length at the middle. */
async function clickLane(studio: Studio, from: string, to: string) {
  await studio.drawn();
  const [start, end] = [await studio.centreOf(from), await studio.centreOf(to)];
  const [east, south] = [end.x - start.x, end.y - start.y];
  await studio.page.mouse.click(start.x + east / 2 - 0.055 * south, start.y + south / 2 + 0.055 * east);
}

test('a planner closes a lane, and sees its freight go another way', async ({ page, studio }) => {
  await studio.open('tiny');
  const [inspector, before] = [inspectorOf(page), await studio.total()];
  await studio.openTab('Freight');
  const follow = async () => {
    await page.getByLabel('Origin', { exact: true }).selectOption({ label: 'Houston, TX' });
    await page.getByLabel('Destination', { exact: true }).selectOption({ label: 'New York City, NY' });
    return inspector.getByRole('list', { name: 'Routes' });
  };
  await expect(await follow()).toContainText('Fort Worth');

  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('dialog').getByRole('combobox').fill('Houston to Fort Worth');
  await page.getByRole('option', { name: /Houston.*Fort Worth/ }).click();
  await expect(inspector).toContainText(/Shuttle.*Trucks[1-9]/);
  await inspector.getByRole('button', { name: 'Close the lane' }).click();
  await expect(inspector).toContainText('No truck runs on this lane');
  await expect(page.getByRole('region', { name: 'Legend' })).toContainText('Closed lane');
  expect(await studio.total()).toBeGreaterThan(before);
  const routes = await follow();
  await expect(routes).toContainText(/Atlanta|Chicago/);
  await expect(routes).not.toContainText('Fort Worth');

  await page.getByRole('banner').getByRole('button', { name: /^Undo/ }).click();
  expect(await studio.total()).toBe(before);
});

test('a closed lane that freight needs is named, the last plan stays, and a click on the lane reopens it @large', async ({
  page,
  studio,
}) => {
  await studio.open('tiny');
  const [inspector, before] = [inspectorOf(page), await studio.total()];
  await page.getByRole('checkbox', { name: 'Longhaul' }).check();
  await page.getByRole('checkbox', { name: 'Direct' }).uncheck();
  await clickLane(studio, 'Chicago', 'Fort Worth');
  await inspector.getByRole('checkbox', { name: 'Set both directions' }).check();
  await inspector.getByRole('button', { name: 'Close the lane' }).click();
  await expect(page.getByRole('tabpanel')).toContainText(/these lanes are closed: Chicago.*Fort Worth.*turn relays on/);
  await expect(studio.status()).toContainText('this is the last one');
  await expect(studio.status().getByRole('button', { name: 'Undo' })).toBeVisible();
  await expect(studio.figure('total')).toHaveText(`$${before.toLocaleString('en-US')}`);
  await inspector.getByRole('button', { name: 'Clear the selection' }).click();

  await studio.openTab('Compare');
  await expect(page.getByRole('tabpanel')).toContainText('These cannot be compared: Freight has no way through');
  for (const tab of ['Hubs', 'Freight', 'Method', 'Data', 'Overview']) await studio.openTab(tab);
  await expect(page.getByRole('tabpanel')).toContainText('the last plan');

  await clickLane(studio, 'Chicago', 'Fort Worth');
  await inspector.getByRole('button', { name: 'Reopen the lane' }).click();
  expect(await studio.total()).toBe(before);
});

test('terms and promises are added, changed and removed in tables @large', async ({ page, studio }) => {
  await studio.open('tiny');
  const before = await studio.total();
  const dialog = page.getByRole('dialog');
  const type = async (label: RegExp, text: string) => {
    await dialog.getByRole('textbox', { name: label }).fill(text);
    await page.keyboard.press('Enter');
  };
  await studio.openTab('Data');
  await page.getByRole('button', { name: 'Lane terms' }).click();
  await dialog.getByRole('combobox', { name: 'From' }).selectOption('H03');
  await dialog.getByRole('combobox', { name: 'To' }).selectOption('H02');
  await type(/^Truck cost/, 'dear');
  await expect(dialog.getByRole('alert')).toContainText('Enter a number');
  await type(/^Truck cost/, '10');
  await type(/^Hours/, '30:30');
  await expect(dialog.getByRole('textbox', { name: /^Hours/ })).toHaveValue('30.5');
  await dialog.getByRole('button', { name: 'Done' }).click();
  expect(await studio.total()).toBeLessThan(before);
  await page.getByRole('button', { name: 'Lane terms (1)' }).click();
  await dialog.getByRole('button', { name: /^Remove Fort Worth/ }).click();
  await dialog.getByRole('button', { name: 'Done' }).click();
  expect(await studio.total()).toBe(before);

  await page.getByRole('button', { name: 'Promises' }).click();
  await dialog.getByRole('combobox', { name: 'Origin' }).selectOption('T3');
  await dialog.getByRole('combobox', { name: 'Destination' }).selectOption('T1');
  await type(/^Promise/, '24');
  await dialog.getByRole('button', { name: 'Done' }).click();
  await studio.openTab('Freight');
  await page.getByLabel('Origin', { exact: true }).selectOption('T3');
  await page.getByLabel('Destination', { exact: true }).selectOption('T1');
  await expect(inspectorOf(page)).toContainText('promised in 24 h by its own promise: late');
});
