import { expect, test } from 'vitest';
import { flatten } from '../engine/network/mercator';
import { buildModel } from '../engine/network/model';
import { instantPlan } from '../engine/pairs/instant';
import { assignScenario } from '../engine/scenario/assignScenario';
import { NO_EDITS } from '../engine/scenario/scenario';
import { sketchNetwork } from '../engine/testing/networks';
import { arrowAngle, curve, curveBetween, cutAtAntimeridian } from './curve';
import { pickAt } from './pick';
import { projector } from './scene';

const WEST = { latitude: 0, longitude: 170 };
const EAST = { latitude: 0, longitude: -170 };
/** Ten pixels to a degree. */
const viewAround = (longitude) => ({
  centre: { latitude: 0, longitude },
  zoom: Math.log2(3600 / 512),
  width: 800,
  height: 600,
});

test.each([180, -180])('places on both sides lie side by side in a view around %i', (longitude) => {
  const across = [WEST, EAST].map(projector(viewAround(longitude))).map(([x]) => x);
  expect(across).toEqual([expect.closeTo(300), expect.closeTo(500)]);
});

test('a lane takes the short way, with the bend and the arrow that it would have anywhere else', () => {
  const elsewhere = [-10, 10].map((longitude) => ({ latitude: 0, longitude }));
  expect(arrowAngle(WEST, EAST)).toBeCloseTo(arrowAngle(...elsewhere));
  expect(curve(WEST, EAST)(0.75)).toEqual({
    longitude: expect.closeTo(-175),
    latitude: expect.closeTo(curve(...elsewhere)(0.75).latitude),
  });
  const pieces = cutAtAntimeridian(curveBetween(EAST, { ...WEST, longitude: 165 }));
  expect(pieces.map((piece) => [piece[0], piece.at(-1)].map(({ longitude }) => Math.round(longitude)))).toEqual([
    [-170, -180],
    [180, 165],
  ]);
});

test('a spoke is cut where it crosses on the map, so that it stays straight', () => {
  const north = { ...EAST, latitude: 60 };
  const [[, leaving], [entering]] = cutAtAntimeridian([WEST, north]);
  expect(flatten(leaving)[1]).toBeCloseTo((flatten(WEST)[1] + flatten(north)[1]) / 2);
  expect(entering).toEqual({ ...leaving, longitude: -180 });
});

test('a lane is picked on the short way, and nowhere along the long one', () => {
  const network = sketchNetwork({
    terminals: [
      { id: 'A', ...WEST },
      { id: 'B', ...EAST },
    ],
    hubs: [
      { id: 'G', ...WEST },
      { id: 'H', ...EAST },
    ],
    shipments: [['A', 'B', 5]],
    parameters: { direct_load_factor: 'none' },
  });
  const model = buildModel(network);
  const { lanes } = instantPlan(model, assignScenario(model, NO_EDITS));
  const scene = { network, lanes, layers: { longhaul: true, direct: 'all' } };
  const onLane = projector(viewAround(180))(curve(WEST, EAST)(0.5));
  expect(pickAt(scene, viewAround(180), onLane)).toEqual({ lane: lanes.from.indexOf(2) });
  expect(pickAt(scene, viewAround(180), [500, 300])).toEqual({ site: 1 });
  expect(pickAt(scene, viewAround(0), onLane)).toBeUndefined();
});
