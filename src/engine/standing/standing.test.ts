import { EmptiesEstimate } from '../empties/emptiesEstimate';
import { Rehoming } from '../location/rehoming';
import { buildModel } from '../network/model';
import { inBuilding } from '../network/moveHub';
import { siteIds, withMeasure } from '../network/network';
import { sampleOf } from '../network/sampledDays';
import { runsClosedLane } from '../plan/evaluate';
import { ExpectedTrailers } from '../plan/expectedTrucks';
import { headlineTotal, sumOfParts } from '../plan/plan';
import { seededRandom } from '../random';
import { givenAssignment, randomNetwork, sketchNetwork, withTermTable } from '../testing/networks';
import { solveHere } from '../testing/solving';
import { bestChanges } from './bestChanges';
import { freightForSearch } from './expectedFreight';
import { editsOf, instructionsBetween } from './instructions';
import { NextStops } from './nextStops';
import { asPlanned, isChosenOnOtherDays, withTable } from './plannedTable';
import { RandomMoves } from './randomMoves';
import { costsByDay, expectedTotal } from './standingCosts';
import { StandingLoads } from './standingLoads';
import { TableLedger } from './tableLedger';
import { tableOf } from './tableSearch';
import { describe, expect, it } from 'vitest';

const standing = (network, changes = {}) => ({
  ...network,
  parameters: { ...network.parameters, planning: 'standing', ...changes },
});
const withRowsOf = (network, ...rows) => ({ ...network, loadPlan: { edits: { rows, vias: [] } } });
const AS_GIVEN = { settings: { searchesTable: false } };
const SEARCHED = { settings: { searchesTable: true } };

/** The same freight on two dates, so that a mean over the days is that one day. */
function onEvenDays(network) {
  const day = (date) => ({ date, shipments: network.shipments, packages: 1 });
  return { ...network, history: { days: [day('2026-03-02'), day('2026-03-03')], planningDay: 'mean', leftOut: [] } };
}

function ledgerOf(network) {
  const model = buildModel(network);
  return new TableLedger(model, new NextStops(model, givenAssignment(network)), freightForSearch(model));
}

/** A and B on K, C on L; every lane is 100 miles, and a trailer holds 100. */
const paper = (parameters = {}, hubK = {}) =>
  onEvenDays(
    sketchNetwork({
      terminals: ['A', 'B', 'C'].map((id) => ({ id, currentHub: id === 'C' ? 'L' : 'K' })),
      hubs: [{ id: 'K', ...hubK }, { id: 'L' }],
      shipments: [
        ['A', 'C', 150],
        ['B', 'C', 30],
      ],
      otherMiles: 100,
      parameters: { planning: 'standing', trailer_capacity: 100, sort_cost: 1, empties: 'none', ...parameters },
    }),
  );

describe('a standing plan, priced', () => {
  it('goes the usual way where it has no row', async () => {
    // One truck on each of four lanes, and 180 packages sorted twice.
    expect((await solveHere(paper(), AS_GIVEN)).cost.total).toBe(400 + 360);
  });

  it('follows a row, whatever the factor', async () => {
    const network = withRowsOf(paper(), { at: 'B', destination: 'C', next: 'C' });
    expect((await solveHere(network, AS_GIVEN)).cost.total).toBe(400 + 300);
  });

  it('neither carries nor sorts within a building', async () => {
    // B to K, K to L and L to C; A's 150 are sorted at L alone.
    expect((await solveHere(paper({}, { terminal: 'A' }), AS_GIVEN)).cost.total).toBe(300 + 30 + 180);
  });

  it('is the mean over the dates, and shows the planning day', async () => {
    const network = paper();
    const busy = { ...network.shipments, packages: Int32Array.of(250, 30) };
    const days = [network.history.days[0], { date: '2026-03-03', shipments: busy, packages: 280 }];
    const plan = await solveHere({ ...network, history: { ...network.history, days } }, AS_GIVEN);
    // The busy day has three trailers, and so two trucks, on three of the lanes.
    expect(plan.cost.total).toBe((760 + 700 + 560) / 2);
    expect(plan.overDays.planningDay.total).toBe(760);
  });

  it('gives up a row that would go round in a loop', () => {
    const network = withRowsOf(paper(), { at: 'L', destination: 'C', next: 'K' });
    expect(new NextStops(buildModel(network), givenAssignment(network)).next(4, 2)).toBe(2);
  });

  it('lets a terminal keep its loads when its hub closes, with lanes closed elsewhere', async () => {
    const before = withTermTable(paper({ direct_load_factor: 0.5 }, { terminal: 'A' }), { 'C>B': { closed: true } });
    const { table } = await solveHere(before, SEARCHED);
    const after = { ...before, hubs: before.hubs.slice(1), loadPlan: { table } };
    const everyoneOnL = { outbound: new Int32Array(3), inbound: new Int32Array(3) };
    expect(new NextStops(buildModel(after), everyoneOnL).next(0, 2)).toBe(2);
  });
});

describe('expected trailers', () => {
  it.each([1, 2, 3])('agree with sampled days, at %i to a truck', (perTruck) => {
    const loads = [
      [0.9, 0.2],
      [2.1, 0.3],
      [1.5, 0.05],
    ];
    const [lane, load, random] = [new ExpectedTrailers(), new ExpectedTrailers(), seededRandom(5)];
    for (const [size, deviation] of [...loads, [1.2, 0.1]]) {
      load.setLoad(size, deviation ** 2, 1, perTruck);
      lane.add(load, 1);
    }
    lane.add(load, -1);
    const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
    let trucks = 0;
    for (let day = 0; day < 40_000; day++) {
      const trailers = loads.reduce(
        (sum, [size, deviation]) => sum + Math.max(1, Math.ceil(size + deviation * normal())),
        0,
      );
      trucks += Math.ceil(trailers / perTruck) / 40_000;
    }
    expect(Math.abs(lane.trucks(perTruck) - trucks)).toBeLessThan(0.015);
  });
});

/** With a building, a price on lateness, cube, and one to three trailers to a truck, by turns. */
function variedNetwork(seed, size = { terminals: 10, hubs: 4 }) {
  const parameters = {
    planning: 'standing',
    direct_load_factor: 0.3,
    trailers_per_truck: 1 + (seed % 3),
    late_cost: seed % 2 ? 0.4 : 0,
    trailer_cube: seed % 4 < 2 ? 1200 : 'none',
    sort_hours: 5,
    most_sorts: 2 + (seed % 2),
  };
  const network = randomNetwork(seed, { ...size, largest: 900, parameters });
  const [first, ...hubs] = network.hubs;
  const [host, ...terminals] = network.terminals;
  return {
    ...network,
    terminals: [{ ...host, currentHub: first.id }, ...terminals],
    hubs: [inBuilding(first, host), ...hubs],
    shipments: withMeasure(network.shipments, 'cube', (from, to) => 0.8 + ((7 * from + 3 * to) % 10) / 10),
  };
}

describe('the ledger', () => {
  it.each([1, 2, 3, 4, 5, 6])(
    'prices every change as the evaluator does, where all days are alike (seed %i)',
    async (seed) => {
      const network = onEvenDays(standing(variedNetwork(seed), { empties: 'none' }));
      const ledger = ledgerOf(network);
      const moves = new RandomMoves(ledger, seededRandom(seed));
      let [total, kept] = [expectedTotal(ledger, new EmptiesEstimate()), 0];
      for (let drawn = 0; drawn < 1500; drawn++) {
        if (!(drawn % 5 === 0 ? moves.drawClosing() : moves.draw())) continue;
        const change = ledger.priceTrial();
        ledger.endTrial(change < 150);
        if (change < 150) [total, kept] = [total + change, kept + 1];
      }
      expect(kept).toBeGreaterThan(50);
      const plan = await solveHere(asPlanned(network, { table: tableOf(ledger) }), AS_GIVEN);
      expect(total).toBeCloseTo(headlineTotal(plan), 2);
    },
  );
});

describe('the search', () => {
  it.each([1, 2, 3])('finds the optimum that enumeration proves (seed %i)', async (seed) => {
    const parameters = {
      planning: 'standing',
      direct_load_factor: 0,
      trailers_per_truck: 1,
      empties: 'none',
      late_cost: seed - 1,
    };
    const network = onEvenDays(randomNetwork(seed, { terminals: 3, hubs: 2, largest: 1500, parameters }));
    const ids = siteIds(network);
    // Every tree for one destination: each other terminal and each hub picks a next stop.
    const trees = (end) =>
      [0, 1, 2, 3, 4]
        .filter((site) => site !== end)
        .reduce(
          (lists, site) =>
            lists.flatMap((rows) =>
              [end, 3, 4]
                .filter((next) => next !== site)
                .map((next) => [...rows, { at: ids[site], destination: ids[end], next: ids[next] }]),
            ),
          [[]],
        );
    const [model, assignment] = [buildModel(network), givenAssignment(network)];
    const distinct = (end) => {
      const byWays = trees(end).map((rows) => {
        const loads = new StandingLoads({ ...model, network: withRowsOf(network, ...rows) }, assignment);
        const wayFrom = (site) => (site === end ? '' : `${site} ${wayFrom(loads.stops.next(site, end))}`);
        return [[0, 1, 2].map(wayFrom).join(), rows];
      });
      return [...new Map(byWays).values()];
    };
    let least = Infinity;
    const [first, second, third] = [0, 1, 2].map(distinct);
    for (const one of first)
      for (const two of second)
        for (const three of third) {
          const edited = { ...model, network: withRowsOf(network, ...one, ...two, ...three) };
          least = Math.min(
            least,
            sumOfParts(
              costsByDay(edited, new StandingLoads(edited, assignment), [network.shipments], new EmptiesEstimate())[0],
            ),
          );
        }
    expect(
      headlineTotal(await solveHere(network, { settings: { searchesTable: true, effort: 'normal' } })),
    ).toBeCloseTo(least, 6);
  });

  it.each([1, 2, 3, 4])(
    'keeps locks, closed lanes, capacities, the factor and the most sorts (seed %i)',
    async (seed) => {
      const varied = variedNetwork(seed);
      const usual = await solveHere(varied, AS_GIVEN);
      const busiest = usual.loadPlan.sorted.indexOf(Math.max(...usual.loadPlan.sorted));
      const free = await solveHere(varied, SEARCHED);
      const sortCapacity = Math.floor(0.8 * free.loadPlan.sorted[busiest]);
      const hubs = varied.hubs.with(busiest, { ...varied.hubs[busiest], sortCapacity });
      const lock = { at: 'T2', destination: 'T3', next: varied.terminals[1].currentHub, locked: true };
      const network = withRowsOf(withTermTable({ ...varied, hubs }, { 'H2>H3': { closed: true } }), lock);
      const plan = await solveHere(network, SEARCHED);
      const model = buildModel(asPlanned(network, plan));
      const loads = new StandingLoads(model, plan.loadPlan.assignment);

      expect(headlineTotal(plan)).toBeLessThan(headlineTotal(usual));
      expect(siteIds(network)[loads.stops.next(1, 2)]).toBe(lock.next);
      expect(loads.stops.isLocked(1, 2)).toBe(true);
      expect(runsClosedLane(model, plan.lanes)).toBe(false);
      expect(plan.loadPlan.sorted[busiest]).toBeLessThanOrEqual(sortCapacity);
      const { origin, destination } = network.shipments;
      expect(
        Math.max(...Array.from(origin, (from, at) => loads.transit(from, destination[at]).sorts)),
      ).toBeLessThanOrEqual(network.parameters.most_sorts);
      const ledger = ledgerOf(model.network);
      const direct = [...ledger.loads.loads.values()].filter(
        ({ from, to, packages }) => packages > 0 && ledger.stops.isDirect(from, to),
      );
      expect(direct.length).toBeGreaterThan(5);
      for (const { packages, cube, trailers } of direct)
        expect(ledger.loads.sizeOf(packages, cube) / trailers.mean).toBeGreaterThanOrEqual(0.3 - 1e-9);
    },
  );

  it('gives one answer for one seed, and its best so far when it is stopped', async () => {
    const network = variedNetwork(7);
    const [one, again] = [await solveHere(network), await solveHere(network)];
    expect(again.table).toEqual(one.table);
    const stop = new AbortController();
    const stopped = await solveHere(network, {
      cancel: stop.signal,
      onProgress: ({ done }) => done > 0.5 && stop.abort(),
    });
    expect(stopped.report.cancelled).toBe(true);
    expect(headlineTotal(stopped)).toBeLessThan(headlineTotal(await solveHere(network, AS_GIVEN)));
  });

  it('chooses on other dates than it reports, where the history is long enough', () => {
    const { shipments, ...network } = paper();
    const withDates = (length) => {
      const date = (day) => new Date(Date.UTC(2026, 0, 1 + day)).toISOString().slice(0, 10);
      const days = Array.from({ length }, (_, day) => ({ date: date(day), shipments, packages: 180 + day }));
      return { ...network, shipments, history: { days, planningDay: 'mean', leftOut: [] } };
    };
    expect([22, 120].map((length) => isChosenOnOtherDays(withDates(length)))).toEqual([false, true]);
    const { allDays, spareDays } = sampleOf(withDates(120).history);
    expect(spareDays.filter((day) => allDays.includes(day))).toEqual([]);
  });
});

describe('the best changes', () => {
  it('are, on paper, one direct load and then the other', () => {
    const network = paper({ direct_load_factor: 0.25 });
    const changes = bestChanges(buildModel(network), givenAssignment(network), { count: 5, seed: 1 });
    // A's freight is spared two sorts, and B's then frees two trucks as well.
    expect(changes.map(({ at, next, saving }) => [at, next, saving])).toEqual([
      ['A', 'C', 300],
      ['B', 'C', 260],
    ]);
    expect(changes[1].savingAlone).toBe(60);
  });

  it.each([1, 2])('save what they say, in turn, and leave out a refused load (seed %i)', async (seed) => {
    const network = variedNetwork(seed);
    const [model, assignment] = [buildModel(network), givenAssignment(network)];
    const changes = bestChanges(model, assignment, { count: 4, seed });
    expect(changes).toHaveLength(4);
    const totalAfter = async (count) =>
      headlineTotal(await solveHere({ ...network, loadPlan: { edits: editsOf(changes.slice(0, count)) } }, AS_GIVEN));
    for (const [index, { saving }] of changes.entries())
      expect((await totalAfter(index)) - (await totalAfter(index + 1))).toBeCloseTo(saving, 6);
    const others = bestChanges(model, assignment, { count: 4, seed, refused: [changes[0]] });
    expect(others.filter(({ at, next }) => at === changes[0].at && next === changes[0].next)).toEqual([]);
  });
});

describe('a what-if', () => {
  const network = standing(randomNetwork(3, { terminals: 16, hubs: 4, largest: 900 }), { direct_load_factor: 0.3 });
  const rehoming = new Rehoming(buildModel(network), givenAssignment(network));
  const finish = async ({ model, assignment }) => {
    const previous = await solveHere(network, AS_GIVEN);
    const plan = await solveHere(model.network, { ...AS_GIVEN, assignment, previous, previousNetwork: network });
    return { previous, plan };
  };

  it('is not credited with what re-routing alone would save', async () => {
    const { previous, plan } = await finish(
      rehoming.move(1, { ...network.hubs[1], latitude: network.hubs[1].latitude + 1 / 69 }),
    );
    expect(headlineTotal(await solveHere(network, SEARCHED))).toBeLessThan(0.9 * headlineTotal(previous));
    expect(Math.abs(headlineTotal(plan) / headlineTotal(previous) - 1)).toBeLessThan(0.001);
  });

  it('re-plans what its edit makes worth changing, and lists those rows', async () => {
    const searched = asPlanned(network, await solveHere(network, SEARCHED));
    const [model, assignment] = [buildModel(searched), givenAssignment(network)];
    const previous = await solveHere(searched);
    const busiest = previous.loadPlan.sorted.indexOf(Math.max(...previous.loadPlan.sorted));
    const closed = new Rehoming(model, assignment).close(busiest);
    const plain = await solveHere(closed.model.network, { assignment: closed.assignment });
    const plan = await solveHere(closed.model.network, {
      assignment: closed.assignment,
      previous,
      previousNetwork: searched,
    });
    expect(headlineTotal(plan)).toBeLessThan(headlineTotal(plain));
    const instructions = instructionsBetween(
      { model, assignment },
      { ...closed, model: withTable(closed.model, plan.table) },
    );
    expect(instructions.flatMap(({ rows }) => rows.map(({ was }) => was))).toContain(network.hubs[busiest].id);
    expect(instructions.map(({ next }) => next)).not.toContain(network.hubs[busiest].id);
    expect(instructionsBetween({ model, assignment }, { model, assignment })).toEqual([]);
  });
});
