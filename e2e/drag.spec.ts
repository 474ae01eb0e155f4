import { expect, test } from './studio';

const moneyIn = (text: string) => Number(/[−+]?\$[\d,]+/.exec(text)![0].replace('−', '-').replace(/[$,]/g, ''));

test.describe(() => {
  test.use({ painted: true });

  test('dragging a hub changes the cost, the contour and the load plan, and dragging it back restores them', async ({
    page,
    studio,
  }) => {
    const costs = page.getByRole('table', { name: 'Cost a day' });
    const longhaul = costs.getByRole('row', { name: 'Longhaul' }).getByRole('cell').first();
    const bestPoint = page.getByRole('button', { name: /best point:/ });
    const effect = page.getByRole('status', { name: 'Effect of the drag' });
    const figures = async () => ({
      total: await studio.total(),
      service: await studio.figure('service').innerText(),
      sorting: await costs.getByRole('row', { name: 'Sorting' }).getByRole('cell').first().innerText(),
      longhaul: await longhaul.innerText(),
      best: await bestPoint.getAttribute('aria-label'),
    });
    const mapPicture = async () => {
      await studio.drawn();
      return page.screenshot({ clip: { x: 0, y: 160, width: 800, height: 400 } });
    };

    await studio.open('small');
    await expect(page.getByRole('button', { name: 'synthetic' })).toBeVisible();
    const withoutContour = await mapPicture();
    await studio.hub('Atlanta').click();
    const first = await figures();
    expect((await mapPicture()).equals(withoutContour)).toBe(false);

    await test.step('the figures follow the hand, and Escape puts the hub back', async () => {
      const from = await studio.holdHub('Atlanta', { x: -70, y: -50 });
      await expect(effect).toHaveText(/near .+, [A-Z]{2} · [−+]\$[1-9][\d,]* a day · \d+ terminals? changes? hub/);
      await expect(studio.figure('change')).toHaveText(/≈ [−+]\$/);
      const instantLonghaul = await longhaul.innerText();
      await page.mouse.move(from.x - 150, from.y - 80);
      await expect(longhaul).not.toHaveText(instantLonghaul);
      await page.keyboard.press('Escape');
      await page.mouse.up();
      expect(await figures()).toEqual(first);
    });

    await test.step('out and back in one gesture is no edit', async () => {
      const from = await studio.holdHub('Atlanta', { x: -70, y: -50 });
      await page.mouse.move(from.x + 1, from.y);
      await expect(effect).toContainText('$0 a day · 0 terminals change hub');
      await page.mouse.up();
      expect(await figures()).toEqual(first);
      await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
    });

    await test.step('a drop starts a what-if, with a finished plan and a contour of its own', async () => {
      await studio.dragHub('Atlanta', { x: -70, y: -50 });
      const moved = await figures();
      expect(moved.total).not.toBe(first.total);
      expect(moved.longhaul).not.toBe(first.longhaul);
      expect(moved.sorting).not.toBe(first.sorting);
      expect(moved.best).not.toBe(first.best);
      expect(moneyIn(await studio.figure('change').innerText())).toBe(moved.total - first.total);
      await expect(page.getByRole('button', { name: 'Scenario: What-if 1' })).toBeVisible();
    });

    await test.step('a second drag, back to the start, gives the first figures again', async () => {
      await studio.dragHub('Atlanta', { x: 71, y: 49 });
      expect(await figures()).toEqual(first);
      await expect(studio.figure('change')).toHaveText('$0');
    });
  });
});

test('a hub is added where the contour says, and another is closed and reopened', async ({ page, studio }) => {
  const networkCost = async () =>
    moneyIn(
      await page
        .getByText(/^Network cost, with no/)
        .locator('+ dd')
        .innerText(),
    );
  const hubs = page.getByRole('button', { name: /^Hub .+, [A-Z]{2}$/ });
  await studio.open('small');
  const [first, firstNetworkCost] = [await studio.total(), await networkCost()];

  await page.getByRole('button', { name: 'Add a hub' }).click();
  const bestPoint = page.getByRole('button', { name: /Add it at the best point:/ });
  const promised = moneyIn((await bestPoint.getAttribute('aria-label'))!);
  await expect(page.getByRole('radio', { name: 'Whole trucks' })).toBeChecked();
  await bestPoint.click();
  await expect(hubs).toHaveCount(6);
  await studio.finished();
  expect(Math.abs((await networkCost()) - firstNetworkCost - promised)).toBeLessThanOrEqual(1);

  await page.keyboard.press('Control+z');
  await expect(hubs).toHaveCount(5);
  const chicago = await studio.centreOf('Chicago');
  await page.getByRole('button', { name: 'Add a hub' }).click();
  await page.mouse.click(chicago.x - 100, chicago.y + 40);
  await expect(hubs).toHaveCount(6);
  await expect(page.getByRole('button', { name: /^Undo: Add .+, (MO|KS|NE|IA)$/ })).toBeVisible();
  await page.keyboard.press('Control+z');

  await studio.hub('Chicago').click();
  await page.getByRole('button', { name: 'Close hub' }).click();
  await expect(hubs).toHaveCount(4);
  expect(await studio.total()).not.toBe(first);
  await page.getByRole('button', { name: 'Reopen Chicago, IL' }).click();
  await expect(hubs).toHaveCount(5);
  expect(await studio.total()).toBe(first);
});

test('a hub in the hand says how to drop it, what leaving it idle is worth, and is all that Undo takes back', async ({
  page,
  studio,
}) => {
  const effect = page.getByRole('status', { name: 'Effect of the drag' });
  await studio.open('small');
  await studio.dragHub('Atlanta', { x: -30, y: -20 });
  const moved = await studio.total();

  await studio.hub('Chicago').focus();
  for (let step = 0; step < 5; step++) await page.keyboard.press('Shift+ArrowUp');
  await expect(effect).toContainText('same as closing it');
  await expect(page.getByText('Network cost, in whole trucks · Enter drops it · Esc cancels')).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(effect).toBeHidden();
  expect(await studio.total()).toBe(moved);

  await page.getByRole('button', { name: 'Close hub' }).press('Enter');
  await expect(page.getByRole('tabpanel', { name: 'Overview' })).toBeFocused();
});

test('going from hub to hub keeps the inspector still, and shows the loads of the last', async ({ page, studio }) => {
  const selection = page.getByRole('region', { name: 'Selection' });
  await studio.open('small');
  await studio.hub('Atlanta').click();
  await expect(selection.getByRole('cell', { name: 'Jacksonville' })).toBeVisible();
  const heights = await selection.evaluateHandle((section) => {
    const seen = new Set();
    new MutationObserver(() => seen.add(section.clientHeight)).observe(section, { childList: true, subtree: true });
    return seen;
  });
  await studio.hub('Chicago').click();
  await expect(selection.getByRole('cell', { name: 'Milwaukee' })).toBeVisible();
  expect(await heights.evaluate((seen) => seen.size)).toBe(1);
});
