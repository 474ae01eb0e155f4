import type { Page } from '@playwright/test';

const STEPS_IN_A_DRAG = 5;
/** About 50 miles, in the first view. */
const DRAG_PIXELS = 12;

/**
 * Selects a hub, waits for its contour and stars, moves it about 50 miles, and waits for the finished plan and the change
 * over the days. Gives the milliseconds from the drop to that change.
 */
export async function dragAndSolve(page: Page, hub: number, angle: number): Promise<number> {
  const box = await page.locator('main button[aria-label^="Hub "]').nth(hub).boundingBox();
  if (!box) throw new Error('A hub is missing from the map.');
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await contourSettled(page);
  for (let step = 1; step <= STEPS_IN_A_DRAG; step++) {
    const away = (DRAG_PIXELS * (step + 3)) / (STEPS_IN_A_DRAG + 3);
    await page.mouse.move(x + away * Math.cos(angle), y + away * Math.sin(angle));
  }
  await page.waitForSelector('[data-status=dragging]');
  const dropped = performance.now();
  await page.mouse.up();
  // A drop at sea is refused, and may leave the baseline, which has no change to wait for.
  await page.waitForSelector('[data-status=finished]');
  await page.locator('header dl', { hasNotText: /≈|measuring it/ }).waitFor();
  return performance.now() - dropped;
}

export async function contourSettled(page: Page): Promise<void> {
  await page.waitForSelector('[aria-label="Cost contour"][aria-busy=false][data-settled=true]');
}
