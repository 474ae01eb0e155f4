import type { Page } from '@playwright/test';

const STEPS_IN_A_DRAG = 5;
/** About 50 miles, in the first view. */
const DRAG_PIXELS = 12;

/** Selects a hub, waits for its contour, moves it about 50 miles, and waits for the finished plan. */
export async function dragAndSolve(page: Page, hub: number, angle: number): Promise<void> {
  const box = await page.locator('main button[aria-label^="Hub "]').nth(hub).boundingBox();
  if (!box) throw new Error('A hub is missing from the map.');
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await contourComplete(page);
  for (let step = 1; step <= STEPS_IN_A_DRAG; step++) {
    const away = (DRAG_PIXELS * (step + 3)) / (STEPS_IN_A_DRAG + 3);
    await page.mouse.move(x + away * Math.cos(angle), y + away * Math.sin(angle));
  }
  await page.mouse.up();
  await page.waitForSelector('[data-status=finished]');
}

export async function contourComplete(page: Page): Promise<void> {
  await page.waitForSelector('[aria-label="Cost contour"][aria-busy=false]');
}
