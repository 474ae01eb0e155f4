import { describe, expect, test } from 'vitest';
import { answering, flowsOf, read, TERMINALS } from '../testing/importing';
import { networkFiles } from './export/networkTables';

/** Two weeks of working days, each with four trucks' freight from A and from B. */
const DATES = [2, 3, 4, 5, 6, 9, 10, 11, 12, 13].map((day) => `2026-03-${String(day).padStart(2, '0')}`);
const NETWORK = {
  'terminals.csv': TERMINALS,
  'hubs.csv': 'id,latitude,longitude,terminal\nH,41.85,-87.65,C',
  'shipments.csv': `origin,destination,packages,date\n${DATES.map((date) => `A,B,8000,${date}\nB,A,8000,${date}`).join('\n')}`,
};
const rowsOf = ({ network }) =>
  networkFiles(network)
    ['actuals.csv']?.trim()
    .split('\n')
    .slice(1)
    .map((row) => row.replace(/[\d.]+/g, (number) => String(+Number(number).toFixed(3))));
const A_DAY = ['A,C,5,4000', 'B,C,6,5000'];

test.each([
  ['actuals.csv', 'from,to,trucks,cost\nA,H,2,1500\nA,C,3,2500\nB,H,6,5000\nC,H,9,0'],
  [
    'x.csv',
    'Origin,Dest,Miles,Loaded Schedules,Empty Schedules,Loaded Pups,Weight,Cost\nA,C,700,45,5,88,80000,40000\nB,C,990,60,,99,80000,50000',
  ],
  [
    'x.csv',
    'From,To,Total Trips,Loaded Trips,Empty Trips,Loaded Cost,Empty Cost\nA,C,50,45,5,36000,4000\nB,C,60,60,0,50000,0',
  ],
  ['x.csv', 'From;To;Trucks;Pallets;Cost per mile;Spend (EUR)\nA;C;5;80;2,5;4.000,00\nB;C;6;90;2,5;5.000,00'],
  ['x.csv', 'Month,From,To,Dispatches,Total cost\nMarch 2026,A,C,50,"$40,000"\nMarch 2026,B,C,60,"$50,000"'],
  [
    'x.csv',
    'Date,From,To,Schedules,Cost\n2026-03-06,A,C,4,3000\n2026-03-07,A,C,2,2000\n2026-03-09,A,C,4,3000\n2026-03-09,B,C,12,10000',
  ],
])('%s is read as a mean day’s actuals, and never as freight: %j', async (name, text) => {
  const imported = await read({ ...NETWORK, [name]: text });
  expect([rowsOf(imported), imported.offers]).toEqual([A_DAY, []]);
  expect(flowsOf(imported.network)).toEqual({ 'A>B': 8000, 'B>A': 8000 });
  expect([imported.network.distances, imported.network.laneTerms]).toEqual([undefined, undefined]);
});

test('a building goes by its hub, and a matrix or a list of single trucks will do', async () => {
  const { network } = await read({ ...NETWORK, 'trucks.csv': ',A,B,C\nA,,,5\nB,,,6' });
  expect([...network.actuals.to].map((site) => network.actuals.ids[site])).toEqual(['H', 'H']);
  expect(rowsOf({ network })).toEqual(['A,C,5,', 'B,C,6,']);
  const log = 'Date,From,To,Cost\n2026-03-02,A,C,800\n2026-03-02,A,C,700';
  expect(rowsOf(await answering({ ...NETWORK, 'dispatches.csv': log }, /one truck/))).toEqual(['A,C,2,1500']);
});

test('the only freight stays freight, though it counts trucks or is called actuals', async () => {
  for (const text of ['origin,destination,pallets,trucks\nA,B,50,2', 'origin,destination,loads,cost\nA,B,50,900']) {
    const { network } = await read({ 'terminals.csv': TERMINALS, 'lanes.csv': text });
    expect([flowsOf(network), network.actuals]).toEqual([{ 'A>B': 50 }, undefined]);
  }
  expect(flowsOf((await read({ 'terminals.csv': TERMINALS, 'actuals.csv': 'from,to,kg\nA,B,7' })).network)).toEqual({
    'A>B': 7,
  });
});

describe('undated actuals', () => {
  const books = (trucks) => ({ ...NETWORK, 'books.csv': `From,To,Schedules\nA,C,${trucks}\nB,C,${trucks}` });

  test('cover the freight’s days where their size agrees, with a note', async () => {
    expect((await read(books(50))).notes.join()).toMatch(/books.csv has no dates.*freight's 10 days/);
  });

  test('of another size are a day’s, with an offer to divide them', async () => {
    const { offers, ...imported } = await read(books(1250));
    expect(rowsOf(imported)[0]).toBe('A,C,1250,');
    const { corrections } = offers[0].choices.find(({ label }) => /250 days/.test(label));
    expect(rowsOf(await read(books(1250), corrections))[0]).toBe('A,C,5,');
  });

  test('follow the days that undated freight covers, unless they are in the clean form', async () => {
    const undated = { ...NETWORK, 'shipments.csv': 'origin,destination,packages\nA,B,80000\nB,A,80000' };
    const covered = [{ setting: 'days-covered', value: '10' }];
    expect(rowsOf(await read({ ...books(50), 'shipments.csv': undated['shipments.csv'] }, covered))[0]).toBe('A,C,5,');
    expect(rowsOf(await read({ ...undated, 'actuals.csv': 'from,to,trucks\nA,C,5' }, covered))).toEqual(['A,C,5,']);
  });
});

test('a lane with no cost keeps its trucks, with a note', async () => {
  const imported = await read({ ...NETWORK, 'actuals.csv': 'from,to,trucks,cost\nA,C,5,4000\nB,C,6,n/a' });
  expect(rowsOf(imported)).toEqual(['A,C,5,4000', 'B,C,6,']);
  expect(imported.notes).toContain('actuals.csv has trucks but no cost in 1 row.');
});

test('an unknown site and a bad number are named with their rows', async () => {
  const { question, ...imported } = await answering(
    { ...NETWORK, 'actuals.csv': 'from,to,trucks\nA,C,5\nA,Ramp,1' },
    /Leave out/,
  );
  expect([question, rowsOf(imported)]).toEqual([
    expect.stringMatching(/actuals.csv, row 3.*unknown site "Ramp"/),
    ['A,C,5,'],
  ]);
  await expect(read({ ...NETWORK, 'actuals.csv': 'from,to,trucks\nA,C,5\nB,C,-1' })).rejects.toThrow(
    /row 3, column "trucks": "-1" is negative/,
  );
});
