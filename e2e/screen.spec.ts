import { expect, test } from './studio';

test('a selection hides nothing of the panel, and a hub cannot be dropped out of view or at sea @large', async ({
  page,
  studio,
}) => {
  const effect = page.getByRole('status', { name: 'Effect of the drag' });
  await studio.open('small');
  const total = await studio.total();
  for (const [by, where] of [
    [{ x: 500, y: 0 }, 'out of view'],
    [{ x: -40, y: 125 }, 'at sea'],
  ] as const) {
    await studio.holdHub('Atlanta', by);
    await expect(effect).toContainText(new RegExp(where, 'i'));
    await page.mouse.up();
    await expect(page.getByRole('region', { name: 'Notices' })).toContainText(`cannot be dropped ${where}`);
    expect(await studio.total()).toBe(total);
  }
  await expect(page.getByRole('button', { name: 'Undo', exact: true })).toBeDisabled();

  await studio.dragHub('Atlanta', { x: -70, y: -50 });
  await expect(studio.hub('Atlanta')).toHaveAccessibleName(/^Hub (?!Atlanta).+, moved from Atlanta, GA$/);
  await studio.showDetails();
  const [card, panel] = await Promise.all(
    [page.getByRole('region', { name: 'Selection' }), page.getByRole('tabpanel')].map(
      async (part) => (await part.boundingBox())!,
    ),
  );
  expect(card.x + card.width).toBeLessThanOrEqual(panel.x);
  await expect(page.getByRole('row', { name: 'Total' })).toBeInViewport({ ratio: 1 });
});

test('sites, lanes, views and parameters are found by typing', async ({ page, studio }) => {
  const find = async (text: string) => {
    await page.keyboard.press('Control+k');
    await page.getByRole('combobox', { name: 'Find' }).fill(text);
    await page.keyboard.press('Enter');
  };
  const selected = page.getByRole('region', { name: 'Selection' }).getByRole('heading').first();
  await studio.open('small');
  await find('milw');
  await expect(selected).toHaveText('Milwaukee, WI');
  await find('chicago to atl');
  await expect(selected).toHaveText('Chicago, IL → Atlanta, GA');
  // No truck runs between these two.
  await find('milwaukee to tucson');
  await expect(selected).toHaveText('Milwaukee, WI → Tucson, AZ');
  await expect(page.getByRole('list', { name: 'Routes' })).toContainText('Chicago');
  await find('fleet');
  await expect(page.getByRole('combobox', { name: 'View' })).toHaveValue('Fleet');
  await find('sort cost');
  await expect(page.getByRole('textbox', { name: 'Sort cost' })).toBeFocused();
  await expect(page.getByRole('tabpanel')).toContainText('Every hub has its own');
  await page.getByRole('textbox', { name: 'Sort cost' }).blur();
  await find('hub opening');
  await expect(page.getByRole('textbox', { name: 'Opening a hub' })).toBeFocused();
});

test('what is typed while Find is still loading is kept @large', async ({ page, studio }) => {
  await studio.open('tiny');
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/FindDialog/, (route) => held.then(() => route.continue()));
  await page.keyboard.press('Control+k');
  await page.keyboard.type('edit t');
  release();
  const field = page.getByRole('combobox', { name: 'Find' });
  await expect(field).toBeFocused();
  await page.keyboard.type('he');
  await expect(field).toHaveValue('edit the');
});

test('making a what-if the baseline asks first @large', async ({ page, studio }) => {
  await studio.open('tiny');
  await studio.dragHub('Atlanta', { x: -60, y: -20 });
  const moved = await studio.total();
  for (const answer of ['Cancel', 'Replace the baseline']) {
    await page.getByRole('button', { name: /^Scenario: Move Atlanta/ }).click();
    await page.getByRole('menuitem', { name: 'Make this the baseline' }).click();
    await page.getByRole('dialog').getByRole('button', { name: answer }).click();
  }
  await expect(page.getByRole('button', { name: 'Scenario: Baseline' })).toBeVisible();
  expect(await studio.total()).toBe(moved);
});
