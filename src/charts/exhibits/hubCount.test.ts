import { expect, test } from 'vitest';
import { DEFAULT_PARAMETERS } from '../../engine/network/parameters';
import { formatFor } from '../../wording/numbers';
import { hubCountExhibit } from './hubCount';

test('the cheapest number of hubs counts fixed costs, and is not named without the terminals that it strands', () => {
  const proposal = (count, networkCost, outside) => ({
    hubs: Array(count),
    cost: networkCost + 100 * count,
    fixed: 100 * count,
    outside,
    idle: [],
  });
  const proposals = [proposal(1, 1000, 4), proposal(2, 950, 0), proposal(3, 900, 0)];
  const { finding, chart } = hubCountExhibit({ proposals, format: formatFor(DEFAULT_PARAMETERS) });
  expect(finding).toMatch(/is 1 hub, at \$1,100 a day\. That leaves 4 terminals outside .* 2 hubs, at \$1,150 a day/);
  expect(chart.series.map(({ values }) => values)).toEqual([
    [1100, 1150, 1200],
    [1000, 950, 900],
  ]);
});
