import { expect, test } from 'vitest';
import { DEFAULT_PARAMETERS } from '../../engine/network/parameters';
import { formatFor } from '../../wording/numbers';
import { hubCountExhibit } from './hubCount';

const point = (count, total, overDays, outside, lengthened = []) => ({
  total,
  offer: { hubs: Array(count), total: overDays, fixed: 0, outside, idle: [], lengthened },
});
const exhibitOf = (...points) => hubCountExhibit({ points, format: formatFor(DEFAULT_PARAMETERS) });

test('the cheapest number of hubs is that over the days, shown by its finished total and with those it strands', () => {
  const { finding, chart } = exhibitOf(point(1, 1100, 1110, 4), point(2, 1150, 1160, 0), point(3, 1140, 1200, 0));
  expect(finding).toMatch(/is 1 hub, at \$1,100 a day\. That leaves 4 terminals outside .* 2 hubs, at \$1,150 a day/);
  expect(chart.series.map(({ values }) => values)).toEqual([[1100, 1150, 1140]]);
});

test('a number of hubs that lengthens a late drive is not the one named', () => {
  expect(exhibitOf(point(1, 900, 900, 1, [0]), point(2, 1000, 1000, 1)).finding).toMatch(/no late drive is 2 hubs/);
});
