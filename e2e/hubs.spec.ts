import { drop, fileAt, saved } from './files';
import { expect, test } from './studio';

const amount = (text: string): number => Number(/[−+]?\$[\d,]+/.exec(text)![0].replace('−', '-').replace(/[$,]/g, ''));

test('re-assigns terminals, compares with the current network, and moves and pins one @large', async ({
  page,
  studio,
}) => {
  await studio.open();
  await page.getByRole('button', { name: '5 terminals are outside the time limits' }).click();
  await expect(page.getByRole('table', { name: /outside the time limits/ })).toContainText('No hub in reach');
  await studio.openTab('Hubs');
  await expect(page.getByText('Every terminal is on its current hub')).toBeVisible();

  // Optimised finds nothing better than the current hubs, and changes nothing.
  const reassignBy = async (method: string) => {
    await page.getByRole('combobox', { name: 'Method' }).selectOption(method);
    await page.getByRole('button', { name: 'Re-assign', exact: true }).click();
  };
  await reassignBy('optimised');
  await expect(page.getByText('No cheaper assignment was found')).toBeVisible();
  await expect(page.getByRole('button', { name: /^Apply/ })).toHaveCount(0);
  await reassignBy('marginal');
  await expect(page.getByText('To its new hub')).toBeVisible();

  await page.getByRole('table', { name: 'Terminals that change hub' }).locator('tbody button').first().click();
  const card = page.getByRole('region', { name: 'Selection' });
  const ownHub = card
    .getByRole('table', { name: /Its own freight/ })
    .locator('tbody th')
    .first();
  const firstHub = await ownHub.innerText();
  const [rival, change] = (await card.getByLabel('Hub to move it to').locator('option').first().innerText()).split(
    ': ',
  );
  await card.getByRole('button', { name: 'Move it there' }).click();
  await expect(ownHub).toHaveText(rival);
  await expect(card).toContainText(
    `${firstHub} would lower the planning day’s total by about $${amount(change).toLocaleString('en-US')}.`,
  );

  await card.getByLabel('Pin it here').check();
  await page.getByRole('button', { name: 'Re-assign', exact: true }).click();
  await expect(page.getByText('Now: Marginal')).toBeVisible();
  await expect(card).toContainText('It is pinned.');
  await expect(ownHub).toHaveText(rival);
});

test('offers no closing that does not save, charts finished totals, and places a hub by name @large', async ({
  page,
  studio,
}) => {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const found = page.getByRole('region', { name: 'Found' });
  const preview = page.getByRole('region', { name: 'Preview' });
  await studio.open();
  await studio.openTab('Hubs');

  await page.getByRole('radio', { name: 'Change one hub' }).click();
  await button('Best to close').click();
  await expect(page.getByRole('table', { name: 'What closing each hub would do' })).toBeVisible();
  await expect(page.getByText(/No hub can close|nothing to apply/)).toBeVisible();
  await expect(button('Apply')).toHaveCount(0);

  for (const [typed, refusal] of Object.entries({ '27, -90': 'at sea', '35, 90': 'far outside the network' })) {
    await page.getByLabel('Place for the hub').fill(typed);
    await page.keyboard.press('Enter');
    await expect(page.getByText(`${typed} is ${refusal}`)).toBeVisible();
  }
  await page.getByLabel('Place for the hub').fill('Jackson, TN');
  await page.keyboard.press('Enter');
  await expect(studio.hub('Jackson, TN')).toBeAttached();
  await button('Details').click();
  await page.getByLabel('Lock it when hubs are chosen').check();
  await button('Clear the selection').click();

  await page.getByRole('radio', { name: 'Choose hubs' }).click();
  await button('Chart cost by number').click();
  await expect(button(/^Hubs 9:/)).toBeVisible({ timeout: 120_000 });
  const point = button(/^Hubs 7:/);
  const charted = amount((await point.getAttribute('aria-label'))!);
  await point.click();
  await expect(found).toContainText('Use the best 7 hubs');
  const [promised] = await found.locator('[data-found]').allInnerTexts();
  await button('Discard').click();
  await expect(preview).toBeHidden();
  await button('Preview again').click();
  await button('Apply').click();
  await expect(page.getByRole('button', { name: /^Hub / })).toHaveCount(7);
  await expect(studio.hub('Jackson, TN')).toBeAttached();
  expect(await studio.total()).toBe(charted);
  await expect(studio.figure('change')).toHaveText(promised);
});

test('a search promises the figure that Apply gives, and its split reaches Compare and outlasts a reload @large', async ({
  page,
  studio,
}) => {
  await studio.open();
  await studio.openTab('Hubs');
  await page.getByRole('radio', { name: 'Choose hubs' }).click();
  await page.getByRole('button', { name: 'Find the best 5 hubs' }).click();
  const found = page.getByRole('region', { name: 'Found' });
  await expect(found).toBeVisible({ timeout: 120_000 });
  const [figure, verdict] = await found.locator('[data-found]').allInnerTexts();
  const [reassigning, changingHubs] = (await found.locator('dd').allInnerTexts()).slice(0, 2).map(amount);
  expect(reassigning + changingHubs).toBe(amount(figure));
  // Strict, so this fails if there is a second Apply.
  await page.getByRole('button', { name: /^Apply/ }).click();
  await expect(studio.figure('change')).toHaveText(figure);
  await expect(page.locator('[data-figure=verdict]')).toHaveText(verdict);

  await studio.openTab('Compare');
  const split = page.locator('[data-finding=split]');
  const sentence = await split.innerText();
  expect(amount(sentence.split('changing hubs')[1])).toBe(changingHubs);
  await saved(page);
  await page.reload();
  await studio.openTab('Compare');
  await expect(split).toHaveText(sentence);
});

test('opens a network with no hubs on choosing them, from a list of candidates, and can be cancelled @large', async ({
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
