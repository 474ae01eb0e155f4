import { describe, expect, test } from 'vitest';
import { answering, flowsOf, read } from '../testing/importing';
import { networkFiles } from './export/networkTables';
import { importNetwork } from './importNetwork';

/** C and D are buildings. */
const SITES = {
  'terminals.csv': `id,name,latitude,longitude,current_hub
A,Atlanta,33.75,-84.39,D
B,Boston,42.36,-71.06,C
C,Chicago,41.85,-87.65,C
D,Dallas,32.78,-96.81,D`,
};
const NETWORK = { ...SITES, 'shipments.csv': 'origin,destination,packages\nA,B,10\nD,B,5' };

const rowsOf = ({ network }, file) =>
  networkFiles(network)
    [file]?.trim()
    .split('\n')
    .slice(1)
    .map((row) => row.replace(/,+$/, ''))
    .sort();
const freightIn = async (text, more = {}) => flowsOf((await read({ ...SITES, 'x.csv': text, ...more })).network);

describe('a load plan', () => {
  test.each([
    'From,To,Via\nA,B,D\nA,C,\nD,B,C',
    'A,B,D\nA,C,C\nD,B,C',
    'Standort,Endziel,Verladen nach\nA,B,D\nA,C,C\nD,B,C',
    'At,Final Dest,Primary Load To,Alternate Load To\nA,B,D,C\nA,C,C,D\nD,B,C,B',
    'At,Final Dest,Load To\nA - Atlanta,Boston (B),D - Dallas\nA,C,C\nD,B,C',
    'From,A,B,C,D\nA,,D,C,\nD,,C,,',
    'Hub,At,A,B,C,D\nD,A,,D,C,\nD,D,,C,,',
    'A,B,C,At\n,D,C,A\n,C,,D',
  ])('is read under any name from %j', async (text) => {
    const imported = await read({ ...NETWORK, 'x.csv': text });
    expect([rowsOf(imported, 'load_plan.csv'), imported.offers]).toEqual([['A,B,D', 'A,C,C', 'D,B,C'], []]);
  });

  test('with unknown headings has its next stops in the column that repeats at a site', async () => {
    const imported = await read({ ...NETWORK, 'x.csv': 'Kohde,Seuraava,Maali\nA,D,B\nA,D,C' });
    expect(rowsOf(imported, 'load_plan.csv')).toEqual(['A,B,D', 'A,C,D']);
  });

  test('is not made of a table of the terminals and their two hubs', async () => {
    const { network } = await read({ ...NETWORK, 'x.csv': 'Terminal,Primary,Backup\nA,D,C\nB,C,D' });
    expect(network.loadPlan).toBeUndefined();
  });

  test('of numbered sites is no freight', async () => {
    const imported = await read({
      'terminals.csv': 'id,latitude,longitude,current_hub\n10,33,-84,30\n20,42,-71,30\n30,41,-87,30',
      'shipments.csv': 'origin,destination,packages\n10,20,3',
      'x.csv': 'Orig,Dest,Load To\n10,20,30\n30,20,20',
    });
    expect(rowsOf(imported, 'load_plan.csv')).toEqual(['10,20,30', '30,20,20']);
  });

  test.each([
    ...['All', '*', 'Other', 'ALL OTHERS', '"B, D"'].map((all) => `At,Final Dest,Load To\nA,${all},D\nA,C,C`),
    'At,A,B,C,Other\nA,,,C,D\nB,,,,',
  ])('has a row for each destination that a cell stands for: %j', async (text) => {
    const imported = await read({ ...NETWORK, 'load_plan.csv': text });
    expect(rowsOf(imported, 'load_plan.csv')).toEqual(['A,B,D', 'A,C,C', 'A,D,D']);
  });
});

test('a matrix of freight may have a site called D', async () => {
  expect(await freightIn('Origin,A,B,D\nA,,7,9\nB,4,,', {})).toEqual({ 'A>B': 7, 'A>D': 9, 'B>A': 4 });
});

describe('beside pieces, a weight', () => {
  const BILLS = 'from,to,Pieces,Billed Weight,Weight,Cube\nA,B,3,1200,1000,80';

  test('is the amount where freight is counted in pounds', async () => {
    expect(await freightIn(BILLS, { 'parameters.csv': 'name,value\nfreight_unit,lb' })).toEqual({ 'A>B': 1000 });
    const files = Object.entries({ ...SITES, 'x.csv': BILLS }).map(([name, text]) => ({
      name,
      bytes: new TextEncoder().encode(text),
    }));
    expect(flowsOf((await importNetwork(files, { freightUnit: 'lb' })).network)).toEqual({ 'A>B': 1000 });
  });

  test('is otherwise offered', async () => {
    const files = { ...SITES, 'x.csv': BILLS };
    const { network, offers } = await read(files);
    expect(flowsOf(network)).toEqual({ 'A>B': 3 });
    expect(flowsOf((await read(files, offers[0].choices[0].corrections)).network)).toEqual({ 'A>B': 1000 });
  });
});

test('a row with a negative cube can be left out', async () => {
  const { network, question } = await answering(
    { ...SITES, 'x.csv': 'from,to,Weight,Cube\nA,B,100,-8\nA,C,50,4' },
    /those rows/,
  );
  expect(question).toContain('x.csv, row 2, column "Cube": "-8" is negative.');
  expect([flowsOf(network), [...network.shipments.cube]]).toEqual([{ 'A>C': 50 }, [4]]);
});

test("a hub with no name takes its terminal's", async () => {
  const terminals = SITES['terminals.csv'].replace(/,\w+$/gm, '');
  const { network } = await read({ ...NETWORK, 'terminals.csv': terminals, 'hubs.csv': 'id,terminal\nH1,C' });
  expect(network.hubs.map(({ name }) => name)).toEqual(['Chicago']);
});

test.each([
  ['Type', 'BB', 'EOL'],
  ['Breakbulk?', 'Y', 'N'],
])('a column %s of %s and %s tells the hubs', async (header, hub, terminal) => {
  const sites = `Code,Lat,Lon,${header}\nA,33,-84,${terminal}\nB,42,-71,${terminal}\nD,32,-96,${hub}`;
  const { network } = await read({ 'sites.csv': sites, 'shipments.csv': NETWORK['shipments.csv'] });
  expect(network.hubs.map((site) => site.terminal)).toEqual(['D']);
});

test.each([
  ['Cancel Date', '', '2026-03-02', 3],
  ['Void Reason', '', 'Duplicate', 3],
  ['Cancelled On', '0000-00-00', '2026-03-02', 3],
  ['Status', 'Shipped', 'Shipment was cancelled', 3],
  ['Cancel Date', '2026-03-09', '2026-03-02', 13],
])('under %s, beside %j, %j leaves %i', async (header, usual, odd, total) => {
  const text = `from,to,Pieces,${header}\nA,B,1,${usual}\nA,B,10,${odd}\nA,B,2,${usual}`;
  expect(await freightIn(text)).toEqual({ 'A>B': total });
});

describe('a shipment that repeats', () => {
  test('counts once under any header', async () => {
    const rows = 'Weight,Charge\nF701,A,B,100,FRT\nF701,A,B,100,FSC\nF702,A,C,50,FRT';
    expect(await freightIn(`Job,from,to,${rows}`)).toEqual({ 'A>B': 100, 'A>C': 50 });
  });

  test('is not made of an order that stands for several days', async () => {
    const rows = '2026-03-02,701,A,B,10,Delivered\n2026-03-03,701,A,B,10,In transit\n2026-03-02,702,A,C,4,Delivered';
    expect(await freightIn(`Date,Ref,from,to,Pieces,Status\n${rows}`)).toEqual({ 'A>B': 10, 'A>C': 2 });
  });

  test('is found at the end of a long export', async () => {
    const rows = Array.from({ length: 100_010 }, (_, at) => `${at},A,B,1,FRT`).join('\n');
    expect(await freightIn(`PRO,from,to,Pieces,Charge\n${rows}\n7,A,B,1,FSC`)).toEqual({ 'A>B': 100_010 });
  });
});

test.each([
  'Von,Nach,Anzahl Fahrten,Kosten\nA,D,2,1800',
  'From,To,Truck Trips,Carrier Pay\nA,D,2,1800',
  'From,To,Dispatches,Linehaul $\nA,D,2,1800',
  'Lane,Trucks,Cost\nA-D,2,1800',
  'From,To,Trucks,Cost per Truck\nA,D,2,900',
  'From,To,Trucks,Cost ($000)\nA,D,2,1.8',
])('actuals are read from %j', async (text) => {
  expect(rowsOf(await read({ ...NETWORK, 'actuals.csv': text }), 'actuals.csv')).toEqual(['A,D,2,1800']);
});

test('actuals with a column for each day are not added to the freight unasked', async () => {
  const imported = await answering({ ...NETWORK, 'actuals.csv': 'From,To,Mon,Tue\nA,D,3,1' }, /trucks/);
  expect(rowsOf(imported, 'actuals.csv')).toEqual(['A,D,2']);
});

test.each([
  ['actuals.csv', 'From,To,Trucks,Driver Pay,Fuel\nA,D,1,800,400', 'with no cost'],
  ['actuals.csv', 'From,To,Trucks per Week\nA,D,1', 'a longer time'],
  ['shipments.csv', 'from,to,Pieces,Frequency\nA,B,5,Weekly\nA,C,5,Daily', '"Frequency" was not used'],
  ['shipments.csv', 'from,to,Pieces,Scenario\nA,B,5,Base\nA,B,6,High', '"Scenario" was not used'],
  ['shipments.csv', 'from,to,Pieces,Active\nA,B,5,Y\nA,B,6,N', 'Did they all move?'],
  ['rates.csv', 'From,To,Rate per Mile,Min Charge\nA,D,2,900', 'raised to a minimum'],
  ['distances.csv', 'from,to,miles\nA,D,9999\nA,B,1080', 'over five times'],
])('%s with %j is a doubt', async (name, text, doubt) => {
  const { offers, warnings } = await read({ ...NETWORK, [name]: text });
  expect([...offers.map(({ message }) => message), ...warnings]).toEqual([expect.stringContaining(doubt)]);
});

test('dollars of two countries are not added up', async () => {
  const rates = 'From,To,Truck Cost\nA,D,US$900\nD,C,C$1200';
  await expect(read({ ...NETWORK, 'rates.csv': rates })).rejects.toThrow('more than one currency');
});
