import { expect, test } from 'vitest';
import { buildModel } from '../../network/model';
import { givenAssignment, sketchNetwork } from '../../testing/networks';
import { pairProblems } from '../pairProblem';
import { FlatShuttles } from './flatShuttles';
import { quickBound } from './quickBound';

/** A, B and C are on hub K, and Y and Z on hub L. Shuttles are 10 miles long, and every other lane `otherMiles`. */
function problemsOf(shipments, otherMiles) {
  const onHubs = ['AK', 'BK', 'CK', 'YL', 'ZL'];
  const network = sketchNetwork({
    terminals: onHubs.map(([id, currentHub]) => ({ id, currentHub })),
    hubs: [{ id: 'K' }, { id: 'L' }],
    shipments: shipments.map(([ends, packages]) => [...ends, packages]),
    miles: onHubs.map(([terminal, hub]) => [terminal, hub, 10]),
    otherMiles,
    parameters: { direct_load_factor: 0, sort_cost: 0.01 },
  });
  return pairProblems(buildModel(network), givenAssignment(network));
}

test('the longhaul counts as a whole truck, however little one direct load would leave on it', () => {
  // A truck for A to Y alone would leave a tenth of a truck on the longhaul. Best is one truck for all: $1,000, with
  // 1,000 packages at two sorts of a cent and two shuttles of half a cent, less what through trailers can save of that.
  const [, kToL] = problemsOf(
    [
      ['AY', 800],
      ['BZ', 200],
    ],
    1000,
  );
  expect(quickBound(kToL)).toBeGreaterThan(1010);
  expect(quickBound(kToL)).toBeLessThanOrEqual(1030);
});

test('a shuttle is charged a whole truck where doing without it would waste more', () => {
  const shipments = [
    ['AB', 100],
    ['AC', 100],
  ];
  // By default a shipment costs $2. A truck of its own wastes $98, or at 17 miles $15: half of that falls on each end.
  expect(new FlatShuttles(problemsOf(shipments, 100), 5).cost).toBe(30);
  expect(new FlatShuttles(problemsOf(shipments, 17), 5).cost).toBe(10);
  expect(new FlatShuttles(problemsOf(shipments, 5), 5).cost).toBe(0);
});
