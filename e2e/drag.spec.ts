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
    const legend = page.locator('[aria-label="Cost contour"][aria-busy=false][data-settled=true]');
    const effect = page.getByRole('status', { name: 'Effect of the drag' });
    const figures = async () => ({
      total: await studio.total(),
      service: await studio.figure('service').innerText(),
      sorting: await costs.getByRole('row', { name: 'Sorting' }).getByRole('cell').first().innerText(),
      longhaul: await longhaul.innerText(),
      contour: await legend.innerText(),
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
      await expect(effect).toHaveText(
        /≈ [−+]\$[1-9][\d,]* a day · service .+near .+, [A-Z]{2} · (no|\d+) terminals? changes? hub/,
      );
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
      await expect(effect).toHaveText(/\$0 a day.*no terminal changes hub/);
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
      expect(moved.contour).not.toBe(first.contour);
      await expect(studio.figure('change')).toHaveText(/^[−+]\$/);
      await expect(page.getByRole('button', { name: /^Scenario: Move Atlanta to / })).toBeVisible();
    });

    await test.step('a second drag, back to the start, gives the first figures again', async () => {
      await studio.dragHub('Atlanta', { x: 71, y: 49 });
      expect(await figures()).toEqual(first);
      await expect(page.getByRole('button', { name: 'Scenario: No change yet' })).toBeVisible();
    });
  });
});

test('the pointer and the header show one figure, and a star gives its own, pressed or dragged to @large', async ({
  page,
  studio,
}) => {
  const effect = page.getByRole('status', { name: 'Effect of the drag' });
  const star = page.getByRole('button', { name: /^Best place:/ });
  const change = async () => moneyIn(await studio.figure('change').innerText());
  await studio.open('small');
  const first = await studio.total();

  await studio.holdHub('Chicago', { x: -40, y: 10 });
  await expect(effect).toContainText('service');
  await expect.poll(async () => moneyIn(await effect.innerText()) - (await change())).toBe(0);
  await page.mouse.up();
  await expect(studio.figure('change')).toHaveText(/^[−+]\$/);
  const dropped = await change();

  const promised = moneyIn(await star.innerText());
  expect(promised).toBeLessThan(dropped);
  await star.click();
  await expect.poll(change).toBe(promised);
  await expect(studio.figure('change')).not.toContainText('≈');
  const totalAtStar = await studio.total();
  expect(totalAtStar).toBeLessThan(first);

  const atStar = await studio.centreOf('Chicago');
  await page.keyboard.press('Control+z');
  await expect.poll(change).toBe(dropped);
  await expect(star).toBeVisible();
  const from = await studio.centreOf('Chicago');
  await studio.holdHub('Chicago', { x: atStar.x - from.x + 2, y: atStar.y - from.y });
  await expect.poll(async () => moneyIn(await effect.innerText())).toBe(promised);
  await page.mouse.up();
  await expect.poll(() => studio.total()).toBe(totalAtStar);
  await expect.poll(change).toBe(promised);
});

test('a hub is added by a click, and another is closed for what the contour said, and reopened @large', async ({
  page,
  studio,
}) => {
  const hubs = page.locator('[data-hub]');
  await studio.open('small');
  const first = await studio.total();

  const chicago = await studio.centreOf('Chicago');
  await page.getByRole('button', { name: 'Add a hub' }).click();
  await page.mouse.click(chicago.x - 100, chicago.y + 40);
  await expect(hubs).toHaveCount(6);
  await expect(page.getByRole('button', { name: /^Undo: Add .+, (MO|KS|NE|IA)$/ })).toBeVisible();
  await page.keyboard.press('Control+z');

  await studio.hub('Chicago').click();
  const closing = moneyIn(await page.getByText(/^Closing it:/).innerText());
  await studio.showDetails();
  await page.getByRole('button', { name: 'Close hub' }).click();
  await expect(hubs).toHaveCount(4);
  await expect(studio.figure('change')).toHaveText(/^[−+]\$/);
  await expect.poll(async () => moneyIn(await studio.figure('change').innerText())).toBe(closing);
  expect(Math.sign((await studio.total()) - first)).toBe(Math.sign(closing));
  await studio.openTab('Hubs');
  await page.getByRole('radio', { name: 'Change one hub' }).click();
  await page.getByRole('button', { name: 'Reopen Chicago, IL' }).click();
  await expect(hubs).toHaveCount(5);
  expect(await studio.total()).toBe(first);
});

test('a hub in the hand says how to drop it, what leaving it idle is worth, and is all that Undo takes back @large', async ({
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
  await expect(page.getByText('Against the baseline · Enter drops it · Esc cancels')).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(effect).toBeHidden();
  expect(await studio.total()).toBe(moved);

  await studio.showDetails();
  await page.getByRole('button', { name: 'Close hub' }).press('Enter');
  await expect(page.getByRole('tabpanel', { name: 'Overview' })).toBeFocused();
});

test('going from hub to hub keeps the inspector still, and shows the loads of the last @large', async ({
  page,
  studio,
}) => {
  const selection = page.getByRole('region', { name: 'Selection' });
  await studio.open('small');
  await studio.hub('Atlanta').click();
  await studio.showDetails();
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
