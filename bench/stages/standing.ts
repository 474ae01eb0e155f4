import { Rehoming } from '../../src/engine/location/rehoming';
import { placeOf } from '../../src/engine/network/buildings';
import { withTableEdits } from '../../src/engine/network/loadTable';
import { buildModel, truckCostBetween } from '../../src/engine/network/model';
import type { Network } from '../../src/engine/network/network';
import { DEFAULT_ROUTING, headlineTotal, type Plan } from '../../src/engine/plan/plan';
import { NextStops } from '../../src/engine/standing/nextStops';
import { asPlanned } from '../../src/engine/standing/plannedTable';
import { givenAssignment } from '../../src/engine/testing/networks';
import { networkBytes, networkFolder, SHARED_FOLDER, sharedNetwork } from '../../src/testing/sharedData';
import {
  atMost,
  megabytes,
  percent,
  repeated,
  timed,
  took,
  WORKERS,
  type Finding,
  type Stage,
  type Timed,
} from '../measure';
import type { Parameters } from '../../src/engine/network/parameters';
import { runMeasured } from '../measuredProcess';
import { withWorkers, type Solve } from '../solving';
import { withContours } from './contours';
import { dragSteps, milesFrom, pointerError } from './moves';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const SEARCH_SECONDS: Record<string, number> = { regional: 5, 'us-food': 5, parcel: 20 };
const BEST_PUBLIC_SCORE = 59_144_790;
const money = (amount: number): string => Math.round(amount).toLocaleString('en-US');

const standingOn = (network: Network, changes: Partial<Parameters> = {}): Network => ({
  ...network,
  parameters: { ...network.parameters, planning: 'standing', ...changes },
});

async function inFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'linehaul-bench-'));
  return work(folder).finally(() => rmSync(folder, { recursive: true }));
}

/** The total with lateness that the reference data's own pricer gives a written plan. */
function outsidePrice(name: string, folder: string, lateCost: number): number {
  const words = [join(SHARED_FOLDER, 'price-table.mjs'), networkFolder(name), folder, `late_cost=${lateCost}`];
  const { total, lateness } = JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' }));
  return total + lateness;
}

/** The whole command, from its start to its files. */
const command = (folder: string, ...words: string[]): Promise<Timed<{ peakBytes: number }>> =>
  timed(() =>
    runMeasured(['dist/cli/linehaul.js', ...words, `--out=${folder}`, `--workers=${WORKERS}`, '--assignment=current']),
  );

const SEARCH = ['--planning=standing', '--routing=optimised'];

export const standingSearch: Stage = {
  needsReferenceData: true,
  worksElsewhere: true,
  async run() {
    const rows = readFileSync(join(SHARED_FOLDER, 'standing-reference.csv'), 'utf8').trim().split(/\r?\n/).slice(1);
    const references = rows.map((row) => row.split(','));
    const totalOf = (row: readonly string[]): number => Number(row[4]) + Number(row[5]);
    const findings: Finding[] = [];
    for (const row of references.filter(([, , , changes]) => changes !== '0')) {
      const [name, factor, late, changes] = row;
      const flags = [networkFolder(name), `--direct-load-factor=${factor}`, `--late-cost=${late}`];
      await inFolder(async (folder) => {
        const words = changes ? ['improve', ...flags, `--changes=${changes}`] : ['solve', ...flags, ...SEARCH];
        const { milliseconds } = await command(folder, ...words);
        const total = outsidePrice(name, folder, Number(late));
        const what = `\`${name}\` at ${factor} and $${late}, ${changes ? `${changes} changes` : 'searched'}`;
        const most = changes ? 3 : SEARCH_SECONDS[name];
        findings.push(atMost(what, total, totalOf(row), money), took('the command', milliseconds, most && 1000 * most));
        if (!changes) return;
        const listed = readFileSync(join(folder, 'changes.csv'), 'utf8').trim().split(/\r?\n/).slice(1);
        const savings = new Map(listed.map((line) => line.split(',')).map((cells) => [cells[0], Number(cells[5])]));
        const real = outsidePrice(name, networkFolder(name), Number(late)) - total;
        const promised = [...savings.values()].reduce((sum, saving) => sum + saving, 0);
        findings.push(
          atMost(
            `their figures, against the real saving of ${money(real)}`,
            Math.abs(promised / real - 1),
            0.05,
            percent,
          ),
        );
      });
    }
    return findings;
  },
};

export const standingTenfold: Stage = {
  needsReferenceData: true,
  worksElsewhere: true,
  run: () =>
    inFolder(async (folder) => {
      for (const file of networkBytes('tenfold')) writeFileSync(join(folder, file.name), file.bytes);
      const out = join(folder, 'plan');
      const { milliseconds, result } = await command(out, 'solve', folder, '--direct-load-factor=0.4', ...SEARCH);
      const { over_days: days } = JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8'));
      return [
        took(
          'search for a standing plan on `tenfold` at 0.4',
          milliseconds,
          12_000 * SEARCH_SECONDS.parcel,
          days.total,
        ),
        atMost('its peak memory', result.peakBytes, 1.5e9, megabytes),
      ];
    }),
};

/** The contest's score: each load is normal and has at least one truck. It shares nothing with the search's own sums. */
function contestScore(network: Network, plan: Plan): number {
  const model = buildModel(asPlanned(network, plan));
  const stops = new NextStops(model, plan.loadPlan.assignment);
  const { origin, destination, packages, deviation = [] } = network.shipments;
  const loads = new Map<string, { path: number[]; mean: number; variance: number }>();
  packages.forEach((mean, at) => {
    for (let site = placeOf(model, origin[at]); site !== placeOf(model, destination[at]);) {
      const path = stops.pathOf(site, (site = stops.next(site, destination[at])));
      const load = loads.get(path.join()) ?? { path, mean: 0, variance: 0 };
      loads.set(path.join(), { path, mean: load.mean + mean, variance: load.variance + deviation[at] ** 2 });
    }
  });
  let score = 0;
  for (const { path, mean, variance } of loads.values()) {
    let [trucks, weights] = [0, 0];
    for (let z = -6; z <= 6; z += 0.0005) {
      const weight = Math.exp((-z * z) / 2);
      trucks += weight * Math.max(1, Math.ceil((mean + z * Math.sqrt(variance)) / network.parameters.trailer_capacity));
      weights += weight;
    }
    score +=
      (trucks / weights) * path.slice(1).reduce((sum, to, leg) => sum + truckCostBetween(model, path[leg], to), 0);
  }
  return score;
}

export const standingJapan: Stage = {
  needsReferenceData: true,
  run: () =>
    withWorkers(WORKERS, async (solve) => {
      const network = await sharedNetwork('japan');
      const { milliseconds, result } = await timed(() =>
        solve(network, { settings: { ...DEFAULT_ROUTING, effort: 'thorough' } }),
      );
      return [
        atMost(
          "`japan` at `thorough`, by the contest's score",
          contestScore(network, result),
          BEST_PUBLIC_SCORE,
          money,
        ),
        took('its time', milliseconds, 60_000),
      ];
    }),
};

const AS_GIVEN = { settings: { ...DEFAULT_ROUTING, searchesTable: false } };

async function oneMileMoves(network: Network, solve: Solve): Promise<number> {
  const rehoming = new Rehoming(buildModel(network), givenAssignment(network));
  const previous = await solve(network, AS_GIVEN);
  let largest = 0;
  for (const [hub, site] of [...network.hubs.entries()].slice(0, 8)) {
    const { model, assignment } = rehoming.move(hub, milesFrom(site, 1, hub));
    const plan = await solve(model.network, { ...AS_GIVEN, assignment, previous, previousNetwork: network });
    largest = Math.max(largest, Math.abs(headlineTotal(plan) / headlineTotal(previous) - 1));
  }
  return largest;
}

export const standingEdits: Stage = {
  needsReferenceData: true,
  run: () =>
    withWorkers(WORKERS, async (solve) => {
      const regional = await sharedNetwork('regional');
      const { terminals, hubs } = regional;
      const edited = (run: number): Network => {
        const row = { at: terminals[1].id, destination: terminals[10 + run].id, next: hubs[1].id };
        return { ...regional, loadPlan: withTableEdits(regional.loadPlan, { rows: [row], vias: [] }) };
      };
      const rowEdit = await repeated(15, (run) => solve(edited(run)));
      const searched = async (name: string): Promise<Network> => {
        const network = standingOn(await sharedNetwork(name), { direct_load_factor: 0.4 });
        return asPlanned(network, await solve(network));
      };
      const [parcel, food] = [await searched('parcel'), await searched('us-food')];
      const findings = [
        took('a row edited on `regional`, priced over its days', rowEdit.milliseconds, 100),
        took(
          'a searched table on `parcel`, priced over its days',
          (await repeated(3, () => solve(parcel))).milliseconds,
          1000,
        ),
        ...(await dragSteps(regional, 240, 16)),
        ...(await dragSteps(parcel, 120, 33)),
        atMost(
          'a hub moved one mile on `us-food`, the usual way',
          await oneMileMoves(standingOn(await sharedNetwork('us-food'), { direct_load_factor: 0.4 }), solve),
          0.0005,
          (share) => `${(100 * share).toFixed(3)}%`,
        ),
      ];
      for (const network of [regional, food, parcel])
        findings.push(
          atMost(`the pointer's error on \`${network.name}\``, await pointerError(network, solve), 0.25, percent),
        );
      return findings;
    }),
};

export const standingContour: Stage = {
  needsReferenceData: true,
  run: () =>
    withContours('regional', async (contours) => {
      await contours.present.plan();
      const { milliseconds } = await repeated(5, (hub) => contours.survey(hub));
      return [took('contour on `regional`', milliseconds, 3000)];
    }),
};

/** Each terminal's rows name one of two hubs, in a table of this many rows. */
async function memoryOfTable(rows: number): Promise<number> {
  return inFolder(async (folder) => {
    const count = 3000;
    const lines = (header: string, length: number, line: (row: number) => string): string =>
      [header, ...Array.from({ length }, (_, row) => line(row))].join('\n');
    const files = {
      terminals: lines(
        'id,latitude,longitude,timezone,current_hub',
        count,
        (row) => `T${row},${33 + (row % 60) / 6},${-100 + Math.floor(row / 60) / 4},America/Chicago,H${row % 10}`,
      ),
      hubs: lines('id,latitude,longitude,timezone', 10, (row) => `H${row},${33.1 + row},-94.1,America/Chicago`),
      shipments: lines(
        'origin,destination,packages',
        30_000,
        (row) => `T${row % count},T${(row + 1 + Math.floor(row / count)) % count},20`,
      ),
      load_plan: lines(
        'at,destination,next',
        rows,
        (row) =>
          `T${row % count},T${(row + 1 + Math.floor(row / count)) % count},H${(row + (row % 7 === 0 ? 1 : 0)) % 10}`,
      ),
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, `${name}.csv`), text);
    return (await command(join(folder, 'plan'), 'solve', folder)).result.peakBytes;
  });
}

export const standingMemory: Stage = {
  worksElsewhere: true,
  async run() {
    const [few, some, many] = [await memoryOfTable(3000), await memoryOfTable(450_000), await memoryOfTable(1_800_000)];
    return [
      atMost('a table for 3,000 terminals with 3,000 rows, read and priced', few, undefined, megabytes),
      atMost('with 450,000 rows', some, undefined, megabytes),
      atMost(
        'with 1,800,000: four times the rows add at most four times as much',
        many,
        few + 4 * (some - few),
        megabytes,
      ),
    ];
  },
};
