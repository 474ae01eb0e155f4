import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { importNetwork } from '../../src/io/importNetwork';
import { networkBytes, referenceFor } from '../../src/testing/sharedData';
import { runMeasured } from '../measuredProcess';
import {
  atMost,
  difference,
  megabytes,
  repeated,
  timed,
  times,
  took,
  WORKERS,
  type Finding,
  type Stage,
} from '../measure';

function reading(name: string, most: number): Stage['run'] {
  return async () => {
    const files = networkBytes(name);
    return [took(`import of ${name}`, (await timed(() => importNetwork(files))).milliseconds, most)];
  };
}

export const read: Stage = { run: reading('national', 1000) };
export const readTenfold: Stage = { needsReferenceData: true, run: reading('tenfold', 10_000) };

interface CommandRun {
  readonly milliseconds: number;
  readonly peakBytes: number;
  readonly loaded: number;
}

/** The whole of `linehaul solve` on the current hubs: starting, reading, solving and writing. */
async function command(name: string, runs: number, relays = 'none'): Promise<CommandRun> {
  const folder = mkdtempSync(join(tmpdir(), 'linehaul-bench-'));
  try {
    for (const file of networkBytes(name)) writeFileSync(join(folder, file.name), file.bytes);
    const out = join(folder, 'plan');
    const flags = [`--out=${out}`, '--assignment=current', `--workers=${WORKERS}`];
    const { milliseconds, result } = await repeated(runs, () =>
      runMeasured(['dist/cli/linehaul.js', 'solve', folder, ...flags, `--relays=${relays}`]),
    );
    const { cost } = JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8'));
    return {
      milliseconds,
      peakBytes: result.peakBytes,
      loaded: cost.loaded,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const solveCommand: Stage = {
  worksElsewhere: true,
  async run() {
    const { milliseconds, loaded } = await command('national', 5);
    return [took('`linehaul solve`, start to end', milliseconds, 1300, loaded)];
  },
};

export const tenfold: Stage = {
  worksElsewhere: true,
  needsReferenceData: true,
  async run() {
    const national = await command('national', 3);
    const large = await command('tenfold', 1);
    return [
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

export const tenfoldRelays: Stage = {
  worksElsewhere: true,
  needsReferenceData: true,
  async run() {
    const findings: Finding[] = [];
    for (const relays of ['on-time', 'any']) {
      const [national, large] = [await command('national', 3, relays), await command('tenfold', 1, relays)];
      findings.push(
        took(`\`linehaul solve\` on tenfold, relays ${relays}`, large.milliseconds, undefined, large.loaded),
        atMost('its time against national', large.milliseconds / national.milliseconds, 12, times),
      );
    }
    return findings;
  },
};
