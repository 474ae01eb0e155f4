import { expect, test } from 'vitest';
import { buildModel } from '../network/model';
import { siteIds, type Network } from '../network/network';
import {
  randomNetwork,
  sketchNetwork,
  withActuals,
  withBuildings,
  withCube,
  withStandingPlan,
} from '../testing/networks';
import { solveHere } from '../testing/solving';
import { actualCost, againstBooks, gapOf, modelledTrucks } from './books';
import { fitToBooks } from './fitToBooks';

const withFigures = (network: Network, figures): Network => ({
  ...network,
  parameters: { ...network.parameters, ...figures },
});
const planOf = (network: Network) => solveHere(network, network.loadPlan ? {} : { settings: { routing: 'instant' } });

async function booksOf(network: Network) {
  const model = buildModel(network);
  return againstBooks(model, modelledTrucks(model, await planOf(network)));
}

/** The network, with books in which it ran at these figures. */
async function ranAt(network: Network, figures): Promise<Network> {
  const [{ lanes }, ids] = [await booksOf(withActuals(withFigures(network, figures), [])), siteIds(network)];
  return withActuals(
    network,
    lanes.map(({ from, to, modelled }) => [ids[from], ids[to], modelled.trucks, modelled.cost]),
  );
}

// One truck takes A's freight to B, and comes back empty.
const paper = sketchNetwork({
  terminals: ['A', 'B', 'C'].map((id) => ({ id, currentHub: 'K' })),
  hubs: [{ id: 'K', terminal: 'A' }],
  shipments: [['A', 'B', 900]],
  otherMiles: 100,
  parameters: { cost_per_mile: 2 },
});

test('lanes are matched by building, and one with no cost is priced at the model’s rates', async () => {
  const network = withActuals(paper, [
    ['A', 'B', 1, 250],
    ['K', 'B', 0.5, 100],
    ['C', 'K', 0.25],
    ['gone', 'B', 1, 40],
  ]);
  const books = await booksOf(network);
  expect(books.lanes.map((lane) => [lane.from, lane.to, lane.actual.trucks, gapOf(lane)])).toEqual([
    [1, 3, 0, 200],
    [3, 1, 1.5, -150],
    [2, 3, 0.25, -50],
  ]);
  expect(books).toMatchObject({
    actual: { trucks: 2.75, cost: 440 },
    modelled: { trucks: 2, cost: 400, miles: 200 },
    laneGaps: 400,
    unplaced: 1,
  });
  expect([actualCost(network), actualCost(paper)]).toEqual([440, undefined]);
});

test('books with no costs, or with no trucks, change no rate', async () => {
  for (const lanes of [
    [],
    [
      ['K', 'B', 1],
      ['B', 'K', 1],
    ],
  ]) {
    const network = withActuals(paper, lanes);
    expect(fitToBooks(buildModel(network), await planOf(network)).figures).toEqual({});
  }
});

const daily = withCube(
  withBuildings(randomNetwork(3, { terminals: 9, hubs: 2, parameters: { trailer_cube: 500 } })),
  (from) => 0.3 + from / 20,
);
const standing = withStandingPlan(daily);
const REAL = { cost_per_mile: 1.3, cost_per_trip: 40, trailer_capacity: 1120, trailer_cube: 560 };

test('a standing plan’s trucks are the mean over the days, and cost what its total says', async () => {
  const [{ cost }, { modelled }] = [await planOf(standing), await booksOf(withActuals(standing, []))];
  expect(modelled.cost / (cost.total - cost.sorting)).toBeCloseTo(1, 5);
});

test('the fit finds the figures at which a standing plan really ran, and then offers no more', async () => {
  const network = await ranAt(standing, REAL);
  expect(fitToBooks(buildModel(network), await planOf(network)).figures).toEqual(REAL);
  const fitted = withFigures(network, REAL);
  expect(fitToBooks(buildModel(fitted), await planOf(fitted)).figures).toEqual({});
});

test('following the fit narrows a daily plan’s gap', async () => {
  const network = await ranAt(daily, REAL);
  const { figures } = fitToBooks(buildModel(network), await planOf(network));
  const [before, after] = [await booksOf(network), await booksOf(withFigures(network, figures))];
  expect(Math.abs(gapOf(after))).toBeLessThan(Math.abs(gapOf(before)) / 4);
});
