import { saved } from './files';
import { expect, test } from './studio';

test('relays save what the Overview said they would, make nothing late, and outlast a reload', async ({
  page,
  studio,
}) => {
  const finding = page.locator('[data-finding=relays]');
  const service = async () => parseFloat(await studio.figure('service').innerText());
  await studio.open('small');
  const promised = await finding.locator('strong').innerText();

  const planning = page.getByRole('combobox', { name: 'Planning' });
  await planning.selectOption('Each day: on-time relays');
  await expect(studio.figure('change')).toHaveText(`−${promised}`);
  const total = await studio.total();
  await expect(finding).toContainText(`They save ${promised} a day`);
  await expect(page.getByRole('region', { name: 'Legend' })).toContainText(/trunk/i);
  await studio.openTab('Method');
  await expect(page.getByRole('tabpanel')).toContainText(/seven routes/);

  await saved(page);
  await page.reload();
  await expect(planning).toHaveValue('on-time');
  expect(await studio.total()).toBe(total);

  // With relays the direct loads are chosen anew, which moves service by itself. Without any, relays alone can move it.
  await page.getByRole('slider', { name: 'Direct-load factor' }).press('End');
  await expect(page.getByRole('button', { name: /^Undo: Set direct-load factor to none/ })).toBeEnabled();
  const [relayedTotal, relayedService] = [await studio.total(), await service()];
  await planning.selectOption('Each day: seven routes');
  await expect.poll(() => studio.total()).toBeGreaterThan(relayedTotal);
  expect(relayedService).toBeGreaterThanOrEqual(await service());
});
