import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildModel } from '../engine/network/model';
import { applyScenario } from '../engine/scenario/applyScenario';
import { NO_EDITS } from '../engine/scenario/scenario';
import { NextStops } from '../engine/standing/nextStops';
import { answering, read, workbook } from '../testing/importing';
import { csvOf } from './export/csv';
import { exportFile } from './export/exportFile';
import { standingTable, standingTableAsGiven } from './export/loadPlanTable';
import { networkFiles } from './export/networkTables';

/** C and D are buildings, and H is a hub alone. */
const NETWORK = {
  'terminals.csv': `id,name,latitude,longitude,current_hub
A,Atlanta,33.75,-84.39,H
B,Boston,42.36,-71.06,HC
C,Chicago,41.85,-87.65,HC
D,Dallas,32.78,-96.81,HD
E,El Paso,31.76,-106.49,HD`,
  'hubs.csv': 'id,latitude,longitude,terminal\nHC,41.85,-87.65,C\nHD,32.78,-96.81,D\nH,35.15,-90.05,',
  'shipments.csv': 'origin,destination,packages\nA,B,10\nE,B,5',
};
const CURRENT = { outbound: Int32Array.of(2, 0, 0, 1, 1), inbound: Int32Array.of(2, 0, 0, 1, 1) };
const LEAVE_OUT = [{ setting: 'unknown', value: 'leave-out' }] as const;

const withPlan = (rows, more = {}) => ({
  ...NETWORK,
  'load_plan.csv': `at,destination,next,via,locked\n${rows}`,
  ...more,
});
const linesOf = (text) => text?.trim().split('\n');
const rowsOf = ({ network }) =>
  linesOf(networkFiles(network)['load_plan.csv'])
    ?.slice(1)
    .map((row) => row.replace(/,+$/, ''));
const asGiven = (network) => linesOf(csvOf(standingTableAsGiven(network, CURRENT)));

const ROWS = ['A,B,C', 'A,E,D', 'E,B,H', 'H,B,B'];

test('the clean form takes either id of a building, and opens as a standing plan unless the parameters say otherwise', async () => {
  const files = withPlan('A,B,HC,,true\nHD,B,B,H C,\nD,D,D,,\nC,E,HC,,\nE,C,direct,,');
  const imported = await read(files);
  expect(rowsOf(imported)).toEqual(['A,B,C,,true', 'D,B,B,H C', 'E,C,C']);
  expect(imported.network.loadPlan.table.vias).toEqual([{ from: 'HD', to: 'B', via: ['H', 'HC'] }]);
  expect(imported.network.parameters.planning).toBe('standing');
  expect((await read({ ...files, 'parameters.csv': 'name,value\nplanning,daily' })).network.parameters.planning).toBe(
    'daily',
  );
});

test.each([
  ['x.csv', 'At Terminal,Final Dest,Load To\nA,B,C\nA,E,D\nE,B,H\nH,B,B'],
  ['x.csv', 'Next Stop;Destination SC;Origin SC\nC;B;A\nD;E;A\nH;B;E\nB;B;H'],
  [
    'x.csv',
    'From,To,Ultimate Destination\nAtlanta,Chicago,Boston\nAtlanta,Dallas,El Paso\nEl Paso,H,Boston\nH,Boston,Boston',
  ],
  ['Load plan.csv', 'Origin,Destination,Via\nA,B,C\nA,E,D\nE,B,H\nH,B,B'],
  ['flow plan.csv', 'Kohde,Maali,Seuraava\nA,B,C\nA,E,D\nE,B,H\nH,B,B'],
  ['x.csv', 'At \\ Final,B,E\nA,C,D\nE,H,\nH,B,'],
  ['x.csv', ',A,E,H\nB,C,H,B\nE,D,,'],
])('%s is read as a load plan, and given back as it came: %j', async (name, text) => {
  const imported = await read({ ...NETWORK, [name]: text });
  expect(rowsOf(imported).toSorted()).toEqual(ROWS);
  expect(asGiven(imported.network)).toEqual(linesOf(text.replaceAll(';', ',')));
});

test('a list with no header, and the sheets of a workbook, make one plan', async () => {
  expect(rowsOf(await read({ ...NETWORK, 'load plan.csv': ROWS.join('\n') }))).toEqual(ROWS);
  const header = ['At', 'Destination', 'Load to'];
  const book = workbook({
    East: [header, ['A', 'B', 'C'], ['A', 'E', 'D']],
    West: [header, ['E', 'B', 'H'], ['H', 'B', 'B']],
  });
  expect(rowsOf(await read({ ...NETWORK, 'book.xlsx': book }))).toEqual(ROWS);
});

test('bills that say where they were loaded to are freight, and a matrix of numbers is no plan unless it is called one', async () => {
  const { 'shipments.csv': _, ...sites } = NETWORK;
  const bills = await read({ ...sites, 'export.csv': 'Origin,Destination,Load To,Weight\nA,B,H,500' });
  expect([bills.network.loadPlan, ...bills.network.shipments.packages]).toEqual([undefined, 500]);
  const numbered = { 'terminals.csv': 'id,lat,lon,hub\n1,34,-84,3\n2,42,-71,3\n3,42,-88,3' };
  const matrix = ',1,2,3\n1,,2,3\n2,3,,3\n3,1,2,';
  expect((await read({ ...numbered, 'flows.csv': matrix })).network.loadPlan).toBeUndefined();
  expect(rowsOf(await read({ ...numbered, 'load_plan.csv': matrix }))).toHaveLength(6);
});

test('terminals with no current hub take the one that the plan loads most to', async () => {
  const terminals = NETWORK['terminals.csv'].replace(/,\w+$/gm, '');
  const { network } = await read(withPlan('A,B,C\nA,E,D\nA,C,C\nE,B,H', { 'terminals.csv': terminals }));
  expect(network.terminals.map(({ currentHub }) => currentHub)).toEqual(['HC', undefined, 'HC', 'HD', 'H']);
});

describe('faults', () => {
  const CLOSED = { 'lane_terms.csv': 'from,to,closed\nE,HC,true' };

  test('are all named with their rows, and can be left out', async () => {
    const rows = 'A,B,B\nA,E,Dalas\nD,B,H\nH,B,D\nE,B,C\nE,A,C\nA,B,H\nC,E,H\nB,A,B\nB,H,C\nB,E,D,H C H\nHD,E,H';
    const { question, ...imported } = await answering(withPlan(rows, CLOSED), /Leave those rows out/);
    expect(question.split('\n')).toEqual([
      'load_plan.csv, row 3: unknown site "Dalas". Did you mean "Dallas"?',
      'load_plan.csv, row 10: "B" loads freight to itself, which is a loop.',
      'load_plan.csv, row 11: "H" is a hub, and freight is bound for terminals.',
      'load_plan.csv, row 12: the load from "B" to "D" comes to one site twice.',
      'load_plan.csv, row 6 (with row 7): the lane from "E" to "C" is closed.',
      'load_plan.csv, row 8: freight at "A" for "B" goes to "H", but to "B" in row 2. It cannot split.',
      'load_plan.csv, row 4 (with row 5): freight for "B" goes round in a loop: "D" → "H" → "D".',
      'load_plan.csv, row 13: freight for "E" goes round in a loop: "H" → "D" → "H". With no row at "H", it goes on from there the usual way.',
      'In all, 10 rows of the load plan cannot be followed.',
    ]);
    expect(rowsOf(imported)).toEqual(['A,B,B', 'C,E,H']);
  });

  test('spare a load that goes round its closed lane, and name a cell of a matrix', async () => {
    expect(rowsOf(await read(withPlan('E,B,C\nE,A,C,H', CLOSED)))).toEqual(['E,B,C,H', 'E,A,C,H']);
    await expect(read({ ...NETWORK, 'x.csv': 'At,B,E\nA,C,D\nH,B,X' })).rejects.toThrow(
      'x.csv, row 3, column "E": unknown site "X"',
    );
  });

  test('include an unknown site on the first row of a matrix, which is no second header', async () => {
    await expect(read({ ...NETWORK, 'x.csv': 'At,A,B,E\nX,H,C,H\nE,D,D,\nH,A,C,D' })).rejects.toThrow(
      /x.csv, row 2.*unknown site "X"/,
    );
  });

  test('offer a terminal that transfers freight as a hub in its building', async () => {
    const files = withPlan('E,B,A\nA,B,B');
    const { question, ...imported } = await answering(files, /hubs/);
    expect(question).toMatch('row 2: "A" is a terminal and no hub');
    expect([imported.network.hubs.at(-1), imported.network.terminals[0]]).toMatchObject([
      { id: 'A-hub', terminal: 'A' },
      { currentHub: 'A-hub' },
    ]);
    expect([rowsOf(imported), rowsOf(await read(files, LEAVE_OUT))]).toEqual([['E,B,A', 'A,B,B'], ['A,B,B']]);
  });

  test('once left out leave a table that the engine follows whole, and that reads back the same', async () => {
    const site = fc.constantFrom(...'ABCDEH', 'HC');
    const row = fc.tuple(site, site, site, fc.constantFrom('', '', 'H', 'D C'), fc.constantFrom('', 'true'));
    await fc.assert(
      fc.asyncProperty(fc.array(row, { minLength: 10, maxLength: 40 }), async (rows) => {
        const imported = await read(withPlan(rows.join('\n'), CLOSED), LEAVE_OUT);
        expect(new NextStops(buildModel(imported.network), CURRENT).broken).toEqual([]);
        expect(rowsOf(await read(networkFiles(imported.network)))).toEqual(rowsOf(imported));
      }),
      { seed: 3, numRuns: 25 },
    );
  });
});

describe('an export', () => {
  const EDITS = {
    rows: [
      { at: 'A', destination: 'B', next: 'B', locked: true },
      { at: 'B', destination: 'E', next: 'HD' },
    ],
    vias: [{ from: 'H', to: 'HD', via: ['HC'] }],
  };
  const edited = async (text, scenario = { loadPlan: EDITS }) =>
    applyScenario((await read({ ...NETWORK, 'x.csv': text })).network, { ...NO_EDITS, ...scenario });

  test('of a list gains the edited rows, and the columns that they need', async () => {
    expect(asGiven(await edited('At,Final Dest,Load To\nA,B,C\nA,E,D'))).toEqual([
      'At,Final Dest,Load To,via,locked',
      'A,B,B,,true',
      'A,E,D,,',
      'B,E,D,,',
      'H,D,D,C,',
    ]);
  });

  test('of a matrix has them in its cells, and reads back the same', async () => {
    const network = await edited('At,B,E\nA,C,D');
    const lines = asGiven(network);
    expect(lines).toEqual(['At,B,E,D', 'A,B (locked),D,', 'B,,D,', 'H,,,D via C']);
    const again = await read({
      ...NETWORK,
      'x.csv': await exportFile({ format: 'csv', network, assignment: CURRENT }).text(),
    });
    expect(rowsOf(again).toSorted()).toEqual(rowsOf({ network }).toSorted());
  });

  test('names no hub that has been closed, and a whole table stays whole', async () => {
    const sites = [...'ABCDE'];
    const rows = sites.flatMap((at) =>
      sites.flatMap((to) => (at === to ? [] : `${at},${to},${at === 'D' ? to : 'D'}`)),
    );
    const network = await edited(`At,Final,Load To\n${rows.join('\n')}`, { closedHubs: ['HD'] });
    const again = await read(networkFiles(network));
    expect(rowsOf(again)).toHaveLength(20);
    expect(rowsOf(again).filter((row) => /^.,[^D],D/.test(row))).toEqual([]);
  });

  test("of a plan's table shows how the usual way goes round a closed lane", async () => {
    const { network } = await read({ ...NETWORK, 'lane_terms.csv': 'from,to,closed\nHD,HC,true' });
    expect(linesOf(csvOf(standingTable(network, CURRENT)))).toEqual(['at,destination,next,via,locked', 'D,B,C,H,']);
  });

  test.each(['zip', 'xlsx'])('of the network as %s carries the table and the actuals', async (format) => {
    const { network } = await read(
      withPlan('A,B,C,H,true\nD,B,B,,', { 'actuals.csv': 'from,to,trucks,cost\nA,C,1.5,900\nD,H,2,' }),
    );
    const bytes = new Uint8Array(await exportFile({ format, network }).arrayBuffer());
    expect((await read({ [`network.${format}`]: bytes })).network).toEqual(network);
  });
});
