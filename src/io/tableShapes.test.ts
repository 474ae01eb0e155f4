import { describe, expect, test } from 'vitest';
import { answering, flowsOf, milesOf, read, TERMINALS, workbook } from '../testing/importing';

const withFlows = (text, name = 'flows.csv') => ({ 'terminals.csv': TERMINALS, [name]: text });
const ids = (sites) => sites.map(({ id }) => id);
const FLOWS = { 'A>B': 10, 'A>C': 20, 'B>A': 30 };
const LIST = 'from,to,packages\nA,B,10\nA,C,20\nB,A,30';

describe('freight', () => {
  test.each([
    [
      'a list with repeated pairs and freight to itself',
      'origin,destination,packages\nA,B,4\nA,C,20\nA,A,9\nB,A,30\nA,B,6',
    ],
    ['a list by name, in any case', 'Shipper,Consignee,Qty\n"Atlanta, GA",boston ma,10\nATLANTA,Chicago,20\nB,a,30'],
    [
      'a list by city and state',
      'O City,O State,D City,D State,Pieces\nAtlanta,GA,Boston,MA,10\nAtlanta,GA,Chicago,IL,20\nBoston,MA,Atlanta,GA,30',
    ],
    ['a list under group names', 'Origin,,Destination,,\nId,Name,Id,Name,Packages\nA,,B,,10\nA,,C,,20\nB,,A,,30'],
    [
      'a list with other measures',
      'Lane ID,OrigTerm,DestTerm,Cost,Weight,Pkgs/day,Miles\n1,A,B,7,7,10,7\n2,A,C,7,7,20,7\n3,B,A,7,7,30,7',
    ],
    ['a list in German', 'Nach;Von;Sendungen\nB;A;10\nC;A;20\nA;B;30'],
    ['a list with foreign headers', 'Mistä,Mihin,Kpl\nA,B,10\nA,C,20\nB,A,30'],
    ['a list with no header', 'A,B,10\nA,C,20\nB,A,30'],
    ['a list with an index column', ',i,j,flow\n0,A,B,10\n1,A,C,20\n2,B,A,30'],
    ['a list with subtotals', 'from,to,packages\nA,B,10\nA,C,20\nA Total,,30\nB,A,30\nB Total,,30\n,,60'],
    [
      'a list in French',
      'Ville de départ;Ville de destination;Nombre de colis\nAtlanta;Boston;10\nAtlanta;Chicago;20\nBoston;Atlanta;30',
    ],
    ['a list that names its source', 'source,origin,destination,packages\nERP,A,B,10\nERP,A,C,20\nTMS,B,A,30'],
    ['a matrix under export details', 'Currency,EUR\n\n,A,B,C\nA,0,10,20\nB,30,0,0'],
    ['a matrix', ',A,B,C\nA,x,10,20\nB,30,-,\nC,0,0,0'],
    ['a matrix with its labels on the right', 'C,B,A,from\n20,10,0,A\n0,0,30,B'],
    ['a matrix of some rows, with remarks', 'From,A,B,C,Remarks\nA,0,10,20,checked\nB,30,0,0,'],
    [
      'a pivot table',
      'Sum of packages,Column Labels,,,\nRow Labels,A,B,C,Grand Total\nA,,10,20,30\nB,30,,,30\nGrand Total,30,10,20,60',
    ],
    [
      'a matrix with names and ids',
      ',,Atlanta,Boston,Chicago\nName,Id,A,B,C\nAtlanta,A,0,10,20\nBoston,B,30,0,0\nChicago,C,0,0,0',
    ],
    ['a matrix of destinations by origins', 'To \\ From,A,B\nA,0,30\nB,10,0\nC,20,0'],
  ])('is read from %s', async (_, text) => {
    for (const name of ['flows.csv', 'data.csv'])
      expect(flowsOf((await read(withFlows(text, name))).network)).toEqual(FLOWS);
  });

  test.each([
    ['origins left empty below the first', 'from,to,packages\nA,B,10\n,C,20\nB,A,30', /repeats/],
    ['two columns of packages', 'from,to,packages 2024,packages 2025\nA,B,1,10\nA,C,2,20\nB,A,3,30', /2025/],
    ['an amount under an unknown header', 'from,to,Forecast\nA,B,10\nA,C,20\nB,A,30', /Forecast/],
    ['a corner that says only To', 'To,A,B,C\nA,0,10,20\nB,30,0,0', /an origin/],
    ['an unknown terminal', `${LIST}\nA,X,5`, /Leave/],
  ])('with %s is asked about', async (_, text, answer) => {
    expect(flowsOf((await answering(withFlows(text), answer)).network)).toEqual(FLOWS);
  });

  test('can be counted a row at a time', async () => {
    expect(flowsOf((await answering(withFlows('from,to\nA,B\nA,B\nB,C'), /each row/)).network)).toEqual({
      'A>B': 2,
      'B>C': 1,
    });
  });

  test('in fractions is rounded with its total kept', async () => {
    const { network, notes } = await read(
      withFlows('from,to,tonnes\nA,B,0.4\nA,C,0.4\nA,D,0.4\nB,A,0.4\nB,C,0.4\nC,A,7.9'),
    );
    expect(Object.values(flowsOf(network))).toEqual([1, 1, 8]);
    expect(network.parameters.freight_unit).toBe('tonnes');
    expect(notes.join()).toContain('keeping the total of 10');
  });

  test('in parts is added up, and in rival tables is asked about', async () => {
    const parts = { ...withFlows('from,to,packages\nA,B,10\nA,C,20'), 'more.csv': 'from,to,packages\nB,A,30' };
    expect(flowsOf((await read(parts)).network)).toEqual(FLOWS);
    const rivals = { ...withFlows(LIST, 'may.csv'), 'june.csv': 'from,to,packages\nA,B,1' };
    expect(flowsOf((await answering(rivals, /may/)).network)).toEqual(FLOWS);
    expect(flowsOf((await answering(rivals, /Add/)).network)['A>B']).toBe(11);
    expect(flowsOf((await read({ ...withFlows(LIST), 'flows_old.csv': 'from,to,packages\nA,B,-1' })).network)).toEqual(
      FLOWS,
    );
  });

  test('asks about dates that have no year, and tells of a total that does not add up', async () => {
    const { notes } = await answering(
      withFlows('date,from,to,packages\n1 May,A,B,1\n2 May,A,B,2\nTotal,,,9'),
      /2 days/,
    );
    expect(notes.join()).toMatch(/total of 9, but the rows add up to 3.*covers 2 days/);
  });

  test('with the coordinates of both ends is a network', async () => {
    const { network } = await read({
      'lanes.csv':
        'from,from_lat,from_lon,to,to_lat,to_lon,kg\nP,40,-90,Q,41,-91,5\nq,41,-91,P,40,-90,6\nP,40,-90,Q,43,-92,7',
    });
    expect(flowsOf(network)).toEqual({ 'P>Q': 5, 'P>Q (2)': 7, 'Q>P': 6 });
    expect(network.terminals[2]).toMatchObject({ latitude: 43, longitude: -92, timezone: 'America/Chicago' });
  });

  test('keeps 011 apart from 11, and finds an id whose zeros a spreadsheet dropped', async () => {
    const { network, notes } = await read({
      'terminals.csv': 'id,lat,lon\n011,40,-90\n11,41,-90\n007,42,-90',
      'flows.csv': 'from,to,packages\n011,11,1\n11,7,2',
    });
    expect(flowsOf(network)).toEqual({ '011>11': 1, '11>007': 2 });
    expect(notes.join()).toContain('"7" as "007"');
  });

  test('in a matrix with numbers for ids is not mistaken for a list', async () => {
    const { network } = await read({
      'sites.csv': 'id,lat,lon\n1,40,-90\n2,41,-90\n3,42,-90',
      'od.csv': ',1,2,3\n1,0,2,3\n2,1,0,3\n3,1,2,0',
    });
    expect(flowsOf(network)).toEqual({ '1>2': 2, '1>3': 3, '2>1': 1, '2>3': 3, '3>1': 1, '3>2': 2 });
  });
});

describe('distances', () => {
  const withDistances = (text, name = 'distances.csv') => ({ ...withFlows(LIST), [name]: text });
  const MILES = { 'A>B': 1100, 'A>C': 700, 'B>C': 1000 };

  test.each([
    ['distances.csv', 'from,to,miles\nA,B,1100\nA,C,700\nB,C,1000\nA,A,0', 'miles'],
    ['roads.csv', 'Origin,Destination,Distance (km)\nA,B,1770.28\nA,C,1126.54\nB,C,1609.34', 'kilometres'],
    ['distances.csv', 'from,to,distance\nA,B,1770278\nA,C,1126541\nB,C,1609344', 'kilometres'],
    ['matrix.csv', ',A,B,C\nA,0,1100,700\nB,0,0,1000\nC,0,0,0', 'miles'],
    ['matrix.csv', ',A,B,C\nA,,1770.28,1126.54\nB,,,1609.34\nC,,,', 'kilometres'],
  ])('are read from %s: %j', async (name, text, unit) => {
    const { network } = await read(withDistances(text, name));
    expect([milesOf(network), flowsOf(network), network.parameters.distance_unit]).toEqual([MILES, FLOWS, unit]);
  });

  test('whose unit the positions do not show are asked about', async () => {
    expect(milesOf((await answering(withDistances('from,to,distance\nA,B,16.1'), /kilometres/)).network)).toEqual({
      'A>B': 10,
    });
  });

  test('stay with a hub that shares the id of a terminal, as do its terminals', async () => {
    const { network, notes } = await read({
      'terminals.csv': 'id,lat,lon,hub\nA,33.75,-84.39,A\nB,42.36,-71.06,A',
      'hubs.csv': 'id,lat,lon\nA,33.75,-84.39',
      'distances.csv': 'from,to,miles\nA,B,1100',
    });
    expect(milesOf(network)).toEqual({ 'A>B': 1100, 'A-hub>B': 1100 });
    expect(network.terminals.map(({ currentHub }) => currentHub)).toEqual(['A-hub', 'A-hub']);
    expect(notes.join()).toContain('one building: "A"');
  });

  test('are read from terminals to hubs, and not mistaken for times', async () => {
    const book = workbook({
      Miles: [
        ['Terminal', 'H1', 'H2'],
        ['A', 600, 700],
        ['B', 1200, 1300],
      ],
      'Drive time': [
        ['Terminal', 'H1', 'H2'],
        ['A', 9, 9],
        ['B', 9, 9],
      ],
    });
    const { network } = await read({
      'terminals.csv': TERMINALS,
      'hubs.csv': 'id,lat,lon\nH1,40,-90\nH2,40,-92',
      'book.xlsx': book,
    });
    expect([milesOf(network), flowsOf(network)]).toEqual([
      { 'A>H1': 600, 'A>H2': 700, 'B>H1': 1200, 'B>H2': 1300 },
      {},
    ]);
  });
});

describe('sites', () => {
  test('in one table are told apart by a role, and a hub with freight is a terminal too', async () => {
    const sites = 'code,type,lat,lon,capacity\nA,Terminal,34,-84,\nB,End of line,42,-71,\nC,Sort hub,42,-88,900';
    const { network } = await read({ 'sites.csv': sites, 'flows.csv': LIST });
    expect([ids(network.terminals), network.hubs.map(({ id, sortCapacity }) => [id, sortCapacity])]).toEqual([
      ['A', 'B', 'C'],
      [['C-hub', 900]],
    ]);
    expect(ids((await read({ 'sites.csv': 'id,lat,lon,hub\nA,34,-84,no\nB,42,-71,yes' })).network.hubs)).toEqual(['B']);
  });

  test('in two like tables are told apart by the freight, or else asked about', async () => {
    const files = { 'b.csv': TERMINALS, 'a.csv': 'id,lat,lon\nH,40,-90' };
    expect(ids((await read({ ...files, 'c.csv': LIST })).network.hubs)).toEqual(['H']);
    expect(ids((await answering(files, /are hubs/)).network.hubs)).toEqual(['H']);
  });

  test('become hubs where a list of hubs, or a column of current hubs, only names them', async () => {
    expect((await read({ 'terminals.csv': TERMINALS, 'hubs.csv': 'hub\nC' })).network.hubs).toMatchObject([
      { id: 'C-hub', latitude: 41.85 },
    ]);
    expect(
      ids((await read({ 'terminals.csv': 'id,lat,lon,current hub\nA,34,-84,B\nB,42,-71,B' })).network.hubs),
    ).toEqual(['B-hub']);
  });

  test('go by the column that the freight uses, and not by one that groups them', async () => {
    const sites = 'region,no,tunnus,lat,lon\nEast,1,A,34,-84\nEast,2,B,42,-71\nEast,3,C,42,-88';
    expect(flowsOf((await read({ 'sites.csv': sites, 'flows.csv': LIST })).network)).toEqual(FLOWS);
  });

  test('in America whose longitudes all lack their minus are asked about', async () => {
    const { network } = await answering({ 'terminals.csv': TERMINALS.replaceAll('-', '') }, /west/);
    expect(network.terminals[0].longitude).toBe(-84.39);
  });

  test('are placed by ZIP prefixes, and not by foreign codes or a number in their name', async () => {
    const { network } = await read({ 'flows.csv': 'origin zip,dest zip,lbs\n606,21,5' });
    expect(network.terminals.map(({ name }) => name)).toEqual(['Chicago, IL 606', 'Boston, MA 21']);
    await expect(read({ 'flows.csv': 'von PLZ,nach PLZ,kg\n80331,10115,5' })).rejects.toThrow('has no position');
    await expect(read({ 'flows.csv': 'from name,to name,kg\nStore 80331,Store 10115,5' })).rejects.toThrow(
      'has no position',
    );
  });

  test('take coordinates in one cell or with compass letters, and American time zones', async () => {
    const { network } = await read({
      'a terminals.csv': 'id,coordinates,time zone\nA,"35.5, -88.25",Eastern',
      'b terminals.csv': `id,lat,lon\nB,35°30'N,88.25 W`,
    });
    expect(network.terminals).toMatchObject([
      { latitude: 35.5, longitude: -88.25, timezone: 'America/New_York' },
      { latitude: 35.5, longitude: -88.25, timezone: 'America/Chicago' },
    ]);
  });

  test('are placed by city, state, country or ZIP code, with doubts told', async () => {
    const sites =
      'id,city,state,country,zip\nA,Jackson,Tennessee,,\nB,,,,2108\nC,München,Bayern,Germany,80331\nD,Springfield,,USA,\nE,Nowhereville,TN,,';
    const { network, doubts, notes } = await read({ 'sites.csv': sites, 'flows.csv': LIST });
    expect(network.terminals.map(({ latitude }) => Math.round(latitude))).toEqual([36, 42, 48, 37]);
    expect(doubts.map(({ id, places }) => [id, places[0].label, places[1].label])).toEqual([
      ['D', 'Springfield, MO', 'Springfield, MA'],
    ]);
    expect(notes.join()).toContain('no position and no freight: "E"');
    const placed = await read({ 'sites.csv': sites }, [{ setting: 'place', value: 'D=Springfield, IL' }]);
    expect([Math.round(placed.network.terminals[3].latitude), placed.doubts]).toEqual([40, []]);
  });

  test('are placed from the city names of a lone table of freight, but not from codes or countries', async () => {
    const { network } = await read({ 'flows.csv': 'from,to,pallets\nParis,Berlin,1\nMadrid,"Portland, ME",2' });
    expect(network.terminals.map(({ timezone }) => timezone)).toEqual([
      'Europe/Paris',
      'Europe/Berlin',
      'Europe/Madrid',
      'America/New_York',
    ]);
    await expect(read({ 'flows.csv': 'from,to,pallets\nPeru,Brazil,1\nORD,ADA,2' })).rejects.toThrow(
      'Add a table of terminals',
    );
  });
});

describe('parameters', () => {
  const parametersOf = async (text, name = 'parameters.csv') =>
    (await read({ 'terminals.csv': TERMINALS, [name]: text })).network.parameters;

  test('are read by name or label, down a column or along a row', async () => {
    const wanted = { trailer_capacity: 1200, direct_load_factor: 0.6, empties: 'none' };
    expect(
      await parametersOf('Setting;Value\nTrailer capacity;1.200\nDirect-load factor;60 %\nEmpties;None', 'x.csv'),
    ).toMatchObject(wanted);
    expect(await parametersOf('trailer_capacity,direct_load_factor,empties\n1200,0.6,none')).toMatchObject(wanted);
  });

  test('in kilometres are converted', async () => {
    const parameters = await parametersOf('name,value\ncost per km,2\nspeed,80.4672 km/h');
    expect([parameters.cost_per_mile, +parameters.speed.toFixed(9), parameters.distance_unit]).toEqual([
      3.218688,
      50,
      'kilometres',
    ]);
  });
});
