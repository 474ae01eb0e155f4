import { chromium, type Browser, type Page, type Worker } from '@playwright/test';
import { browserLaunchOptions, WITHOUT_PAINTING } from '../../scripts/browser';
import { whileServing } from '../../scripts/serving';

export interface Session {
  readonly browser: Browser;
  /** Opens `national`. */
  readonly address: string;
}

const PATIENCE = 300_000;
/** Leaves out the graphics card's work on the page, as `WITHOUT_PAINTING` does for the map. */
const WITHOUT_COMPOSITING = '--disable-gl-drawing-for-tests';

/** Serves the production build, and starts Chromium for it with drawing aside. */
export async function withStudio<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
  const { args = [], ...options } = browserLaunchOptions();
  const browser = await chromium.launch({ ...options, args: [...args, WITHOUT_COMPOSITING] });
  try {
    return await whileServing((address) => work({ browser, address: `${address}?sample=national` }));
  } finally {
    await browser.close();
  }
}

/** A page with nothing cached or saved. */
export async function newVisitor(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
  page.setDefaultTimeout(PATIENCE);
  await page.addInitScript(WITHOUT_PAINTING);
  return page;
}

export async function planAndMap(page: Page): Promise<void> {
  await page.waitForSelector('[data-status=finished]');
  await page.waitForSelector('[data-drawn=true]');
}

/** What the studio has left on a thread's performance timeline, in milliseconds. */
export function entries(
  thread: Pick<Worker, 'evaluate'>,
  name: string,
  field: 'startTime' | 'duration',
): Promise<number[]> {
  return thread.evaluate(`performance.getEntriesByName('${name}').map((entry) => entry.${field})`);
}
