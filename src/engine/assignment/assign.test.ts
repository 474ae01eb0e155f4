import { describe, expect, test } from 'vitest';
import { ASSIGNMENT_METHODS } from '../network/assignment';
import { buildModel, withParameters } from '../network/model';
import { DEFAULT_PARAMETERS } from '../network/parameters';
import { instantPlan } from '../pairs/instant';
import { hubsOverCapacity } from '../plan/hubVolumes';
import { networkCost } from '../plan/networkCost';
import { randomNetwork, sketchNetwork } from '../testing/networks';
import { assignTerminals } from './assign';
import { assignGreedily, byInfluence } from './greedy';
import { outsideLimits } from './outsideLimits';
import { smoothEstimate } from './prices';
import { Rules } from './rules';
import { terminalsOutsideLimits } from './timeLimits';
import { Traffic } from './traffic';

const sites = (...ids) => ids.map((id) => ({ id }));
const modelOf = (sketch) => buildModel(sketchNetwork({ otherMiles: 1000, ...sketch }));
const idsOf = (model, hubs) => Array.from(hubs, (hub) => model.network.hubs[hub].id);
const hubsBy = (model, method, pins?) => idsOf(model, assignTerminals(model, { method, pins }).outbound);
function afterOnePass(model, order) {
  const traffic = new Traffic(model);
  assignGreedily(traffic, new Rules(model), smoothEstimate, order, 1);
  return idsOf(model, traffic.outbound);
}

describe("the thesis's examples", () => {
  test('2.3: a small terminal that goes first takes its closer hub, and after its partner the hub on the way', () => {
    // h3 adds $20 of shuttle. It saves 0.45 × 20 miles straight from t1, but 0.45 × 100 from t1's hub.
    const model = modelOf({
      terminals: sites('t2', 't1', 'east'),
      hubs: sites('h1', 'h2', 'h3'),
      shipments: [
        ['t1', 't2', 900],
        ['t1', 'east', 950],
      ],
      miles: [
        ['t1', 'h1', 100],
        ['east', 'h1', 100],
        ['t2', 'h2', 100],
        ['t2', 'h3', 110],
        ['t1', 'h2', 620],
        ['t1', 'h3', 600],
        ['h1', 'h2', 600],
        ['h1', 'h3', 500],
      ],
    });
    expect(afterOnePass(model, [0, 1, 2])).toEqual(['h2', 'h1', 'h1']);
    expect(byInfluence(new Traffic(model))).toEqual([1, 2, 0]);
    expect(afterOnePass(model, [1, 2, 0])).toEqual(['h3', 'h1', 'h1']);
    expect(hubsBy(model, 'greedy')).toEqual(['h3', 'h1', 'h1']);
  });

  test('2.4: Lexington makes the sort in Memphis, a time zone to the west, and not in Atlanta, which is closer', () => {
    const model = modelOf({
      terminals: [{ id: 'Lexington', timezone: 'America/New_York' }],
      hubs: [
        { id: 'Atlanta', timezone: 'America/New_York' },
        { id: 'Memphis', timezone: 'America/Chicago' },
      ],
      miles: [
        ['Lexington', 'Atlanta', 415],
        ['Lexington', 'Memphis', 424],
      ],
      parameters: { max_drive_hours: 9, max_hours_to_sort: 8 },
    });
    expect(hubsBy(model, 'greedy')).toEqual(['Memphis']);
    expect(terminalsOutsideLimits(model, assignTerminals(model, { method: 'greedy' }))).toEqual([]);
    expect(terminalsOutsideLimits(model, assignTerminals(model, { method: 'nearest' }))).toMatchObject([
      { hub: 0, clockHours: 8.3, missesTheSort: true, tooLongADrive: false },
    ]);
    expect(new Rules(withParameters(model, { max_drive_hours: 8 })).inReach(0, 1)).toBe(false);
  });

  test('2.6: a second pass moves a terminal to the hub of its partners, to save their second sort', () => {
    // h3 adds $100 of shuttle. It saves $67.50 of straight miles at first; later $90 of longhaul and $225 of sorting.
    const partners = ['t3', 't4', 't5'];
    const model = modelOf({
      terminals: sites('t1', 't2', ...partners),
      hubs: sites('h1', 'h2', 'h3'),
      shipments: [
        ['t1', 't2', 500],
        ...partners.flatMap((id) => [
          ['t1', id, 400],
          ['t2', id, 300],
        ]),
      ],
      miles: [
        ['t1', 'h1', 100],
        ['t2', 'h2', 100],
        ['t2', 'h3', 150],
        ['h2', 'h3', 200],
        ...partners.flatMap((id) => [
          [id, 'h2', 450],
          [id, 'h3', 300],
        ]),
      ],
    });
    expect(afterOnePass(model, [0, 1, 2, 3, 4])).toEqual(['h1', 'h2', 'h3', 'h3', 'h3']);
    expect(hubsBy(model, 'greedy')).toEqual(['h1', 'h3', 'h3', 'h3', 'h3']);
    expect(hubsBy(withParameters(model, { sort_cost: 0 }), 'greedy')[1]).toBe('h2');
  });

  test('2.8: with no hub in reach, El Paso takes the cheapest or the closest as the policy says', () => {
    const model = modelOf({
      terminals: sites('El Paso', 'Dallas'),
      hubs: sites('Phoenix', 'Fort Worth'),
      shipments: [['El Paso', 'Dallas', 900]],
      miles: [
        ['El Paso', 'Phoenix', 425],
        ['El Paso', 'Fort Worth', 620],
        ['Dallas', 'Fort Worth', 30],
      ],
    });
    for (const method of ['greedy', 'marginal', 'optimised']) {
      expect(hubsBy(model, method)[0]).toBe('Fort Worth');
      expect(hubsBy(withParameters(model, { no_feasible_hub_policy: 'closest' }), method)[0]).toBe('Phoenix');
    }
    const outside = outsideLimits(model, assignTerminals(model, { method: 'greedy' }));
    expect(outside).toMatchObject([{ terminal: 0, cause: 'no-hub-in-reach', driveHours: 12.4 }]);
  });
});

test('current keeps even a hub out of reach, and finds one for a terminal whose hub is missing or closed', () => {
  const model = modelOf({
    terminals: [{ id: 'a', currentHub: 'far' }, { id: 'b' }, { id: 'c', currentHub: 'closed' }],
    hubs: sites('far', 'near'),
    miles: ['a', 'b', 'c'].map((id) => [id, 'near', 50]),
  });
  expect(hubsBy(model, 'current')).toEqual(['far', 'near', 'near']);
  expect(outsideLimits(model, assignTerminals(model, { method: 'current' }))).toMatchObject([
    { terminal: 0, cause: 'chosen' },
  ]);
});

test('marginal rides in a truck that is already paid for, where greedy opens a new lane', () => {
  const model = modelOf({
    terminals: sites('big', 'small', 'far'),
    hubs: sites('busy', 'quiet', 'other'),
    shipments: [
      ['big', 'far', 900],
      ['small', 'far', 100],
    ],
    miles: [
      ['big', 'busy', 10],
      ['small', 'busy', 60],
      ['small', 'quiet', 50],
      ['far', 'other', 10],
    ],
  });
  expect(hubsBy(model, 'greedy')[1]).toBe('quiet');
  expect(hubsBy(model, 'marginal')[1]).toBe('busy');
});

test('dual assignment sends through the western hub and receives through the eastern one', () => {
  const model = modelOf({
    terminals: sites('middle', 'west', 'east'),
    hubs: sites('W', 'E'),
    shipments: [
      ['middle', 'west', 900],
      ['east', 'middle', 900],
    ],
    miles: [
      ['middle', 'W', 100],
      ['middle', 'E', 100],
      ['west', 'W', 0],
      ['east', 'E', 0],
      ['W', 'E', 200],
    ],
    parameters: { dual_assignment: true },
  });
  for (const method of ['greedy', 'marginal', 'optimised']) {
    const assignment = assignTerminals(model, { method });
    expect([assignment.outbound[0], assignment.inbound[0]]).toEqual([0, 1]);
    expect(networkCost(model, assignment).total).toBe(200 + 200 + 0.25 * 1800);
  }
});

describe('sort capacities', () => {
  // Each terminal brings its hub 500 or more to sort. A is in reach of all, B is too at more cost, and C of none.
  const withCapacities = (policy, [a, b, c]) =>
    modelOf({
      terminals: sites('t1', 't2'),
      hubs: [
        { id: 'A', sortCapacity: a },
        { id: 'B', sortCapacity: b },
        { id: 'C', sortCapacity: c },
      ],
      shipments: [['t1', 't2', 500]],
      miles: ['t1', 't2'].flatMap((id) => [
        [id, 'A', 50],
        [id, 'B', 90],
        [id, 'C', 450],
      ]),
      parameters: { sort_capacity_policy: policy },
    });

  test('outrank cost, and then the time limits', () => {
    for (const method of ['greedy', 'marginal', 'optimised']) {
      expect(hubsBy(withCapacities('ignore', [100, 100, 500]), method)).toEqual(['A', 'A']);
      expect(hubsBy(withCapacities('cheapest', [100, 500, 500]), method)).toEqual(['B', 'B']);
      expect(hubsBy(withCapacities('cheapest', [100, 100, 500]), method)).toEqual(['C', 'C']);
    }
    const model = withCapacities('cheapest', [100, 100, 500]);
    const outside = outsideLimits(model, assignTerminals(model, { method: 'greedy' }));
    expect(outside.map(({ cause }) => cause)).toEqual(['hubs-full', 'hubs-full']);
  });

  test('leave it to the policy when every hub is full, and the hub is named', () => {
    expect(hubsBy(withCapacities('cheapest', [100, 400, 0]), 'greedy')).toEqual(['A', 'A']);
    const model = withCapacities('least-used', [100, 400, 0]);
    expect(hubsBy(model, 'greedy')).toEqual(['B', 'B']);
    const loadPlan = instantPlan(model, assignTerminals(model, { method: 'optimised' }));
    expect(hubsOverCapacity(model.network, loadPlan)).toMatchObject([{ hub: 1, sorted: 500, capacity: 400 }]);
  });

  test('are kept unless the planner says otherwise', () => {
    const model = withCapacities(DEFAULT_PARAMETERS.sort_capacity_policy, [100, 500, 500]);
    expect(hubsBy(model, 'optimised')).toEqual(['B', 'B']);
  });
});

test.each(ASSIGNMENT_METHODS)('%s keeps a pin, and ignores one to a closed hub', (method) => {
  const model = buildModel(randomNetwork(3, { terminals: 12, hubs: 4 }));
  const free = hubsBy(model, method);
  const hub = free[0] === 'H1' ? 'H2' : 'H1';
  expect(hubsBy(model, method, [{ terminal: 'T1', hub }])[0]).toBe(hub);
  expect(hubsBy(model, method, [{ terminal: 'T1', hub: 'closed' }])).toEqual(free);
});

test.each(ASSIGNMENT_METHODS)(
  '%s takes one hub, no freight and no terminals, and says so when there is no hub',
  (method) => {
    expect(hubsBy(buildModel(randomNetwork(1, { terminals: 3, hubs: 1 })), method)).toEqual(['H1', 'H1', 'H1']);
    expect(
      hubsBy(
        modelOf({
          terminals: sites('a'),
          hubs: sites('x', 'y'),
          miles: [
            ['a', 'x', 90],
            ['a', 'y', 80],
          ],
        }),
        method,
      ),
    ).toEqual(['y']);
    expect(hubsBy(modelOf({ terminals: [], hubs: sites('x') }), method)).toEqual([]);
    expect(() => hubsBy(modelOf({ terminals: sites('a'), hubs: [] }), method)).toThrow(/no hubs/);
  },
);
