import { expect, test } from 'vitest';
import { withoutStates } from './text';

test.each([
  ['Memphis, TN', 'Memphis'],
  ['Dallas-Fort Worth TX-OK (TX Part)', 'Dallas-Fort Worth'],
  ['Kansas City, MO-KS', 'Kansas City'],
  ['Rest of CA', 'Rest of CA'],
  ['Dallas DC', 'Dallas DC'],
  ['Chicago (North)', 'Chicago (North)'],
])('%s is called %s', (name, short) => expect(withoutStates(name)).toBe(short));
