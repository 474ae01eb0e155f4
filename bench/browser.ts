// Measures the production build in Chromium, on `national`. The studio leaves the timeline entries read here.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser, type Page, type Worker } from '@playwright/test';
import { seededRandom, type Random } from '../src/engine/random';
import { browserLaunchOptions, WITHOUT_PAINTING } from '../scripts/browser';
import { median } from './measure';

/** Times are milliseconds, and medians where there are several. */
export interface BrowserFigures {
  readonly browser: string;
  readonly firstCosts: number;
  readonly firstPlan: number;
  /** Everything asked for until the map and the first plan are on the screen. */
  readonly gzippedBytes: number;
  /** In the worker. */
  readonly dragStep: number;
  readonly dragStepWithPlan: number;
  /** A step with its plan, from the page to the worker and back. */
  readonly dragRoundTrip: number;
  readonly planAfterDrop: number;
  readonly contourFirstPicture: number;
  readonly contourComplete: number;
  /** Main-thread tasks over 50 ms in all the drags and solves, and the longest of them (0 with none). */
  readonly longTasks: number;
  readonly longestTask: number;
  /** The most processor time in one main-thread task of some further drags: time spent waiting for a core is not in it. */
  readonly mostWorkInATask: number;
  readonly drags: number;
  readonly memoryAfterWarmUp: Memory;
  readonly memoryAtEnd: Memory;
}

/** In bytes, after a collection in the page. */
export interface Memory {
  /** The page's own heap and buffers. */
  readonly page: number;
  /** All that its process holds, with the workers and their uncollected rubbish. NaN on Windows. */
  readonly process: number;
}

const WARM_UP_DRAGS = 20;
const TRACED_DRAGS = 10;
const STEPS_IN_A_DRAG = 5;
/** About 50 miles, in the first view. */
const DRAG_PIXELS = 12;
const PATIENCE = 300_000;

const SET_UP_PAGE = `${WITHOUT_PAINTING}
  window.longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: 'longtask' });`;

function entries(thread: Pick<Worker, 'evaluate'>, name: string, field: 'startTime' | 'duration'): Promise<number[]> {
  return thread.evaluate(`performance.getEntriesByName('${name}').map((entry) => entry.${field})`);
}

async function memoryOf(browser: Browser, page: Page): Promise<Memory> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const residentBytes = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => 1024 * Number(String(spawnSync('ps', ['-o', 'rss=', '-p', String(id)]).stdout)));
  return { page: usedSize + backingStorageSize, process: Math.max(...residentBytes) };
}

async function dragAndSolve(page: Page, hub: number, angle: number): Promise<void> {
  const box = await page
    .getByRole('button', { name: /^Hub .*, [A-Z]{2}$/ })
    .nth(hub)
    .boundingBox();
  if (!box) throw new Error('A hub is missing from the map.');
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.waitForSelector('[aria-label="Cost contour"][aria-busy=false]');
  for (let step = 1; step <= STEPS_IN_A_DRAG; step++) {
    const away = (DRAG_PIXELS * (step + 3)) / (STEPS_IN_A_DRAG + 3);
    await page.mouse.move(x + away * Math.cos(angle), y + away * Math.sin(angle));
  }
  await page.mouse.up();
  await page.waitForSelector('[data-status=finished]');
}

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Microseconds of processor time. */
  readonly tdur?: number;
  readonly args: { readonly name?: string };
}

async function mostWorkInATask(browser: Browser, page: Page, random: Random): Promise<number> {
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline', '__metadata'] });
  for (let drag = 0; drag < TRACED_DRAGS; drag++) await dragAndSolve(page, drag, 2 * Math.PI * random());
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid}/${tid}`;
  const mainThreads = new Set(events.filter(({ args }) => args.name === 'CrRendererMain').map(threadOf));
  const tasks = events.filter((event) => event.name === 'RunTask' && mainThreads.has(threadOf(event)));
  if (tasks.length === 0) throw new Error('The trace holds no task of the main thread.');
  return tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur / 1000), 0);
}

async function measure(browser: Browser, address: string, drags: number): Promise<BrowserFigures> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
  context.setDefaultTimeout(PATIENCE);
  await context.addInitScript(SET_UP_PAGE);
  const files = new Set<string>();
  context.on('request', (request) =>
    files.add(join('dist/studio', new URL(request.url()).pathname.replace(/\/$/, '/index.html'))),
  );
  const page = await context.newPage();
  await page.goto(`${address}?sample=national`);
  await page.waitForSelector('[data-status=finished]');
  await page.waitForSelector('[data-drawn=true]');
  const gzippedBytes = [...files]
    .filter((file) => existsSync(file))
    .reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);

  const random = seededRandom(1);
  const settled = await page.evaluate<number>('performance.now()');
  let memoryAfterWarmUp = { page: NaN, process: NaN };
  for (let drag = 1; drag <= drags; drag++) {
    await dragAndSolve(page, drag % 24, 2 * Math.PI * random());
    if (drag === Math.min(WARM_UP_DRAGS, drags)) memoryAfterWarmUp = await memoryOf(browser, page);
  }
  const longTasks = await page.evaluate<number[]>(
    `longTasks.filter((task) => task.startTime > ${settled}).map((task) => task.duration)`,
  );
  const threads = [page, ...page.workers().filter((worker) => worker.url().includes('study.worker'))];
  const typical = async (name: string): Promise<number> =>
    median((await Promise.all(threads.map((thread) => entries(thread, name, 'duration')))).flat());
  return {
    browser: `Chromium ${browser.version()}`,
    firstCosts: (await entries(page, 'first costs', 'startTime'))[0],
    firstPlan: (await entries(page, 'first plan', 'startTime'))[0],
    gzippedBytes,
    dragStep: await typical('drag step'),
    dragStepWithPlan: await typical('drag step with its plan'),
    dragRoundTrip: await typical('drag round trip'),
    planAfterDrop: await typical('finished plan'),
    contourFirstPicture: await typical('contour: first picture'),
    contourComplete: await typical('contour: complete'),
    longTasks: longTasks.length,
    longestTask: Math.max(0, ...longTasks),
    drags,
    memoryAfterWarmUp,
    memoryAtEnd: await memoryOf(browser, page),
    mostWorkInATask: await mostWorkInATask(browser, page, random),
  };
}

/** Needs `npm run build` first. Each drag is followed by its finished plan, so 200 take some minutes. */
export async function measureInBrowser(drags = 200): Promise<BrowserFigures> {
  const browser = await chromium.launch(await browserLaunchOptions());
  const server = spawn(process.execPath, ['dist/cli/linehaul.js', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const address = /http:\S+/.exec(String(printed))?.[0];
    if (!address) throw new Error('The studio could not be served. Run `npm run build` first.');
    return await measure(browser, address, drags);
  } finally {
    server.kill();
    await browser.close();
  }
}
