import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hasSharedData, LARGE, SHARED_FOLDER } from '../../testing/sharedData';
import { buildModel, fixedCost } from '../network/model';
import { networkCost } from '../plan/networkCost';
import { seededRandom } from '../random';
import { everyPick, everySubset } from '../testing/bruteForce';
import { randomNetwork } from '../testing/networks';
import { parseApFile } from './apFile';
import { hubsAtTerminals } from './candidateSites';
import { Layout } from './layout';
import { networkSiteCosts } from './networkSiteCosts';
import { pHubCost, solvePHubMedian } from './pHubMedian';

test("a layout's running cost stays the smooth network cost with fixed costs, as hubs and terminals move", () => {
  const network = randomNetwork(4, { terminals: 15, hubs: 3, largest: 2500, parameters: { hub_fixed_cost: 90 } });
  const sites = [...network.hubs, ...hubsAtTerminals(network)];
  const layout = new Layout({ ...networkSiteCosts(network, sites), idleFlow: () => 0 }, [0, 1, 2, 3]);
  const random = seededRandom(1);
  const pick = (count) => Math.floor(count * random());
  for (let move = 0; move < 100; move++) {
    const [terminal, hub, site] = [pick(15), pick(4), pick(sites.length)];
    const price = (on) => layout.localCost(terminal, on) + layout.transferCost(terminal, on);
    const expected = layout.cost() + price(hub) - price(layout.hubOf[terminal]);
    layout.assign(terminal, hub);
    expect(layout.cost()).toBeCloseTo(expected, 6);
    if (!layout.sites.includes(site)) layout.place(pick(4), site);
    const model = buildModel({ ...network, hubs: Array.from(layout.sites, (each) => sites[each]) });
    // A building's terminal is always on its hub.
    model.terminalIn.forEach((own, host) => own >= 0 && layout.assign(own, host));
    const { total } = networkCost(model, { outbound: layout.hubOf, inbound: layout.hubOf }, 'smooth');
    expect(layout.cost()).toBeCloseTo(total + fixedCost(model.network), 6);
  }
});

describe('the p-hub median', () => {
  test('counts a flow from a node to itself, on a case worked out on paper', () => {
    // Nodes 5 apart. With the hub at the second: 2 × (3 + 2) × 5 to itself and back, 1 × 3 × 5 out, 4 × 2 × 5 in.
    const problem = parseApFile('2\n0 0\n3000 4000\n2 1\n4 90\n1\n3 0.75 2\n12345', 'two.txt');
    expect(solvePHubMedian(problem, 1)).toEqual({ cost: 105, hubs: [1], allocation: [1, 1] });
    expect(solvePHubMedian(problem, 2).cost).toBe(5 * 0.75 * 5);
  });

  test.each([1, 2, 3, 4])('matches brute force (seed %i)', (seed) => {
    const random = seededRandom(seed);
    const numbers = Array.from({ length: 7 * 2 + 7 * 7 }, () => Math.round(9000 * random() ** 2));
    const problem = parseApFile([7, ...numbers, 1, 1, 0.2 * seed, 1.5].join(' '), 'random.txt');
    const nodes = [0, 1, 2, 3, 4, 5, 6];
    for (const count of [1, 2, 3]) {
      const costs = everySubset(nodes, count).flatMap((hubs) =>
        Array.from(everyPick(nodes.map((node) => (hubs.includes(node) ? [node] : hubs))), (allocation) =>
          pHubCost(problem, allocation),
        ),
      );
      expect(solvePHubMedian(problem, count).cost).toBeCloseTo(Math.min(...costs), 6);
    }
  });

  test.skipIf(!hasSharedData)(
    'reaches the published optima of 25 and 50 nodes, and one of 200 (needs the reference data)',
    LARGE,
    () => {
      const read = (file) => readFileSync(join(SHARED_FOLDER, 'p-hub', file), 'utf8');
      const rows = read('optima.csv')
        .split(/\r?\n/)
        .filter((row) => /^ap(25|50)|^ap200.txt,20,/.test(row));
      expect(rows).toHaveLength(9);
      for (const [file, count, cost] of rows.map((row) => row.split(','))) {
        expect(solvePHubMedian(parseApFile(read(file), file), Number(count)).cost / Number(cost)).toBeCloseTo(1, 4);
      }
    },
  );

  test.each([
    ['', /begins with its number of nodes/],
    ['2\n0 0\n1 1\n1 1', /line 4: the file ends after 7 numbers, and 2 nodes need 13/],
    ['1\n0 0\nx\n1 1 1 1', /line 3: "x" is not a number/],
    ['1\n0 0\n-4\n1 1 1 1', /line 3: a flow or rate cannot be negative/],
  ])('names what is wrong with a damaged file', (text, message) => {
    expect(() => parseApFile(text, 'bad.txt')).toThrow(message);
  });
});
