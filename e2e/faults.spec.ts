import type { BrowserContext } from '@playwright/test';
import { expect, test } from './studio';

const withoutWebGl = (context: BrowserContext) =>
  context.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
    };
  });

test('without WebGL the page says why, and the figures survive a solver that fails or is stopped', async ({
  context,
  page,
  studio,
}) => {
  await withoutWebGl(context);
  let solver: 'missing' | 'working' = 'missing';
  await context.route(/planner\.worker/, (route) => (solver === 'working' ? route.continue() : route.abort()));

  await page.goto('./?sample=small');
  await expect(page.getByRole('alert').filter({ hasText: 'The map cannot be drawn' })).toContainText('no WebGL 2');
  const notices = page.getByRole('region', { name: 'Notices' });
  await expect(notices).toContainText('The load plan could not be finished');
  await expect(studio.status()).toContainText('this is the best plan so far');
  await expect(studio.figure('total')).toHaveText(/^≈ \$[\d,]+$/);

  solver = 'working';
  await notices.getByRole('button', { name: 'Solve again' }).click();
  await studio.finished();
  await expect(studio.figure('total')).toHaveText(/^\$[\d,]+$/);
  await expect(notices).toBeEmpty();

  // The lowest factor on the largest sample takes long enough to be stopped.
  await page.goto('./?sample=national');
  await page.getByRole('slider', { name: 'Direct-load factor' }).press('Home');
  await expect(studio.status()).toContainText('Optimising loads');
  await studio.status().getByRole('button', { name: 'Cancel' }).click();
  await expect(studio.status()).toContainText('Stopped early: this is the best plan so far');
  await expect(studio.figure('total')).toHaveText(/^\$[\d,]+$/);
});

test('one hub, standing on a terminal, with no shipments at all, can be dragged', async ({ context, page, studio }) => {
  await context.route('**/packed/tiny.json', async (route) => {
    const sample = await (await route.fetch()).json();
    const { latitude, longitude } = sample.terminals[2];
    const hubs = [{ ...sample.hubs[0], latitude, longitude, name: '<b>Şanlıurfa</b>' }];
    await route.fulfill({ json: { ...sample, hubs, matrix: sample.matrix.fill(0) } });
  });
  await studio.open('tiny');
  await studio.dragHub('<b>Şanlıurfa</b>', { x: -30, y: 30 });
  await expect(page.getByRole('region', { name: 'Cost contour' })).toContainText('Moving <b>Şanlıurfa</b>');
  await expect(page.getByRole('region', { name: 'Cost contour' })).toHaveAttribute('aria-busy', 'false');
  await expect(page.getByRole('button', { name: 'Close hub' })).toBeDisabled();
  expect(await studio.total()).toBe(0);
  await expect(page.locator('body')).not.toContainText(/NaN|Infinity|could not/);
});
