import { expect, test } from 'vitest';
import { NO_EDITS, type Scenario } from '../../engine/scenario/scenario';
import { randomNetwork } from '../../engine/testing/networks';
import { whatIfName } from './whatIfName';
import { newWorkspace } from './workspace';

const TOWNS = ['Memphis', 'Denver', 'Toledo', 'Salt Lake City', 'Indianapolis', 'Harrisburg', 'Sacramento'];
const network = randomNetwork(1, { terminals: 8, hubs: TOWNS.length });
const workspace = newWorkspace({ ...network, hubs: network.hubs.map((hub, at) => ({ ...hub, name: TOWNS[at] })) });
const closing = (count: number, edits: Partial<Scenario> = {}): string => {
  const closedHubs = network.hubs.slice(0, count).map(({ id }) => id);
  return whatIfName(workspace, { id: 'other', scenario: { ...NO_EDITS, closedHubs, ...edits } }, 'A step');
};

test('a what-if names its hubs while they fit, and then counts them, but is never cut short', () => {
  expect(closing(3)).toBe('Close Memphis, Denver and Toledo');
  expect(closing(6)).toBe('Close 6 hubs');
  expect(closing(2, { freightScale: 1.1 })).toBe('Close Memphis and Denver; Freight at 110%');
  expect(closing(1, { freightScale: 1.1, parameters: { speed: 61 } })).toBe('Close Memphis + 2 more');
});
