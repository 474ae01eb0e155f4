import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { greatCircleMiles } from '../engine/network/distance';
import { hubsAtTerminals } from '../engine/location/candidateSites';
import { answering, flowsOf, read, TERMINALS } from '../testing/importing';

const ids = ({ terminals }) => terminals.map(({ id }) => id);
const latitudes = ({ terminals }) => terminals.map(({ latitude }) => Math.round(latitude));
const totalOf = (network) => Object.values(flowsOf(network)).reduce((sum, packages) => sum + packages, 0);

describe('a name at several places', () => {
  // Sites lie on a grid of whole degrees, and a row puts each up to 3 miles from there.
  const wander = fc.integer({ min: -30, max: 30 }).map((thousandths) => thousandths / 1000);
  const end = fc.record({
    name: fc.constantFrom('Alder', 'Birch', 'Cedar'),
    site: fc.nat(3),
    north: wander,
    east: wander,
  });
  const lanes = fc.array(fc.tuple(end, end, fc.integer({ min: 1, max: 50 })), { minLength: 1, maxLength: 12 });
  const cellsOf = ({ name, site, north, east }) => `${name},${36 + site + north},${-90 + east}`;
  const networkOf = async (rows) => {
    const lines = rows.map(([from, to, packages]) => `${cellsOf(from)},${cellsOf(to)},${packages}`);
    return (
      await read({ 'lanes.csv': ['from name,from lat,from lon,to name,to lat,to lon,packages', ...lines].join('\n') })
    ).network;
  };
  const siteOf = ({ id, latitude }) => `${id.slice(0, 5)} ${Math.round(latitude) - 36}`;

  test('is one site for each place, whatever its rows wander, and each keeps its own freight', async () => {
    await fc.assert(
      fc.asyncProperty(lanes, async (rows) => {
        const { terminals, shipments } = await networkOf(rows);
        const keyed = rows.map(([from, to, packages]) => [
          `${from.name} ${from.site}`,
          `${to.name} ${to.site}`,
          packages,
        ]);
        expect(terminals.map(siteOf).sort()).toEqual([...new Set(keyed.flatMap(([from, to]) => [from, to]))].sort());
        const expected = {};
        for (const [from, to, packages] of keyed)
          if (from !== to) expected[`${from}>${to}`] = (expected[`${from}>${to}`] ?? 0) + packages;
        expect(flowsOf({ terminals: terminals.map((site) => ({ id: siteOf(site) })), shipments })).toEqual(expected);
      }),
      { seed: 14, numRuns: 40 },
    );
  });

  test('is placed alike in any order of the rows', async () => {
    const spots = ({ terminals }) =>
      terminals.map((site) => `${siteOf(site)} ${site.latitude} ${site.longitude}`).sort();
    await fc.assert(
      fc.asyncProperty(lanes, async (rows) => {
        expect(spots(await networkOf(rows.toReversed()))).toEqual(spots(await networkOf(rows)));
      }),
      { seed: 14, numRuns: 30 },
    );
  });

  test.each([
    'Origin,Origin State,Destination,Dest State,Pallets\nPortland,OR,Reno,NV,1\nPortland,ME,Reno,Nevada,2',
    'Origin City,Origin Zip,Dest City,Dest Zip,Pallets\nPortland,97201,Reno,89502,1\nPortland,04101,Reno,89506,2',
    'Shipper,Shipper Address,Consignee,Consignee Address,Pallets\nAlder,"1 Elm St, Portland, OR 97201",Birch,"Reno, NV",1\nAlder,"2 Oak St, Portland, ME",Birch,"Reno, NV",2',
  ])('is two sites by its state, ZIP code or address (%#)', async (text) => {
    expect(latitudes((await read({ 'lanes.csv': text })).network)).toEqual([46, 40, 44]);
  });

  test('is asked about if it is an id, and as one site lies where most of its freight is', async () => {
    const files = {
      'lanes.csv':
        'Origin ID,Origin City,Dest ID,Dest City,Pallets\nT1,"Memphis, TN",T2,"Reno, NV",1\nT1,"Boston, MA",T2,"Reno, NV",9',
    };
    const one = await answering(files, /one site/);
    expect(one.question).toMatch(/"T1" is at both Boston, MA and Memphis, TN/);
    expect(latitudes(one.network)).toEqual([42, 40]);
    expect(ids((await answering(files, /separate/)).network)).toEqual(['T1 (Memphis, TN)', 'T2', 'T1 (Boston, MA)']);
  });

  test('is asked about where the freight contradicts the table of terminals', async () => {
    const files = {
      'terminals.csv': 'id,lat,lon\nPortland,45.5,-122.7\nReno,39.5,-119.8',
      'flows.csv': 'from,from state,to,packages\nPortland,OR,Reno,1\nPortland,ME,Reno,2',
    };
    expect(flowsOf((await answering(files, /separate/)).network)).toEqual({
      'Portland>Reno': 1,
      'Portland (ME)>Reno': 2,
    });
    expect(flowsOf((await answering(files, /one site/)).network)).toEqual({ 'Portland>Reno': 3 });
  });
});

describe('places', () => {
  test('zeros on some rows leave a site where its other rows have it', async () => {
    const { network } = await read({
      'lanes.csv': 'from,from lat,from lon,to,to lat,to lon,kg\nP,0,0,Q,41,-91,50\nP,40,-90,Q,41,-91,5',
    });
    expect([latitudes(network), totalOf(network)]).toEqual([[40, 41], 55]);
  });

  test('a site at zeros is placed by its town', async () => {
    const { network } = await read({
      'terminals.csv': `${TERMINALS}E,"Tulsa, OK",0,0`,
      'flows.csv': 'from,to,packages\nE,A,1',
    });
    expect(latitudes(network)[4]).toBe(36);
  });

  test.each([
    ['id,city,zip\nA,Memphis,80216', '80216'],
    ['id,state,zip\nA,CO,38118', 'CO'],
    ['id,city,country,postcode\nA,Frankfurt,DE,15230', '15230'],
  ])('%j is doubtful', async (text, unused) => {
    const { doubts, notes } = await read({ 'terminals.csv': text });
    expect(doubts).toHaveLength(1);
    expect(notes.join()).toContain(`"${unused}" was not used`);
  });

  test.each([
    ['Offenbach,DE', 50.1, 8.77],
    ['Muelheim,DE', 51.43, 6.88],
    ['Stoke,GB', 53, -2.19],
    ['Alphen,NL', 52.13, 4.66],
    ['Jerez,ES', 36.69, -6.14],
  ])('%s is found by its everyday name', async (town, latitude, longitude) => {
    const { network } = await read({ 'terminals.csv': `id,city,country\nA,${town}` });
    expect(greatCircleMiles(network.terminals[0], { latitude, longitude })).toBeLessThan(5);
  });

  test.each(['Hafenweg 3, 20457 Hamburg, Germany', '3 Quay St, Manchester M3 3HN, UK'])(
    '%s is placed',
    async (address) => {
      expect(latitudes((await read({ 'terminals.csv': `id,address\nA,"${address}"` })).network)[0]).toBeGreaterThan(52);
    },
  );

  test.each(['Orig 3-digit ZIP,Dest 3-digit ZIP', 'OZip3,DZip3', 'From ZIP prefix,To ZIP prefix'])(
    '%s are ends',
    async (ends) => {
      expect(latitudes((await read({ 'lanes.csv': `${ends},Pallets\n381,21,4` })).network)).toEqual([35, 42]);
    },
  );

  test('twin headers are ends, whatever else they say', async () => {
    const { network } = await read({ 'lanes.csv': 'Dest KMA,Origin KMA,Pallets\n"Reno, NV","Boston, MA",4' });
    expect(flowsOf(network)).toEqual({ 'Boston, MA>Reno, NV': 4 });
  });
});

describe('a way through', () => {
  const withFlows = (rows, more = '') => ({
    'terminals.csv': TERMINALS + more,
    'flows.csv': `from,to,packages\n${rows}`,
  });

  test.each([
    'E,,north,-90',
    'E,,35,',
    'E,,0,0',
    'E,,135,-190',
    'E,,35.1,90',
    'E,,40,-90\nE,,41,-91',
    ',Nameless,40,-90',
  ])('a site with no freight does not block the import: %j', async (row) => {
    const { network, notes } = await read(withFlows('A,B,1', row));
    expect(ids(network)).toEqual(['A', 'B', 'C', 'D']);
    expect(notes.join()).toContain('a fault and no freight');
  });

  test('sites with no freight do not count against the limit', async () => {
    const idle = Array.from({ length: 7000 }, (_, at) => `S${at},,40,-90`).join('\n');
    expect(ids((await read(withFlows('A,S9,1', idle))).network)).toEqual(['A', 'S9']);
  });

  test('all bad rows are told at once with their share, and one answer leaves them out', async () => {
    const files = withFlows('A,B,80\nA,X,10\nA,,4\nA,C,many\nA,C,-2\nE,A,6\nA,B,1,2', 'E,,95,-190');
    const { question, network } = await answering(files, /Leave those rows out/);
    for (const row of [3, 4, 5, 6, 8]) expect(question).toContain(`flows.csv, row ${row}`);
    expect(question).toMatch(/"E" has latitude 95[^]*20 packages \(20% of the freight\) in 6 rows/);
    expect(flowsOf(network)).toEqual({ 'A>B': 80 });
  });

  test('an unknown site can be placed, or said to be another', async () => {
    const places = ['X=Reno, NV', 'Y=B', 'E=35, -90'].map((value) => ({ setting: 'place', value }));
    const { network } = await read(withFlows('A,X,1\nA,Y,2\nE,A,3', 'E,,0,0'), places);
    expect(flowsOf(network)).toEqual({ 'A>X': 1, 'A>B': 2, 'E>A': 3 });
  });

  test('a table that was not understood is named beside the fault that it causes', async () => {
    const files = { 'directory.csv': 'Terminal,Whereabouts\nA,north\nB,south', 'flows.csv': 'from,to,packages\nA,B,1' };
    await expect(read(files)).rejects.toThrow('directory.csv could not be used');
  });
});

describe('many places', () => {
  test.each(['origin zip,dest zip', 'origin,destination'])(
    'under %s are gathered to the nearest terminal',
    async (ends) => {
      const files = {
        'terminals.csv': TERMINALS,
        'flows.csv': `${ends},packages\n30030,02139,1\n35203,04101,2\n53202,60601,4`,
      };
      expect(flowsOf((await answering(files, /nearest/)).network)).toEqual({ 'A>B': 3 });
    },
  );

  test('over the limit are gathered by three-digit ZIP code', async () => {
    const rows = Array.from({ length: 3001 }, (_, at) => `Shop ${at},${at % 2 ? '38118' : '38103'},Store,2108,1`);
    const files = { 'flows.csv': ['shipper name,origin zip,consignee name,dest zip,packages', ...rows].join('\n') };
    const { network, question } = await answering(files, /three-digit/);
    expect(question).toContain('3,002 places');
    expect([flowsOf(network), latitudes(network)]).toEqual([{ '381>021': 3001 }, [35, 42]]);
  });
});

describe("a cost on a terminal's row", () => {
  const sites = (header) => `id,lat,lon,${header}\nA,33.75,-84.39,500\nB,42.36,-71.06,700`;

  test('prices a hub at that site', async () => {
    const { network } = await read({ 'terminals.csv': sites('Fixed Hub Cost'), 'hubs.csv': 'hub\nA' });
    expect([network.hubs[0].fixedCost, hubsAtTerminals(network)[0].fixedCost]).toEqual([500, 700]);
  });

  test("is the terminal's own, unless its header or the planner says otherwise", async () => {
    const files = { 'terminals.csv': sites('Capacity') };
    expect((await read(files)).network.terminals[0].sortCapacity).toBeUndefined();
    expect(
      (await read(files, [{ setting: 'column', value: 'sort_capacity=Capacity' }])).network.terminals[0].sortCapacity,
    ).toBe(500);
  });
});
