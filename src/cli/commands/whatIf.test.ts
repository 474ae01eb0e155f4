import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isLand } from '../../engine/contour/landMask';
import { checkPlanFiles } from '../../testing/checkPlanFiles';
import { filesIn, linehaul, scratchFolder, summaryIn } from '../../testing/command';
import { networkFolder } from '../../testing/sharedData';
import { rowsOf } from '../../testing/writtenNetwork';
import { installedGazetteer, installedLandMask } from '../installedGazetteer';

const scratch = scratchFolder();
const small = networkFolder('small');
function whatIf(name, ...flags) {
  const out = join(scratch, name);
  const run = linehaul('what-if', small, ...flags, '--out', out);
  expect(run).toMatchObject({ status: 0 });
  return {
    ...summaryIn(out),
    out,
    notes: run.stderr,
    printed: run.stdout,
    hubs: filesIn(out)
      ['hubs.csv'].trim()
      .split('\n')
      .slice(1)
      .map((row) => row.split(',')[0]),
  };
}

test('what-if makes its edits in order, and gives the change from the plan that the studio opens on', () => {
  const start = whatIf('none', '--hub-fixed-cost', '1000');
  expect(start.change).toEqual({ total: 0, service_level: 0, clear: false, days: { count: 20, mean: 0, margin: 0 } });
  const edits = ['--add', '38,-97', '--move', 'N1=39,-95', '--close', 'H02', '--close', 'H03'];
  const { change, cost, service_level, transit_days, hubs, out, notes } = whatIf(
    'edited',
    ...edits,
    '--hub-fixed-cost',
    '1000',
  );
  expect(hubs).toEqual(['H01', 'H04', 'H05', 'N1']);
  expect(change.total).toBeCloseTo(cost.total - start.cost.total - 1000, 1);
  expect(change.service_level).toBeCloseTo(service_level - start.service_level, 9);
  expect(change.clear).toBe(Math.abs(change.days.mean) > change.days.margin && change.days.mean * change.total > 0);
  expect(checkPlanFiles(filesIn(small), filesIn(out))).toEqual([]);
  expect(notes).not.toContain('at sea');

  const changes = rowsOf(filesIn(out)['service_changes.csv']);
  const freight = rowsOf(filesIn(out)['routes.csv']).reduce((sum, { packages }) => sum + +packages, 0);
  const gained = ({ packages, days_before, days_after }) => packages * ((days_after === '3') - (days_before === '3'));
  expect(changes.length).toBeGreaterThan(0);
  expect(changes.reduce((sum, row) => sum + gained(row), 0) / freight).toBeCloseTo(
    transit_days[3] - start.transit_days[3],
    9,
  );
  expect(rowsOf(filesIn(start.out)['service_changes.csv'])).toEqual([]);
});

test.each([
  ['33,-70', 'at sea'],
  ['33.829,84.468', 'far outside the network'],
])('what-if never calls a move to %s clear, and says that it is %s', (place, where) => {
  const { change, notes, printed } = whatIf('misplaced', '--move', `H01=${place}`, '--routing', 'instant');
  expect(Math.abs(change.days.mean)).toBeGreaterThan(change.days.margin);
  expect(change).toMatchObject({ clear: false, misplaced_hubs: ['H01'] });
  expect(notes).toContain(`The hub at ${place.replace(',', ', ')} is ${where}`);
  expect(printed).toContain(`not to be relied on, with H01 ${where}`);
});

test('what-if counts a town on the shore as land, as the studio does', async () => {
  const [{ latitude, longitude }] = await installedGazetteer().search('Atlantic City, NJ');
  expect(isLand(await installedLandMask(), { latitude, longitude })).toBe(false);
  const { change, notes } = whatIf('shore', '--add', `${latitude},${longitude}`, '--routing', 'instant');
  expect(change).not.toHaveProperty('misplaced_hubs');
  expect(notes).not.toContain('at sea');
});

test('edits that put every hub back where it stood change nothing', () => {
  const out = ['--move', 'H01=33,-70', '--move', 'H02=39,-95', '--add', '38,-97'];
  const back = ['--move', 'H01=33.829,-84.468', '--close', 'N1', '--move', 'H02=41.93,-87.73'];
  const { change, notes } = whatIf('back', ...out, ...back, '--routing', 'instant');
  expect(change).toEqual({ total: 0, service_level: 0, clear: false, days: { count: 20, mean: 0, margin: 0 } });
  expect(notes).not.toContain('at sea');
});

test.each([
  [['--move', 'H09=35,-90'], /no open hub "H09"/],
  [['--close', 'H01', '--move', 'H01=35,-90'], /no open hub "H01"/],
  [['--move', '35,-90'], /--move must be ID=LAT,LON/],
  [['--add', '95,-90'], /latitude from -90 to 90/],
  [['--add', '35,'], /--add must be LAT,LON/],
  [['H01', 'H02', 'H03', 'H04', 'H05'].flatMap((id) => ['--close', id]), /last open hub/],
])('what-if refuses %j, and writes nothing', (flags, message) => {
  const out = join(scratch, 'refused');
  expect(linehaul('what-if', small, ...flags, '--out', out)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(out)).toBe(false);
});

test('no command harms the hubs.csv that it reads, by whatever path the folder is reached', () => {
  const { out } = whatIf('own', '--move', 'H01=35,-90', '--routing', 'instant');
  for (const file of ['terminals.csv', 'shipments.csv']) cpSync(join(small, file), join(out, file));
  const link = join(scratch, 'link');
  symlinkSync(out, link, 'junction');
  const hubs = readFileSync(join(out, 'hubs.csv'), 'utf8');
  const files = ['terminals.csv', 'hubs.csv', 'shipments.csv'].map((file) => join(link, file));
  expect(linehaul('what-if', ...files, '--close', 'H01', '--out', out).status).toBe(2);
  expect(linehaul('solve', ...files, '--assignment', 'nearest', '--routing', 'instant', '--out', out).status).toBe(0);
  expect(readFileSync(join(out, 'hubs.csv'), 'utf8')).toBe(hubs);
});
