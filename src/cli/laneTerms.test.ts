import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { withRandomTerms } from '../engine/testing/loadPlanCases';
import { randomNetwork, withTermTable } from '../engine/testing/networks';
import { networkFiles } from '../io/export/networkTables';
import { checkPlanFiles } from '../testing/checkPlanFiles';
import { filesIn, linehaul, scratchFolder } from '../testing/command';
import { hasSharedData, NO_SHARED_DATA, SHARED_FOLDER } from '../testing/sharedData';

const scratch = scratchFolder();
const TERMINALS = 12;

function folderOf(name, files) {
  mkdirSync(join(scratch, name));
  for (const [file, text] of Object.entries(files)) writeFileSync(join(scratch, name, file), text);
  return join(scratch, name);
}

/** Lanes between hubs stay open, and so do those of the first hub: every terminal has a hub left. */
function seeded(seed) {
  const network = randomNetwork(seed, { terminals: TERMINALS, hubs: 3, parameters: { direct_load_factor: 0.4 } });
  return withRandomTerms(
    network,
    seed,
    0.25,
    (from, to) => Math.min(from, to) < TERMINALS && ![from, to].includes(TERMINALS),
  );
}

const run = (command, network, out, ...flags) =>
  linehaul(command, network, '--out', out, '--workers', '1', '--effort', 'quick', ...flags);

function outsideFaults(network, plan) {
  const { status, stderr } = spawnSync(process.execPath, [join(SHARED_FOLDER, 'check-plan.mjs'), network, plan], {
    encoding: 'utf8',
  });
  return status === 0 ? '' : `${status}: ${stderr}`;
}

describe.each([
  [1, 'balanced', 'current'],
  [2, 'combined', 'greedy'],
  [3, 'stepwise', 'nearest'],
  [4, 'continuous', 'marginal'],
  [5, 'none', 'current'],
])('the plan of seed %i with terms and promises, %s empties and the %s assignment', (seed, empties, assignment) => {
  const network = folderOf(`network-${seed}`, networkFiles(seeded(seed)));
  const out = join(scratch, `plan-${seed}`);

  test('keeps the rules', () => {
    expect(run('solve', network, out, '--empties', empties, '--assignment', assignment).status).toBe(0);
    expect(checkPlanFiles(filesIn(network), filesIn(out))).toEqual([]);
  });

  test('passes the outside check', ({ skip }) => {
    skip(!hasSharedData, NO_SHARED_DATA);
    expect(outsideFaults(network, out)).toBe('');
  });
});

test('a what-if writes the terms that its move has changed, and a later one in that folder does not inherit them', () => {
  const network = folderOf('moved', networkFiles(seeded(6)));
  const out = join(scratch, 'moved-plan');
  expect(run('what-if', network, out, '--move', 'H2=37,-92').status).toBe(0);
  const plan = filesIn(out);
  expect(plan['lane_terms.csv']).not.toBe(filesIn(network)['lane_terms.csv']);
  expect(checkPlanFiles(filesIn(network), plan)).toEqual([]);
  expect(run('what-if', network, out, '--add', '37,-92').status).toBe(0);
  expect(filesIn(out)['lane_terms.csv']).toBe(filesIn(network)['lane_terms.csv']);
});

test.for(['on-time', 'any'])(
  'with %s relays, a plan round a closed hub-to-hub lane passes the outside check',
  (relays, { skip }) => {
    skip(!hasSharedData, NO_SHARED_DATA);
    const open = seeded(7);
    const edits = [{ from: 'H1', to: 'H2', closed: true }];
    const network = folderOf(relays, networkFiles({ ...open, laneTerms: { ...open.laneTerms, edits } }));
    const out = join(scratch, `plan-${relays}`);
    expect(run('solve', network, out, '--assignment', 'current').status).toBe(2);
    expect(run('solve', network, out, '--assignment', 'current', '--relays', relays).status).toBe(0);
    expect(outsideFaults(network, out)).toBe('');
  },
);

test.each([['solve'], ['what-if', '--move', 'H2=37,-92']])(
  '%s names a closed lane that freight needs, and writes nothing',
  (command, ...flags) => {
    const network = withTermTable(randomNetwork(3, { terminals: 8, hubs: 3 }), { 'H3>H2': { closed: true } });
    const out = join(scratch, 'nothing');
    const { status, stderr } = run(
      command,
      folderOf(command, networkFiles(network)),
      out,
      '--assignment',
      'current',
      ...flags,
    );
    expect([status, existsSync(out)]).toEqual([2, false]);
    expect(stderr).toContain('this lane is closed: H3 → H2. Reopen it, turn relays on');
  },
);
