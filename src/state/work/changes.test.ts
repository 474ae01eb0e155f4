import { expect, test } from 'vitest';
import { moveHub } from '../../engine/network/moveHub';
import { heldAssignment } from '../../engine/scenario/assignScenario';
import { NO_EDITS } from '../../engine/scenario/scenario';
import { sketchNetwork } from '../../engine/testing/networks';
import { describeChanges } from './changes';
import { studyOf } from './study';

const assignmentOf = ({ network, scenario }) => heldAssignment(network, scenario);
const held = (...hubs) => ({ terminals: ['A', 'B'], outbound: hubs, inbound: hubs });

test("a scenario's changes are listed in the planner's units", () => {
  const baseline = sketchNetwork({
    terminals: [{ id: 'A' }, { id: 'B' }, { id: 'C' }],
    hubs: [{ id: 'H' }, { id: 'G' }],
    parameters: { distance_unit: 'kilometres', currency: 'EUR', speed: 50 },
  });
  const before = studyOf(baseline, { ...NO_EDITS, assignment: { ...held('H', 'G', 'G'), terminals: ['A', 'B', 'C'] } });
  const after = studyOf(baseline, {
    ...NO_EDITS,
    hubs: [{ ...moveHub(baseline.hubs[0], { latitude: 39, longitude: -90 }), fixedCost: 900 }],
    closedHubs: ['G'],
    removedTerminals: ['C'],
    terminalFreight: [{ terminal: 'A', scale: 1.1 }],
    parameters: { speed: 100 / 1.609344 },
    assignment: held('H', 'H'),
  });
  expect(describeChanges(before, before, assignmentOf)).toEqual([]);
  expect(describeChanges(before, after, assignmentOf)).toEqual([
    'Hub H moved 111 km north',
    'Hub H: fixed cost not set → €900',
    'Hub G closed',
    'Terminal C removed',
    'Freight of A: 100% → 110%',
    '1 terminal changes hub',
    'Speed: 80.467 → 100',
  ]);
});
