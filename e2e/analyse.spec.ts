import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expect, test } from './studio';

const finding = (page: Page, id: string) => page.locator(`[data-finding=${id}]`);
const chart = (page: Page, title: string) => page.getByRole('figure', { name: title, exact: true });

const VIEWS = {
  'Routes and sorts': 2,
  'Direct loads': 3,
  'Use of the hubs': 1,
  Fleet: 1,
  'Distance and CO₂': 2,
  'Service by distance': 1,
  'Service by direct-load factor': 1,
  'Where freight is late': 1,
  'Shipment sizes': 2,
  'Why hubs pay': 1,
  Geography: 2,
  'More or less volume': 3,
  'Other prices': 1,
  'A high-speed network': 1,
};

/** The pairs of labels in the page's charts that run into each other. */
const collidingLabels = (page: Page) =>
  page.locator('figure svg').evaluateAll((charts) =>
    charts.flatMap((svg) => {
      const labels = [...svg.querySelectorAll('text')].map((text) => ({
        text: text.textContent,
        box: text.getBoundingClientRect(),
      }));
      const collide = (one, other) =>
        one.left < other.right - 1 &&
        other.left < one.right - 1 &&
        one.top < other.bottom - 4 &&
        other.top < one.bottom - 4;
      return labels.flatMap((one, at) =>
        labels
          .slice(at + 1)
          .filter((other) => collide(one.box, other.box))
          .map((other) => [one.text, other.text]),
      );
    }),
  );

test('a planner asks the four questions, and follows the answers to the map @large', async ({ page, studio }) => {
  await studio.open('small');
  const panel = page.getByRole('tabpanel', { name: /Freight|Method/ });

  await test.step('every topic has its findings, and its charts are drawn', async () => {
    for (const [view, findings] of Object.entries(VIEWS)) {
      await studio.openView(view);
      await expect(panel.locator('[data-finding]')).toHaveCount(findings);
      await expect(panel.locator('figure svg text').first()).toBeVisible();
      await expect(panel.locator('[aria-busy=true], [role=alert]')).toHaveCount(0);
      expect(await collidingLabels(page), view).toEqual([]);
    }
  });

  await test.step('the high-speed network is previewed on the map, until the topic is left', async () => {
    await page.getByRole('button', { name: /design 100×/ }).click();
    await expect(finding(page, 'high-speed-network')).toContainText('as if sorting cost 100 times as much');
    await expect(page.getByText(/With sorts at 100× their cost, \d+ terminals change hub/)).toBeVisible();
    await studio.openView('Other prices');
    await expect(page.getByRole('button', { name: 'Apply' })).toBeHidden();
  });

  await test.step("the service agrees with the headline, and its download with the network's freight", async () => {
    await studio.openView('Where freight is late');
    await expect(page.getByText('25–50% late')).toBeVisible();
    await studio.openView('Service by distance');
    await expect(page.getByText('25–50% late')).toBeHidden();
    await expect(finding(page, 'service-by-distance')).toContainText(await studio.figure('service').innerText());

    await page.getByRole('button', { name: 'Open large: Service by distance' }).click();
    await expect(page.getByRole('table', { name: 'Service by distance' })).toContainText('0–500');
    await page.keyboard.press('Escape');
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
    await studio.openView('Distance and CO₂');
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

test('an analysis can be cancelled and run again, and a worker that fails says so @large', async ({ page, studio }) => {
  await studio.open('tiny');
  const worker = '**/analysis.worker*';
  await page.context().route(worker, () => {});
  await studio.openView('Shipment sizes');
  const panel = page.getByRole('tabpanel', { name: /Freight|Method/ });
  await panel.getByRole('button', { name: 'Cancel' }).click();
  await expect(panel).toContainText('Cancelled.');

  await page.context().route(worker, (route) => route.abort());
  await panel.getByRole('button', { name: 'Run again' }).click();
  await expect(panel.getByRole('alert')).toContainText('The analysis failed');

  await page.context().unrouteAll({ behavior: 'ignoreErrors' });
  await panel.getByRole('button', { name: 'Run again' }).click();
  await expect(finding(page, 'terminal-volumes')).toContainText('of the 9 terminals');
});
