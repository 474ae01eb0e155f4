import { expect, test } from 'vitest';
import { buildModel } from '../network/model';
import { randomNetwork } from '../testing/networks';
import { pricingsFor } from './searchDays';

test('a search makes fewer pricings where thousands of shipments fill a trailer, as each then takes longer', () => {
  const network = randomNetwork(1, { terminals: 80, hubs: 4 });
  const withEach = (packages) => {
    const shipments = { ...network.shipments, packages: network.shipments.packages.map(() => packages) };
    return pricingsFor(buildModel({ ...network, shipments }));
  };
  expect(withEach(999)).toBe(withEach(1));
  expect(withEach(5000)).toBeLessThan(withEach(999) / 4);
});
