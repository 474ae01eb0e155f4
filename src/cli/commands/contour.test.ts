import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, linehaul, scratchFolder, summaryIn } from '../../testing/command';
import { LARGE, networkFolder } from '../../testing/sharedData';

const scratch = scratchFolder();
const run = (command, out, ...flags) => linehaul(command, networkFolder('tiny'), '--out', join(scratch, out), ...flags);

function changeFrom(...edit) {
  run('what-if', 'what-if', ...edit);
  return summaryIn(join(scratch, 'what-if')).change;
}

test('a contour is the same on any number of workers, and its figures are those of what-if', LARGE, () => {
  const [files, again] = ['1', '2'].map((workers) => {
    expect(run('contour', workers, '--hub', 'H02', '--workers', workers).status).toBe(0);
    return filesIn(join(scratch, workers));
  });
  expect(again).toEqual(files);
  expect(files['contour.csv']).toMatch(/^latitude,longitude,change,serves\n(([-\d.]+,){3}(true|false)\n){2000,}$/);
  const bands = JSON.parse(files['contour.geojson']).features.map(({ properties }) => properties);
  expect(bands.slice(1).map(({ from }) => from)).toEqual(bands.slice(0, -1).map(({ to }) => to));

  const { best, best_nearby: nearby, closing } = JSON.parse(files['summary.json']);
  expect(best.change).toBeLessThanOrEqual(nearby.change);
  expect(nearby.change).toBeLessThan(0);
  expect(changeFrom('--move', `H02=${best.latitude},${best.longitude}`)).toMatchObject({
    total: best.change,
    days: best.days,
    clear: true,
  });
  expect(changeFrom('--close', 'H02').total).toBe(closing);
}, 180_000);

test('a new hub that costs more than it could save has no best place', () => {
  const { stdout } = run('contour', 'new', '--hub', 'new', '--hub-fixed-cost', '1000000', '--routing', 'instant');
  expect(stdout).toContain('No new hub gives a clear saving');
  expect(summaryIn(join(scratch, 'new'))).toEqual({ hub: 'new', best: null });
}, 90_000);

test.each([
  [[], '--hub'],
  [['--hub', 'nowhere'], 'there is no open hub'],
])('contour with %j is refused, and nothing is written', (flags, cause) => {
  expect(run('contour', 'refused', ...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(existsSync(join(scratch, 'refused'))).toBe(false);
});
