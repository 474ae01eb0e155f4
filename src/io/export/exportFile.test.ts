import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { newHub } from '../../engine/location/newHub';
import { buildModel } from '../../engine/network/model';
import { moveHub } from '../../engine/network/moveHub';
import { timezoneAt } from '../../engine/network/timezone';
import { randomNetwork, sketchNetwork } from '../../engine/testing/networks';
import { read } from '../../testing/importing';
import { quickPlan } from '../../testing/plans';
import { cleanText } from '../sheets/cleanText';
import { openFiles } from '../sheets/openFiles';
import { exportFile } from './exportFile';
import { lanesGeoJson } from './geoJson';
import { networkFiles } from './networkTables';
import { planFiles } from './planFiles';

const exported = async (order) => new Uint8Array(await exportFile(order).arrayBuffer());
const again = async (order) => ({
  ...(await read({ [`network.${order.format}`]: await exported(order) })).network,
  name: order.network.name,
});

const AWKWARD = [
  '=SUM(A1)',
  "'=1",
  '+1',
  '-2',
  '@x',
  '<b>&amp;',
  '011',
  '11',
  '1e5',
  '1,234',
  'a;b',
  'say "hi"',
  'Total',
  'id',
  'n/a',
  '#1',
  '_x0041_',
  'İÇEL',
  '東京',
  '__proto__',
];
const text = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc
    .string({ unit: fc.constantFrom(...`aZ09 ,;|"'=-.#%<&éİ東😀`), maxLength: 8 })
    .map(cleanText)
    .filter(Boolean),
);
const maybe = (values) => fc.option(values, { nil: undefined });
const amount = fc.double({ min: 0, max: 1e6, noNaN: true });

const networks = fc.uniqueArray(text, { minLength: 1, maxLength: 7 }).chain((ids) => {
  const site = (id, more) =>
    fc
      .record(
        {
          id: fc.constant(id),
          name: text,
          latitude: fc.double({ min: -89, max: 89, noNaN: true }),
          longitude: fc.double({ min: -179, max: 179, noNaN: true }),
          ...more,
        },
        { noNullPrototype: true },
      )
      .map((drawn) => ({
        ...drawn,
        latitude: drawn.latitude + 0,
        longitude: drawn.longitude + 0,
        timezone: timezoneAt(drawn),
      }));
  const [terminals, hubs] = [ids.slice(0, 4), ids.slice(4)];
  const pairs = (among, values) =>
    fc
      .uniqueArray(fc.tuple(fc.constantFrom(...among), fc.constantFrom(...among), values), {
        selector: ([from, to]) => `${from}\n${to}`,
      })
      .map((drawn) => drawn.filter(([from, to]) => from !== to));
  return fc
    .record({
      terminals: fc.tuple(
        ...terminals.map((id) =>
          site(id, { loadDoors: maybe(fc.nat(99)), currentHub: fc.constantFrom(undefined, ...hubs) }),
        ),
      ),
      hubs: fc.tuple(
        ...hubs.map((id) =>
          site(id, { sortCapacity: maybe(fc.nat(1e6)), sortCost: maybe(amount), fixedCost: maybe(amount) }),
        ),
      ),
      shipments: pairs(terminals, fc.integer({ min: 1, max: 1e7 })),
      miles: pairs(ids, amount),
      parameters: fc.record({
        cost_per_mile: amount,
        direct_load_factor: fc.constantFrom('none', 0, 0.375),
        dual_assignment: fc.boolean(),
        distance_unit: fc.constantFrom('miles', 'kilometres'),
        currency: fc.constantFrom('€', 'TRY', '-'),
        freight_unit: fc.constantFrom('packages', 'kg'),
      }),
    })
    .map(sketchNetwork);
});

/** The order of the given distances, and ids that have none, do not count. */
const comparable = (network) => ({ ...network, distances: networkFiles(network)['distances.csv'] });

test.each(['zip', 'xlsx'])('any network exported as %s imports again unchanged', async (format) => {
  await fc.assert(
    fc.asyncProperty(networks, async (network) => {
      expect(comparable(await again({ format, network }))).toEqual(comparable(network));
    }),
    { seed: 5, numRuns: 50 },
  );
});

test.each(['zip', 'xlsx'])("a plan's tables in the %s are not mistaken for the network's", async (format) => {
  const network = randomNetwork(1, { terminals: 6, hubs: 2 });
  expect(await again({ format, network, plan: await quickPlan(network) })).toEqual(network);
});

test('the total of an export includes the hubs’ fixed costs, as the headline does', async () => {
  const given = randomNetwork(1, { terminals: 6, hubs: 2 });
  const network = { ...given, hubs: given.hubs.map((hub) => ({ ...hub, fixedCost: 5000 })) };
  const plan = await quickPlan(network);
  const bytes = await exported({ format: 'xlsx', network, plan });
  const [summary] = (await openFiles([{ name: 'plan.xlsx', bytes }], [])).sheets;
  const rows = Array.from({ length: summary.rowCount }, (_, row) => summary.row(row));
  const figure = (name) => Number(rows.find(([label]) => label === name)[1]);
  expect(figure('Total cost')).toBeCloseTo(plan.cost.total + 10_000, 1);
  expect(figure('Loaded cost') + figure('Empties cost') + figure('Fixed cost')).toBeCloseTo(figure('Total cost'), 1);
  const { cost } = JSON.parse(strFromU8(unzipSync(await exported({ format: 'zip', network, plan }))['summary.json']));
  expect(cost.total_with_fixed).toBe(figure('Total cost'));
});

test('a moved hub and a new one keep the distances in force', async () => {
  const given = sketchNetwork({
    terminals: [
      { id: 'A', longitude: -90 },
      { id: 'B', longitude: -85 },
    ],
    hubs: [{ id: 'H', longitude: -88 }, { id: 'closed' }],
    miles: [
      ['A', 'H', 200],
      ['B', 'H', 260],
      ['A', 'B', 450],
      ['A', 'closed', 1],
    ],
  });
  const network = {
    ...given,
    hubs: [
      moveHub(given.hubs[0], { latitude: 39, longitude: -88 }),
      newHub(given, { latitude: 38.2, longitude: -85 }, 'N', 'New'),
    ],
  };
  const [before, after] = [network, await again({ format: 'zip', network })].map(buildModel);
  expect(before.milesToHub[0]).toBeGreaterThan(200);
  for (const table of ['milesToHub', 'milesFromHub', 'milesBetweenHubs']) expect(after[table]).toEqual(before[table]);
});

test('text that starts like a formula stays text, and only the files for scripts keep such an id bare', async () => {
  const network = sketchNetwork({
    terminals: [{ id: '-1', name: '=SUM(A1)' }, { id: 'B' }],
    hubs: [{ id: 'H', name: '@cmd' }],
    shipments: [['-1', 'B', 5]],
  });
  const plan = await quickPlan(network);
  const archive = unzipSync(await exported({ format: 'zip', network, plan }));
  expect(strFromU8(archive['terminals.csv'])).toContain("\n'-1,'=SUM(A1),38,-90,");
  expect(strFromU8(archive['routes.csv'])).toContain("\n'-1,B,5,");
  expect(networkFiles(network)['hubs.csv']).toContain("\nH,'@cmd,");
  expect(
    planFiles(network, plan, { serviceLevel: 1, transitDays: [1], seconds: { read: 0, assignment: 0 } })['routes.csv'],
  ).toContain('\n-1,B,5,');
  const sheets = Object.values(unzipSync(await exported({ format: 'xlsx', network, plan })))
    .map((part) => strFromU8(part))
    .join();
  expect([sheets.includes('>=SUM(A1)</t>'), /<f[ >]/.test(sheets)]).toEqual([true, false]);
});

test('a lane along the antimeridian stays on it, whichever sign its ends have', async () => {
  const network = sketchNetwork({
    terminals: [
      { id: 'A', latitude: -16, longitude: 180 },
      { id: 'B', latitude: -18, longitude: -179 },
    ],
    hubs: [{ id: 'H', latitude: -17, longitude: -180 }],
    shipments: [['A', 'B', 5]],
    parameters: { empties: 'none' },
  });
  const lanes = lanesGeoJson(network, (await quickPlan(network)).lanes).features;
  expect(lanes.find(({ properties }) => properties.from === 'A').geometry.coordinates.flat()).toEqual([
    180, -16, 180, -17,
  ]);
});

test('lanes become lines from longitude and latitude, cut at the antimeridian', async () => {
  const network = sketchNetwork({
    terminals: [
      { id: 'A', latitude: 50, longitude: 170 },
      { id: 'B', latitude: 61, longitude: -160 },
    ],
    hubs: [{ id: 'H', latitude: 60, longitude: -170 }],
    shipments: [['A', 'B', 5]],
    parameters: { empties: 'none' },
  });
  const lanes = lanesGeoJson(network, (await quickPlan(network)).lanes).features;
  const from = (id) => lanes.find(({ properties }) => properties.from === id);
  expect(from('A').geometry.coordinates).toEqual([
    [
      [170, 50],
      [180, 55],
    ],
    [
      [-180, 55],
      [-170, 60],
    ],
  ]);
  expect(from('H')).toMatchObject({
    geometry: {
      coordinates: [
        [-170, 60],
        [-160, 61],
      ],
    },
    properties: { to: 'B', kind: 'shuttle', packages: 5, trucks: 1 },
  });
});
