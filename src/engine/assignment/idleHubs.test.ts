import { expect, test } from 'vitest';
import { sketchNetwork } from '../testing/networks';
import { idleHubs } from './idleHubs';

test('a hub is idle while it serves no terminal', () => {
  const network = sketchNetwork({
    terminals: [{ id: 'A' }, { id: 'B' }],
    hubs: [{ id: 'K' }, { id: 'L' }, { id: 'M' }],
    shipments: [],
    otherMiles: 100,
  });
  const on = (...hubs) => ({ outbound: Int32Array.from(hubs), inbound: Int32Array.from(hubs) });
  expect(idleHubs(network, on(0, 0))).toEqual([1, 2]);
  expect(idleHubs(network, on(0, 2))).toEqual([1]);
});
