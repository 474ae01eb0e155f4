import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KeptData } from './keptData';

test('a layer keeps its array exactly while its rows are equal', () => {
  const digit = fc.integer({ min: 0, max: 1 });
  const row = fc.record(
    { position: fc.record({ latitude: digit }), colour: fc.array(digit, { maxLength: 1 }), angle: digit },
    { requiredKeys: ['position', 'colour'] },
  );
  const rows = fc.array(row, { maxLength: 2 });
  fc.assert(
    fc.property(rows, rows, (first, second) => {
      const kept = new KeptData();
      kept.of('spokes', first);
      kept.of('lanes', second);
      expect(kept.of('spokes', structuredClone(first))).toBe(first);
      expect(kept.of('spokes', second)).toBe(JSON.stringify(first) === JSON.stringify(second) ? first : second);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
