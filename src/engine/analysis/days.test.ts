import { expect, test } from 'vitest';
import { MEAN_OF_ALL_DAYS, withDayChoice } from '../network/history';
import { buildModel } from '../network/model';
import { shipmentsFromMatrix } from '../network/network';
import { applyScenario } from '../scenario/applyScenario';
import { NO_EDITS } from '../scenario/scenario';
import { givenAssignment, sketchNetwork } from '../testing/networks';
import { dayPlans, oddDays } from './days';

const historyOf = (packagesByDay) => ({
  ...MEAN_OF_ALL_DAYS,
  days: Object.entries(packagesByDay).map(([day, packages]) => ({
    date: `2025-03-${day}`,
    shipments: shipmentsFromMatrix([0, packages, 0, 0], 2),
    packages,
  })),
});

test("each weekday is planned on its mean freight with the scenario's edits, and the hub is loaded on the peak day", () => {
  // 10 and 17 March are Mondays. A truck takes 2,000 packages, and costs 100 on each of the two lanes.
  const history = historyOf({ 10: 1000, 11: 200, 17: 2000 });
  const sketch = sketchNetwork({
    terminals: ['A', 'B'].map((id) => ({ id, currentHub: 'H' })),
    hubs: [{ id: 'H', sortCapacity: 3200, sortCost: 0.1, fixedCost: 7 }],
    otherMiles: 100,
    parameters: { cost_per_mile: 1, direct_load_factor: 'none', empties: 'none' },
  });
  const network = applyScenario(withDayChoice({ ...sketch, history }, {}), { ...NO_EDITS, freightScale: 2 });
  expect(dayPlans(buildModel(network), givenAssignment(network), history, [0, 1])).toMatchObject({
    weekdays: [
      { weekday: 'monday', packages: 3000, trucks: 4, cost: 707 },
      { weekday: 'tuesday', packages: 400, trucks: 2, cost: 247 },
    ],
    peak: { date: '2025-03-17', hubs: [{ sorted: 4000, use: 1.25 }] },
  });
});

test('a day is odd only against its own weekday', () => {
  const history = historyOf({ 10: 1000, 16: 90, 17: 300, 23: 100, 24: 1100, 30: 110, 31: 900 });
  expect(oddDays(history).map(({ date }) => date)).toEqual(['2025-03-17']);
});
