import { expect, test } from 'vitest';
import { InstantPricing } from '../estimates/instantPricing';
import { closedLanesFault } from '../network/closedLanes';
import { buildModel, isClosedBetween, truckCostBetween } from '../network/model';
import { withRandomTerms } from '../testing/loadPlanCases';
import { givenAssignment, randomNetwork, sketchNetwork, withTermTable } from '../testing/networks';
import { solveHere } from '../testing/solving';

test('empties that share trucks are routed where freight is relayed round a closed lane', async () => {
  const places = [
    { latitude: 39.1271, longitude: -84.5144 },
    { latitude: 35.994, longitude: -78.8986 },
    { latitude: 35.4834, longitude: -86.4603 },
  ];
  const sketch = sketchNetwork({
    terminals: [1, 2].map((number) => ({ id: `T${number}`, currentHub: `H${number}`, ...places[number - 1] })),
    hubs: places.map((place, hub) => ({ id: `H${hub + 1}`, ...place })),
    shipments: [['T1', 'T2', 7]],
    parameters: { empties: 'combined', relays: 'on-time' },
  });
  const network = withTermTable(sketch, { 'H3>H2': { closed: true } });
  const roundTheClosedLane = { outbound: Int32Array.of(2, 1), inbound: Int32Array.of(2, 1) };
  expect(new InstantPricing(buildModel(network), roundTheClosedLane).start.total).toBeLessThan(Infinity);
  expect(Math.round((await solveHere(network)).cost.total)).toBe(906);
});

const CASES = ['none', 'continuous', 'stepwise', 'combined', 'balanced'].flatMap((empties) =>
  ['none', 'on-time', 'any'].map((relays) => ({ empties, relays })),
);

test.each(CASES)(
  'with empties $empties and relays $relays, a plan keeps off closed lanes, balances and adds up, or is refused',
  async (parameters) => {
    const outcomes = { planned: 0, refused: 0 };
    for (let seed = 1; seed <= 14; seed++) {
      const [terminals, hubs] = [2 + (seed % 4), 3 + (seed % 2)];
      const open = randomNetwork(seed, {
        terminals,
        hubs,
        largest: seed % 5 ? 300 : 3000,
        parameters: { ...parameters, trailers_per_truck: 1 + (seed % 3) },
      });
      const assignment = givenAssignment(open);
      const isShuttle = (terminal, site) => assignment.outbound[terminal] === site - terminals;
      const network = withRandomTerms(
        open,
        seed,
        0.3,
        (from, to) => seed % 7 === 0 || !(isShuttle(from, to) || isShuttle(to, from)),
      );
      const model = buildModel(network);
      const fault = closedLanesFault(model, assignment);
      outcomes[fault ? 'refused' : 'planned']++;
      expect(Number.isFinite(new InstantPricing(model, assignment).start.total)).toBe(!fault);
      const settings = { routing: seed % 4 === 1 ? 'optimised' : 'instant' } as const;
      const { lanes, cost, message } = await solveHere(network, { settings }).catch((error) => error);
      expect(message).toBe(fault?.message);
      if (fault) continue;
      const [trailersOver, tractorsOver] = [new Int32Array(terminals + hubs), new Int32Array(terminals + hubs)];
      let total = cost.sorting;
      for (let lane = 0; lane < lanes.count; lane++) {
        const [from, to, trucks] = [lanes.from[lane], lanes.to[lane], lanes.trucks[lane]];
        const trailers = lanes.loadedTrailers[lane] + lanes.emptyTrailers[lane];
        expect(isClosedBetween(model, from, to)).toBe(false);
        expect(trailers).toBeLessThanOrEqual(trucks * model.parameters.trailers_per_truck);
        trailersOver[from] -= trailers;
        trailersOver[to] += trailers;
        tractorsOver[from] -= trucks;
        tractorsOver[to] += trucks;
        total += trucks * truckCostBetween(model, from, to);
      }
      expect(cost.total).toBeCloseTo(total, 4);
      expect(parameters.empties !== 'none' && trailersOver.some(Boolean)).toBe(false);
      expect(parameters.empties === 'balanced' && tractorsOver.some(Boolean)).toBe(false);
    }
    expect(outcomes.planned).toBeGreaterThan(3);
    expect(outcomes.refused).toBeGreaterThan(0);
  },
);
