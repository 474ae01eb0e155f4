// Each folder under fixtures is like a file that a planner really has, with its right result in expected.json.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { inspect } from '../cli/commands/inspect';
import { pHub } from '../cli/commands/pHub';
import { parseFlags } from '../cli/flags';

const FOLDER = join(import.meta.dirname, 'fixtures');

const REFUSALS = {
  'mixed-currencies-in-rates': /more than one currency: "MXN" .*row 3, column "currency".* and "USD"/,
  'period-total-read-as-a-day': /a column for each of 3 months[^]*--days-covered shipments.csv:63/,
  'swapped-despite-country': /look swapped[^]*--coordinates/,
  'weeks-or-months-read-as-days': /a column for each of 4 months[^]*--days-covered volumes.csv:84/,
  'mixed-units-in-a-unit-column': /column "Weight UOM" has more than one unit: "LB" and "KG"[^]*--weights-in/,
  'p-hub-other-layout': /not in the AP layout: its 32 numbers after n.*no coordinates/,
  'several-sites-at-zero-zero': /"TUL".*zeros stand for a position that is not known[^]*"LIT"/,
  'sound-zip-called-damaged': /LZMA, a packing method that is not supported. Unpack it first/,
  'wrong-column-taken-as-freight': /no column for the amount[^]*packages=one-per-row/,
};

const NOTES = {
  'cancelled-shipments-counted': /1 row was left out for "Cancelled" in column "Status" \(row 3\)/,
  'flat-rate-beside-rate-per-mile': /"RPM" was not used where a lane has a price of its own/,
  'impossible-distance-in-a-list': /zeros between sites that lie apart.*row 2/,
  'shipment-repeated-on-every-row': /repeats shipment numbers.*counted once/,
  'few-bad-rows-no-way-past': /Left out, as chosen: 3 pallets/,
  'hidden-data-not-mentioned': /"Sheet3" was left out: it is hidden/,
  'legs-counted-as-shipments': /each leg of 2 shipments/,
  'namesake-despite-region': /Doubtful place: "Aurangabad, Bihar.*"Bihar" was not used/,
  'unused-site-blocks-import': /no freight: "PHX".*"SLC"/,
};

const TERMS = {
  'flat-rate-beside-rate-per-mile': { 'Dearest trucks': expect.stringMatching(/^MEM → KC \$1,250; KC → OKC \$900;/) },
  'promise-beside-miles-read-as-driving': { Promises: '2 to 3 days' },
  'rate-basis-column-ignored': {
    'Dearest trucks': expect.stringMatching(/KC → OKC \$8\d\d;.*cheapest truck costs \$600/),
  },
  'rate-table-read-as-freight': { 'Dearest trucks': expect.stringMatching(/STL → OMA \$1,175; MEM → STL \$724/) },
  'time-of-day-taken-as-promise': { Promises: '1 to 2 days' },
  'time-unit-column-ignored': { Promises: '2 to 3 days, and 18 hours' },
  'times-in-seconds-refused': { 'Lane times': '3.5 to 8.5 hours' },
  'transit-matrix-read-as-freight': { Promises: '1 to 3 days' },
};

afterEach(() => vi.restoreAllMocks());

const caseOf = (name) => JSON.parse(readFileSync(join(FOLDER, name, 'expected.json'), 'utf8'));

async function outputOf(name) {
  const [command, ...words] = caseOf(name).command;
  const { run, flags } = command === 'p-hub' ? pHub : inspect;
  const { operands, values } = parseFlags(words, flags);
  const printed = vi.spyOn(console, 'log').mockImplementation(() => {});
  await run(
    operands.map((file) => join(FOLDER, name, file)),
    values,
  );
  return JSON.parse(printed.mock.calls[0][0]);
}

test.each(readdirSync(FOLDER).filter((name) => !caseOf(name).expect.message))('%s is read', async (name) => {
  const { other: _remark, ...counts } = caseOf(name).expect;
  expect(await outputOf(name)).toMatchObject(counts);
});

test.each(Object.entries(NOTES))('%s has its note', async (name, note) => {
  expect((await outputOf(name)).notes.join('\n')).toMatch(note);
});

test.each(Object.entries(TERMS))('%s gives its costs and times', async (name, reading) => {
  expect((await outputOf(name)).reading).toMatchObject(reading);
});

test.each(Object.entries(REFUSALS))('%s is refused with the cause', async (name, message) => {
  await expect(outputOf(name)).rejects.toMatchObject({ name: 'InputError', message: expect.stringMatching(message) });
});
