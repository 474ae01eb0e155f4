import { drop, fileAt } from './files';
import { expect, test } from './studio';

const amount = (text: string): number => Number(/[−+]?\$[\d,]+/.exec(text)![0].replace('−', '-').replace(/[$,]/g, ''));

test('re-assigns terminals, compares with the current network, and moves and pins one', async ({ page, studio }) => {
  await studio.open();
  await page.getByRole('button', { name: '5 terminals outside the time limits' }).click();
  await expect(page.getByText('Every terminal is on its current hub')).toBeVisible();
  await expect(page.getByText('5 terminals are outside the time limits')).toBeVisible();

  await page.getByLabel('Method').selectOption('optimised');
  await page.getByRole('button', { name: 'Re-assign' }).click();
  // The network costs of the two assignments are $150,847 and $146,335.
  await expect(page.getByText(/^−\$4,51[123]/).first()).toBeVisible();
  await expect(page.getByText('With volumes varying by 15%')).toBeVisible();
  await expect(page.getByText('To its new hub')).toBeVisible();

  await page.getByRole('table', { name: 'Terminals that change hub' }).locator('tbody button').first().click();
  const card = page.getByRole('region', { name: 'Selection' });
  const ownHub = card
    .getByRole('table', { name: /Its own freight/ })
    .locator('tbody th')
    .first();
  const optimisedHub = await ownHub.innerText();
  const [rival, change] = (await card.getByLabel('Hub to move it to').locator('option').first().innerText()).split(
    ': ',
  );
  await card.getByRole('button', { name: 'Move it there' }).click();
  await expect(ownHub).toHaveText(rival);
  await expect(card).toContainText(`${optimisedHub} would save $${amount(change).toLocaleString('en-US')} a day`);

  await card.getByLabel('Pin it here').check();
  await page.getByRole('button', { name: 'Re-assign' }).click();
  await expect(page.getByText('Now: Optimised')).toBeVisible();
  await expect(card).toContainText('It is pinned.');
  await expect(ownHub).toHaveText(rival);
});

test('previews each search before it is applied, and places a hub by name', async ({ page, studio }) => {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const found = page.getByRole('region', { name: 'Found' });
  const preview = page.getByRole('region', { name: 'Preview' });
  await studio.open();
  const before = await studio.total();
  await studio.openTab('Hubs');

  await page.getByRole('radio', { name: 'Change one hub' }).click();
  await button('Cheapest hub to close').click();
  await expect(preview).toContainText('Preview: Close');
  await button('Best next hub').click();
  await expect(preview).toContainText(/Preview: Add \w.*, [A-Z]{2}/);
  await button('Discard').click();
  expect(await studio.total()).toBe(before);

  await page.getByLabel('Place for the hub').fill('Jackson, TN');
  await page.keyboard.press('Enter');
  await expect(studio.hub('Jackson, TN')).toBeAttached();
  await page.getByLabel('Lock it when hubs are chosen').check();
  await button('Clear the selection').click();

  await page.getByRole('radio', { name: 'Choose hubs' }).click();
  await button('Chart cost by number').click();
  await expect(button(/^Hubs 9:/)).toBeVisible();
  const point = button(/^Hubs 4:/);
  await point.click();
  await expect(found).toContainText('Use the best 4 hubs');
  expect(amount(await found.innerText())).toBe(amount((await point.getAttribute('aria-label'))!));
  await button('Apply this change').click();
  await expect(page.getByRole('button', { name: /^Hub / })).toHaveCount(4);
  await expect(studio.hub('Jackson, TN')).toBeAttached();
  expect(await studio.total()).not.toBe(before);
});

test('opens a network with no hubs on choosing them, from a list of candidates, and can be cancelled', async ({
  page,
  studio,
}) => {
  await studio.open('tiny');
  await drop(page, ...['terminals', 'shipments'].map((name) => fileAt(`public/samples/tiny/${name}.csv`)));
  await page.getByRole('dialog').getByRole('button', { name: /^Open/ }).click();
  await expect(page.getByRole('heading', { name: 'Choose the hubs' })).toBeVisible();

  // With its script held back, the search cannot finish before it is cancelled.
  await page.route(/hubs\.worker/, () => {});
  await page.getByRole('button', { name: 'Find the best 2 hubs' }).click();
  await page.getByRole('tabpanel').getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('progressbar', { name: 'Choosing 2 hubs' })).toBeHidden();
  await page.unrouteAll({ behavior: 'ignoreErrors' });

  await page.locator('summary', { hasText: 'Sites to choose from' }).click();
  await page.getByRole('radio', { name: 'My list of candidates' }).click();
  const list = 'name,latitude,longitude\nDepot,38,-90\nFar away,60,-150';
  await page
    .getByLabel('File of candidates')
    .setInputFiles({ name: 'sites.csv', mimeType: 'text/csv', buffer: Buffer.from(list) });
  await expect(page.getByRole('button', { name: 'Remove Depot' })).toBeVisible();
  await page.getByLabel('Number of hubs').fill('3');
  await page.getByRole('button', { name: 'Find the best 3 hubs' }).click();
  await expect(page.getByRole('alert').filter({ hasText: 'too many' })).toContainText('sites to choose from is 2');
  await page.getByLabel('Number of hubs').fill('1');
  await page.getByRole('button', { name: 'Find the best hub' }).click();
  await page.getByRole('button', { name: 'Apply', exact: true }).click();
  await expect(studio.hub('Depot')).toBeAttached();
  expect(await studio.total()).toBeGreaterThan(0);
});
