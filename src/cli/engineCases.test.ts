import { join } from 'node:path';
import { expect, test } from 'vitest';
import { linehaul, scratchFolder, summaryIn } from '../testing/command';
import { hasSharedData, SHARED_FOLDER } from '../testing/sharedData';

const scratch = scratchFolder();

test.skipIf(!hasSharedData)('a network with relays costs the same when it is renamed and shuffled', () => {
  const totals = ['rows-reordered-a', 'rows-reordered-b'].map((name) => {
    const out = join(scratch, name);
    expect(linehaul('solve', join(SHARED_FOLDER, 'engine-cases', name), '--out', out).status).toBe(0);
    return summaryIn(out).cost.total;
  });
  expect(totals[1]).toBe(totals[0]);
  expect(totals[0]).toBeLessThanOrEqual(12_733);
});
