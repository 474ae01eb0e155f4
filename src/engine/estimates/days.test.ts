import { expect, test } from 'vitest';
import { Rehoming } from '../location/rehoming';
import { seededDay } from '../network/days';
import { buildModel } from '../network/model';
import { givenAssignment, randomNetwork, sketchNetwork } from '../testing/networks';
import { changeOverDays } from './changeOverDays';
import { InstantPricing } from './instantPricing';

const sum = (values) => values.reduce((total, value) => total + value, 0);

test('a change is clear only where its mean is outside the margin and has the finished sign', () => {
  // Changes of −10, −20 and −30: a mean of −20, a deviation of 10, and so a margin of 4.303 × 10 / √3.
  const wide = changeOverDays([100, 200, 300], [90, 180, 270], -15);
  expect(wide).toMatchObject({ count: 3, mean: -20, least: -30, most: -10, clear: false });
  expect(wide.margin).toBeCloseTo(24.84, 2);
  expect(changeOverDays([100, 200, 300], [81, 180, 279], -15).clear).toBe(true);
  expect(changeOverDays([100, 200, 300], [81, 180, 279], 15).clear).toBe(false);
  expect(changeOverDays([100, 200], [100, 200], -15)).toMatchObject({ mean: 0, margin: 0, clear: false });
});

test('on seeded days a shipment keeps its mean, and varies by 10% at each of its ends', () => {
  const network = sketchNetwork({
    terminals: [{ id: 'A' }, { id: 'B' }],
    hubs: [],
    shipments: [
      ['A', 'B', 10_000],
      ['B', 'A', 1],
    ],
  });
  const days = Array.from({ length: 20_000 }, (_, day) => seededDay(network, day, 0));
  const large = days.map(({ packages }) => packages[0] / 10_000);
  expect(sum(large) / days.length).toBeCloseTo(1, 2);
  expect(Math.sqrt(sum(large.map((share) => (share - 1) ** 2)) / days.length)).toBeCloseTo(0.1 * Math.SQRT2, 2);
  expect(sum(days.map(({ packages }) => packages[1] ?? 0)) / days.length).toBeCloseTo(1, 1);
  expect(days.every(({ packages }) => packages.every((count) => count > 0))).toBe(true);
});

test('two networks have the same day for the terminals that they share', () => {
  const shipments = [
    ['A', 'B', 500],
    ['B', 'A', 700],
  ];
  const [two, three] = [
    ['A', 'B'],
    ['C', 'A', 'B'],
  ].map((ids) => sketchNetwork({ terminals: ids.map((id) => ({ id })), hubs: [], shipments }));
  expect(seededDay(three, 4, 0).packages).toEqual(seededDay(two, 4, 0).packages);
  expect(seededDay(two, 4, 1).packages).not.toEqual(seededDay(two, 4, 0).packages);
});

test('pricing after a move equals pricing afresh', () => {
  for (let seed = 1; seed <= 10; seed++) {
    const network = randomNetwork(seed, { terminals: 14, hubs: 4 });
    const [model, assignment] = [buildModel(network), givenAssignment(network)];
    const moved = new Rehoming(model, assignment).move(0, network.terminals[seed]);
    expect(new InstantPricing(model, assignment).after(moved.model, moved.assignment).total).toBeCloseTo(
      new InstantPricing(moved.model, moved.assignment).start.total,
      4,
    );
  }
});
