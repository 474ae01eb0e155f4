import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { linehaul, scratchFolder, summaryIn } from '../testing/command';
import { networkFolder } from '../testing/sharedData';

const scratch = scratchFolder();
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
  expect(readdirSync(out)).toEqual([
    'assignments.csv',
    'capacity.csv',
    'lanes.csv',
    'loads.csv',
    'routes.csv',
    'summary.json',
  ]);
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

test('solve says when the hubs outrank --sort-cost', () => {
  const flags = ['--out', join(scratch, 'outranked'), '--routing', 'instant', '--sort-cost', '0'];
  expect(linehaul('solve', tiny, ...flags).stderr).toContain('--sort-cost changes nothing');
});
