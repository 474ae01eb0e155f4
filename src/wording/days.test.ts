import { expect, test } from 'vitest';
import { DEFAULT_PARAMETERS } from '../engine/network/parameters';
import { totalInContext } from './days';
import { formatFor } from './numbers';

test.each([
  ['mean', '$3M a year'],
  ['peak', 'on the peak day'],
  ['monday', 'on a mean Monday'],
  ['2025-03-17', 'on Mon 17 Mar 2025'],
])('only a mean day’s total is given for a year (%s)', (planningDay, words) => {
  const network = { parameters: DEFAULT_PARAMETERS, sampledDays: { days: [], planningDay } };
  expect(totalInContext(network, 10_000, formatFor(DEFAULT_PARAMETERS))).toBe(words);
});
