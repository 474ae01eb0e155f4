import { strFromU8, unzipSync } from 'fflate';
import { downloaded } from './files';
import { expect, test } from './studio';

test('a planner closes a hub, reads who gets slower, picks a price on the curve, and finds the same figures in the deck @large', async ({
  page,
  studio,
}) => {
  await studio.open('small');
  await expect(studio.figure('days-2')).toHaveText(/%$/);
  await studio.hub('Chicago').click();
  await studio.showDetails();
  await page.getByRole('button', { name: 'Close hub' }).click();

  await studio.openView('The cost of service');
  const prices = page.getByRole('table', { name: 'Prices of lateness' }).getByRole('row');
  await expect(prices).toHaveCount(8);
  await page.getByRole('figure', { name: 'The cost of service' }).getByRole('button').last().click();
  const picked = prices.and(page.locator('.bg-accent-soft')).getByRole('cell');
  await expect(picked.first()).not.toHaveText('None');
  const [price, onTime, cash, total] = await picked.allInnerTexts();
  const [, onTimeWithout] = await prices.nth(1).getByRole('cell').allInnerTexts();
  expect(parseFloat(onTime)).toBeGreaterThan(parseFloat(onTimeWithout));
  await expect(studio.figure('total')).toHaveText(total);
  await expect(studio.figure('service')).toHaveText(onTime);
  await expect(page.locator('[data-finding=late-causes]')).toContainText('holds back');
  await expect(page.getByRole('table', { name: 'Direct loads that the price buys' })).toBeVisible();

  await studio.openTab('Compare');
  const finding = await page.locator('[data-finding=service-changes]').innerText();
  const slower = Number(/^([\d,]+) packages a day .* get slower/.exec(finding)![1].replaceAll(',', ''));

  const saving = downloaded(page.waitForEvent('download'));
  await page.getByRole('button', { name: 'Download CSV: Who gets slower' }).click();
  const rows = [...strFromU8((await saving).bytes).matchAll(/,(\d+),(\d+),(\d+),T/g)].map((row) =>
    row.slice(1).map(Number),
  );
  expect(rows.reduce((sum, [packages, before, after]) => sum + (after > before ? packages : 0), 0)).toBe(slower);
  await page.getByRole('radio', { name: 'Who gets slower' }).click();
  await expect(page.getByRole('list', { name: 'Legend of the comparison' })).toContainText('Freight that gets slower');

  await studio.fromPresentMenu('PowerPoint deck');
  await page.getByLabel(/factor sweep/).uncheck();
  await page.getByLabel(/iso-cost contour/).uncheck();
  const making = downloaded(page.waitForEvent('download', { timeout: 200_000 }));
  await page.getByRole('button', { name: 'Make the deck' }).click();
  const slides = Object.values(unzipSync((await making).bytes)).map((part) =>
    strFromU8(part).replaceAll('\u00a0', ' '),
  );
  const [summary, curve, slide] = ['Summary', 'The cost of service', 'Who gets slower'].map((section) =>
    slides.find((xml) => xml.includes(`<a:t>${section}</a:t>`))!,
  );
  for (const figure of [total, onTime]) expect(summary).toContain(`<a:t>${figure}</a:t>`);
  for (const figure of [price, onTime, cash, total]) expect(curve).toContain(`<a:t>${figure}</a:t>`);
  expect(slide).toContain(finding.split('. ')[0].replace(/\.$/, ''));
  const inTwoDays = Number(/>2 days<.*?<a:t>([\d.]+)%/s.exec(slide)![1]);
  expect(Math.abs(inTwoDays - parseFloat(await studio.figure('days-2').innerText()))).toBeLessThanOrEqual(0.5);

  await studio.openView('Service map');
  await page.getByRole('combobox', { name: /^Terminal/ }).selectOption({ label: 'Chicago, IL' });
  await page.getByRole('radio', { name: 'To it' }).click();
  await expect(page.locator('[data-finding=service-map]')).toHaveText(
    /^To Chicago, IL: .* against the baseline, [1-9]\d* slower/,
  );
});
