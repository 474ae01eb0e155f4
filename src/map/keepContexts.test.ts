import { expect, test } from 'vitest';
import { contextKeeper } from './keepContexts';

test('a map that stays has always drawn more lately than the fifteenth picture back, and removed maps never draw', () => {
  const keep = contextKeeper();
  let [made, drawnAt, drawnAfterRemoval] = [0, 0, 0];
  keep({ redraw: () => (drawnAt = made), once: () => {} });
  for (made = 1; made <= 50; made++) {
    keep({ redraw: () => drawnAfterRemoval++, once: (_, remove) => remove() });
    expect(made - drawnAt).toBeLessThan(15);
  }
  expect(drawnAfterRemoval).toBe(0);
});
