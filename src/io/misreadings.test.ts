import { describe, expect, test } from 'vitest';
import { flowsOf, milesOf, read, TERMINALS, workbook } from '../testing/importing';

const withFlows = (text) => read({ 'terminals.csv': TERMINALS, 'flows.csv': text });
const sitesIn = (rows, header = 'id,latitude,longitude') => read({ 'terminals.csv': [header, ...rows].join('\n') });
const ids = (sites) => sites.map(({ id }) => id);

describe('columns', () => {
  test.each(['Dest SLIC,Origin SLIC', 'Receiving depot,Sending depot'])('%s keeps its direction', async (ends) => {
    expect(flowsOf((await withFlows(`${ends},packages\nB,A,10\nC,A,20`)).network)).toEqual({ 'A>B': 10, 'A>C': 20 });
  });

  test('coordinates belong to the end that they follow', async () => {
    const { network } = await read({ 'lanes.csv': 'From,Lat,Lon,To,Lat,Lon,Volume\nA,33,-84,B,42,-71,5' });
    expect(network.terminals).toMatchObject([
      { id: 'A', latitude: 33, longitude: -84 },
      { id: 'B', latitude: 42, longitude: -71 },
    ]);
  });

  test('a # after a word makes it the id', async () => {
    const { network } = await sitesIn(['Atlanta,17,33.7,-84.4'], 'Facility,Facility #,lat,lon');
    expect(network.terminals).toMatchObject([{ id: '17', name: 'Atlanta' }]);
  });

  test.each(['from,to,km,miles\nA,B,1609.344,1000', 'von,nach,Meilen\nA,B,1000'])('%j is 1,000 miles', async (text) => {
    expect(milesOf((await read({ 'terminals.csv': TERMINALS, 'distances.csv': text })).network)).toEqual({
      'A>B': 1000,
    });
  });
});

describe('amounts', () => {
  test.each(['All,All,10', 'Total (1 lane),,10', 'A Ergebnis,,10'])('%s is a totals row', async (totals) => {
    expect(flowsOf((await withFlows(`from,to,packages\nA,B,10\n${totals}`)).network)).toEqual({ 'A>B': 10 });
  });

  test('a placed site called SUM is no totals row', async () => {
    const { network } = await read({
      'terminals.csv': 'id,latitude,longitude\nATL,33.7,-84.4\nSUM,33.9,-80.3',
      'shipments.csv': 'origin,destination,packages\nATL,SUM,10',
    });
    expect(flowsOf(network)).toEqual({ 'ATL>SUM': 10 });
  });

  test('a site called SUM keeps its column in a matrix', async () => {
    const { network } = await read({
      'terminals.csv': `${TERMINALS}SUM,Sumter,33.9,-80.3`,
      'flows.csv': ',SUM,A,B\nSUM,0,1,0\nA,2,0,0\nB,0,3,0',
    });
    expect(flowsOf(network)).toEqual({ 'SUM>A': 1, 'A>SUM': 2, 'B>A': 3 });
  });

  test('a text such as 1,394 among the whole numbers of a workbook is not taken for a fraction', async () => {
    const book = workbook({
      Terminals: [
        ['id', 'lat', 'lon'],
        ['A', '33,75', '-84,39'],
        ['B', '42,36', '-71,06'],
      ],
      Flows: [
        ['from', 'to', 'packages'],
        ['A', 'B', '1,394'],
        ['B', 'A', 20],
      ],
    });
    await expect(read({ 'book.xlsx': book })).rejects.toThrow('"1,394" is ambiguous');
  });

  test("a hub's costs in cents or by the year get a note", async () => {
    const { notes } = await read({
      'terminals.csv': TERMINALS,
      'hubs.csv': 'id,lat,lon,Cost/sort (cents),Fixed cost (per year)\nH,38,-90,40,900000',
    });
    expect(notes.join()).toMatch(/says "cents".*says "per year"/);
  });

  test('between semicolons, 1.234 among many whole counts is in the thousands', async () => {
    const { network, notes } = await withFlows(`von;nach;Pakete\nA;B;1.234${'\nA;C;5'.repeat(20)}`);
    expect(flowsOf(network)).toEqual({ 'A>B': 1234, 'A>C': 100 });
    expect(notes.join()).toContain('"1.234" was read as 1234');
  });

  test('the zeros in the unused half of a matrix are no distances, even between neighbours', async () => {
    const { network } = await read({
      'terminals.csv': `${TERMINALS}E,Cicero,41.85,-87.75`,
      'miles.csv': ',A,C,E\nA,0,0,0\nC,720,0,0\nE,725,7,0',
    });
    expect(milesOf(network)).toEqual({ 'C>A': 720, 'E>A': 725, 'E>C': 7 });
  });
});

test('unnamed distances to hubs do not make terminals of them', async () => {
  const { network } = await read({
    'a.csv': TERMINALS,
    'b.csv': 'id,latitude,longitude\nH,38.6,-90.2',
    'c.csv': 'from,to,value\nA,B,10\nA,C,900\nB,D,30',
    'd.csv': 'from,to,value\nA,H,555\nB,H,1200\nC,H,300\nD,H,640',
  });
  expect(ids(network.hubs)).toEqual(['H']);
  expect(milesOf(network)['A>H']).toBe(555);
});

test('a guessed code page is shown by a word that depends on it', async () => {
  const bytes = Buffer.from('id,lat,lon\nK\xf6ln,50.9,6.9\nWroc\xb3aw,51.1,17', 'latin1');
  expect((await read({ 'terminals.csv': bytes })).notes.join()).toContain('which gives "Wrocław"');
});

describe('positions', () => {
  test('a country is not taken for a state', async () => {
    const { network } = await sitesIn(['1,London,CA'], 'id,city,country');
    expect(network.terminals[0].latitude).toBeCloseTo(43, 0);
  });

  test('a ZIP code saved as a fraction is found', async () => {
    expect((await sitesIn(['1,2108.0'], 'id,zip')).network.terminals[0].latitude).toBeCloseTo(42.4, 0);
  });

  test('a ZIP code with and without its zero is one terminal', async () => {
    const { network } = await read({ 'lanes.csv': 'Origin ZIP,Dest ZIP,Pieces\n02108,60601,5\n60601,2108,7' });
    expect(ids(network.terminals)).toEqual(['02108', '60601']);
  });

  test('a far town whose mirror image is near the rest gets a note, and no question', async () => {
    const { network, notes } = await sitesIn(['MAD,40.4,-3.7', 'VLC,39.5,-0.4', 'SVQ,37.4,-6', 'NBO,-1.28,36.82']);
    expect(network.terminals[3].latitude).toBe(-1.28);
    expect(notes.join()).toMatch(/"NBO".*look swapped. It was read as written, near Nairobi/);
  });

  test('a network spread over the world is not asked about', async () => {
    const { network } = await sitesIn(['PVG,31.2,121.5', 'Mine,-30,119', 'CDG,49,2.5', 'ORD,42,-87.9']);
    expect(network.terminals[1].latitude).toBe(-30);
  });

  test('IN may be India', async () => {
    const rows = ['1,"Jaipur, IN",26.9,75.8', '2,"Lucknow, IN",26.8,80.9', '3,"Mumbai, IN",19.1,72.9'];
    expect((await sitesIn(rows, 'id,name,latitude,longitude')).network.terminals[0].longitude).toBe(75.8);
  });
});
