import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importNetwork } from '../../io/importNetwork';
import { isAbsent, networkFolder, NO_SHARED_DATA } from '../../testing/sharedData';
import { Traffic } from '../assignment/traffic';
import { whyThisHub } from '../assignment/whyThisHub';
import { buildModel } from '../network/model';
import type { Network } from '../network/network';
import { givenAssignment, sketchNetwork } from '../testing/networks';
import { Rehoming } from './rehoming';

function hubAfterClosing(network: Network, closed: string, terminal: string): string {
  const hub = network.hubs.findIndex(({ name }) => name === closed);
  const { model, assignment } = new Rehoming(buildModel(network), givenAssignment(network)).close(hub);
  return model.network.hubs[assignment.outbound[network.terminals.findIndex(({ name }) => name === terminal)]].name;
}

test.each([
  [0.75, 'near'],
  ['none', 'far'],
] as const)(
  'a hub has room if its plan leaves it some: at a factor of %s, the terminal goes %s',
  (direct_load_factor, hub) => {
    // X's 900 packages for Y fill the near hub, unless they go in a direct load.
    // prettier-ignore
    const network = sketchNetwork({
    terminals: [{ id: 'G', currentHub: 'closing' }, { id: 'X', currentHub: 'near' }, { id: 'Y', currentHub: 'near' }, { id: 'Z', currentHub: 'far' }],
    hubs: [{ id: 'closing' }, { id: 'near', sortCapacity: 950 }, { id: 'far' }],
    shipments: [['X', 'Y', 900], ['G', 'Z', 100]],
    miles: [['G', 'near', 50], ['X', 'near', 50], ['Y', 'near', 50], ['X', 'Y', 50], ['Z', 'far', 50]],
    otherMiles: 350,
    parameters: { direct_load_factor },
  });
    expect(hubAfterClosing(network, 'closing', 'G')).toBe(hub);
    const options = whyThisHub(new Traffic(buildModel(network), givenAssignment(network)), 0);
    expect(options.find((option) => option.hub === 1).ruledOut).toBe(hub === 'near' ? undefined : 'full');
  },
);

test('closing Charlotte sends Greenville to Atlanta, whether the plan is standing or daily', async ({ skip }) => {
  skip(isAbsent('regional'), NO_SHARED_DATA);
  const folder = networkFolder('regional');
  const files = readdirSync(folder).map((name) => ({ name, bytes: readFileSync(join(folder, name)) }));
  const { network } = await importNetwork(files, { name: 'regional' });
  for (const planning of ['standing', 'daily'] as const) {
    const planned = { ...network, parameters: { ...network.parameters, planning } };
    expect(hubAfterClosing(planned, 'Charlotte, NC', 'Greenville, SC')).toBe('Atlanta, GA');
  }
});
