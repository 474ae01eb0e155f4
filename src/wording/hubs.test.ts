import { expect, test } from 'vitest';
import { DEFAULT_PARAMETERS } from '../engine/network/parameters';
import { withinCapacityWords } from './capacity';
import { idleMoveWords, idleWords } from './contour';
import { formatFor } from './numbers';

test('only hubs that all have capacities are said to be within them', () => {
  const given = { sortCapacity: 10 };
  expect([[given], [given, {}, {}], [{}]].map(withinCapacityWords)).toEqual([
    'within capacities',
    'no capacity given for 2 hubs',
    'no capacities given',
  ]);
});

test('an idle hub is the same as a closed one only without a fixed cost', () => {
  expect([0, 5000].map((fixedCost) => idleMoveWords(fixedCost, formatFor(DEFAULT_PARAMETERS)))).toEqual([
    'serves no terminal: same as closing it',
    'serves no terminal, but still costs $5,000 a day',
  ]);
  expect(idleWords(true)).toBe('Left with no terminal');
});
