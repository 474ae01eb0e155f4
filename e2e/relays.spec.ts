import { saved } from './files';
import { expect, test } from './studio';

test('relays save what the Overview said they would, make nothing late, and outlast a reload', async ({
  page,
  studio,
}) => {
  const finding = page.locator('[data-finding=relays]');
  const service = async () => parseFloat(await studio.figure('service').innerText());
  await studio.open('small');
  const [before, serviceBefore] = [await studio.total(), await service()];
  const promised = Number((await finding.locator('strong').innerText()).replace(/\D/g, ''));
  expect(promised).toBeGreaterThan(0);

  await page.getByRole('radio', { name: 'On time' }).click();
  await expect.poll(() => studio.total()).toBe(before - promised);
  expect(await service()).toBeGreaterThanOrEqual(serviceBefore);
  await expect(finding).toContainText(`Relays take $${promised.toLocaleString('en-US')} off`);
  await expect(page.getByRole('region', { name: 'Legend' })).toContainText(/trunk/i);
  await studio.openTab('Method');
  await expect(page.getByRole('tabpanel')).toContainText(/seven routes/);

  await saved(page);
  await page.reload();
  await expect(page.getByRole('radio', { name: 'On time' })).toBeChecked();
  expect(await studio.total()).toBe(before - promised);
});
