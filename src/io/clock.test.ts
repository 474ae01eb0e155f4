import { expect, test } from 'vitest';
import { promiseReader } from '../engine/network/terms';
import { newWorkspace } from '../state/work/workspace';
import { read } from '../testing/importing';
import { networkFiles, networkTables } from './export/networkTables';
import { workbookOf } from './export/workbook';
import { writeStudioFile } from './studio/studioFile';

const FILES = {
  'terminals.csv': 'id,latitude,longitude,Cut-off time,Due time\nA,33.75,-84.39,9:30 PM,\nB,42.36,-71.06,20:00,06:00',
  'hubs.csv': 'id,latitude,longitude,sort_hours\nH,39,-86,2:30\nG,36,-80,',
  'shipments.csv': 'origin,destination,packages\nA,B,4\nB,A,9',
  'promises.csv': 'origin,destination,hours,days\nA,B,,2\nB,A,48,',
  'parameters.csv': 'name,value\ncut_time,19:00\ndue_time,7 am\nnext_day_miles,250',
};

const clockOf = ({ terminals, hubs, promises, parameters: { cut_time, due_time, next_day_miles } }) => ({
  terminals: terminals.map(({ cutTime, dueTime }) => [cutTime, dueTime]),
  hubs: hubs.map(({ sortHours }) => sortHours),
  promises: [promiseReader(promises)('A', 'B'), promiseReader(promises)('B', 'A')],
  parameters: [cut_time, due_time, next_day_miles],
});

test('the clock is read, and comes back from CSV files, a workbook and a studio file', async () => {
  const { network } = await read(FILES);
  expect(clockOf(network)).toEqual({
    terminals: [
      ['21:30', undefined],
      ['20:00', '06:00'],
    ],
    hubs: [2.5, undefined],
    promises: [{ days: 2 }, { hours: 48 }],
    parameters: ['19:00', '07:00', 250],
  });
  const saved = new Uint8Array(await (await writeStudioFile({ workspace: newWorkspace(network) })).arrayBuffer());
  for (const files of [
    networkFiles(network),
    { 'all.xlsx': workbookOf(networkTables(network)) },
    { 'a.linehaul': saved },
  ])
    expect(clockOf((await read(files)).network)).toEqual(clockOf(network));
});

test.each([
  ['origin,destination,days\nA,B,2\nB,A,3', [{ days: 2 }, { days: 3 }]],
  ['origin,destination,hours,days\nA,B,,2\nB,A,,3', [{ days: 2 }, { days: 3 }]],
  ['origin,destination,hours\nA,B,48\nB,A,3 days', [{ hours: 48 }, { days: 3 }]],
])('the promises of %j are %j', async (text, promises) => {
  expect(clockOf((await read({ ...FILES, 'promises.csv': text })).network).promises).toEqual(promises);
});

test.each([
  ['terminals.csv', '9:30 PM', 'dusk', /row 2.*dusk. is no time of day/],
  ['hubs.csv', '2:30', '5000', /row 2.*is over 1,000 hours/],
  ['parameters.csv', '19:00', '19:75', /cut_time must be a time of day/],
  ['promises.csv', ',,2', ',,0', /row 2.*is not between/],
  ['promises.csv', 'B,A,48,', 'A,B,48,', /given twice, as 2 days and 48/],
])('%s with %s changed to %s is refused', async (name, right, wrong, fault) => {
  await expect(read({ ...FILES, [name]: FILES[name].replace(right, wrong) })).rejects.toThrow(fault);
});

test('columns that are only named like the clock’s are left unused', async () => {
  const { network, notes } = await read({
    ...FILES,
    'terminals.csv': 'id,latitude,longitude,Cutoff\nA,33.75,-84.39,yes\nB,42.36,-71.06,no',
    'hubs.csv': 'id,latitude,longitude,Sort hours\nH,39,-86,22:00-04:00',
  });
  expect([network.terminals[0].cutTime, network.hubs[0].sortHours]).toEqual([undefined, undefined]);
  expect(notes.join()).toContain('Cutoff');
});
