import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { moveHub } from '../engine/network/moveHub';
import { applyScenario } from '../engine/scenario/applyScenario';
import { withHub, withHubClosed } from '../engine/scenario/edits';
import { NO_EDITS } from '../engine/scenario/scenario';
import { withLaneTerms, withPromises } from '../engine/scenario/termEdits';
import { newWorkspace } from '../state/work/workspace';
import { answering, flowsOf, milesOf, read, TERMINALS, workbook } from '../testing/importing';
import { exportFile } from './export/exportFile';
import { networkFiles } from './export/networkTables';
import { FORMAT_VERSION } from './studio/savedWork';
import { fromTypedJson, toTypedJson } from './studio/typedJson';
import { readWorkspace } from './studio/workspaceSchema';

const NETWORK = {
  'terminals.csv': TERMINALS,
  'hubs.csv': 'id,lat,lon\nH,38,-90\nG,40,-80',
  'shipments.csv': 'origin,destination,packages\nA,B,10',
};
const rowsOf = (network, name) => networkFiles(network)[name]?.trim().split('\n').slice(1);
const given = ({ network }) => ({
  terms: rowsOf(network, 'lane_terms.csv'),
  promises: rowsOf(network, 'promises.csv'),
});
const readWith = async (files, corrections?) => given(await read({ ...NETWORK, ...files }, corrections));

const TERMS = 'from,to,truck_cost,hours,closed\nA,H,0,,\nH,G,1200.5,14,\nG,H,,,true\nB,A,,,\n';
const PROMISES = 'origin,destination,hours\nA,B,36\n';
const AS_READ = { terms: ['A,H,0,,', 'H,G,1200.5,14,', 'G,H,,,true'], promises: ['A,B,36'] };

describe('the clean form', () => {
  test('sets one direction a row, and needs no note', async () => {
    const imported = await read({ ...NETWORK, 'lane_terms.csv': TERMS, 'promises.csv': PROMISES });
    expect([given(imported), imported.notes]).toEqual([AS_READ, (await read(NETWORK)).notes]);
  });

  test('is known by its columns under any name', async () => {
    expect(await readWith({ '1.txt': TERMS, '2.txt': PROMISES })).toEqual(AS_READ);
  });

  test('may have no rows', async () => {
    const { network } = await read({
      ...NETWORK,
      'lane_terms.csv': 'from,to,truck_cost,hours,closed\n',
      'promises.csv': 'origin,destination,hours\n',
    });
    expect([network.laneTerms, network.promises]).toEqual([undefined, undefined]);
  });
});

test.each([
  [
    'rail.csv',
    'From;To;Cost per truck (EUR);Drive time\nH;G;1.200,50;5:30\nG;H;900;90 min',
    ['H,G,1200.5,5.5,', 'G,H,900,1.5,'],
  ],
  ['closed lanes.csv', 'Origin,Destination\n"Atlanta, GA",H', ['A,H,,,true']],
  ['lane rates.csv', 'from,to,rate\nH,G,$900', ['H,G,900,,']],
  ['freight rates.csv', 'from,to,rate\nA,B,0.9', undefined],
  ['times.csv', 'from,to,time\nH,G,720\nA,H,600', ['A,H,,10,', 'H,G,,12,']],
  [
    'distances.csv',
    'from,to,miles,Rate,Time (h)\nH,G,600,900,11\nA,H,500,700,\nH,A,500,,9\nB,G,,,8',
    ['A,H,700,,', 'B,G,,8,', 'H,A,,9,', 'H,G,900,11,', 'G,B,,8,', 'G,H,900,11,'],
  ],
  [
    'distances.csv',
    'from,to,miles,Rate ($/mile),Cost (per pallet)\nH,G,600,1.5,7\nG,H,600,2,7',
    ['H,G,900,,', 'G,H,1200,,'],
  ],
  ['travel_time_min.csv', ',A,H,G\nA,0,600,0\nH,0,0,720\nG,,750,0', ['A,H,,10,', 'H,A,,10,', 'H,G,,12,', 'G,H,,12.5,']],
  ['drive times.csv', ',H,G\nH,-,11:30\nG,12:00,-', ['H,G,,11.5,', 'G,H,,12,']],
  ['truck costs.csv', ',H,G\nH,0,900\nG,,0', ['H,G,900,,']],
])('lane terms are read from %s: %j', async (name, text, terms) => {
  expect(await readWith({ [name]: text })).toEqual({ terms });
});

test.each([
  ['service.csv', 'From,To,Service days\nA,B,2\nB,A,1.5'],
  ['promises.csv', 'origin,destination,promise\nA,B,2 days\nB,A,36 h'],
  ['promises.csv', ',A,B,C\nA,-,2,0\nB,1.5,-,0'],
  ['transit days.csv', ',A,B\nA,1,2\nB,1.5,1'],
])('promises are read from %s: %j, and whole days are mornings', async (name, text) => {
  expect(await readWith({ [name]: text })).toEqual({ promises: ['A,B,,2', 'B,A,36,'] });
});

test('a matrix of promises over 10 is in hours', async () => {
  expect(await readWith({ 'promises.csv': ',A,B\nA,0,48\nB,36,' })).toEqual({ promises: ['A,B,48', 'B,A,36'] });
});

test('a cell that Excel holds as a time is a length of time', async () => {
  const parts = unzipSync(
    workbook({
      'Lane terms': [
        ['from', 'to', 'hours'],
        ['H', 'G', 0.25],
        ['G', 'H', 1.5],
      ],
    }),
  );
  const edit = (path, from, to) => (parts[path] = strToU8(strFromU8(parts[path]).replace(from, to)));
  edit(
    'xl/styles.xml',
    '</cellXfs>',
    '<xf numFmtId="20" applyNumberFormat="1"/><xf numFmtId="46" applyNumberFormat="1"/></cellXfs>',
  );
  edit('xl/worksheets/sheet1.xml', 'r="C2"', 'r="C2" s="3"');
  edit('xl/worksheets/sheet1.xml', 'r="C3"', 'r="C3" s="4"');
  expect((await readWith({ 'book.xlsx': zipSync(parts) })).terms).toEqual(['H,G,,6,', 'G,H,,36,']);
});

test('a list of terms outranks a table of distances, which keeps its miles; freight keeps its own columns', async () => {
  const imported = await read({
    ...NETWORK,
    'shipments.csv': 'origin,destination,packages,cost,hours\nA,B,10,5,30',
    'distances.csv': 'from,to,miles,hours\nH,G,600,11',
    'lane_terms.csv': 'from,to,hours\nG,H,20',
  });
  expect([given(imported), milesOf(imported.network), flowsOf(imported.network)]).toEqual([
    { terms: ['H,G,,11,', 'G,H,,20,'] },
    { 'H>G': 600 },
    { 'A>B': 10 },
  ]);
});

test('a bare rate that looks like one for a mile is asked about', async () => {
  const files = { ...NETWORK, 'distances.csv': 'from,to,miles,rate\nH,G,600,1.5\nG,H,600,2' };
  expect(given(await answering(files, /for a mile/)).terms).toEqual(['H,G,900,,', 'G,H,1200,,']);
  expect(given(await answering(files, /one truck/)).terms).toEqual(['H,G,1.5,,', 'G,H,2,,']);
  expect(given(await answering(files, /out/)).terms).toBeUndefined();
});

test.each([
  ['lane_terms.csv', 'from,to,closed\nA,H,true\nA,Q9,true', 'lane_terms.csv, row 3, column "to": unknown site "Q9".'],
  [
    'lane_terms.csv',
    'from,to,closed\nA,H,maybe',
    'row 2, column "closed": "maybe" does not say whether the lane is closed',
  ],
  ['lane_terms.csv', 'from,to,truck_cost\nA,H,-5', 'row 2, column "truck_cost": "-5" is negative'],
  ['lane_terms.csv', 'from,to,truck_cost\nA,H,1e15', 'row 2, column "truck_cost": "1e15" is not between 0 and'],
  ['lane_terms.csv', 'from,to,hours\nA,H,soon', 'row 2, column "hours": "soon" is not a number'],
  ['lane_terms.csv', 'from,to,hours\nA,H,5\nA,H,6', 'row 3: the time from "A" to "H" is given twice, as 5 and 6'],
  ['lane_terms.csv', 'from,to,hours\nA,,5', 'row 2, column "to": the destination is missing'],
  ['lane_terms.csv', 'from,to,colour\nA,H,red', "lane_terms.csv, row 1: no column for a truck's cost"],
  ['promises.csv', 'origin,destination,hours\nA,H,24', 'row 2, column "destination": "H" is a hub'],
  ['promises.csv', 'origin,destination,hours\nA,B,0', 'row 2, column "hours": "0" is not between 0.1 and'],
  ['promises.csv', ',A,B\nA,,48\nB,late,', 'promises.csv, row 3, column "A": "late" is not a number'],
])('%s is refused with its row and cause: %j', async (name, text, message) => {
  await expect(readWith({ [name]: text })).rejects.toThrow(message);
});

describe('terms and promises of an edited scenario', async () => {
  const { network: baseline } = await read({
    ...NETWORK,
    'lane_terms.csv': `${TERMS}C,H,300,6,\n`,
    'promises.csv': PROMISES,
  });
  const moved = withHub(NO_EDITS, baseline, moveHub(baseline.hubs[0], { latitude: 36, longitude: -90 }));
  const withTerms = withLaneTerms(moved, baseline, [{ from: 'D', to: 'H', truckCost: 77, closed: true }]);
  const scenario = withPromises(withTerms, baseline, [
    { from: 'A', to: 'B' },
    { from: 'C', to: 'D', hours: 12 },
  ]);

  test.each(['xlsx', 'zip'] as const)('come back from %s as they are in force', async (format) => {
    const network = applyScenario(baseline, withHubClosed(scenario, 'G', true));
    const back = await read({
      [`network.${format}`]: new Uint8Array(await exportFile({ format, network }).arrayBuffer()),
    });
    expect(given(back)).toEqual({
      terms: ['A,H,0,,', expect.stringMatching(/^C,H,432\.\d+,8\.6\d+,$/), 'D,H,77,,true'],
      promises: ['C,D,12'],
    });
    expect(given(back)).toEqual(given({ network }));
  });

  test('come back from saved work, unless it is damaged', () => {
    const workspace = { ...newWorkspace(baseline), scenarios: [{ id: 'baseline', name: 'Edited', scenario }] };
    const saved = fromTypedJson(toTypedJson(workspace));
    expect(readWorkspace('The file', FORMAT_VERSION, saved)).toEqual(workspace);
    saved.baseline.laneTerms.table.hours.cells.reverse();
    expect(() => readWorkspace('The file', FORMAT_VERSION, saved)).toThrow(
      'baseline.laneTerms.table.hours: not a table of pairs',
    );
  });
});
