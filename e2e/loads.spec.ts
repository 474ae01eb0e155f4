import type { Locator, Page } from '@playwright/test';
import { expect, test } from './studio';

const numberIn = (text: string) => Number(text.replace('−', '-').replace(/[^\d.-]/g, ''));
const choose = (page: Page, name: string) => page.getByRole('radio', { name, exact: true }).click();
const rowsOf = (table: Locator) => table.locator('tr[data-index]');
const cellOf = (table: Locator, row: string, column: number) =>
  table
    .getByRole('row')
    .filter({ has: table.page().getByRole('radio', { name: row, exact: true }) })
    .getByRole('cell')
    .nth(column);
const columnOf = async (table: Locator, column: number) =>
  (
    await rowsOf(table)
      .locator(`td:nth-child(${column + 1})`)
      .allInnerTexts()
  ).map(numberIn);

test('a sweep can be cancelled and resumed, never rises as the factor falls, and plays on the map @large', async ({
  page,
  studio,
}) => {
  await studio.open('tiny');
  const slider = page.getByRole('slider', { name: 'Direct-load factor' });
  const panel = page.getByRole('tabpanel');
  await studio.openView('Cost by direct-load factor');
  await expect(studio.status()).toContainText('Load plan finished');
  await panel.getByRole('button', { name: 'Cancel' }).click();
  await expect(panel).toContainText('The sweep was cancelled');
  await panel.getByRole('button', { name: 'Resume' }).click();
  await expect(panel.getByRole('progressbar')).toBeHidden();

  await panel.getByRole('button', { name: /^Open large/ }).click();
  const table = page.getByRole('dialog').getByRole('table');
  await expect(table).toHaveAttribute('aria-rowcount', '23');
  const loaded = await columnOf(table, 2);
  expect(loaded[0]).toBeLessThan(loaded.at(-1)!);
  const totalAtHalf = (await columnOf(table, 1))[10];
  await page.keyboard.press('Escape');

  await panel.getByRole('button', { name: 'Play' }).click();
  await expect(slider).toHaveAttribute('aria-valuetext', /^0\.(9|8)/);
  await panel.getByRole('button', { name: 'Stop' }).click();
  await expect(slider).toHaveAttribute('aria-valuetext', '0.75');
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeDisabled();

  // Read without waiting: a swept factor needs no solve.
  await panel.getByRole('button', { name: /^Direct-load factor 0\.5:/ }).click();
  expect(await studio.figure('total').innerText()).toBe(`$${totalAtHalf.toLocaleString('en-US')}`);
});

test('a planner follows a load to its saving, its shipments and its lanes, and a warning to its place @large', async ({
  page,
  studio,
}) => {
  await studio.open('small');
  const inspector = page.getByRole('region', { name: 'Selection' });
  const legend = page.getByRole('main');
  await page
    .getByRole('button', { name: /longhaul lanes? (is|are) under 30% full/ })
    .first()
    .click();
  const warned = rowsOf(page.getByRole('table', { name: /under 30% full/ })).first();
  const place = (await warned.getByRole('button').innerText()).replace(/\s+hub$/, '');
  await warned.getByRole('button').click();
  await expect(inspector.getByRole('heading').first()).toContainText(place);
  const [packages, fill] = (await warned.getByRole('cell').allInnerTexts()).slice(2).map(numberIn);
  expect(fill).toBeLessThan(30);
  await expect(inspector).toContainText(new RegExp(`Trucks\\d+.*Truck fill\\d+%${packages} packages in`));
  await expect(rowsOf(inspector.getByRole('table', { name: 'Loads on this lane' })).first()).toContainText(place);
  await inspector.getByRole('button', { name: 'Clear the selection' }).click();

  await studio.openTab('Freight');
  const loads = page.getByRole('table', { name: 'Loads', exact: true });
  await page.getByLabel('Kind of load').selectOption('terminal-to-hub');
  await page.getByLabel('Filter loads by site').fill('CHIC');
  await expect(page.getByRole('tabpanel')).toContainText(/\d+ of \d+ loads/);
  await expect(legend).toContainText('Direct loads found');
  await loads.getByRole('button', { name: 'Saves' }).click();
  const savings = await columnOf(loads, 4);
  expect(savings.length).toBeGreaterThan(1);
  expect(savings).toEqual(savings.toSorted((first, second) => second - first));

  await rowsOf(loads).first().click();
  await expect(inspector.locator('[data-saving]')).toContainText(
    `It saves $${savings[0].toLocaleString('en-US')} a day`,
  );
  const lines = await inspector.getByRole('listitem').locator('> span:last-child').allInnerTexts();
  expect(Math.abs(lines.reduce((sum, line) => sum + numberIn(line), savings[0]))).toBeLessThanOrEqual(
    lines.length / 2 + 0.5,
  );
  await expect(legend).toContainText('Sort spared');

  const rider = rowsOf(inspector.getByRole('table', { name: 'Shipments aboard' })).first();
  const [origin, destination] = await rider.getByRole('cell').allInnerTexts();
  await rider.click();
  await expect(inspector.getByRole('list', { name: 'Routes' })).toContainText(
    /Sorted once, at .*sorted there.*promised in \d+ h/s,
  );
  await expect(legend).toContainText('Sorted here');
  await page.getByRole('button', { name: 'Swap origin and destination' }).click();
  await expect(inspector.getByRole('heading')).toHaveText(`${destination} → ${origin}`);

  await studio.hub('Chicago').focus();
  await page.keyboard.press('Enter');
  await studio.showDetails();
  await expect(inspector).toContainText(/Sorted a day[\d,]+ of 95,000 packages/);
  await inspector.getByRole('radio', { name: /^Loads in/ }).click();
  await expect(rowsOf(inspector.getByRole('table', { name: 'Loads in' })).first()).toBeVisible();
});

test('methods and empties are compared, and a nudge solves only some hub pairs again @large', async ({
  page,
  studio,
}) => {
  await studio.open('small');
  await studio.openTab('Method');
  const panel = page.getByRole('tabpanel');
  await expect(panel.locator('[data-proof]')).toContainText(/proven gap is \d+\.\d%/);
  await expect(panel.locator('[data-proof]')).toContainText('seven routes');
  await choose(page, 'Quick');
  await panel.getByRole('button', { name: 'Compare them all' }).click();
  const methods = page.getByRole('table', { name: 'Methods' });
  await expect(methods).not.toContainText('–');
  const costBy = async (method: string) => numberIn(await cellOf(methods, method, 0).innerText());
  expect(await costBy('Optimised')).toBeLessThan(await costBy('Instant'));

  await choose(page, 'Empties');
  const models = page.getByRole('table', { name: 'Models for empties' });
  await expect(models).not.toContainText('–');
  const promised = await cellOf(models, 'Combined', 2).innerText();
  expect(promised).not.toBe(await studio.figure('total').innerText());
  await expect(page.getByRole('checkbox', { name: 'Empties' })).toBeChecked();
  await choose(page, 'Combined');
  await expect(studio.figure('total')).toHaveText(promised);

  await choose(page, 'Hub pairs');
  await expect(page.getByRole('checkbox', { name: 'Empties' })).not.toBeChecked();
  // A what-if mends the baseline's plan where both are solved alike.
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await studio.finished();
  await studio.dragHub('Atlanta', { x: 6, y: 0 });
  // Atlanta's row and column of the grid.
  await expect(panel.locator('[data-last-change]')).toContainText('9 of 25 hub pairs were solved again; the rest kept');
  await expect(panel.getByRole('list', { name: 'Hub pairs by colour' })).toContainText('Kept from before');
  await panel.getByLabel('From hub').selectOption({ label: 'Chicago, IL' });
  await panel.getByLabel('To hub').selectOption({ label: 'Atlanta, GA' });
  await expect(panel.getByRole('status', { name: 'The hub pair' })).toContainText(/^(?!Kept).* gap \d/);
  await expect(panel.getByRole('list', { name: 'Workers' })).toContainText('Worker 1');
});
