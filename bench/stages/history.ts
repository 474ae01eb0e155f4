import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Browser } from '@playwright/test';
import { withDayChoice, WEEKDAYS } from '../../src/engine/network/history';
import type { Network } from '../../src/engine/network/network';
import { seededRandom } from '../../src/engine/random';
import { importNetwork } from '../../src/io/importNetwork';
import { networkBytes, sharedNetwork } from '../../src/testing/sharedData';
import { newVisitor, planAndMap, withStudio } from '../browser/session';
import { atMost, megabytes, timed, times, took, type Finding, type Stage } from '../measure';

const ROWS = 3_000_000;
const DAYS = 365;
/** From Monday: a parcel carrier's week. */
const WEEKDAY_SHARES = [1.9, 1.3, 1.2, 1.1, 1, 0.4, 0.1];

/**
 * Writes `national`'s sites and a synthetic year of its freight, a row for each shipment with its number and time. The
 * year starts on a Monday. Gives each day's packages, added up as they are written.
 */
async function writeYear(folder: string, rows: number): Promise<number[]> {
  const { terminals, shipments } = await sharedNetwork('national');
  for (const { name, bytes } of networkBytes('national'))
    if (name !== 'shipments.csv') writeFileSync(join(folder, name), bytes);
  const file = join(folder, 'export.csv');
  writeFileSync(file, 'Shipment ID,Pickup time,Origin,Destination,Pieces\n');
  const random = seededRandom(14);
  const piecesPerRow = (DAYS * shipments.packages.length) / rows;
  let number = 10_000_000;
  return Array.from({ length: DAYS }, (_, day) => {
    const count = Math.round((rows / DAYS) * WEEKDAY_SHARES[day % 7] * (0.9 + 0.2 * random()));
    let total = 0;
    const lines = Array.from({ length: count }, () => {
      const lane = Math.floor(random() * shipments.packages.length);
      const pieces = Math.ceil(shipments.packages[lane] * piecesPerRow * (0.5 + random()));
      const time = new Date(Date.UTC(2024, 0, 1 + day, 0, 0, 86_399 * random())).toISOString().slice(0, 19);
      total += pieces;
      return `S${number++},${time},${terminals[shipments.origin[lane]].id},${terminals[shipments.destination[lane]].id},${pieces}\n`;
    });
    appendFileSync(file, lines.join(''));
    return total;
  });
}

async function withYear<Result>(
  rows: number,
  work: (paths: string[], totals: number[]) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'linehaul-bench-'));
  try {
    const totals = await writeYear(folder, rows);
    return await work(
      readdirSync(folder).map((name) => join(folder, name)),
      totals,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The most by which the mean, the peak or a weekday's freight differs from the totals that were written. */
function largestError(network: Network, totals: readonly number[]): number {
  const meanOf = (some: readonly number[]): number => some.reduce((sum, total) => sum + total, 0) / some.length;
  const expected = {
    mean: meanOf(totals),
    peak: Math.max(...totals),
    ...Object.fromEntries(
      WEEKDAYS.map((name, weekday) => [name, meanOf(totals.filter((_, day) => day % 7 === weekday))]),
    ),
  };
  const errors = Object.entries(expected).map(([planningDay, total]) => {
    const { packages } = withDayChoice(network, { planningDay }).shipments;
    return Math.abs(packages.reduce((sum, count) => sum + count, 0) - total);
  });
  return Math.max(...errors);
}

export const readHistory: Stage = {
  async run() {
    const importOf = (rows: number): Promise<{ milliseconds: number; error: number }> =>
      withYear(rows, async (paths, totals) => {
        const files = paths.map((path) => ({ name: basename(path), bytes: readFileSync(path) }));
        const { milliseconds, result } = await timed(() => importNetwork(files));
        return { milliseconds, error: largestError(result.network, totals) };
      });
    const [tenth, whole] = [await importOf(ROWS / 10), await importOf(ROWS)];
    return [
      took('import of a year in 3 million rows', whole.milliseconds),
      atMost('its time against a tenth of the rows', whole.milliseconds / tenth.milliseconds, 12, times),
      atMost(
        'its mean, peak and weekday freight against totals added up apart',
        whole.error,
        0.5,
        (error) => `${error.toFixed(2)} packages`,
      ),
    ];
  },
};

/** Until `work` is done, looks five times a second at what the page's process holds, workers included. */
async function peakBytesDuring(browser: Browser, work: Promise<unknown>): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const pages = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  let peak = 0;
  const timer = setInterval(() => {
    const kilobytes = String(spawnSync('ps', ['-o', 'rss=', '-p', pages.join()]).stdout)
      .split('\n')
      .map(Number);
    peak = Math.max(peak, 1024 * Math.max(...kilobytes));
  }, 200);
  await work.finally(() => clearInterval(timer));
  return peak;
}

export const dropHistory: Stage = {
  worksElsewhere: true,
  run: () =>
    withYear(ROWS, (paths) =>
      withStudio(async ({ browser, address }): Promise<Finding[]> => {
        const page = await newVisitor(browser);
        await page.goto(address);
        await planAndMap(page);
        const opening = timed(async () => {
          await page.setInputFiles('#open-files', paths);
          await page.getByRole('button', { name: 'Open network' }).click();
          await page.getByRole('button', { name: 'Use these figures' }).click();
          await page.getByRole('button', { name: /^Network: Network of/ }).waitFor();
          await page.waitForSelector('[data-status=finished]');
        });
        const peak = await peakBytesDuring(browser, opening);
        return [
          took('a year in 3 million rows, from drop to load plan', (await opening).milliseconds, 45_000),
          atMost("its peak memory, in the page's process", peak, 1.5e9, megabytes),
        ];
      }),
    ),
};
