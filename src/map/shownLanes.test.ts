import { expect, it } from 'vitest';
import { buildModel } from '../engine/network/model';
import { instantPlan } from '../engine/pairs/instant';
import { LaneKind } from '../engine/plan/loadPlan';
import { givenAssignment, randomNetwork } from '../engine/testing/networks';
import type { Scene } from './scene';
import { shownLanes } from './shownLanes';

const network = randomNetwork(1, { terminals: 40, hubs: 3, largest: 5000 });
const { lanes } = instantPlan(buildModel(network), givenAssignment(network));
const scene: Scene = { network, lanes, layers: { spokes: true, longhaul: false, direct: 'heaviest', empties: false } };
const allLanes = [...lanes.kind.keys()];

it('opens on the heaviest direct lanes, as many as cross the network 16 times', () => {
  const direct = allLanes.filter((lane) => lanes.kind[lane] === LaneKind.direct);
  const shown = shownLanes(scene).map(({ lane }) => lane);
  const trucks = (some: number[]) => some.map((lane) => lanes.trucks[lane]);
  const crossings = shown.reduce((miles, lane) => miles + lanes.miles[lane], 0) / Math.max(...lanes.miles);
  expect(Math.ceil(crossings)).toBe(16);
  expect(Math.min(...trucks(shown))).toBeGreaterThanOrEqual(
    Math.max(...trucks(direct.filter((lane) => !shown.includes(lane)))),
  );
});

it('shows all of a selected terminal’s lanes, whatever the layers, and fades the rest', () => {
  const shown = shownLanes({ ...scene, selection: { kind: 'terminal', id: 'T1' } });
  const own = allLanes.filter((lane) => lanes.from[lane] === 0 || lanes.to[lane] === 0);
  expect(new Set(shown.filter(({ emphasis }) => emphasis !== 'faded').map(({ lane }) => lane))).toEqual(new Set(own));
});

it('does not flash up a hub’s own lanes while its contour is on the way', () => {
  const selected: Scene = { ...scene, selection: { kind: 'hub', id: 'H1' } };
  expect(shownLanes(selected).some(({ emphasis }) => emphasis === 'selected')).toBe(true);
  expect(shownLanes({ ...selected, awaitsContour: true })).toEqual(shownLanes(scene));
});
