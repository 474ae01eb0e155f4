// Each folder under fixtures is like a file that a planner really has, with its right result in expected.json.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { inspect } from '../cli/commands/inspect';
import { pHub } from '../cli/commands/pHub';
import { parseFlags } from '../cli/flags';

const FOLDER = join(import.meta.dirname, 'fixtures');

const REFUSALS = {
  'mixed-units-in-a-unit-column': /column "Weight UOM" has more than one unit: "LB" and "KG"[^]*--weights-in/,
  'p-hub-other-layout': /not in the AP layout: its 32 numbers after n.*no coordinates/,
  'several-sites-at-zero-zero': /"TUL".*zeros stand for a position that is not known[^]*"LIT"/,
  'sound-zip-called-damaged': /LZMA, a packing method that is not supported. Unpack it first/,
  'wrong-column-taken-as-freight': /no column for the amount[^]*packages=one-per-row/,
};

const NOTES = {
  'few-bad-rows-no-way-past': /Left out, as chosen: 3 pallets/,
  'hidden-data-not-mentioned': /"Sheet3" was left out: it is hidden/,
  'legs-counted-as-shipments': /each leg of 2 shipments/,
  'namesake-despite-region': /Doubtful place: "Aurangabad, Bihar.*"Bihar" was not used/,
  'unused-site-blocks-import': /no freight: "PHX".*"SLC"/,
};

afterEach(() => vi.restoreAllMocks());

test.each(readdirSync(FOLDER))('%s', async (name) => {
  const { command, expect: expected } = JSON.parse(readFileSync(join(FOLDER, name, 'expected.json'), 'utf8'));
  const { run, flags } = command[0] === 'p-hub' ? pHub : inspect;
  const { operands, values } = parseFlags(command.slice(1), flags);
  const printed = vi.spyOn(console, 'log').mockImplementation(() => {});
  const running = run(
    operands.map((file) => join(FOLDER, name, file)),
    values,
  );
  if (expected.message) {
    await expect(running).rejects.toMatchObject({ name: 'InputError', message: expect.stringMatching(REFUSALS[name]) });
    return;
  }
  await running;
  const read = JSON.parse(printed.mock.calls[0][0]);
  const { other: _remark, ...counts } = expected;
  expect(read).toMatchObject(counts);
  if (name in NOTES) expect(read.notes.join('\n')).toMatch(NOTES[name]);
});
