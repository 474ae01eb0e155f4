import { expect, test, vi } from 'vitest';
import { greatCircleMiles } from './distance';
import { arcsine, cosine, sine } from './trigonometry';

test.each([
  [sine, Math.sin, -7, 7],
  [cosine, Math.cos, -7, 7],
  [arcsine, Math.asin, 0, 1],
])('%o agrees with the built-in function', (own, builtIn, least, most) => {
  const values = Array.from({ length: 2001 }, (_, step) => least + ((most - least) * step) / 2000);
  expect(Math.max(...values.map((value) => Math.abs(own(value) - builtIn(value))))).toBeLessThan(2e-15);
});

test('a distance owes nothing to the built-in functions', () => {
  const spies = ['sin', 'cos', 'asin'].map((name) => vi.spyOn(Math, name));
  greatCircleMiles({ latitude: 35, longitude: -90 }, { latitude: 41, longitude: -74 });
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});
