import { filesIn, linehaul, node, scratchFolder, summaryIn } from '../../testing/command';
import { hasSharedData, LARGE, networkFolder, SHARED_FOLDER } from '../../testing/sharedData';
import { rowsOf } from '../../testing/writtenNetwork';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';

const scratch = scratchFolder();
const [network, out] = [join(scratch, 'network'), join(scratch, 'plan')];
cpSync(networkFolder('tiny'), network, { recursive: true });
const [first, second] = rowsOf(readFileSync(join(network, 'terminals.csv'), 'utf8'));
writeFileSync(
  join(network, 'load_plan.csv'),
  `at,destination,next,locked\n${first.id},${second.id},${second.id},true\n`,
);

const run = (...words: string[]) => {
  const { status, stderr, stdout } = linehaul(words[0], network, '--out', out, ...words.slice(1));
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return { stdout, summary: summaryIn(out), files: filesIn(out) };
};

describe('the commands, with a load plan', () => {
  it('improve it by what changes.csv says, keep its lock, and leave no list behind for the next plan', () => {
    const { summary, files, stdout } = run('improve', '--changes', '3', '--direct-load-factor', '0.3');
    const savings = new Map(rowsOf(files['changes.csv']).map(({ change, saving }) => [change, Number(saving)]));
    expect([...savings.keys()]).toEqual(['1', '2', '3']);
    expect(stdout).toMatch(/^1\. At .*: saves \$[\d,]+ a day; /m);
    expect(rowsOf(files['load_plan.csv'])[0]).toMatchObject({ at: first.id, next: second.id, locked: 'true' });

    const given = run('solve');
    expect(given.summary).toMatchObject({
      assignment: 'current',
      parameters: { planning: 'standing' },
      over_days: { count: 20 },
    });
    expect(given.files['changes.csv']).toBeUndefined();
    expect(given.summary.over_days.total - summary.over_days.total).toBeCloseTo(
      [...savings.values()].reduce((a, b) => a + b),
      1,
    );
    expect(run('solve', '--routing', 'optimised', '--direct-load-factor', '0.3').summary.over_days.total).toBeLessThan(
      summary.over_days.total,
    );
  });

  it('put a hub in a terminal’s building by its id, and list the rows that change', () => {
    const { files } = run('what-if', '--add', second.id);
    expect(rowsOf(files['hubs.csv']).at(-1)).toMatchObject({ id: 'N1', terminal: second.id, name: second.name });
    expect(rowsOf(files['row_changes.csv']).map(({ now }) => now)).toContain(second.id);
  });

  it.each([
    [['solve', network, '--out', network], 'would replace the one that is read'],
    [['solve', networkFolder('tiny'), '--out', out, '--routing', 'given'], '--routing given prices a standing plan'],
    [['what-if', network, '--out', out, '--add', 'nowhere'], 'A terminal’s id may stand for LAT,LON'],
  ])('refuse %j', (words, message) => {
    const { status, stderr } = linehaul(...words);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

it.skipIf(!hasSharedData)(
  'the regional carrier costs what the reference says, and its what-if passes the outside checks',
  LARGE,
  () => {
    const regional = join(SHARED_FOLDER, 'networks/regional');
    expect(linehaul('solve', regional, '--out', out).status).toBe(0);
    expect(summaryIn(out)).toMatchObject({ over_days: { service_level: 1 }, over_capacity: [] });
    expect([summaryIn(out).over_days.total, summaryIn(out).actuals.cost].map(Math.round)).toEqual([845_176, 757_509]);

    const edits = ['--close', 'CLT-hub', '--move', 'HOU-hub=30.2,-95.6', '--add', 'BNA'];
    expect(linehaul('what-if', regional, '--out', out, '--day', '2026-10-09', ...edits).status).toBe(0);
    const outside = (script: string, ...words: string[]) =>
      JSON.parse(node(join(SHARED_FOLDER, script), regional, out, ...words).stdout);
    expect(outside('check-plan.mjs', '2026-10-09').faults).toBe(0);
    expect(Math.abs(outside('price-table.mjs').total / summaryIn(out).over_days.total - 1)).toBeLessThan(1e-4);
  },
);
