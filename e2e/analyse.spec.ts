import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expect, test } from './studio';

const choose = (page: Page, name: string) => page.getByRole('radio', { name, exact: true }).click();
const finding = (page: Page, id: string) => page.locator(`[data-finding=${id}]`);
const chart = (page: Page, title: string) => page.getByRole('figure', { name: title, exact: true });

const TOPICS = {
  'What is our freight like?': { Sizes: 2, 'Why hubs pay': 1, Geography: 2 },
  'How does it travel?': { Routes: 2, 'Direct loads': 3, Hubs: 1, Fleet: 1, 'Distance, CO₂': 2 },
  'How good is the service?': { 'By distance': 1, 'By factor': 1, 'Where it is late': 1 },
  'What if things change?': { Volume: 3, Prices: 1, 'High speed': 1 },
};

test('a planner asks the four questions, and follows the answers to the map', async ({ page, studio }) => {
  await studio.open('small');
  await studio.openTab('Analyse');
  const panel = page.getByRole('tabpanel', { name: 'Analyse' });

  await test.step('every topic has its findings, and its charts are drawn', async () => {
    for (const [question, topics] of Object.entries(TOPICS)) {
      await choose(page, question);
      for (const [topic, findings] of Object.entries(topics)) {
        await choose(page, topic);
        await expect(panel.locator('[data-finding]')).toHaveCount(findings);
        await expect(panel.locator('figure svg text').first()).toBeVisible();
        await expect(panel.locator('[aria-busy=true], [role=alert]')).toHaveCount(0);
      }
    }
  });

  await test.step('the high-speed network is previewed on the map, until the topic is left', async () => {
    await page.getByRole('button', { name: /design 100×/ }).click();
    await expect(finding(page, 'high-speed-network')).toContainText('as if sorting cost 100 times as much');
    await expect(page.getByText(/With sorts at 100× their cost, \d+ terminals change hub/)).toBeVisible();
    await choose(page, 'Prices');
    await expect(page.getByRole('button', { name: 'Apply' })).toBeHidden();
  });

  await test.step("the service agrees with the headline, and its download with the network's freight", async () => {
    await choose(page, 'How good is the service?');
    await expect(page.getByText('25–50% late')).toBeVisible();
    await choose(page, 'By distance');
    await expect(page.getByText('25–50% late')).toBeHidden();
    await expect(finding(page, 'service-by-distance')).toContainText(await studio.figure('service').innerText());

    await page.getByRole('button', { name: 'Table: Service by distance' }).click();
    await expect(page.getByRole('table', { name: 'Service by distance' })).toContainText('0–500');
    const saved = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Download CSV: Service by distance' }).click();
    const columnTotal = (path: string, fromEnd: number) =>
      readFileSync(path, 'utf8')
        .trim()
        .split('\n')
        .slice(1)
        .reduce((sum, row) => sum + Number(row.split(',').at(fromEnd)), 0);
    expect(columnTotal(await (await saved).path(), -4)).toBe(columnTotal('public/samples/small/shipments.csv', -1));
  });

  await test.step('a factor chosen on a chart, by keyboard, becomes the plan shown', async () => {
    await choose(page, 'How does it travel?');
    const stricter = chart(page, 'Truck miles').getByRole('button', { name: /factor 0\.8:/ });
    await stricter.press('Enter');
    await expect(finding(page, 'truck-distance')).toContainText('At a factor of 0.8,');
    await expect(page.getByRole('slider', { name: 'Direct-load factor' })).toHaveAttribute('aria-valuetext', '0.80');
    await expect(stricter).toBeFocused();
  });

  await test.step('CO₂ follows its factor, and a bad one is refused', async () => {
    const factor = page.getByLabel('Kilograms of CO₂ per truck mile');
    await factor.fill('lots');
    await factor.press('Enter');
    await expect(panel.getByText('Give a number of kilograms')).toBeVisible();
    await factor.fill('10');
    await factor.press('Enter');
    const miles = Number(
      (await finding(page, 'truck-distance').innerText()).match(/run ([\d,]+) mi/)![1].replaceAll(',', ''),
    );
    await expect(finding(page, 'co2')).toContainText(`or ${Math.round(miles / 100).toLocaleString('en-US')} a day`);
  });

  const { violations } = await new AxeBuilder({ page }).include('[role=tabpanel][data-state=active]').analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
});

test('an analysis can be cancelled and run again, and a worker that fails says so', async ({ page, studio }) => {
  await studio.open('tiny');
  const worker = '**/analysis.worker*';
  await page.context().route(worker, () => {});
  await studio.openTab('Analyse');
  const panel = page.getByRole('tabpanel', { name: 'Analyse' });
  await panel.getByRole('button', { name: 'Cancel' }).click();
  await expect(panel).toContainText('Cancelled.');

  await page.context().route(worker, (route) => route.abort());
  await panel.getByRole('button', { name: 'Run again' }).click();
  await expect(panel.getByRole('alert')).toContainText('The analysis failed');

  await page.context().unrouteAll({ behavior: 'ignoreErrors' });
  await panel.getByRole('button', { name: 'Run again' }).click();
  await expect(finding(page, 'terminal-volumes')).toContainText('of the 9 terminals');
});
