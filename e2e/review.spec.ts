import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { downloaded } from './files';
import { expect, test } from './studio';

const amountOf = (text: string) => Number(text.replace('−', '-').replace(/[^\d-]/g, ''));
const sum = (amounts: number[]) => amounts.reduce((total, amount) => total + amount);
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

const bridgeColumn = async (page: Page) =>
  (await page.getByRole('table', { name: 'Cost bridge' }).locator('td').allInnerTexts()).map(amountOf);

async function expectAccessible(page: Page, within: string) {
  const { violations } = await new AxeBuilder({ page }).include(within).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
}

test('a moved hub is compared with the baseline, and goes into a deck and onto paper', async ({ page, studio }) => {
  await studio.open('tiny');
  await studio.dragHub('Chicago', { x: 25, y: 30 });
  const after = await studio.total();
  await studio.openTab('Compare');
  const finding = page.locator('[data-finding=comparison]');

  await expect(page.getByRole('banner').getByText(/over 20 days/)).toBeVisible();
  const change = await studio.figure('change').innerText();

  await test.step('the bridge adds up to the headline’s change', async () => {
    await expect(finding).toContainText('Moving the Chicago hub');
    const day = await bridgeColumn(page);
    expect([sum(day.slice(0, 6)), day[6]]).toEqual([amountOf(change), amountOf(change)]);
    await expect(page.locator('[data-finding=days]')).toContainText(`${change} ±`);
    await expect(
      page.getByRole('table', { name: 'All scenarios' }).getByRole('row', { name: /Move Chicago to/ }),
    ).toContainText(after.toLocaleString('en-US'));
    await expect(page.getByText('Not like with like')).toBeHidden();
  });

  await test.step('the two maps share a camera, and give way to the difference', async () => {
    const maps = page.locator('[data-camera]');
    const cameras = () => maps.evaluateAll((all) => all.map((map) => (map as HTMLElement).dataset.camera));
    await expect(page.locator('[data-pane-drawn=true]')).toHaveCount(2);
    const [start] = await cameras();
    await maps.last().locator('canvas').press('ArrowRight');
    await expect.poll(async () => (await cameras()).filter((camera) => camera !== start).length).toBe(2);
    expect(new Set(await cameras()).size).toBe(1);
    await expectAccessible(page, 'body');
    await page.getByRole('radio', { name: 'Difference' }).click();
    await expect(page.getByRole('list', { name: 'Legend of the comparison' })).toContainText('Hub moved');
    await expect(maps).toHaveCount(1);
  });

  const title = (await finding.innerText()).replace(/\.$/, '');
  await test.step('a deck can be cancelled, and then made', async () => {
    let downloads = 0;
    page.on('download', () => downloads++);
    await studio.fromPresentMenu('PowerPoint deck');
    await button(page, 'Make the deck').click();
    await expect(page.getByRole('dialog').getByRole('progressbar')).toBeVisible();
    await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
    const saving = downloaded(page.waitForEvent('download', { timeout: 200_000 }));
    await button(page, 'Make the deck').click();
    const { name, bytes } = await saving;
    expect([name, downloads]).toEqual([expect.stringMatching(/^tiny-Move-Chicago-to-.+-against-Baseline\.pptx$/), 1]);
    const files = unzipSync(bytes);
    const paths = Object.keys(files);
    const slides = paths.filter((path) => /slides\/slide\d+\.xml$/.test(path)).map((path) => strFromU8(files[path]));
    expect(slides[0]).toContain(title);
    for (const section of [
      'Summary',
      'Before and after',
      'The difference',
      'Iso-cost contour',
      'Cost bridge',
      'Three direct-load factors',
      'Direct-load factor',
      'Service',
      'Assumptions',
    ]) {
      expect(
        slides.some((xml) => xml.includes(`<a:t>${section}</a:t>`)),
        section,
      ).toBe(true);
    }
    expect(paths.filter((path) => /charts\/chart\d+\.xml$/.test(path))).toHaveLength(3);
  });

  await test.step('the same report prints a page to a sheet, and nothing of the studio', async () => {
    await studio.fromPresentMenu('Print or PDF');
    await button(page, 'Make the pages').click();
    const sheets = page.getByRole('article');
    await expect(sheets.first()).toContainText(title);
    await expect(sheets.locator('figure[aria-busy=false]')).toHaveCount(3);
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
    expect(pdf.match(/\/MediaBox \[0 0 960 540\]/g)).toHaveLength(await sheets.count());
    expect(pdf.match(/\/MediaBox/g)).toHaveLength(await sheets.count());
    await button(page, 'Close').click();
  });

  await test.step('swapping the sides turns the bridge round', async () => {
    await button(page, 'Swap the sides').click();
    await expect.poll(async () => (await bridgeColumn(page)).at(-1)).toBe(-amountOf(change));
  });

  await test.step('another assignment method on one side is flagged', async () => {
    await studio.openTab('Hubs');
    await page.getByRole('combobox', { name: 'Method' }).selectOption('nearest');
    await button(page, 'Re-assign').click();
    await studio.openTab('Compare');
    await expect(page.getByRole('region', { name: 'Comparison', exact: true })).toContainText(
      /Not like with like.*assignment method \(nearest against current\)/,
    );
  });
});

test('a presentation has only the scenario switch and the factor slider, and edits nothing @large', async ({
  page,
  studio,
}) => {
  await studio.open('tiny');
  const before = await studio.total();
  await studio.dragHub('Atlanta', { x: -60, y: -20 });
  const after = await studio.total();
  await button(page, 'Present').click();
  await page.getByRole('menuitem', { name: 'Start presenting' }).click();
  await expect(page.getByLabel('Finding')).toContainText('Moving the Atlanta hub');

  // The terms that explain themselves are buttons too, but control nothing.
  const controls = page
    .locator('button:not([class*=cursor-help]), input, select, [role=slider], [role=tab]')
    .filter({ visible: true });
  const names = await controls.evaluateAll((all) => all.map((control) => control.ariaLabel ?? control.textContent));
  expect(names).toEqual([
    expect.stringMatching(/^Scenario: Move Atlanta to /),
    'Stop presenting',
    'Direct-load factor',
  ]);

  await page.getByRole('button', { name: /^Scenario: / }).click();
  await expect(page.getByRole('menuitem')).toHaveText([/Baseline/, /Move Atlanta to/]);
  await page.getByRole('menuitem', { name: 'Baseline' }).click();
  await expect.poll(() => studio.total()).toBe(before);
  await page.keyboard.press('PageDown');
  await expect.poll(() => studio.total()).toBe(after);

  await page.keyboard.press('Control+z');
  await page.getByRole('slider').press('End');
  await expect.poll(() => studio.total()).toBeGreaterThan(after);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('slider')).toHaveAttribute('aria-valuetext', '0.75');
  await expect.poll(() => studio.total()).toBe(after);
  await expect(page.getByRole('button', { name: /^Undo: Move Atlanta/ })).toBeVisible();
});
