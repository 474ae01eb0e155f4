import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { hasSharedData, networkFolder, references, SHARED_FOLDER } from '../testing/sharedData';

const scratch = mkdtempSync(join(tmpdir(), 'linehaul-'));
afterAll(() => rmSync(scratch, { recursive: true }));
const node = (...words: string[]) => spawnSync(process.execPath, words, { encoding: 'utf8' });
/** The built command: `npm test` builds it first. */
const linehaul = (...words: string[]) => node('dist/cli/linehaul.js', ...words);
const summaryIn = (folder: string) => JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8'));
const tiny = networkFolder('tiny');

test('solve writes the five files, takes parameters as flags, and prints only its costs', () => {
  const out = join(scratch, 'new', 'folder');
  const { status, stdout, stderr } = linehaul(
    'solve',
    '--dual-assignment',
    tiny,
    '--out',
    out,
    '--direct-load-factor=0.4',
    '--cost-per-mile',
    '2',
    '--workers',
    '1',
  );
  expect(status).toBe(0);
  expect(readdirSync(out)).toEqual(['assignments.csv', 'lanes.csv', 'loads.csv', 'routes.csv', 'summary.json']);
  const summary = summaryIn(out);
  expect(summary.parameters).toMatchObject({
    direct_load_factor: 0.4,
    cost_per_mile: 2,
    dual_assignment: true,
    trailer_capacity: 1000,
  });
  expect(Object.keys(summary.seconds).sort()).toEqual(['assignment', 'empties', 'read', 'routing']);
  expect(stdout).toMatch(new RegExp(`total +${Math.round(summary.cost.total).toLocaleString('en-US')}`));
  expect(stdout).not.toContain('loaded cost');
  expect(stderr).toContain('loaded cost');
});

writeFileSync(join(scratch, 'a-file'), '');
test.each([
  [[tiny, '--direct-load-factor', '1.5'], 'direct_load_factor must be a number from 0 to 1, or none, not "1.5"'],
  [[tiny, '--trailers-per-truck', '2.5'], 'trailers_per_truck must be a whole number from 1 to 3'],
  [[tiny, '--sort-cost', '-1'], 'sort_cost must be a number from 0'],
  [[tiny, '--assignment', 'best'], '--assignment must be one of current, nearest'],
  [[tiny, '--workers', '0'], '--workers must be a whole number from 1'],
  [[tiny, '--factor', '1'], '--factor is not a flag'],
  [[tiny, '--seed'], '--seed needs a value'],
  [[tiny, '--out', join(scratch, 'a-file', 'plan')], 'a-file is not a folder'],
  [['no-such-folder'], 'no-such-folder'],
  [[], 'Name the network'],
])('solve %j exits 2, names the cause and writes nothing', (words, cause) => {
  const out = join(scratch, 'never');
  const { status, stdout, stderr } = linehaul('solve', '--out', out, ...words);
  expect({ status, stdout, written: existsSync(out) }).toEqual({ status: 2, stdout: '', written: false });
  expect(stderr).toContain(cause);
});

test('help lists the commands and their flags', () => {
  expect(linehaul('--help').stdout).toContain('linehaul solve NETWORK --out DIR');
  expect(linehaul('solve', '--help').stdout).toContain('--max-drive-hours');
  expect(linehaul('slove')).toMatchObject({ status: 2, stderr: expect.stringContaining('"slove" is not a command') });
});

describe.skipIf(!hasSharedData)('against the reference plans (skipped without the reference data)', () => {
  const rows = references().filter(({ network, assignment }) => assignment === 'current' && network !== 'tenfold');
  const solve = (network: string, factor: number | string, ...flags: string[]) => {
    const out = join(scratch, `${network}-${factor}`);
    expect(
      linehaul(
        'solve',
        networkFolder(network),
        '--out',
        out,
        '--assignment',
        'current',
        '--direct-load-factor',
        `${factor}`,
        ...flags,
      ).status,
    ).toBe(0);
    expect(node(join(SHARED_FOLDER, 'check-plan.mjs'), networkFolder(network), out)).toMatchObject({
      status: 0,
      stderr: '',
    });
    return summaryIn(out);
  };

  test.each(rows)(
    '$network at $factor passes the independent check and meets the reference',
    ({ network, factor, networkCost, loaded, total }) => {
      const { cost } = solve(network, factor);
      expect(Math.round(cost.network)).toBe(networkCost);
      const [least, most] = factor === 'none' ? [loaded - 0.5, loaded + 0.5] : [0, 1.002 * loaded];
      expect(cost.loaded).toBeGreaterThanOrEqual(least);
      expect(cost.loaded).toBeLessThanOrEqual(most);
      expect(cost.total).toBeLessThanOrEqual(1.005 * total);
    },
  );

  test.each(rows.filter(({ factor }) => factor === 0.4))(
    'the instant plan of $network is close to the reference',
    ({ network, factor, loaded }) => {
      expect(solve(network, factor, '--routing', 'instant').cost.loaded).toBeLessThanOrEqual(
        (network === 'national' ? 1.02 : 1.05) * loaded,
      );
    },
  );
});

test('solve says when the hubs outrank --sort-cost', () => {
  const flags = ['--out', join(scratch, 'outranked'), '--routing', 'instant', '--sort-cost', '0'];
  expect(linehaul('solve', tiny, ...flags).stderr).toContain('--sort-cost changes nothing');
});
