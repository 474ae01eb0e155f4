import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { planFiles } from '../../io/export/planFiles';
import { checkPlanFiles } from '../../testing/checkPlanFiles';
import { buildModel } from '../network/model';
import { siteIds, type Network } from '../network/network';
import { usedParameters } from '../network/usedParameters';
import { instantPlan } from '../pairs/instant';
import { pathOfLoad } from '../plan/loadPlan';
import { seededRandom } from '../random';
import { brokenRules } from '../testing/brokenRules';
import { loadPlanCases, withLateness } from '../testing/loadPlanCases';
import { givenAssignment, sketchNetwork, withBuildings, withCube, withStandingPlan } from '../testing/networks';
import { solveHere } from '../testing/solving';
import { trailersByCube } from './cube';
import { loadsAtSite, loadsWhere } from './findLoads';
import { planDifference } from './planDifference';
import { planProfile } from './planProfile';
import { doorsNeeded, loadsOverCube, planWarnings } from './planWarnings';
import { serviceOf } from './service';
import { daysBetweenTerminals } from './transitDays';

// K is in A's building and also serves B. L is in C's and also serves D.
// prettier-ignore
const paper = sketchNetwork({
  terminals: [{ id: 'A', currentHub: 'K', loadDoors: 1 }, { id: 'B', currentHub: 'K' }, { id: 'C', currentHub: 'L' }, { id: 'D', currentHub: 'L' }],
  hubs: [{ id: 'K', terminal: 'A' }, { id: 'L', terminal: 'C' }],
  shipments: [['A', 'B', 100], ['A', 'C', 600], ['B', 'C', 300], ['B', 'D', 50], ['C', 'A', 200]],
  miles: [['A', 'B', 100], ['A', 'C', 500], ['C', 'D', 50]],
  otherMiles: 2000,
  parameters: { cost_per_trip: 10 },
});
const namesOf = (network: Network, { loads }, rows: number[]) =>
  rows.map((load) =>
    pathOfLoad(loads, load)
      .map((site) => siteIds(network)[site])
      .join(''),
  );

describe('a daily plan with two buildings, on paper', async () => {
  const plan = await solveHere(paper);
  const { loadPlan } = plan;

  test('sorts only freight that passes through a building, and runs no truck within one', () => {
    // K sorts B's 350 and L the 50 for D. One truck runs each way between B and K, K and L, and L and D.
    expect([...loadPlan.sorted]).toEqual([350, 50]);
    expect(plan.cost).toMatchObject({ sorting: 100, total: 100 + 2 * (110 + 510 + 60) });
    expect(brokenRules(paper, loadPlan)).toEqual([]);
  });

  test('lists and counts no load within a building', () => {
    expect(
      namesOf(
        paper,
        loadPlan,
        loadsWhere(loadPlan.loads, () => true),
      ),
    ).toEqual(['KL', 'BK', 'LK', 'KB', 'LD']);
    expect(namesOf(paper, loadPlan, loadsAtSite(loadPlan.loads, 4).in)).toEqual(['BK', 'LK']);
    const { trailers, mix, fleet } = planProfile(buildModel(paper), plan);
    expect(trailers.default).toEqual({ trailers: 5, packages: 950 + 350 + 200 + 100 + 50 });
    expect(mix).toEqual({ bySorts: [900, 300, 50, 0], byRoute: [900, 0, 0, 0, 0, 300, 50, 0] });
    // B loads one trailer, and so does each building before anything reaches it.
    expect(fleet).toEqual({ trailers: 3, tractors: 3 });
  });

  test('gives a building the doors that its hub loads', () => {
    expect(doorsNeeded(paper, loadPlan.loads)).toEqual([2, 1, 2, 0]);
    expect(planWarnings(paper, loadPlan).shortOfDoors).toEqual([{ site: 4, needed: 2, available: 1 }]);
  });

  test('keeps a terminal’s lanes when the hub in its building closes', () => {
    const network = { ...paper, hubs: paper.hubs.slice(0, 1) };
    const assignment = { outbound: new Int32Array(4), inbound: new Int32Array(4) };
    const after = { network, loadPlan: instantPlan(buildModel(network), assignment) };
    const { droppedLanes, closedHubs } = planDifference({ network: paper, loadPlan }, after);
    expect([closedHubs.length, droppedLanes]).toEqual([1, []]);
  });
});

describe('cube', () => {
  // A's freight for C is bulky: 1,200 of the 1,850 in all.
  const bulky = withCube({ ...paper, parameters: { ...paper.parameters, trailer_cube: 1500 } }, (from, to) =>
    from === 0 && to === 2 ? 2 : 1,
  );

  test('a daily plan loads by the mean density, and the loads that are over are named', async () => {
    expect(usedParameters(bulky).trailer_capacity).toBe(1000);
    const { loadPlan } = await solveHere(bulky);
    const over = loadsOverCube(bulky, loadPlan);
    expect(namesOf(bulky, loadPlan, over)).toEqual(['KL']);
    expect(trailersByCube(bulky, loadPlan)[over[0]]).toBeCloseTo(1550 / 1500);
    expect(loadsOverCube(paper, loadPlan)).toEqual([]);
  });

  test('a standing plan gives that load a second trailer', async () => {
    const network = withStandingPlan(bulky);
    const { loadPlan } = await solveHere(network);
    expect(loadsOverCube(network, loadPlan)).toEqual([]);
    expect(brokenRules(network, loadPlan)).toEqual([]);
    expect(brokenRules(network, (await solveHere(bulky)).loadPlan)).toEqual(['load 4>5 is over in cube']);
  });
});

test('a pair with no freight takes the days of the standing plan’s way', async () => {
  const daysFromDToB = async (network) =>
    daysBetweenTerminals(buildModel(network), (await solveHere(network)).loadPlan)[3 * 4 + 1];
  // 13 h and two sorts make 50 h with their margin; straight there it is 100 h by this road.
  const slow = {
    ...paper,
    distances: { ...paper.distances, miles: paper.distances.miles.map((miles) => (miles === 2000 ? 5000 : miles)) },
  };
  expect(await daysFromDToB(withStandingPlan(slow))).toBe(3);
  expect(await daysFromDToB(withStandingPlan(slow, [['D', 'B', 'B']]))).toBe(5);
});

/** The rules broken in memory and in the written files. */
async function faultsOf(network: Network, options): Promise<string[]> {
  const plan = await solveHere(network, options);
  const { terminals, hubs, shipments } = network;
  const csv = (header: string, rows: unknown[][]) => [header, ...rows].join('\n');
  const place = ({ id, latitude, longitude, timezone }) => [id, latitude, longitude, timezone];
  const { ids, at: sites = [], destination, next } = network.loadPlan?.table ?? {};
  const files = {
    'terminals.csv': csv('id,latitude,longitude,timezone', terminals.map(place)),
    'hubs.csv': csv(
      'id,latitude,longitude,timezone,sort_cost,terminal',
      hubs.map((hub) => [...place(hub), hub.sortCost, hub.terminal]),
    ),
    'shipments.csv': csv(
      'origin,destination,packages,cube',
      Array.from(shipments.packages, (packages, at) => [
        terminals[shipments.origin[at]].id,
        terminals[shipments.destination[at]].id,
        packages,
        shipments.cube[at],
      ]),
    ),
    'load_plan.csv': csv(
      'at,destination,next',
      Array.from(sites, (site, row) => [ids[site], ids[destination[row]], ids[next[row]]]),
    ),
  };

  const written = planFiles(network, plan, serviceOf(buildModel(network), plan.loadPlan));
  const isWritable = !network.laneTerms;
  return [...brokenRules(network, plan.loadPlan), ...(isWritable ? checkPlanFiles(files, written) : [])];
}

const plain = loadPlanCases({ terminals: 8, hubs: 4, trailersInAShipment: 2 });
const cases = fc.tuple(fc.oneof(plain, withLateness(plain)), fc.noBias(fc.nat())).map(([{ network: drawn }, seed]) => {
  const random = seededRandom(seed);
  const parameters = { ...drawn.parameters, trailer_cube: drawn.parameters.trailer_capacity };
  const network = withCube(
    withBuildings({ ...drawn, parameters }, () => random() < 0.7),
    () => 0.4 + 1.4 * random(),
  );
  return { network, random };
});

test.each(['none', 'on-time', 'any'] as const)(
  'daily plans with buildings and cube keep the rules, with relays %s',
  (relays) =>
    fc.assert(
      fc.asyncProperty(cases, fc.constantFrom('instant', 'optimised'), async ({ network }, routing) => {
        expect(
          await faultsOf({ ...network, parameters: { ...network.parameters, relays } }, { settings: { routing } }),
        ).toEqual([]);
      }),
      { seed: 1, numRuns: 12 },
    ),
);

test('standing plans with buildings and cube keep the rules', () =>
  fc.assert(
    fc.asyncProperty(cases, async ({ network, random }) => {
      const { terminals, hubs } = network;
      const { inbound } = givenAssignment(network);
      // Freight goes to its destination or to a later hub in the list, and from the destination's own hub no farther, so none loops.
      const rows = [...terminals, ...hubs].flatMap((site, at) =>
        terminals.flatMap((destination, terminal) => {
          const hub = at - terminals.length;
          const isOwn =
            hub === inbound[terminal] || site === destination || hubs.some((each) => each.terminal === site.id);
          const stops = [destination, ...hubs.slice(Math.max(0, hub + 1))];
          return isOwn || random() < 0.5
            ? []
            : [[site.id, destination.id, stops[Math.floor(stops.length * random())].id] as const];
        }),
      );
      expect(await faultsOf(withStandingPlan(network, rows), {})).toEqual([]);
    }),
    { seed: 1, numRuns: 12 },
  ));
