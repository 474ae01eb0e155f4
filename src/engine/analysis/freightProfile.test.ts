import { expect, test } from 'vitest';
import { sketchNetwork } from '../testing/networks';
import { paperPlan } from '../testing/paperPlan';
import { crossings } from './crossings';
import { allDirect, shipmentSizes, terminalVolumes } from './freightProfile';

const { model } = paperPlan();

test('shipments of 5, 50, 300, 900 and 1,900 packages fall in their classes, and 300 starts one', () => {
  const { classes, median } = shipmentSizes(model);
  expect(classes.map(({ shipments }) => shipments)).toEqual([1, 0, 1, 0, 2, 1]);
  expect(classes.map(({ packages }) => packages)).toEqual([5, 0, 50, 0, 1200, 1900]);
  expect(median).toBe(300);
});

test('terminals rank by all they handle, and A alone sends half', () => {
  expect(terminalVolumes(model)).toEqual({
    terminals: [
      { terminal: 2, sent: 950, received: 2200 },
      { terminal: 0, sent: 1905, received: 900 },
      { terminal: 1, sent: 300, received: 55 },
    ],
    sendingHalf: 1,
    sendingUnderATrailer: 2,
    receivingUnderATrailer: 2,
  });
});

test('shipping everything direct pays whole trucks for each shipment', () => {
  expect(allDirect(model)).toEqual({ cost: 120 + 2 * 650 + 2 * 500, trucks: 5, fill: 3155 / 10_000 });
  const singles = paperPlan({ trailers_per_truck: 1, cost_per_mile: 2 }).model;
  expect(allDirect(singles)).toMatchObject({ cost: 2 * (120 + 3 * 650 + 2 * 500), trucks: 6 });
});

test('a line is crossed by the shipments whose ends lie on either side of it', () => {
  const across = (axis: 'latitude' | 'longitude', line: number) =>
    crossings(model.network, axis).find(({ degrees }) => degrees === line);
  expect(across('latitude', 30.4)).toMatchObject({ rising: 0, falling: 0 });
  expect(across('latitude', 31)).toMatchObject({ rising: 1905, falling: 900 });
  expect(across('latitude', 35)).toMatchObject({ rising: 2200, falling: 950 });
  expect(across('latitude', 38.6)).toMatchObject({ rising: 0, falling: 0 });
  expect(across('longitude', -96)).toMatchObject({ rising: 300, falling: 55 });
});

test('freight from New Zealand to Samoa goes east over the antimeridian, not west round the world', () => {
  const terminals = [
    { id: 'NZ', longitude: 174.8 },
    { id: 'WS', longitude: -171.8 },
  ];
  const lines = crossings(sketchNetwork({ terminals, hubs: [], shipments: [['NZ', 'WS', 7]] }), 'longitude');
  expect(lines.find(({ degrees }) => degrees === 180)).toEqual({ degrees: 180, rising: 7, falling: 0 });
  expect(lines.at(-1)?.degrees).toBe(188.5);
});
