import { expect, test } from 'vitest';
import { sketchNetwork } from '../testing/networks';
import { wokenHubs } from './idleHubs';

test('a hub is woken when it served nobody before a change, and somebody after it', () => {
  const network = sketchNetwork({
    terminals: [{ id: 'A' }, { id: 'B' }],
    hubs: [{ id: 'K' }, { id: 'L' }, { id: 'M' }],
    shipments: [],
    otherMiles: 100,
  });
  const on = (...hubs) => ({ outbound: Int32Array.from(hubs), inbound: Int32Array.from(hubs) });
  expect(wokenHubs(network, on(0, 0), on(0, 2))).toEqual([2]);
  expect(wokenHubs(network, on(0, 2), on(0, 0))).toEqual([]);
  expect(wokenHubs(network, on(0, 2), on(2, 0))).toEqual([]);
});
