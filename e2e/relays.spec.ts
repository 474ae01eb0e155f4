import { saved } from './files';
import { expect, test } from './studio';

test('relays save what the Overview said they would, make nothing late, and outlast a reload', async ({
  page,
  studio,
}) => {
  const finding = page.locator('[data-finding=relays]');
  const service = async () => parseFloat(await studio.figure('service').innerText());
  await studio.open('small');
  const serviceBefore = await service();
  const promised = await finding.locator('strong').innerText();

  await page.getByRole('radio', { name: 'On time' }).click();
  await expect(studio.figure('change')).toHaveText(`−${promised}`);
  const total = await studio.total();
  expect(await service()).toBeGreaterThanOrEqual(serviceBefore);
  await expect(finding).toContainText(`They save ${promised} a day`);
  await expect(page.getByRole('region', { name: 'Legend' })).toContainText(/trunk/i);
  await studio.openTab('Method');
  await expect(page.getByRole('tabpanel')).toContainText(/seven routes/);

  await saved(page);
  await page.reload();
  await expect(page.getByRole('radio', { name: 'On time' })).toBeChecked();
  expect(await studio.total()).toBe(total);
});
