import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkPlanFiles } from '../../testing/checkPlanFiles';
import { filesIn, linehaul, outsideCheck, scratchFolder, summaryIn } from '../../testing/command';
import { hasSharedData, LARGE, networkFolder, NO_SHARED_DATA } from '../../testing/sharedData';

const scratch = scratchFolder();

const rowsOf = (path) => readFileSync(path, 'utf8').trim().split('\n').slice(1);
function scratchFile(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

test('p-hub prints the cost, the hubs and the allocation, counting from 1', () => {
  const { stdout } = linehaul(
    'p-hub',
    scratchFile('two.txt', '2\n0 0\n3000 4000\n2 1\n4 90\n1\n3 0.75 2'),
    '--hubs',
    '1',
  );
  expect(JSON.parse(stdout)).toEqual({ cost: 105, hubs: [2], allocation: [2, 2] });
});

test('locate chooses from a list of candidates, around a locked hub', () => {
  const list = scratchFile('sites.csv', 'id,latitude,longitude,fixed_cost\nfree,38,-90,0\ndear,38,-90.1,900000');
  const out = join(scratch, 'listed');
  const flags = ['--hubs', '4', '--lock', 'H01,H02,H03', '--candidates', list, '--routing', 'instant'];
  expect(linehaul('locate', networkFolder('tiny'), ...flags, '--out', out).status).toBe(0);
  expect(rowsOf(join(out, 'hubs.csv')).map((row) => row.split(',')[0])).toEqual(['H01', 'H02', 'H03', 'free']);
});

test.each([
  [['--hubs', '0'], /--hubs must be a whole number from 1/],
  [['--hubs', '13'], /sites to choose from is 12/],
  [['--hubs', '2', '--lock', 'H9'], /no hub "H9"/],
])('locate refuses %j, and writes nothing', (flags, message) => {
  const out = join(scratch, 'refused');
  expect(linehaul('locate', networkFolder('tiny'), ...flags, '--out', out)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(out)).toBe(false);
});

test("locate will not write over the network's own hubs", () => {
  expect(linehaul('locate', scratch, '--hubs', '2', '--out', scratch)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/would replace/),
  });
});

function solveWithDualAssignment(name) {
  const out = join(scratch, `dual-${name}`);
  const flags = ['--dual-assignment', '--assignment', 'marginal', '--routing', 'instant'];
  linehaul('solve', networkFolder(name), ...flags, '--out', out);
  expect(rowsOf(join(out, 'assignments.csv')).some((row) => new Set(row.split(',')).size === 3)).toBe(true);
  return out;
}

test('a plan with dual assignment keeps the rules', LARGE, () => {
  expect(checkPlanFiles(filesIn(networkFolder('national')), filesIn(solveWithDualAssignment('national')))).toEqual([]);
});

test('a plan with dual assignment passes the outside check', LARGE, ({ skip }) => {
  skip(!hasSharedData, NO_SHARED_DATA);
  expect(outsideCheck('us-food', solveWithDualAssignment('us-food'))).toEqual({ status: 0, faults: 0, stderr: '' });
});

test('a plan on located hubs keeps the rules', () => {
  const out = join(scratch, 'located');
  linehaul('locate', networkFolder('small'), '--hubs', '3', '--routing', 'instant', '--out', out);
  expect(checkPlanFiles(filesIn(networkFolder('small')), filesIn(out))).toEqual([]);
});

test('new hubs among given distances pass the outside check, with the like-for-like cost', LARGE, ({ skip }) => {
  skip(!hasSharedData, NO_SHARED_DATA);
  const out = join(scratch, 'turkey');
  // Its own hubs are made too dear to keep.
  const network = join(scratch, 'dear-turkey');
  cpSync(networkFolder('turkey'), network, { recursive: true });
  const [header, ...hubs] = readFileSync(join(network, 'hubs.csv'), 'utf8').trim().split(/\r?\n/);
  writeFileSync(join(network, 'hubs.csv'), [`${header},fixed_cost`, ...hubs.map((hub) => `${hub},1000000`)].join('\n'));
  const locate = (...words: string[]) =>
    linehaul('locate', network, '--hubs', '2', '--routing', 'instant', '--out', out, ...words);
  // In a terminal's building, a hub has that terminal's distances.
  expect(locate().stderr).not.toMatch(/chosen on the given road distances/);
  expect(outsideCheck('turkey', out)).toEqual({ status: 0, faults: 0, stderr: '' });

  const candidates = join(scratch, 'candidates.csv');
  writeFileSync(candidates, 'name,latitude,longitude\nWest,39.6,30.2\nEast,38.5,38.1\n');
  const { stderr } = locate('--candidates', candidates);
  const summary = summaryIn(out);
  expect(stderr).toMatch(/chosen on the given road distances/);
  expect(summary.network_cost_on_given_distances).toBeGreaterThan(summary.cost.network);
  expect(outsideCheck('turkey', out)).toEqual({ status: 0, faults: 0, stderr: '' });
});

test('solve takes away the hubs of a located plan that it replaces, and no others', () => {
  const [tiny, out] = [networkFolder('tiny'), join(scratch, 'reused')];
  const hubs = join(out, 'hubs.csv');
  const flags = ['--routing', 'instant', '--out', out];
  linehaul('locate', tiny, '--hubs', '2', ...flags);
  expect(linehaul('solve', join(tiny, 'terminals.csv'), hubs, '--unknown', 'leave-out', ...flags).status).toBe(0);
  expect(rowsOf(hubs)).toHaveLength(2);
  expect(linehaul('solve', tiny, ...flags)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('was removed'),
  });
  expect(existsSync(hubs)).toBe(false);
  writeFileSync(hubs, 'mine');
  expect(linehaul('solve', tiny, ...flags).status).toBe(0);
  expect(readFileSync(hubs, 'utf8')).toBe('mine');
});
