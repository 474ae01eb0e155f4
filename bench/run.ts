// `npm run bench` runs every stage; `npm run bench -- plan drag` runs those named. The output is a Markdown table.
// With `--beside=FOLDER`, each stage also runs in that other checkout, whose benchmark must be built, for a column beside it.
import { hasSharedData, NO_SHARED_DATA } from '../src/testing/sharedData';
import { megabytes, type Finding, type Stage } from './measure';
import { runMeasured } from './measuredProcess';
import { contourTenfold, errors, stars } from './stages/contours';
import { dropHistory, readHistory } from './stages/history';
import { assignment, locate, optimised, pHub } from './stages/hubs';
import { lateness, latenessOptimum } from './stages/lateness';
import { drag, dragTenfold, drop } from './stages/moves';
import { baseline, factors, otherPlans, plan, quality, sweep } from './stages/plans';
import { relayCosts, relayFactors, relayMoves, relaySpeed } from './stages/relays';
import { read, readTenfold, solveCommand, tenfold, tenfoldRelays } from './stages/scale';
import {
  standingContour,
  standingEdits,
  standingJapan,
  standingMemory,
  standingSearch,
  standingTenfold,
} from './stages/standing';
import { deck, pageLoad, studio } from './stages/studio';
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { parseArgs } from 'node:util';

const STAGES = new Map<string, Stage>(
  Object.entries({
    read,
    'read-tenfold': readTenfold,
    'read-history': readHistory,
    assignment,
    optimised,
    drag,
    'drag-tenfold': dragTenfold,
    drop,
    errors,
    stars,
    'contour-tenfold': contourTenfold,
    plan,
    command: solveCommand,
    baseline,
    'other-plans': otherPlans,
    factors,
    sweep,
    quality,
    tenfold,
    relays: relayCosts,
    'relay-factors': relayFactors,
    'relay-speed': relaySpeed,
    'relay-moves': relayMoves,
    'tenfold-relays': tenfoldRelays,
    lateness,
    'lateness-optimum': latenessOptimum,
    'standing-search': standingSearch,
    'standing-edits': standingEdits,
    'standing-contour': standingContour,
    'standing-memory': standingMemory,
    'standing-japan': standingJapan,
    'standing-tenfold': standingTenfold,
    locate,
    'p-hub': pHub,
    'page-load': pageLoad,
    studio,
    deck,
    'drop-history': dropHistory,
  }),
);

const printRow = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

/** None where the stage fails there, as it does in a version from before the stage was written. */
async function findingsIn(checkout: string, stage: string): Promise<Finding[]> {
  try {
    return JSON.parse((await runMeasured(['build/bench/run.js', '--stage', stage], checkout)).output);
  } catch {
    console.error(`The stage ${stage} does not run in ${checkout}.`);
    return [];
  }
}

async function report(names: readonly string[], beside: string | undefined): Promise<void> {
  const machine = `${cpus()[0].model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}`;
  console.log(`${machine}, Node ${process.version}, load ${loadavg()[0].toFixed(1)} at the start\n`);
  printRow(
    'stage',
    'on `national`, unless named',
    'result',
    'target',
    'cost a day',
    'peak memory',
    ...(beside ? [beside] : []),
  );
  printRow('---', '---', '---', '---', '--:', '--:', ...(beside ? ['---'] : []));
  let missed = 0;
  for (const name of names) {
    if (STAGES.get(name)?.needsReferenceData && !hasSharedData) {
      printRow(name, `skipped: ${NO_SHARED_DATA}`, '', '', '', '');
      continue;
    }
    const { output, peakBytes } = await runMeasured([process.argv[1], '--stage', name]);
    const others = beside ? await findingsIn(beside, name) : [];
    (JSON.parse(output) as Finding[]).forEach(({ what, result, target = '', met, cost }, row) => {
      missed += Number(met === false);
      const money = cost === undefined ? '' : Math.round(cost).toLocaleString('en-US');
      const memory = row === 0 && !STAGES.get(name)?.worksElsewhere ? megabytes(peakBytes) : '';
      printRow(
        row === 0 ? name : '',
        what,
        result,
        met === false ? `${target} **missed**` : target,
        money,
        memory,
        ...(beside ? [others.find((finding) => finding.what === what)?.result ?? ''] : []),
      );
    });
  }
  console.log(`\n${missed === 0 ? 'Every target was met.' : `Targets missed: ${missed}.`}`);
}

const { values, positionals: words } = parseArgs({
  options: { stage: { type: 'string' }, beside: { type: 'string' } },
  allowPositionals: true,
});
if (values.stage) console.log(JSON.stringify(await STAGES.get(values.stage)!.run()));
else if (words.every((name) => STAGES.has(name)))
  await report(words.length > 0 ? words : [...STAGES.keys()], values.beside);
else {
  console.error(`The stages are ${[...STAGES.keys()].join(', ')}.`);
  process.exitCode = 2;
}
