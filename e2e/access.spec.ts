import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './studio';

test.use({ guideSeen: false });

test('a newcomer follows the guide by keyboard alone', async ({ page, studio }) => {
  const guide = page.getByRole('region', { name: 'Guide' });
  const tabTo = async (target: ReturnType<typeof page.locator>) => {
    for (let press = 0; press < 60 && !(await target.evaluate((element) => element.matches(':focus'))); press++) {
      await page.keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
  };
  await studio.open('tiny');
  const first = await studio.total();
  await expect(guide).toContainText('Move a hub');
  await tabTo(page.getByRole('button', { name: 'Total a day' }));
  await expect(page.getByRole('tooltip').filter({ hasText: 'fixed costs' })).toBeVisible();

  await tabTo(studio.hub('Chicago'));
  const start = await studio.centreOf('Chicago');
  for (const key of ['Shift+ArrowLeft', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect(guide).toContainText('Compare direct-load factors');
  const moved = await studio.total();
  expect(moved).not.toBe(first);
  const end = await studio.centreOf('Chicago');
  expect([Math.round(end.x - start.x), Math.round(end.y - start.y)]).toEqual([-50, -10]);

  const slider = page.getByRole('slider', { name: 'Direct-load factor' });
  await slider.press('End');
  await expect(slider).toHaveAttribute('aria-valuetext', 'none');
  await expect(guide).toContainText('Take a picture');
  await guide.getByRole('button', { name: 'Done' }).press('Enter');
  await expect(guide).toBeHidden();
  expect(await studio.total()).toBeGreaterThan(moved);
  await expect(page.getByRole('row', { name: 'Direct lanes' }).getByRole('cell').first()).toHaveText('$0');
  await page.keyboard.press('Control+z');
  await expect(slider).toHaveAttribute('aria-valuetext', '0.75');
  expect(await studio.total()).toBe(moved);
  expect(await page.evaluate(() => localStorage.getItem('linehaul.guide'))).toBe('seen');
});

test('axe finds no serious violation in any tab, light or dark @large', async ({ page, studio }) => {
  const violations: string[] = [];
  const check = async (view: string, part = 'html') => {
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      const axe = new AxeBuilder({ page })
        .setLegacyMode()
        .include(part)
        .options({ resultTypes: ['violations'] });
      // The themes differ in their colours alone.
      const found = await (colorScheme === 'dark' ? axe.withRules('color-contrast') : axe).analyze();
      for (const { id, impact, nodes } of found.violations) {
        if (impact === 'serious' || impact === 'critical')
          violations.push(`${view}, ${colorScheme}: ${id} ${nodes[0].html}`);
      }
    }
  };
  await studio.open('tiny');
  await studio.dragHub('Chicago', { x: -40, y: 0 });
  await expect(page.getByRole('region', { name: 'Cost contour' })).toHaveAttribute('aria-busy', 'false');
  await check('A selected hub');
  await page.keyboard.press('Escape');
  for (const tab of (await page.getByRole('tablist', { name: 'Panels' }).getByRole('tab').allInnerTexts()).slice(1)) {
    await studio.openTab(tab);
    await expect(page.getByRole('tabpanel', { name: tab }).getByRole('heading').first()).toBeVisible();
    await expect(page.locator('aside [aria-busy=true]')).toHaveCount(0);
    await check(tab, 'aside');
  }
  await page.getByRole('button', { name: 'Help' }).click();
  await check('Help', '[role=dialog]');
  expect(violations).toEqual([]);
});
