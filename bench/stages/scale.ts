import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { importNetwork } from '../../src/io/importNetwork';
import { networkBytes } from '../../src/testing/sharedData';
import { runMeasured } from '../measuredProcess';
import { atMost, difference, megabytes, repeated, timed, times, took, WORKERS, type Stage } from '../measure';
import { referenceFor } from '../solving';

function reading(name: string, most: number): Stage['run'] {
  return async () => {
    const files = networkBytes(name);
    return [took(`import of ${name}`, (await timed(() => importNetwork(files))).milliseconds, most)];
  };
}

export const read: Stage = { run: reading('national', 1000) };
export const readTenfold: Stage = { needsReferenceData: true, run: reading('tenfold', 10_000) };

/** The whole of `linehaul solve` on the current hubs: starting, reading, solving and writing. */
async function command(
  name: string,
  runs: number,
): Promise<{ milliseconds: number; peakBytes: number; loaded: number }> {
  const folder = mkdtempSync(join(tmpdir(), 'linehaul-bench-'));
  try {
    for (const file of networkBytes(name)) writeFileSync(join(folder, file.name), file.bytes);
    const out = join(folder, 'plan');
    const words = [
      'dist/cli/linehaul.js',
      'solve',
      folder,
      '--out',
      out,
      '--assignment',
      'current',
      '--workers',
      `${WORKERS}`,
    ];
    const { milliseconds, result } = await repeated(runs, () => runMeasured(words));
    return {
      milliseconds,
      peakBytes: result.peakBytes,
      loaded: JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8')).cost.loaded,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const tenfold: Stage = {
  worksElsewhere: true,
  needsReferenceData: true,
  async run() {
    const national = await command('national', 3);
    const large = await command('tenfold', 1);
    return [
      took('`linehaul solve` on national, start to end', national.milliseconds, undefined, national.loaded),
      took('`linehaul solve` on tenfold', large.milliseconds, undefined, large.loaded),
      atMost('its time against national', large.milliseconds / national.milliseconds, 12, times),
      atMost('its peak memory', large.peakBytes, 1.5e9, megabytes),
      atMost(
        'its loaded cost against the reference',
        large.loaded / referenceFor('tenfold', 'current', 0.75)!.loaded - 1,
        undefined,
        difference,
      ),
    ];
  },
};
