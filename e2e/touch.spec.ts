import type { Locator, Page } from '@playwright/test';
import { expect, test } from './studio';

const middleOf = async (part: Locator) => {
  const { x, y, width, height } = (await part.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
};

/** The words on whatever covers any part of these hubs' handles, other hubs aside. */
const over = (hubs: Locator) =>
  hubs.evaluateAll((handles) =>
    handles.flatMap((handle) => {
      const { left, right, top, bottom } = handle.getBoundingClientRect();
      const topmost = [left, right].flatMap((x) =>
        [top, bottom].map((y) => document.elementsFromPoint(x, y).find((element) => !element.matches('[data-hub]'))),
      );
      return topmost.filter((element) => element?.tagName !== 'CANVAS').map((element) => element?.textContent);
    }),
  );

async function fingerOn(page: Page) {
  const session = await page.context().newCDPSession(page);
  return (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: { x: number; y: number }[]) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
}

test.use({ viewport: { width: 768, height: 1024 }, hasTouch: true });

test('on an upright tablet, every hub can be tapped twice and dragged, and nothing opens over it @large', async ({
  page,
  studio,
}) => {
  // The gestures need neither a finished plan nor the contour's prices, so those workers are left to wait.
  await page.route(/(plan|contour)\.worker/, () => {});
  await page.goto('./?sample=national');
  await expect(studio.status()).toHaveAttribute('data-status', 'solving');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(768);
  for (const part of [studio.figure('runs'), page.getByRole('slider'), page.getByRole('tab', { name: 'Method' })])
    await expect(part).toBeInViewport({ ratio: 1 });
  const finger = await fingerOn(page);
  const hubs = page.locator('[data-hub]');
  const undo = page.getByRole('button', { name: /^Undo/ });
  await expect(hubs).toHaveCount(24);
  const places = await Promise.all((await hubs.all()).map(middleOf));

  for (const hub of await hubs.all()) {
    const name = (await hub.getAttribute('aria-label'))!.replace('Hub ', '');
    await test.step(name, async () => {
      const at = await middleOf(hub);
      for (let tap = 0; tap < 2; tap++) {
        await page.touchscreen.tap(at.x, at.y);
        await expect(page.getByText(`Moving ${name.split(',')[0]}:`)).toBeVisible();
        expect(await over(hubs)).toEqual([]);
      }
      expect([await middleOf(hub), await undo.isEnabled()]).toEqual([at, false]);

      // A short drag towards the nearest other hub stays on land.
      const away = ({ x, y }) => Math.hypot(x - at.x, y - at.y);
      const [, nearest] = places.toSorted((one, other) => away(one) - away(other));
      const share = 16 / away(nearest);
      const to = { x: at.x + share * (nearest.x - at.x), y: at.y + share * (nearest.y - at.y) };
      await finger('touchStart', at);
      await finger('touchMove', to);
      await expect(studio.status()).toHaveAttribute('data-status', 'dragging');
      expect(await over(hub)).toEqual([]);
      await finger('touchEnd');
      await expect(undo).toHaveAccessibleName(new RegExp(`^Undo: Move ${name}`));
      // A terminal's building draws a hub in from as far as the edge of the largest dot.
      const isInBuilding = await page.getByText('Hub and terminal', { exact: true }).isVisible();
      expect(Math.abs((await middleOf(hub)).x - to.x)).toBeLessThan(isInBuilding ? 8 : 0.5);
      expect(await over(hub)).toEqual([]);
      await page.keyboard.press('Control+z');
      await expect(undo).toBeDisabled();
    });
  }
});

test('the cards give way to a hub under a finger or on the keys, and no button takes the focus with it @large', async ({
  page,
  studio,
}) => {
  await studio.open('small');
  const finger = await fingerOn(page);
  const chicago = studio.hub('Chicago');
  const effect = page.getByRole('status', { name: 'Effect of the drag' });
  const legend = page.getByRole('region', { name: 'Cost contour' });

  await test.step('Best place leaves the keyboard on the hub', async () => {
    await studio.dragHub('Chicago', { x: -40, y: 10 });
    await page.getByRole('button', { name: /^Best place:/ }).press('Enter');
    await expect(chicago).toBeFocused();
    await expect(page.getByRole('button', { name: /^Undo: Move (?!Chicago)/ })).toBeVisible();
    await studio.finished();
  });

  await test.step('a hub is dropped where the legend stood', async () => {
    const { x, y, height } = (await legend.boundingBox())!;
    const to = { x: x + 150, y: y + height / 2 };
    await finger('touchStart', await middleOf(chicago));
    await finger('touchMove', to);
    await expect(effect).toContainText('a day');
    await finger('touchEnd');
    await expect(effect).toBeHidden();
    expect((await middleOf(chicago)).y).toBeCloseTo(to.y, 0);
    expect(await over(chicago)).toEqual([]);
    await studio.showDetails();
    expect(await over(chicago)).toEqual([]);
  });

  await test.step('the keys take it past every control', async () => {
    await chicago.focus();
    for (const key of ['ArrowLeft', 'ArrowDown', 'ArrowUp', 'ArrowRight'])
      for (let step = 0; step < 8; step++) {
        await page.keyboard.press(`Shift+${key}`);
        expect(await over(chicago)).toEqual([]);
      }
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Clear the selection' }).click();
  });

  await test.step('Cancel and Apply leave the focus where they stood', async () => {
    await page.getByRole('button', { name: /^Scenario:/ }).click();
    await page.getByRole('menuitem', { name: 'Rename' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).press('Enter');
    await expect(page.getByRole('button', { name: /^Scenario:/ })).toBeFocused();

    const panel = page.getByRole('tabpanel');
    await studio.openTab('Hubs');
    await page.getByRole('radio', { name: 'Change one hub' }).click();
    await page.getByRole('button', { name: 'Best to move' }).click();
    await panel.getByRole('button', { name: 'Cancel' }).press('Enter');
    await expect(panel.locator(':focus')).toContainText('Best to move');

    await page.getByRole('button', { name: 'Best to move' }).click();
    await page.getByRole('button', { name: 'Apply' }).press('Enter');
    await page.keyboard.press('Tab');
    await expect(page.getByRole('button', { name: 'Add a hub' })).toBeFocused();
  });
});
