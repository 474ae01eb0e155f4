import { expect, test, withoutWebGl } from './studio';

/** Put before the plan worker's own script, it ends the first solver to be given a job, as a crash would. */
const CRASH_ONE_SOLVER = `{
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, transfers) {
    if (message.path?.[0] === 'warmUp') return postMessage.call(this, message, transfers);
    Worker.prototype.postMessage = postMessage;
    this.terminate();
    setTimeout(() => this.dispatchEvent(new ErrorEvent('error', { message: 'out of memory' })));
  };
}`;

test('without WebGL the page says why, and the figures survive a solver that fails or is stopped', async ({
  context,
  page,
  studio,
}) => {
  await withoutWebGl(context);
  let solverLoads = false;
  await context.route(/plan\.worker/, async (route) => {
    if (!solverLoads) return route.abort();
    const response = await route.fetch();
    await route.fulfill({ response, body: CRASH_ONE_SOLVER + (await response.text()) });
  });

  await page.goto('./?sample=small');
  await expect(page.getByRole('alert').filter({ hasText: 'The map cannot be drawn' })).toContainText('no WebGL 2');
  const notices = page.getByRole('region', { name: 'Notices' });
  await expect(notices).toContainText('The load plan could not be finished');
  await expect(studio.status()).toContainText('this is the best plan so far');
  await expect(studio.figure('total')).toHaveText(/^≈ \$[\d,]+$/);

  solverLoads = true;
  await notices.getByRole('button', { name: 'Solve again' }).click();
  await expect(notices).toContainText('The plan shown is valid');
  await studio.finished();

  await notices.getByRole('button', { name: 'Solve again' }).click();
  await studio.finished();
  await expect(studio.figure('total')).toHaveText(/^\$[\d,]+$/);
  await expect(notices).toBeEmpty();

  await context.unrouteAll();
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
  await expect(page.getByRole('region', { name: 'Cost contour' })).toContainText('Moving ');
  await expect(page.getByRole('list', { name: 'Changes' })).toContainText('Hub <b>Şanlıurfa</b> moved');
  await expect(page.getByRole('region', { name: 'Cost contour' })).toHaveAttribute('aria-busy', 'false');
  await studio.showDetails();
  await expect(page.getByRole('button', { name: 'Close hub' })).toBeDisabled();
  expect(await studio.total()).toBe(0);
  await expect(page.locator('body')).not.toContainText(/NaN|Infinity|could not/);
});
