// The contour, the pointer and the stars against finished plans, each the baseline's mended.
import { readFile } from 'node:fs/promises';
import { HubContours } from '../../src/cli/hubContours';
import type { Edited } from '../../src/cli/startingPoint';
import { cellPosition } from '../../src/engine/contour/grid';
import { changeAt, PlacePricing, type PlacedHub } from '../../src/engine/contour/placePricing';
import type { Survey } from '../../src/engine/contour/survey';
import { freshHubIds } from '../../src/engine/location/newHub';
import { greatCircleMiles } from '../../src/engine/network/distance';
import { buildModel } from '../../src/engine/network/model';
import { headlineTotal } from '../../src/engine/plan/plan';
import { seededRandom } from '../../src/engine/random';
import { NO_EDITS } from '../../src/engine/scenario/scenario';
import { givenAssignment } from '../../src/engine/testing/networks';
import { isAbsent, NO_SHARED_DATA, sharedNetwork } from '../../src/testing/sharedData';
import type { ContourApi } from '../../workers/contourApi';
import { WorkerPool } from '../../workers/pool';
import { workerThreads } from '../../workers/threads';
import { atMost, percent, timed, took, WORKERS, type Finding, type Stage } from '../measure';
import { withWorkers } from '../solving';

const NETWORKS = process.env.LINEHAUL_BENCH_NETWORKS?.split(',') ?? ['national', 'us-food', 'turkey'];
/** For a shorter run: only so many of each network's hubs. */
const MOST_HUBS = Number(process.env.LINEHAUL_BENCH_HUBS ?? Infinity);
/** The points of each kind that get a finished plan, shared among the hubs. */
const SAMPLES = { near: 48, any: 24, new: 16 };
const NEAR_MILES = 250;

export async function withContours(
  name: string,
  work: (contours: HubContours, start: Edited) => Promise<Finding[]>,
): Promise<Finding[]> {
  const network = await sharedNetwork(name);
  const start = { model: buildModel(network), assignment: givenAssignment(network), scenario: NO_EDITS };
  const pool = new WorkerPool<ContourApi>(
    WORKERS,
    workerThreads(new URL(/* @vite-ignore */ './contour.thread.js', import.meta.url)),
  );
  const land = await readFile('dist/studio/basemap/land.bin');
  return withWorkers(WORKERS, (solve) =>
    work(
      new HubContours(start, pool, land, ({ model, assignment }, previous) =>
        solve(model.network, { assignment, previous: previous?.plan, previousNetwork: previous?.network }),
      ),
      start,
    ),
  ).finally(() => pool.close());
}

async function onEachNetwork(
  work: (name: string, contours: HubContours, start: Edited) => Promise<Finding[]>,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const name of NETWORKS)
    if (isAbsent(name)) findings.push({ what: name, result: `skipped: ${NO_SHARED_DATA}` });
    else findings.push(...(await withContours(name, (contours, start) => work(name, contours, start))));
  return findings;
}

const hubsAndANewOne = ({ model: { network } }: Edited): PlacedHub[] => [
  ...[...network.hubs.keys()].slice(0, MOST_HUBS),
  ...freshHubIds(network, 1),
];

export const errors: Stage = {
  run: () =>
    onEachNetwork(async (name, contours, start) => {
      const { hubs } = start.model.network;
      const pointer = new PlacePricing(start.model, start.assignment, []);
      const before = headlineTotal(await contours.present.plan());
      const random = seededRandom(1);
      const samples: { kind: keyof typeof SAMPLES; finished: number; contour: number; pointer: number }[] = [];
      const sample = async (
        hub: PlacedHub,
        { grid, change, idle }: Survey,
        kind: keyof typeof SAMPLES,
      ): Promise<void> => {
        const isNear = (cell: number): boolean =>
          greatCircleMiles(hubs[hub as number], cellPosition(grid, cell)) <= NEAR_MILES;
        const cells = grid.points.filter((cell) => idle[cell] === 0 && (kind !== 'near' || isNear(cell)));
        for (let left = SAMPLES[kind] / (kind === 'new' ? 1 : hubs.length); left > 0 && cells.length > 0; left--) {
          const cell = cells[Math.floor(random() * cells.length)];
          const position = cellPosition(grid, cell);
          const finished = headlineTotal(await (await contours.after(changeAt(hub, position))).plan()) - before;
          samples.push({ kind, finished, contour: change[cell], pointer: pointer.price(hub, [position])[0].change });
        }
      };
      for (const hub of hubsAndANewOne(start)) {
        const survey = await contours.survey(hub);
        for (const kind of typeof hub === 'string' ? (['new'] as const) : (['near', 'any'] as const))
          await sample(hub, survey, kind);
      }
      const kinds = [
        ['near', `moves within ${NEAR_MILES} miles`, 0.2],
        ['any', 'moves to any point', 0.35],
        ['new', 'a new hub', 0.35],
      ] as const;
      return kinds.flatMap(([kind, words, target]) =>
        (['contour', 'pointer'] as const).map((estimate) => {
          const own = samples.filter((each) => each.kind === kind);
          const missed = own.reduce((sum, each) => sum + Math.abs(each[estimate] - each.finished), 0);
          const size = own.reduce((sum, { finished }) => sum + Math.abs(finished), 0);
          return atMost(`\`${name}\`: the ${estimate}'s error, ${words}`, missed / size, target, percent);
        }),
      );
    }),
};

export const stars: Stage = {
  run: () =>
    onEachNetwork(async (name, contours, start) => {
      const before = headlineTotal(await contours.present.plan());
      const checked: { promised: number; dropped: number }[] = [];
      for (const hub of hubsAndANewOne(start)) {
        const { best, nearby } = await contours.stars(hub, await contours.survey(hub));
        for (const { position, total } of [...new Set([best, nearby])].filter((star) => !!star))
          checked.push({
            promised: total,
            dropped: headlineTotal(await (await contours.after(changeAt(hub, position))).plan()),
          });
      }
      return [
        atMost(
          `\`${name}\`: of ${checked.length} stars, those that raise the total`,
          checked.filter(({ dropped }) => dropped >= before).length,
          0,
          String,
        ),
        atMost(
          'those whose plan, solved again, has another total',
          checked.filter(({ promised, dropped }) => Math.abs(promised - dropped) >= 0.5).length,
          0,
          String,
        ),
      ];
    }),
};

/** The studio's own stage times `national`, in the browser. */
export const contourTenfold: Stage = {
  needsReferenceData: true,
  run: () =>
    withContours('tenfold', async (contours) => {
      // As in the studio, the plan and the days are there, and the workers hold the network, before a hub is selected.
      await contours.present.plan();
      await contours.present.dayTotals();
      await contours.survey(1);
      const started = performance.now();
      let first: number | undefined;
      const survey = await timed(() => contours.survey(0, () => (first ??= performance.now() - started)));
      await contours.stars(0, survey.result);
      return [
        took('contour on `tenfold`: first picture', first!, 1000),
        took('complete', survey.milliseconds, 30_000),
        took('stars confirmed', performance.now() - started, 60_000),
      ];
    }),
};
