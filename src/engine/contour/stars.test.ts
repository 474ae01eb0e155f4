import { describe, expect, it } from 'vitest';
import { dayTotals } from '../estimates/days';
import { InstantPricing } from '../estimates/instantPricing';
import { Rehoming } from '../location/rehoming';
import { REPORTED_DAYS } from '../network/days';
import { buildModel } from '../network/model';
import { givenAssignment, randomNetwork, sketchNetwork } from '../testing/networks';
import { solveHere } from '../testing/solving';
import { cellPosition, gridOver } from './grid';
import { changeAt, PlacePricing } from './placePricing';
import { findStars, promiseOfMove } from './stars';

describe('the stars', () => {
  const network = sketchNetwork({ terminals: [], hubs: [{ id: 'K', sortCapacity: 100 }] });
  const trial = ({ finished = 0, days = [0, 0, 0], sorted = 90 }) => ({
    network,
    plan: async () => ({ cost: { total: 1000 + finished, fixed: 0, lateness: 0 }, loadPlan: { sorted: [sorted] } }),
    dayTotals: async () => days.map((change) => 1000 + change),
  });
  /** Each place saves `saving` by every measure that it does not override. Gives the places of the two stars. */
  async function starsAmong(sketches, keepLimits = false) {
    const places = sketches.map(({ saving, ...rest }, latitude) => ({
      position: { latitude, longitude: 0 },
      ...{ change: -saving, choosing: -saving, finished: -saving, days: [-saving, -saving, -saving - 1] },
      ...{ isNearby: false, isCandidate: true, moreOutside: 0, replaces: [], ...rest },
    }));
    const priceOnDay = async (positions, _, seed) => {
      expect(seed).not.toBe(REPORTED_DAYS);
      return positions.map(({ latitude }) => places[latitude].choosing);
    };
    const dropAt = async ({ latitude }) => trial(places[latitude]);
    const stars = await findStars({
      survey: { places },
      pricer: { priceOnDay },
      present: trial({}),
      dropAt,
      keepLimits,
    });
    return [stars.best?.position.latitude, stars.nearby?.position.latitude];
  }

  it('are two where a far place saves more, and one where none does', async () => {
    expect(await starsAmong([{ saving: 50 }, { saving: 30, isNearby: true }])).toEqual([0, 1]);
    expect(await starsAmong([{ saving: 20 }, { saving: 30, isNearby: true }])).toEqual([1, 1]);
    expect(
      await starsAmong([
        { saving: 50, finished: -25 },
        { saving: 30, isNearby: true },
      ]),
    ).toEqual([1, 1]);
  });

  it('never show a best place that saves less than the best nearby', async () => {
    const far = { saving: 50, days: [-20, -20, -21] };
    expect(await starsAmong([far, { saving: 30, isNearby: true }])).toEqual([1, 1]);
  });

  it('are chosen on the days, and not on one day’s luck', async () => {
    expect(await starsAmong([{ saving: 50, choosing: -10 }, { saving: 30 }])).toEqual([1, undefined]);
  });

  it.each([
    ['raises the total once finished', { finished: 5 }],
    ['is no clear saving on the reported days', { days: [-90, 40, -100] }],
    ['puts a hub over its capacity once finished', { sorted: 101 }],
    ['may not be advised', { isCandidate: false }],
  ])('pass over a place that %s', async (_, fault) => {
    expect(await starsAmong([{ saving: 50, ...fault }, { saving: 30 }])).toEqual([1, undefined]);
    expect(await starsAmong([{ saving: 50, ...fault }])).toEqual([undefined, undefined]);
  });

  it('go to a place that only replaces another hub where no other place saves', async () => {
    const replacing = { saving: 50, replaces: ['L'] };
    expect(await starsAmong([replacing, { saving: 30 }])).toEqual([1, undefined]);
    expect(await starsAmong([replacing, { saving: 30, finished: 5 }])).toEqual([0, undefined]);
  });

  it('strand no terminal where the limits are to be kept', async () => {
    const places = [{ saving: 50, moreOutside: 1 }, { saving: 30 }];
    expect([(await starsAmong(places))[0], (await starsAmong(places, true))[0]]).toEqual([0, 1]);
  });
});

it.each([-94, -90.4])('names the hub at longitude %d that a new one only takes the place of', (longitude) => {
  const network = sketchNetwork({
    terminals: [
      { id: 'A', longitude: -90, currentHub: 'K' },
      { id: 'B', longitude: -89.8, currentHub: 'K' },
    ],
    hubs: [{ id: 'K', longitude }],
    shipments: [
      ['A', 'B', 300],
      ['B', 'A', 300],
    ],
    parameters: { sort_cost: 0 },
  });
  const pricing = new PlacePricing(buildModel(network), givenAssignment(network), []);
  const [added, moved] = ['N1', 0].map((hub) => pricing.price(hub, [{ latitude: 38, longitude: -90 }])[0]);
  expect(moved.change).toBeLessThan(0);
  expect(added.change).toBeCloseTo(moved.change);
  expect([added, moved]).toMatchObject([
    { isCandidate: true, replaces: ['K'] },
    { isCandidate: true, replaces: [] },
  ]);
});

it('finds the promise of a move beyond the terminals closest to the hub', async () => {
  const around = Array.from({ length: 16 }, (_, index) => ({ id: `near${index}`, latitude: 38 + index / 100 }));
  const network = sketchNetwork({
    terminals: [...around, { id: 'A', longitude: -94 }, { id: 'B', longitude: -94.2 }].map((terminal) => ({
      ...terminal,
      currentHub: 'K',
    })),
    hubs: [{ id: 'K' }],
    shipments: [['A', 'B', 300]],
  });
  const pricing = new PlacePricing(buildModel(network), givenAssignment(network), []);
  const pricer = { sketch: async (sites) => pricing.sketch(0, sites), price: async (sites) => pricing.price(0, sites) };
  const [atTheFreight] = pricing.price(0, [network.terminals[16]]);
  expect(atTheFreight.change).toBeLessThan(-500);
  expect(await promiseOfMove(network, network.hubs[0], pricer, true)).toBeCloseTo(atTheFreight.change, 0);
});

it('weighs a large terminal as a building, though the contour is lower at many others', async () => {
  const small = Array.from({ length: 20 }, (_, index) => ({ id: `small${index}`, latitude: 38 + index / 100 }));
  const network = sketchNetwork({
    terminals: [...small, { id: 'big', longitude: -91 }].map((terminal) => ({ ...terminal, currentHub: 'K' })),
    hubs: [{ id: 'K', longitude: -89.99 }],
    shipments: small.map(({ id }) => ['big', id, 600]),
    parameters: { sort_cost: 1 },
  });
  const pricing = new PlacePricing(buildModel(network), givenAssignment(network), []);
  const pricer = {
    sketch: async (sites) => pricing.sketch(0, sites),
    price: async (sites) => pricing.price(0, sites),
    priceOnDay: async (...asked) => pricing.priceOnDay(0, ...asked),
  };
  const grid = gridOver(network.terminals, () => true, 100);
  const change = grid.remoteness.map((_, cell) => -cellPosition(grid, cell).longitude);
  const trialOf = ({ model, assignment }) => ({
    network: model.network,
    plan: () => solveHere(model.network, { assignment, settings: { routing: 'instant' } }),
    dayTotals: async () => dayTotals(model, assignment),
  });
  const { best } = await findStars({
    survey: { grid, change, idle: change.map(() => 0), places: [] },
    pricer,
    start: network.hubs[0],
    present: trialOf({ model: buildModel(network), assignment: givenAssignment(network) }),
    dropAt: async (position) => trialOf(pricing.after(changeAt(0, position))),
  });
  expect(best.position).toEqual({ latitude: 38, longitude: -91 });
});

it('prices a place as the pointer does, whatever was priced before', () => {
  const network = randomNetwork(2, { terminals: 12, hubs: 3 });
  const [model, assignment] = [buildModel(network), givenAssignment(network)];
  const { latitude, longitude } = network.hubs[1];
  const positions = [
    { latitude: 48, longitude: -122 },
    { latitude: latitude + 0.5, longitude },
    { latitude, longitude },
  ];
  const [far, near, same] = new PlacePricing(model, assignment, []).price(1, positions);
  const moved = new Rehoming(model, assignment).move(1, near.position);
  const totalOf = (side) => new InstantPricing(side.model, side.assignment, 'careful').start.total;
  expect(near.change).toBeCloseTo(totalOf(moved) - totalOf({ model, assignment }), 1);
  expect(same).toMatchObject({ change: expect.closeTo(0, 6), isNearby: true, isCandidate: false });
  expect(far).toMatchObject({ servesNobody: true, isNearby: false, isCandidate: false });
});
