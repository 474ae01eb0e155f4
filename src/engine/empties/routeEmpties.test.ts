import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { buildModel, milesBetween, type Model } from '../network/model';
import { siteIds } from '../network/network';
import { EMPTIES_MODELS, type EmptiesModel } from '../network/parameters';
import { emptyLanes, LaneKind, type Lanes } from '../plan/loadPlan';
import { seededRandom } from '../random';
import { loadGlpk } from '../solver/glpk';
import type { Solver } from '../solver/program';
import { randomNetwork, sketchNetwork } from '../testing/networks';
import { routeEmpties } from './routeEmpties';

const glpk = await loadGlpk();
const highs = await loadHighs();

function loadedLanes(model: Model, rows: [from: number, to: number, trailers: number][]) {
  const lanes = emptyLanes(rows.length);
  rows.forEach(([from, to, trailers], lane) => {
    lanes.from[lane] = from;
    lanes.to[lane] = to;
    lanes.kind[lane] = LaneKind.longhaul;
    lanes.miles[lane] = milesBetween(model, from, to);
    lanes.packages[lane] = 900 * trailers;
    lanes.loadedTrailers[lane] = trailers;
    lanes.trucks[lane] = Math.ceil(trailers / model.parameters.trailers_per_truck);
  });
  return lanes;
}

/** Hubs alone, with the loaded trailers given; the answer lists each lane's empty trailers and further trucks. */
function onPaper(miles: [string, string, number][], loaded: [string, string, number][], empties: EmptiesModel) {
  const hubs = [...new Set(miles.flatMap(([from, to]) => [from, to]))].map((id) => ({ id }));
  const model = buildModel(sketchNetwork({ terminals: [], hubs, miles, parameters: { cost_per_mile: 2 } }));
  const ids = siteIds(model.network);
  const given = loadedLanes(
    model,
    loaded.map(([from, to, trailers]) => [ids.indexOf(from), ids.indexOf(to), trailers]),
  );
  const { lanes, cost } = routeEmpties(model, given, { empties, effort: 'normal' });
  const moves: Record<string, [trailers: number, trucks: number]> = {};
  for (let lane = 0; lane < lanes.count; lane++) {
    const move: [number, number] = [lanes.emptyTrailers[lane], lanes.trucks[lane] - (given.trucks[lane] ?? 0)];
    if (move[0] + move[1] > 0) moves[`${ids[lanes.from[lane]]}>${ids[lanes.to[lane]]}`] = move;
  }
  return { moves, miles: cost / 2 };
}

describe("the thesis's example 6.1: Sacramento has 15 trailers for Chicago, and Salt Lake City 1", () => {
  const route = (empties: EmptiesModel) =>
    onPaper(
      [
        ['SAC', 'CHI', 2000],
        ['SLC', 'CHI', 1400],
        ['SAC', 'SLC', 650],
      ],
      [
        ['CHI', 'SAC', 15],
        ['CHI', 'SLC', 1],
      ],
      empties,
    );

  test('by trailer miles each sends its own, with a lone trailer on both lanes', () => {
    expect(route('continuous')).toEqual({ moves: { 'SAC>CHI': [15, 8], 'SLC>CHI': [1, 1] }, miles: 17_400 });
  });

  test('by whole trucks the odd trailer joins the one at Salt Lake City', () => {
    expect(route('stepwise')).toEqual({
      moves: { 'SAC>CHI': [14, 7], 'SAC>SLC': [1, 1], 'SLC>CHI': [2, 1] },
      miles: 7 * 2000 + 650 + 1400,
    });
  });
});

describe("the thesis's example 6.2: i lacks 3 trailers and 2 tractors, j lacks 1 trailer, and k has them", () => {
  const route = (empties: EmptiesModel) =>
    onPaper(
      [
        ['k', 'i', 500],
        ['k', 'j', 560],
        ['i', 'j', 100],
      ],
      [
        ['i', 'j', 3],
        ['j', 'k', 4],
      ],
      empties,
    );

  test('trailers alone reach j through i, which strands a tractor at j', () => {
    expect(route('stepwise')).toEqual({ moves: { 'k>i': [4, 2], 'i>j': [1, 1] }, miles: 1100 });
  });

  test("sharing a loaded truck saves j's extra tractor, and so balances the tractors too", () => {
    // The thesis balances them without sharing, by sending one truck round through j: 1,160 miles.
    const shared = { moves: { 'k>i': [4, 2], 'i>j': [1, 0] }, miles: 1000 };
    expect(route('combined')).toEqual(shared);
    expect(route('balanced')).toEqual(shared);
  });
});

test('a tractor that no trailer needs still goes home under balanced alone', () => {
  const route = (empties: EmptiesModel) =>
    onPaper(
      [
        ['A', 'B', 100],
        ['B', 'C', 100],
        ['A', 'C', 150],
      ],
      [
        ['A', 'B', 1],
        ['A', 'C', 1],
        ['C', 'B', 1],
        ['B', 'A', 2],
      ],
      empties,
    );
  expect(route('combined')).toEqual({ moves: {}, miles: 0 });
  expect(route('balanced')).toEqual({ moves: { 'B>A': [0, 1] }, miles: 100 });
});

function randomCase(seed: number, terminals: number, hubs: number) {
  const random = seededRandom(seed);
  const model = buildModel(
    randomNetwork(seed, { terminals, hubs, parameters: { trailers_per_truck: 1 + (seed % 3) } }),
  );
  const rows: [number, number, number][] = [];
  for (let from = 0; from < terminals + hubs; from++) {
    for (let to = 0; to < terminals + hubs; to++) {
      if (from !== to && random() < 3 / terminals) rows.push([from, to, 1 + Math.floor(7 * random() ** 2)]);
    }
  }
  return { model, loaded: loadedLanes(model, rows) };
}

function expectValid(model: Model, loaded: Lanes, empties: EmptiesModel, solver?: Solver) {
  const { lanes, cost } = routeEmpties(model, loaded, { empties, effort: 'normal', solver });
  const perTruck = model.parameters.trailers_per_truck;
  const trailersOver = new Float64Array(model.terminalCount + model.hubCount);
  const tractorsOver = trailersOver.slice();
  const pairs = new Set<string>();
  let miles = 0;
  for (let lane = 0; lane < lanes.count; lane++) {
    const [from, to, trucks] = [lanes.from[lane], lanes.to[lane], lanes.trucks[lane]];
    const trailers = lanes.loadedTrailers[lane] + lanes.emptyTrailers[lane];
    pairs.add(`${from}>${to}`);
    expect(lanes.emptyTrailers[lane] >= 0 && trailers <= perTruck * trucks && trucks > 0).toBe(true);
    miles += milesBetween(model, from, to) * (trucks - Math.ceil(lanes.loadedTrailers[lane] / perTruck));
    trailersOver[to] += trailers;
    trailersOver[from] -= trailers;
    tractorsOver[to] += trucks;
    tractorsOver[from] -= trucks;
  }
  expect(pairs.size).toBe(lanes.count);
  expect(lanes.loadedTrailers.subarray(0, loaded.count)).toEqual(loaded.loadedTrailers);
  expect(lanes.kind.subarray(loaded.count).every((kind) => kind === LaneKind.empty)).toBe(true);
  expect(cost).toBeCloseTo(miles, 6);
  const mustBalance = { none: [], balanced: [...trailersOver, ...tractorsOver] }[empties] ?? [...trailersOver];
  expect(mustBalance.filter(Boolean)).toEqual([]);
  return { lanes, cost };
}

/** The model as the thesis states it, over every pair of sites, solved by HiGHS. */
function optimum(model: Model, loaded: Lanes, empties: EmptiesModel) {
  const sites = [...siteIds(model.network).keys()];
  const perTruck = model.parameters.trailers_per_truck;
  const trailers = (from: number, to: number) =>
    loaded.loadedTrailers[loaded.from.findIndex((start, lane) => start === from && loaded.to[lane] === to)] ?? 0;
  const others = (site: number) => sites.filter((other) => other !== site);
  const pairs = sites.flatMap((from) => others(from).map((to) => [from, to]));
  const net = (name: string, site: number) =>
    others(site)
      .map((other) => `+ ${name}${site}_${other} - ${name}${other}_${site}`)
      .join(' ');
  const over = (site: number, count: (trailers: number) => number) =>
    others(site).reduce((sum, other) => sum + count(trailers(other, site)) - count(trailers(site, other)), 0);
  const trucks = (count: number) => Math.ceil(count / perTruck);
  const room = (count: number) =>
    empties === 'combined' || empties === 'balanced' ? perTruck * trucks(count) - count : 0;
  const rows = [
    ...pairs.map(([from, to]) => `e${from}_${to} - ${perTruck} t${from}_${to} <= ${room(trailers(from, to))}`),
    ...sites.map((site) => `${net('e', site)} = ${over(site, (count) => count)}`),
    ...(empties === 'balanced' ? sites.map((site) => `${net('t', site)} = ${over(site, trucks)}`) : []),
  ];
  const objective = pairs.map(([from, to]) => `${milesBetween(model, from, to)} t${from}_${to}`).join(' + ');
  const whole =
    empties === 'continuous'
      ? ''
      : `General\n${pairs.map(([from, to]) => `t${from}_${to} e${from}_${to}`).join(' ')}\n`;
  return highs.solve(`Minimize\n${objective}\nSubject To\n${rows.join('\n')}\n${whole}End`, { mip_rel_gap: 0 })
    .ObjectiveValue;
}

describe('on seeded networks', () => {
  test('every model is valid, and a freer model never costs more', () => {
    for (let seed = 1; seed <= 30; seed++) {
      const { model, loaded } = randomCase(seed, 4 + seed, 1 + (seed % 4));
      const [none, continuous, stepwise, combined, balanced] = EMPTIES_MODELS.map(
        (empties) => expectValid(model, loaded, empties).cost,
      );
      expect(none).toBe(0);
      expect(stepwise).toBeLessThanOrEqual(continuous + 0.1);
      expect(combined).toBeLessThanOrEqual(Math.min(stepwise, balanced) + 0.1);
    }
  });

  test('balanced and the trailer miles of continuous are the optimum over every pair of sites', () => {
    for (let seed = 1; seed <= 6; seed++) {
      const { model, loaded } = randomCase(seed, 14, 3);
      expect(expectValid(model, loaded, 'balanced').cost).toBeCloseTo(optimum(model, loaded, 'balanced'), 1);
      const { lanes } = expectValid(model, loaded, 'continuous');
      const trailerMiles = lanes.miles.reduce((sum, miles, lane) => sum + miles * lanes.emptyTrailers[lane], 0);
      expect(trailerMiles / model.parameters.trailers_per_truck).toBeCloseTo(optimum(model, loaded, 'continuous'), 1);
    }
  });

  test.each(['stepwise', 'combined'] as const)('%s with GLPK is the optimum on a small network', (empties) => {
    for (let seed = 1; seed <= 6; seed++) {
      const { model, loaded } = randomCase(seed, 4, 2);
      expect(expectValid(model, loaded, empties, glpk).cost).toBeCloseTo(optimum(model, loaded, empties), 1);
    }
  });

  const answering =
    (value: number): Solver =>
    (program) => ({
      status: 'optimal',
      cost: 0,
      values: new Float64Array(program.columns.length).fill(value),
    });
  const crashing: Solver = () => {
    throw new Error('out of memory');
  };

  test('a solver that lies or crashes changes nothing', () => {
    const { model, loaded } = randomCase(4, 6, 2);
    const alone = expectValid(model, loaded, 'combined');
    expect(alone.cost).toBeGreaterThan(0);
    for (const solver of [answering(0), answering(NaN), answering(-3), answering(1e300), crashing]) {
      expect(expectValid(model, loaded, 'combined', solver)).toEqual(alone);
    }
  });
});

test.each(EMPTIES_MODELS)('%s moves nothing where no trailer is loaded', (empties) => {
  const { model } = randomCase(1, 3, 1);
  expect(expectValid(model, emptyLanes(0), empties, glpk)).toEqual({ lanes: emptyLanes(0), cost: 0 });
});
