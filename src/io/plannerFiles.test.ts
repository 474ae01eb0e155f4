import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readNetwork } from '../cli/readNetwork';
import { hasSharedData, LARGE, networkBytes, networkFolder, SHARED_FOLDER } from '../testing/sharedData';
import { flowsOf, milesOf, read } from '../testing/importing';
import { networkFiles, withHistory } from './export/networkTables';

const files = (...names) =>
  Object.fromEntries(names.map((name) => [name, readFileSync(join(SHARED_FOLDER, 'planner-files', name))]));
const countsOf = ({ terminals, hubs, shipments: { packages } }) => [
  terminals.length,
  hubs.length,
  packages.length,
  packages.reduce((sum, count) => sum + count, 0),
];

describe.skipIf(!hasSharedData)("planners' own files (skipped without the reference data)", () => {
  test('one table of flows with both ends placed', async () => {
    const { network } = await read(files('loghub_relations_latlon.xlsx'));
    expect(countsOf(network)).toEqual([808, 0, 793, 6_713_870]);
    expect(flowsOf(network)['Center 8>CG-12970']).toBe(2145);
  });

  test('destination before origin, with X and Y', async () => {
    const { network } = await read(files('flowmapper_banana_flows.csv', 'flowmapper_banana_nodes.csv'));
    expect(countsOf(network)).toEqual([9, 0, 17, 731_708]);
    expect(flowsOf(network)['58>9']).toBe(232_811);
    expect(network.terminals[0]).toMatchObject({ name: 'Uruguay', timezone: 'America/Montevideo' });
    expect(network.parameters.freight_unit).toBe('tonnes');
  });

  test('a workbook of matrices, some of which do not count', async () => {
    const { network } = await read(files('turkish_network.xlsx'));
    expect(countsOf(network)).toEqual([81, 0, 6480, 67_803_927]);
    expect([flowsOf(network)['1>2'], milesOf(network)['1>2'], network.terminals[3].name]).toEqual([
      17_492,
      204.4,
      'AĞRI',
    ]);
  });

  test('a matrix of kilometres that names no unit, with a network or alone', async () => {
    const matrix = files('turkey_distance_matrix_ilmesafe.xlsx');
    const turkey = networkBytes('turkey').filter(({ name }) => name !== 'distances.csv');
    const miles = milesOf(
      (await read({ ...matrix, ...Object.fromEntries(turkey.map(({ name, bytes }) => [name, bytes])) })).network,
    );
    expect([miles['01>02'], miles['H01>02'], miles['01>01']]).toEqual([209.4, 209.4, undefined]);
    expect(countsOf((await read(matrix)).network)).toEqual([81, 0, 0, 0]);
  });

  test("a carrier's exports give the network of its clean files", LARGE, async () => {
    const folder = networkFolder('regional');
    const [exported, clean] = await Promise.all(
      [[join(SHARED_FOLDER, 'planner-files', 'regional'), join(folder, 'parameters.csv')], [folder]].map((paths) =>
        readNetwork(paths),
      ),
    );
    const filesOf = ({ network, history }) => networkFiles({ ...withHistory(network, history), actuals: undefined });
    const linesOf = (one) => Object.values(filesOf(one)).map((text) => text.split('\n').sort());
    expect(linesOf(exported)).toEqual(linesOf(clean));
    expect(exported.notes.filter((note) => / --(?!day )/.test(note))).toEqual([]);
    for (const { network } of [exported, clean]) {
      expect([network.hubs.filter(({ terminal }) => terminal).length, network.loadPlan.table.at.length]).toEqual([
        6, 2652,
      ]);
      expect(Math.round(network.actuals.cost.reduce((sum, cost) => sum + cost, 0))).toBe(757_509);
    }
  });

  test('buildings with open lanes and deviations', async () => {
    const { network } = await readNetwork([networkFolder('japan')]);
    const written = networkFiles(network);
    expect(network.hubs.filter(({ terminal }) => terminal)).toHaveLength(46);
    expect([network.shipments.deviation[0], written['lane_terms.csv'].trim().split('\n').length]).toEqual([
      11_166,
      1 + 1076,
    ]);
    expect((await read(written)).network).toEqual({ ...network, name: 'Network' });
  });

  test('sites with a role', async () => {
    const { network } = await read(files('amazon_air_facilities.csv'));
    expect([network.terminals.length, network.hubs.map(({ id }) => id)]).toEqual([24, ['CVG', 'SBD', 'LAL', 'ILN']]);
  });
});
