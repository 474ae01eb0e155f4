import type { ContourApi } from '../../../workers/contourApi';
import { WorkerPool } from '../../../workers/pool';
import { workerThreads } from '../../../workers/threads';
import type { Stars } from '../../engine/contour/stars';
import { isInputError } from '../../engine/inputError';
import { nextHubId } from '../../engine/location/hubChange';
import { headlineTotal } from '../../engine/plan/plan';
import { contourFiles } from '../../io/export/contourFiles';
import { overDays } from '../../wording/change';
import { noStarWords, replacesWords, STAR_NAMES } from '../../wording/contour';
import { formatFor, type Format } from '../../wording/numbers';
import type { Command } from '../command';
import { requiredFlag } from '../flags';
import { HubContours } from '../hubContours';
import { installedLandMask } from '../installedGazetteer';
import { writeFiles } from '../outFolder';
import { hubNamed, readStartingPoint, START_FLAGS } from '../startingPoint';
import { finishPlan, withPlanOrder } from '../writePlan';

export const contour: Command = {
  usage: 'contour NETWORK --hub ID --out DIR',
  summary: 'Writes what moving a hub to each place, or adding one there, would do to the total, and the best places.',
  flags: {
    hub: { type: 'string', value: 'ID', help: 'The hub to move, or `new` to add one' },
    ...START_FLAGS,
    out: { ...START_FLAGS.out, help: 'The folder for the contour' },
  },
  async run(operands, values) {
    const id = requiredFlag(values, 'hub');
    await withPlanOrder(operands, values, async (order) => {
      const start = await readStartingPoint(operands, values, order);
      const { network } = start.model;
      const hub =
        id === 'new' ? nextHubId({ baseline: network, scenario: start.scenario }) : hubNamed(network, id, 'hub');
      const threads = workerThreads(new URL(/* @vite-ignore */ './contour.thread.js', import.meta.url));
      const pool = new WorkerPool<ContourApi>(order.workers, threads);
      const contours = new HubContours(start, pool, await installedLandMask(), (side, previous) =>
        finishPlan(side.model, side.assignment, order, previous),
      );
      try {
        const total = headlineTotal(await contours.present.plan());
        console.error('Pricing each place…');
        const survey = await contours.survey(hub);
        console.error('Finishing the plans of the best places…');
        const stars = await contours.stars(hub, survey);
        const closed = typeof hub === 'number' ? await totalWithout(contours, hub) : undefined;
        const move =
          typeof hub === 'number' ? { hub: id, closing: closed === undefined ? undefined : closed - total } : undefined;
        await writeFiles(order.out, contourFiles(survey, { ...stars, move }));
        const format = formatFor(network.parameters);
        console.log(starLines(stars, total, format).join('\n') || `${noStarWords(!!move)}.`);
        if (stars.best?.replaces.length) console.log(`${replacesWords(stars.best.replaces)}.`);
        if (closed !== undefined) console.log(`Closing it: ${changeWords(total, closed, format)}`);
      } finally {
        pool.close();
      }
    });
  },
};

/** Nothing where it is the only hub, or where closed lanes leave no plan without it. */
async function totalWithout(contours: HubContours, hub: number): Promise<number | undefined> {
  try {
    return headlineTotal(await (await contours.after({ kind: 'close', hub })).plan());
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

/** Between the totals as they are printed. */
const changeWords = (before: number, after: number, format: Format): string =>
  `${format.moneyChange(Math.round(after) - Math.round(before))} a day`;

function starLines({ best, nearby }: Stars, total: number, format: Format): string[] {
  return (
    [
      [STAR_NAMES.best, best],
      [STAR_NAMES.nearby, nearby],
    ] as const
  ).flatMap(([name, star]) =>
    star
      ? `${name}: ${changeWords(total, star.total, format)} at ${star.position.latitude},${star.position.longitude}; ${overDays(star.days, format)}`
      : [],
  );
}
