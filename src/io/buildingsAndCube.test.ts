import { describe, expect, test } from 'vitest';
import { withDayChoice } from '../engine/network/history';
import { buildModel, isClosedBetween, milesBetween, truckCostBetween } from '../engine/network/model';
import { applyScenario } from '../engine/scenario/applyScenario';
import { NO_EDITS } from '../engine/scenario/scenario';
import { answering, flowsOf, read, TERMINALS } from '../testing/importing';
import { networkFiles } from './export/networkTables';

const FREIGHT = 'origin,destination,packages\nA,B,10\nB,C,5\nC,A,7';
const NETWORK = { 'terminals.csv': TERMINALS, 'shipments.csv': FREIGHT };
const buildingsIn = ({ network }) => network.hubs.map(({ id, terminal }) => [id, terminal]);

describe('a building', () => {
  test("is given by the hubs' terminal column, and a hub that only lies on a terminal is none", async () => {
    const hubs = 'id,name,latitude,longitude,terminal\nH,Hub,41.85,-87.65,C\nG,"Dallas, TX",32.78,-96.81,\nF,Other,,,A';
    const imported = await read({ ...NETWORK, 'hubs.csv': hubs });
    expect(buildingsIn(imported)).toEqual([
      ['H', 'C'],
      ['G', undefined],
      ['F', 'A'],
    ]);
    expect([imported.network.hubs[2].latitude, imported.notes]).toEqual([33.75, []]);
    expect((await read(networkFiles(imported.network))).network).toEqual(imported.network);
  });

  test('in one table of sites has the hub’s figures on the hub, and the rest on the terminal', async () => {
    const sites = `SC,Lat,Long,Type,Breakbulk,Load Doors,Outbound Cut,Transfer Capacity (lb),Fixed Cost
      A,33.75,-84.39,Breakbulk,A,40,21:00,9000,600
      B,42.36,-71.06,EOL,C,8,19:00,,
      C,41.85,-87.65,Breakbulk,,30,22:00,7000,500
      R,38,-90,Breakbulk,,,,100,`;
    const { network } = await read({ 'sites.csv': sites, 'shipments.csv': FREIGHT });
    expect(
      network.terminals.map(({ id, currentHub, loadDoors, cutTime, sortCapacity }) => [
        id,
        currentHub,
        loadDoors,
        cutTime,
        sortCapacity,
      ]),
    ).toEqual([
      ['A', 'A-hub', 40, '21:00', undefined],
      ['B', 'C-hub', 8, '19:00', undefined],
      ['C', 'C-hub', 30, '22:00', undefined],
    ]);
    expect(network.hubs.map(({ terminal, sortCapacity, fixedCost }) => [terminal, sortCapacity, fixedCost])).toEqual([
      ['A', 9000, 600],
      ['C', 7000, 500],
      [undefined, 100, undefined],
    ]);
  });

  test('is a site with one id in both tables, unless the two lie apart', async () => {
    expect(buildingsIn(await read({ ...NETWORK, 'hubs.csv': 'id,lat,lon\nA,33.76,-84.39\nB,38,-90' }))).toEqual([
      ['A-hub', 'A'],
      ['B-hub', undefined],
    ]);
  });

  test('is a terminal that names itself as its hub', async () => {
    const files = {
      'terminals.csv': 'id,lat,lon,current_hub\nA,34,-84,B\nB,42,-71,B\nC,42,-88,H',
      'hubs.csv': 'id,lat,lon\nH,38,-90',
    };
    const imported = await read(files);
    expect(buildingsIn(imported)).toEqual([
      ['H', undefined],
      ['B-hub', 'B'],
    ]);
    expect(imported.network.terminals.map(({ currentHub }) => currentHub)).toEqual(['B-hub', 'B-hub', 'H']);
  });

  test.each([
    ['H,41.85,-87.65,X', /hubs.csv, row 2, column "terminal": unknown terminal "X"/],
    ['H,38,-90,C', /row 2.*"H" is 29\d miles from "C"/],
    ['G,41.85,-87.65,C\nH,41.85,-87.65,C', /row 3.*"C" already has the hub "G"/],
  ])('that cannot be is asked about: %j', async (rows, message) => {
    const { question, network } = await answering(
      { ...NETWORK, 'hubs.csv': `id,latitude,longitude,terminal\n${rows}` },
      /alone/,
    );
    expect(question).toMatch(message);
    expect(network.hubs.at(-1).terminal).toBeUndefined();
  });

  test.each(['C', 'H'])('has the distances, terms and promises given for %s', async (id) => {
    const { network } = await read({
      ...NETWORK,
      'hubs.csv': 'id,latitude,longitude,terminal\nH,41.85,-87.65,C',
      'distances.csv': `from,to,miles\nA,${id},777`,
      'lane_terms.csv': `from,to,truck_cost,closed\n${id},B,55,\nD,${id},,true`,
      'promises.csv': `origin,destination,days\nA,${id},2`,
    });
    const model = buildModel(network);
    for (const site of [2, 4])
      expect([milesBetween(model, site, 0), truckCostBetween(model, site, 1), isClosedBetween(model, 3, site)]).toEqual(
        [777, 55, true],
      );
    expect(networkFiles(network)).toMatchObject({
      'distances.csv': 'from,to,miles\nA,C,777\n',
      'lane_terms.csv': 'from,to,truck_cost,hours,closed\nC,B,55,,\nD,C,,,true\n',
      'promises.csv': 'origin,destination,hours,days\nA,C,,2\n',
    });
  });
});

describe('cube', () => {
  const withFreight = (text, more = {}) => ({ 'terminals.csv': TERMINALS, 'bills.csv': text, ...more });
  const cubeOf = ({ shipments }) => Array.from(shipments.cube ?? [], (cube) => +cube.toFixed(2));
  const BILLS = `PRO,Pickup Date,Orig,Dest,Weight (lb),Cube (cuft)
    1,2026-03-02,A,B,100,10
    2,2026-03-02,A,B,300,50
    3,2026-03-03,A,B,200,6
    4,2026-03-09,A,B,600,30
    5,2026-03-09,B,C,90,9`;

  test('follows the bills into each day, and into the mean, a weekday’s, the peak and a scaled day', async () => {
    const { network } = await read(withFreight(BILLS));
    expect(network.history.days.map(cubeOf)).toEqual([[60], [6], [30, 9]]);
    const on = (planningDay) => cubeOf(withDayChoice(network, { planningDay }));
    expect([on('mean'), on('monday'), on('peak')]).toEqual([
      [32, 3],
      [45, 4.5],
      [30, 9],
    ]);
    expect(cubeOf(applyScenario(network, { ...NO_EDITS, freightScale: 2 }))).toEqual([64, 6]);
    expect((await read(networkFiles(network))).network).toEqual(network);
  });

  test('is divided by the days covered, and keeps its density through rounding', async () => {
    const { network } = await read(withFreight('from,to,kg,cube\nA,B,101,202'), [
      { setting: 'days-covered', value: '10' },
    ]);
    expect([flowsOf(network), cubeOf(network)]).toEqual([{ 'A>B': 10 }, [20]]);
  });

  test('in cubic metres is converted, along with a trailer’s', async () => {
    const parameters = { 'parameters.csv': 'name,value\ntrailer_cube,80' };
    const { network } = await read(withFreight('from,to,Volume (m³),Weight (kg)\nA,B,2,500', parameters));
    expect([flowsOf(network), cubeOf(network)]).toEqual([{ 'A>B': 500 }, [70.63]]);
    expect(network.parameters.trailer_cube).toBeCloseTo(2825.17, 2);
  });

  test('is the amount where there is no other', async () => {
    const { network } = await read(withFreight('from,to,CBM\nA,B,12'));
    expect([flowsOf(network), cubeOf(network), network.parameters.freight_unit]).toEqual([{ 'A>B': 12 }, [], 'm³']);
  });

  test('that is no number is asked about', async () => {
    const { question, network } = await answering(
      withFreight('from,to,kg,cube\nA,B,1,2\nB,C,1,big\nC,A,1,3'),
      /no cube/,
    );
    expect(question).toMatch(/bills.csv, row 3, column "cube": "big" is not a number/);
    expect(cubeOf(network)).toEqual([2, 0, 3]);
  });
});

test('the deviations of an undated pair add up as variances, and dated freight has none', async () => {
  const { network } = await read({
    ...NETWORK,
    'shipments.csv': 'origin,destination,packages,deviation\nA,B,10,3\nA,B,10,4\nB,C,5,',
  });
  expect([...network.shipments.deviation]).toEqual([5, 0]);
  expect((await read(networkFiles(network))).network).toEqual(network);
  const dated = await read({
    ...NETWORK,
    'shipments.csv': 'origin,destination,packages,deviation,date\nA,B,10,3,2026-03-02',
  });
  expect([dated.network.shipments.deviation, dated.notes]).toEqual([
    undefined,
    expect.arrayContaining([expect.stringMatching(/"deviation" was not used/)]),
  ]);
});
