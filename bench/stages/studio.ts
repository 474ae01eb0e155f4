// The production build in Chromium, on `national` unless a row names the opening sample.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { seededRandom } from '../../src/engine/random';
import { OPENING_SAMPLE } from '../../src/state/work/samples';
import { contourSettled, dragAndSolve } from '../browser/drags';
import { tasksDuring, type Task } from '../browser/mainThread';
import { memoryOf } from '../browser/memory';
import { entries, newVisitor, planAndMap, withStudio, type Session } from '../browser/session';
import { atMost, difference, median, megabytes, took, type Stage } from '../measure';

const VISITS = 5;
const DRAGS = Number(process.env.LINEHAUL_BENCH_DRAGS ?? 30);
/** Memory is to be level after the first round. */
const DRAGS_IN_A_ROUND = 15;
const HUBS = 24;
/** Caches fill and the undo history grows, so "level" allows this much. */
const MEMORY_DRIFT = 0.1;
const LONG_TASK = 50;

interface Visit {
  readonly firstCosts: number;
  readonly firstPlan: number;
  readonly drawn: number;
  /** Everything asked for until the map and the first plan are on the screen. */
  readonly gzippedBytes: number;
}

async function firstVisit({ browser, address }: Session): Promise<Visit> {
  const page = await newVisitor(browser);
  const files = new Set<string>();
  page
    .context()
    .on('request', (request) =>
      files.add(join('dist/studio', new URL(request.url()).pathname.replace(/\/$/, '/index.html'))),
    );
  await page.goto(address);
  await planAndMap(page);
  const drawn = await page.evaluate(() => performance.now());
  const gzippedBytes = [...files]
    .filter((file) => existsSync(file))
    .reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
  const [firstCosts] = await entries(page, 'first costs', 'startTime');
  const [firstPlan] = await entries(page, 'first plan', 'startTime');
  await page.close();
  return { firstCosts, firstPlan, drawn, gzippedBytes };
}

const atOpeningSample = (session: Session): Session => ({ ...session, address: session.address.split('?')[0] });

export const pageLoad: Stage = {
  worksElsewhere: true,
  run: () =>
    withStudio(async (session) => {
      const visits: Visit[] = [];
      while (visits.length < VISITS) visits.push(await firstVisit(session));
      const openings: Visit[] = [];
      while (openings.length < VISITS) openings.push(await firstVisit(atOpeningSample(session)));
      return [
        { what: 'browser', result: `Chromium ${session.browser.version()}` },
        took('page load to first costs', median(visits.map(({ firstCosts }) => firstCosts)), 1500),
        took('the same, in a browser that has only just started', visits[0].firstCosts, 1500),
        took('page load to the finished plan', median(visits.map(({ firstPlan }) => firstPlan)), 2500),
        took(
          `page load to the finished plan of \`${OPENING_SAMPLE}\`, which the build solved`,
          median(openings.map(({ firstPlan }) => firstPlan)),
          1500,
        ),
        took('the same, with its map', median(openings.map(({ drawn }) => drawn))),
        atMost(
          'gzipped before the first view',
          Math.max(...[...visits, ...openings].map(({ gzippedBytes }) => gzippedBytes)),
          1.5e6,
          megabytes,
        ),
      ];
    }),
};

export const deck: Stage = {
  worksElsewhere: true,
  run: () =>
    withStudio(async (session) => {
      const page = await newVisitor(session.browser);
      await page.goto(atOpeningSample(session).address);
      await planAndMap(page);
      await page.getByRole('button', { name: 'Present', exact: true }).click();
      await page.getByRole('menuitem', { name: 'PowerPoint deck' }).click();
      await page.getByLabel('factor sweep').check();
      const started = performance.now();
      await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name: 'Make the deck' }).click()]);
      return [took(`a deck of \`${OPENING_SAMPLE}\` with its sweep and contour`, performance.now() - started, 30_000)];
    }),
};

export const studio: Stage = {
  worksElsewhere: true,
  run: () =>
    withStudio(async ({ browser, address }) => {
      const page = await newVisitor(browser);
      await page.goto(address);
      await planAndMap(page);
      const random = seededRandom(1);
      let drags = 0;
      const daysAfterDrops: number[] = [];
      let tasks: Task[] = [];
      const round = async (): Promise<void> => {
        const end = Math.min(DRAGS, drags + DRAGS_IN_A_ROUND);
        const traced = await tasksDuring(browser, page, async () => {
          while (drags < end) daysAfterDrops.push(await dragAndSolve(page, ++drags % HUBS, 2 * Math.PI * random()));
          await contourSettled(page);
        });
        tasks = tasks.concat(traced);
      };
      await round();
      const [settled, settledAfter] = [await memoryOf(browser), drags];
      while (drags < DRAGS) await round();
      const atEnd = await memoryOf(browser);

      const threads = [page, ...page.workers().filter((worker) => worker.url().includes('study.worker'))];
      const typical = async (name: string): Promise<number> =>
        median((await Promise.all(threads.map((thread) => entries(thread, name, 'duration')))).flat());
      const longest = tasks.reduce((most, { processorTime }) => Math.max(most, processorTime), 0);
      return [
        took('drag step, in the worker', await typical('drag step'), 4),
        took('drag step with its plan and empties', await typical('drag step with its plan'), 16),
        took('the same, from the page to the worker and back', await typical('drag round trip')),
        took('finished plan after a drop', await typical('finished plan'), 1000),
        took('change over 20 days, after a drop', median(daysAfterDrops), 1500),
        took('contour, first picture', await typical('contour: first picture'), 200),
        took('contour, complete', await typical('contour: complete'), 3000),
        took('contour, stars confirmed', await typical('contour: stars confirmed'), 5000),
        took(`most processor time in one main-thread task, in ${drags} drags and solves`, longest, LONG_TASK),
        atMost(`heaps of the page and its workers after ${settledAfter} drags`, settled.heaps, undefined, megabytes),
        atMost(`their change by drag ${drags}`, atEnd.heaps / settled.heaps - 1, MEMORY_DRIFT, difference),
        atMost(`the whole process after ${settledAfter} drags`, settled.process, undefined, megabytes),
        atMost(`its change by drag ${drags}`, atEnd.process / settled.process - 1, MEMORY_DRIFT, difference),
      ];
    }),
};
