import { expect, test } from 'vitest';
import { buildModel } from '../network/model';
import { sketchNetwork } from '../testing/networks';
import { objectionsTo } from './advisable';

// A degree of longitude here is 65 road miles, or 1.3 hours: `remote` is 13 hours from a hub at -90.
const at = (id, longitude, more = {}) => ({ id, longitude, ...more });
function assigned(hubs, hubOf, parameters = {}) {
  const terminals = [at('a', -90), at('b', -88), at('remote', -100)];
  const model = buildModel(sketchNetwork({ terminals, hubs, shipments: [['a', 'b', 500]], parameters }));
  return { model, assignment: { outbound: Int32Array.from(hubOf), inbound: Int32Array.from(hubOf) } };
}
const [H, idle] = [at('H', -90), at('idle', -88)];
const start = assigned([H, idle], [0, 0, 0]);
const objectionTo = objectionsTo(start, true);

test('a hub that was idle may stay so, but none is opened or moved to serve nobody', () => {
  expect(objectionTo(start)).toBeUndefined();
  expect(objectionTo(assigned([H, idle, at('N1', -80)], [0, 0, 0]))).toBe('serves-nobody');
  expect(objectionTo(assigned([H, at('idle', -80)], [0, 0, 0]))).toBe('serves-nobody');
});

test('no hub opens beside an idle one', () => {
  expect(objectionTo(assigned([H, idle, at('N1', -88.2)], [0, 2, 0]))).toBe('twin-of-idle-hub');
  expect(objectionTo(assigned([H, idle, at('N1', -87)], [0, 2, 0]))).toBeUndefined();
});

test('a late drive may grow by an hour and no more, whether or not the limits are kept', () => {
  const movedTo = (longitude) => objectionsTo(start, false)(assigned([at('H', longitude), idle], [0, 0, 0]));
  expect([movedTo(-89.3), movedTo(-89.2)]).toEqual([undefined, 'longer-late-drive']);
});

test('more terminals outside the limits count only where those are kept', () => {
  const west = assigned([at('H', -95), idle], [0, 0, 0], { max_drive_hours: 6 });
  expect([objectionTo(west), objectionsTo(start, false)(west)]).toEqual(['more-outside-limits', undefined]);
});

test('a hub is not overfilled, unless capacities are ignored or it was as full before', () => {
  const hubs = [H, { ...idle, sortCapacity: 100 }];
  const sides = (parameters) => [assigned(hubs, [0, 0, 0], parameters), assigned(hubs, [0, 1, 0], parameters)];
  const [[within, over], ignoring] = [sides({}), sides({ sort_capacity_policy: 'ignore' })];
  expect(objectionsTo(within, true)(over)).toBe('over-capacity');
  expect(objectionsTo(over, true)(over)).toBeUndefined();
  expect(objectionsTo(ignoring[0], true)(ignoring[1])).toBeUndefined();
});
