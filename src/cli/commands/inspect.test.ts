import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, linehaul, scratchFolder, summaryIn } from '../../testing/command';
import { networkFolder } from '../../testing/sharedData';

const scratch = scratchFolder();

const STUDIO_FILE = 'src/io/studio/fixtures/format-1.linehaul';

test('inspect counts what was read', () => {
  expect(JSON.parse(linehaul('inspect', networkFolder('tiny')).stdout)).toMatchObject({
    terminals: 9,
    hubs: 3,
    shipments: 72,
    packages: 22_000,
    notes: [],
  });
});

test('a question exits 2 and names the flag that answers it; the built command finds its gazetteer', () => {
  const file = join(scratch, 'lanes.csv');
  writeFileSync(file, 'From;To;Pallets\nMemphis, TN;Dallas, TX;1.250\nDallas, TX;Dallas, TX;7');
  const { status, stdout, stderr } = linehaul('inspect', file);
  expect([status, stdout]).toEqual([2, '']);
  const flag = /It is 1250: (.*)/.exec(stderr)[1].split(' ');
  expect(flag).toEqual(['--decimal', 'lanes.csv:comma']);
  expect(JSON.parse(linehaul('inspect', file, ...flag).stdout)).toMatchObject({
    terminals: 2,
    shipments: 1,
    packages: 1250,
  });
});

test("a studio file's open scenario is solved with the assignment that was saved, unless another is named", () => {
  const out = join(scratch, 'plan');
  expect(linehaul('solve', STUDIO_FILE, '--routing', 'instant', '--out', out).status).toBe(0);
  expect(summaryIn(out).cost.network).toBe(41_164.48);
  expect(JSON.parse(linehaul('inspect', STUDIO_FILE, '--scenario', 'Baseline').stdout).packages).toBe(22_000);
});

test('--out writes the clean form, which reads back the same, and never among the files that are read', () => {
  const [given, first, second] = ['given', 'first', 'second'].map((name) => join(scratch, name));
  const files = {
    'sites.csv': 'id,lat,lon,hub\nA,34,-84,B\nB,42,-71,B\nC,42,-88,B',
    'bills.csv': 'date,from,to,lb,cube\n2026-03-02,A,C,900,70\n2026-03-03,A,C,700,50',
    'plan.csv': 'At,Final Dest,Load To\nA,B,C',
    'books.csv': 'From,To,Loaded Schedules,Empty Schedules,Cost\nA,B,1,0,950',
  };
  mkdirSync(given);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(given, name), text);
  expect(linehaul('inspect', given).stderr).toMatch(/plan.csv, row 2: "C" is a terminal[^]*--transfers plan.csv:hubs/);
  expect(JSON.parse(linehaul('inspect', given, '--transfers', 'hubs', '--out', first).stdout)).toMatchObject({
    buildings: 2,
    cube: 60,
    days: 2,
    load_plan: 1,
    actuals: { lanes: 1, trucks: 1, cost: 950 },
  });
  linehaul('inspect', first, '--out', second);
  expect(filesIn(second)).toEqual(filesIn(first));
  expect(filesIn(first)['shipments.csv']).toContain('\nA,C,700,2026-03-03,50\n');
  expect(linehaul('inspect', first, '--out', first).status).toBe(2);
});

test('--day chooses among dated freight, and --days-covered divides undated freight', () => {
  const file = join(scratch, 'dated.csv');
  const lane = '"Memphis, TN","Dallas, TX"';
  writeFileSync(file, `from,to,packages,date\n${lane},10,2025-03-03\n${lane},50,2025-03-04\n${lane},30,2025-03-10`);
  const read = (...flags) => JSON.parse(linehaul('inspect', file, ...flags).stdout);
  expect([read(), read('--day', 'Monday')]).toMatchObject([{ days: 3, packages: 30 }, { packages: 20 }]);
  expect(read('--column', 'date=', '--days-covered', '9')).toMatchObject({ days: 1, packages: 10 });
  expect(linehaul('inspect', file, '--day', '2025-03-05')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no freight on 2025-03-05'),
  });
});
