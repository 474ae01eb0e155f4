// What the importer does with a table, or a column, that it could take in more than one way.
import { describe, expect, test } from 'vitest';
import { pairReader } from '../engine/network/pairValues';
import { answering, flowsOf, read, TERMINALS } from '../testing/importing';
import { readingOf } from './reading';

const withSites = (files) => ({ 'terminals.csv': TERMINALS, ...files });
const freight = (text) => withSites({ 'export.csv': text });
const daysIn = ({ network }) => network.history.days.map(({ packages }) => packages);

describe('a second table', () => {
  const main = { 'export.csv': 'Date,Origin,Destination,Pallets\n2026-03-02,A,B,10' };

  test.each([
    ['tariff.csv', 'Origin,Destination,Weight,Rate\nC,D,500,41.5'],
    ['lanes.csv', 'Origin,Destination,Miles,Avg Weight\nC,D,930,30000'],
    ['zones.csv', 'x,A,B,C,D\nA,,5,2,2\nB,5,,9,3\nC,2,9,,4\nD,2,3,4,'],
  ])('such as %s is asked about before it is added to the freight', async (name, text) => {
    const { network, question } = await answering(withSites({ ...main, [name]: text }), /Leave it out/);
    expect([flowsOf(network), question]).toEqual([{ 'A>B': 10 }, expect.stringContaining('may not be freight')]);
  });

  test('with dates of its own is more freight', async () => {
    const { network } = await read(withSites({ ...main, 'west.csv': 'From,To,Skids,Day\nC,D,3,2026-03-02' }));
    expect(flowsOf(network)).toEqual({ 'A>B': 10, 'C>D': 3 });
  });
});

describe('a day that two exports share', () => {
  const exports = (header, first, second) =>
    withSites({ 'feb.csv': [header, ...first].join('\n'), 'mar.csv': [header, ...second].join('\n') });
  const header = 'Date,Origin,Destination,Pallets';
  const february = ['2026-02-27,A,B,1', '2026-03-02,A,B,2', '2026-03-02,A,B,2'];

  test('counts once, also where one export stops during it', async () => {
    const march = ['2026-03-02,A,B,2', '2026-03-02,A,B,2', '2026-03-02,A,C,4', '2026-03-03,A,B,16'];
    expect(daysIn(await read(exports(header, february, march)))).toEqual([1, 8, 16]);
  });

  test('goes by shipment numbers where there are any', async () => {
    const files = exports(
      `PRO,${header}`,
      february.map((row, at) => `P${at},${row}`),
      ['P2,2026-03-02,A,B,2', 'P3,2026-03-02,A,B,2', 'P4,2026-03-03,A,B,16'],
    );
    expect(daysIn(await read(files))).toEqual([1, 6, 16]);
  });

  test('is asked about where it differs', async () => {
    const files = exports(header, february, ['2026-03-02,A,B,5', '2026-03-03,A,B,16']);
    expect(daysIn(await answering(files, /from mar/))).toEqual([1, 5, 16]);
    expect(daysIn(await answering(files, /Add them up/))).toEqual([1, 9, 16]);
  });
});

describe('a status', () => {
  test.each([
    ['Stage', 'Delivered', 'VOID'],
    ['Sts', 'DEL', 'CX'],
    ['Cancelled?', 'N', 'Y'],
    ['Zustand', 'zugestellt', 'storniert'],
  ])('under %s leaves out what was cancelled', async (header, moved, cancelled) => {
    const files = freight(`Origin,Destination,Pallets,${header}\nA,B,1,${moved}\nA,B,2,${cancelled}`);
    const { network, offers } = await read(files);
    expect([flowsOf(network), offers]).toEqual([{ 'A>B': 1 }, []]);
    expect(flowsOf((await read(files, [{ setting: 'statuses-out', value: 'none' }])).network)).toEqual({ 'A>B': 3 });
  });

  test('that is not understood is a doubt', async () => {
    const files = freight('Origin,Destination,Pallets,Status\nA,B,1,40\nA,B,2,40\nA,B,4,99');
    const [{ choices }] = (await read(files)).offers;
    const { network, offers } = await read(files, choices[0].corrections);
    expect([flowsOf(network), offers]).toEqual([{ 'A>B': 3 }, []]);
  });
});

test('a repeated shipment number is a doubt where nothing explains it, and none where its rows are items', async () => {
  const files = freight('PRO,Origin,Destination,Pallets\nP1,A,B,3\nP1,A,B,3\nP2,A,B,3');
  const { network, offers } = await read(files);
  expect(flowsOf(network)).toEqual({ 'A>B': 9 });
  expect(flowsOf((await read(files, offers[0].choices[0].corrections)).network)).toEqual({ 'A>B': 6 });
  const items = await read(freight('PRO,Origin,Destination,Pallets,Charge\nP1,A,B,3,$5\nP1,A,B,4,$6'));
  expect([flowsOf(items.network), items.offers]).toEqual([{ 'A>B': 7 }, []]);
});

test.each([
  ['Origin,Destination,Wk 1,Wk 2\nA,B,40,60', /10 days/, 10],
  ['Origin,Destination,Jan-26 lbs,Feb-26 lbs,Jan-26 cost\nA,B,400,20,9', /42 days/, 10],
  ['Origin,Destination,2026-01,2026-02\nA,B,400,20', /42 days/, 10],
  ['Origin,Destination,2026-03-02,2026-03-09\nA,B,40,60', /10 days/, 10],
  ['Origin,Destination,2026-03-02,2026-03-09\nA,B,40,60', /single day/, 50],
  ['Origin,Destination,March pallets\nA,B,210', /21 days/, 10],
  ['Date,Origin,Destination,Pallets\n2026-01-31,A,B,600\n2026-02-28,A,B,20\n2026-03-31,A,B,10', /63 days/, 10],
  ['Origin,Destination,When,Pallets\nA,B,2026-01,400\nA,B,2026-02,20', /42 days/, 10],
  ['Origin,Destination,Picked Up,Pallets\nA,B,2 Mar,5\nA,B,3 Mar,15', /2 days/, 10],
  ['PU Date,Origin,Destination,Pallets\n2026061,A,B,5\n2026062,A,B,15', /2 days/, 10],
])('%j is not taken for a day without a question', async (text, answer, daily) => {
  expect(flowsOf((await answering(freight(text), answer)).network)).toEqual({ 'A>B': daily });
});

describe('a rate', () => {
  const rates = (text) => withSites({ 'miles.csv': 'from,to,miles\nA,B,1000\nA,C,700', 'rates.csv': text });
  const costsOf = ({ network }) => ['B', 'C'].map((to) => pairReader(network.laneTerms.table.truckCost)('A', to));

  test('is for what its own cell says', async () => {
    expect(costsOf(await read(rates('From,To,Rate\nA,B,$2.40/mi\nA,C,"$1,500"')))).toEqual([2400, 1500]);
  });

  test('for a weight is asked about', async () => {
    const files = rates('From,To,Lane Rate,UOM\nA,B,2.5,Per Mile\nA,C,31,CWT');
    expect(costsOf(await answering(files, /Leave such rates out/))).toEqual([2500, undefined]);
  });

  test('that no truck could run for is asked about', async () => {
    await expect(read(rates('From,To,Lane Rate\nA,B,2400\nA,D,1900\nA,C,2.4'))).rejects.toThrow('whole trucks');
  });

  test('gives its currency, which has to be the only one', async () => {
    expect((await read(rates('From,To,Lane Rate,Ccy\nA,B,2400,CAD'))).network.parameters.currency).toBe('CAD');
    await expect(read(rates('From,To,Lane Rate\nA,B,$2400\nA,C,€900'))).rejects.toThrow('more than one currency');
  });
});

test('a table of lanes may have driving hours and promised days side by side', async () => {
  const { network } = await read(
    withSites({ 'lanes.csv': 'From,To,Miles,Drive Hours,Std Transit Days\nA,B,1075,19,3' }),
  );
  expect(readingOf(network)).toMatchObject({ 'Lane times': '19 hours', Promises: '3 days' });
});

test('transit days in a table of lanes are promises, also by a column of units', async () => {
  const { network } = await read(withSites({ 'lanes.csv': 'From,To,Transit Time,UOM\nA,B,3,Days' }));
  expect([network.laneTerms, readingOf(network).Promises]).toEqual([undefined, '3 days']);
});

test('a table that is named as actuals, and cannot be read so, is a doubt', async () => {
  const { warnings } = await read({ ...freight('from,to,packages\nA,B,1'), 'actuals.csv': '' });
  expect(warnings).toEqual(['actuals.csv was left out: it is empty.']);
});

test('the reading gives the freight, its origins, its lanes and what was left out', async () => {
  const { network, source } = await read(
    withSites({
      'bills.csv': `PRO,Date,Origin,Destination,Pallets,Status
P1,2026-03-02,A,B,10,Delivered\nP2,2026-03-03,C,A,30,Delivered\nP3,2026-03-03,C,A,5,Cancelled\nP4,2026-03-03,D,D,2,Delivered`,
      'miles.csv': 'from,to,miles\nA,B,1075\nB,A,1070\nA,C,715',
      'notes.csv': 'Ask Pat about Dallas',
    }),
  );
  expect(readingOf(network, source)).toEqual({
    Freight: '2 bills over 2 days, Mon 2 Mar 2026 to Tue 3 Mar 2026: 20 pallets a day, from 10 to 30',
    'Largest origins': 'C 15 (75%); A 5 (25%)',
    'Longest lanes': 'A → B 1,075 mi; A → C 715 mi',
    'Left out': '1 row by status, 2 pallets in 1 row from a terminal to itself and notes.csv',
  });
});
