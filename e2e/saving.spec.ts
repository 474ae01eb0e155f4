import { gunzipSync } from 'node:zlib';
import { downloaded, drop, fromNetworkMenu, networkMenu, saved } from './files';
import { expect, Studio, test, withoutWebGl } from './studio';

const notices = (page) => page.getByRole('region', { name: 'Notices' });

async function scaleFreight(page, percent) {
  await new Studio(page).openTab('Data');
  await page.getByRole('textbox', { name: 'Scale all freight' }).fill(percent);
  await page.keyboard.press('Enter');
  await new Studio(page).openTab('Overview');
  await expect(page.getByRole('list', { name: 'Changes' })).toContainText(`→ ${percent}%`);
}

/** Gives the stored records of work, after merging `changes` into each. */
function storedWork(page, changes?) {
  return page.evaluate(async (merged) => {
    const settled = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await settled(indexedDB.open('linehaul-studio'));
    const store = database.transaction('work', 'readwrite').objectStore('work');
    for (const key of merged ? await settled(store.getAllKeys()) : [])
      store.put({ ...(await settled(store.get(key))), ...merged }, key);
    return settled(store.getAll());
  }, changes);
}

test('a drag is one step, work is back after a reload with its plans, and a second tab overwrites nothing', async ({
  page,
  context,
  studio,
}) => {
  await studio.open('tiny');
  const before = await studio.total();
  await studio.dragHub('Chicago', { x: 60, y: 40 });
  const moved = await studio.total();
  expect(moved).not.toBe(before);
  await page.getByRole('button', { name: /^Undo: Move/ }).click();
  await expect(page.getByRole('button', { name: 'Undo', exact: true })).toBeDisabled();
  expect(await studio.total()).toBe(before);
  await page.keyboard.press('Control+y');
  await page.getByRole('button', { name: /^Scenario: Move Chicago/ }).click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('South');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Scenario: South' })).toBeVisible();
  await saved(page);

  // With no solver to plan it again, a finished plan can only be the saved one.
  await context.route(/plan\.worker/, (route) => route.abort());
  await withoutWebGl(context);
  await page.reload();
  expect(await studio.total()).toBe(moved);
  await expect(page.getByRole('button', { name: 'Scenario: South' })).toBeVisible();
  await context.unrouteAll();

  const second = await context.newPage();
  await second.goto('./');
  await expect(second.getByRole('button', { name: 'Scenario: South' })).toBeVisible();
  await saved(second);
  await scaleFreight(page, '120');
  await expect(notices(second)).toContainText('changed in another tab');
  await scaleFreight(second, '80');
  await expect(notices(second)).toContainText('saved apart, as “tiny (copy)”');
  const scales = (await storedWork(page)).map(({ name, scenarios }) => [name, scenarios[1].scenario.freightScale]);
  expect(Object.fromEntries(scales)).toEqual({ tiny: 1.2, 'tiny (copy)': 0.8 });
  await second.getByRole('button', { name: 'Open theirs' }).click();
  await expect(second.getByRole('list', { name: 'Changes' })).toContainText('→ 120%');
});

test('a full store is shown, and work that cannot be read is left as it is and can be downloaded @large', async ({
  context,
  page,
  studio,
}) => {
  await withoutWebGl(context);
  await studio.open('tiny');
  await saved(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.makeRoom = () => (IDBObjectStore.prototype.put = put);
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await scaleFreight(page, '120');
  await expect(notices(page)).toContainText("Your work is not being saved: the browser's storage is full");
  await expect(networkMenu(page)).toContainText('not saved');
  const asked = page.waitForEvent('dialog').then(async (dialog) => (await dialog.dismiss(), dialog.message()));
  await fromNetworkMenu(page, 'small');
  expect(await asked).toContain('will be lost');
  await page.evaluate(() => window.makeRoom());
  await scaleFreight(page, '130');
  await studio.finished();
  await saved(page);
  await expect(notices(page)).toBeEmpty();

  const [newer] = await storedWork(page, { version: 99 });
  await page.reload();
  await expect(notices(page)).toContainText('saved by a newer version');
  await expect(networkMenu(page)).toHaveAccessibleName('Network: parcel');
  await expect.poll(() => storedWork(page)).toHaveLength(2);
  expect(await storedWork(page)).toContainEqual(newer);
  const file = downloaded(page.waitForEvent('download'));
  await page.getByRole('button', { name: 'Download it' }).click();
  expect(JSON.parse(gunzipSync((await file).bytes).toString())).toMatchObject({
    version: 99,
    workspace: { scenarios: newer.scenarios, baseline: { name: 'tiny' } },
  });
});

test('an import and its planning day survive an immediate reload, and typed figures end the placeholders @large', async ({
  context,
  page,
  studio,
}) => {
  await withoutWebGl(context);
  page.on('dialog', (dialog) => dialog.accept());
  // A store that never gets to write, as when the page is left at once.
  const stallStore = () =>
    page.evaluate(
      () =>
        void (IDBObjectStore.prototype.get = () =>
          Object.create(IDBRequest.prototype, { addEventListener: { value() {} } })),
    );
  const file = (name, text) => ({ name, bytes: Buffer.from(text) });
  await studio.open('tiny');
  await saved(page);
  await drop(
    page,
    file('ours terminals.csv', 'id,lat,lon\nA,33.75,-84.39\nB,41.85,-87.65'),
    file('ours hubs.csv', 'id,lat,lon\nH,39,-86'),
    file('ours shipments.csv', 'origin,destination,pallets,date\nA,B,4,2025-03-03\nB,A,90,2025-03-04'),
  );
  await stallStore();
  await page.getByRole('button', { name: 'Open network' }).click();
  await page.reload();
  await expect(networkMenu(page)).toHaveAccessibleName('Network: ours');
  await saved(page);

  await studio.openTab('Data');
  await stallStore();
  await page.getByLabel('Plan for').selectOption('peak');
  await page.reload();
  await studio.openTab('Data');
  await expect(page.getByLabel('Plan for')).toHaveValue('peak');

  await page.removeLocatorHandler(page.getByRole('button', { name: 'Not now' }));
  await page.getByRole('button', { name: 'placeholder prices' }).click();
  const trailer = page.getByRole('textbox', { name: 'A full trailer holds' });
  await expect(trailer).toHaveValue('14');
  await expect(trailer).toHaveAccessibleDescription(/^A suggestion. The plan uses 1,?000 /);
  await page.keyboard.press('Escape');
  for (const [name, value] of Object.entries({ trailer_capacity: '1000', cost_per_mile: '2.4', sort_cost: '3' })) {
    await page.locator(`#parameter-${name}`).fill(value);
    await page.keyboard.press('Enter');
  }
  await expect(page.getByRole('button', { name: 'placeholder hours' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Scenario: Baseline' })).toBeVisible();
});
