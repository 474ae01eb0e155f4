import { expect, test } from 'vitest';
import { checkPlanFiles } from './checkPlanFiles';

// A plan worked out on paper. 800 packages ride a through trailer and 300 are sorted twice, for 300 × (0.5 + 0.25).
const network = {
  'terminals.csv': 'id,latitude,longitude\na,0,0\nz,0,10',
  'hubs.csv': 'id,latitude,longitude,sort_cost\nk,0,1,0.5\nl,0,9,',
  'shipments.csv': 'origin,destination,packages\na,z,1000\na,z,100\na,a,7',
  'distances.csv': 'from,to,miles\na,k,100\nl,k,600\nl,z,50',
};
const plan = {
  'assignments.csv': 'terminal,outbound_hub,inbound_hub\na,k,k\nz,l,l',
  'routes.csv': 'origin,destination,packages,route,via\na,z,800,2,\na,z,300,7,',
  'loads.csv': 'from,to,via_1,via_2,packages,trailers\na,z,k,l,800,1\na,k,,,300,1\nk,l,,,300,1\nl,z,,,300,1',
  // Ten degrees of the equator are 690.94 miles.
  'lanes.csv':
    'from,to,miles,loaded_trailers,empty_trailers,trucks\na,k,100,2,0,1\nk,l,600,2,0,1\nl,z,50,2,0,1\nz,a,829.13,0,2,1',
  'summary.json': JSON.stringify({
    parameters: {
      trailer_capacity: 1000,
      trailers_per_truck: 2,
      cost_per_mile: 2,
      cost_per_trip: 0,
      sort_cost: 0.25,
      road_factor: 1.2,
      direct_load_factor: 0.75,
      dual_assignment: false,
      empties: 'balanced',
      relays: 'none',
      sort_capacity_policy: 'cheapest',
      speed: 50,
      sort_hours: 16,
      sort_hours_deviation: 2,
      pass_hours: 8,
      pass_hours_deviation: 1,
      on_time_deviations: 1.645,
      promise_hours: 24,
      promise_miles: 500,
      cut_time: '20:00',
      due_time: '08:00',
    },
    cost: { sorting: 225, loaded: 1725, total: 3383.26 },
    lower_bound: 1700,
  }),
};

test('a sound plan breaks no rule', () => {
  expect(checkPlanFiles(network, plan)).toEqual([]);
});

test.each([
  ['z lacks a hub', 'assignments.csv', '\nz,l,l', ''],
  ['z has two hubs', 'assignments.csv', 'z,l,l', 'z,k,l'],
  ['a→z may not take route 2', 'assignments.csv', 'z,l,l', 'z,k,k'],
  ['a→z may not take route 3', 'routes.csv', '800,2,', '800,3,z'],
  ['a→z may not take route 9', 'routes.csv', '800,2,', '800,9,'],
  ['a→z is not delivered exactly once', 'routes.csv', '300', '299'],
  ['a→z sends 299.5 packages', 'routes.csv', '300,7,', '299.5,7,\na,z,0.5,7,'],
  ['load a→k→l does not hold what its routes send', 'routes.csv', '300,7', '300,4'],
  ['load k→l→z does not hold what its routes send', 'routes.csv', '300,7', '300,5'],
  ['load k→l does not hold what its routes send', 'loads.csv', 'k,l,,,300', 'k,l,,,301'],
  ['load a→k has 0.5 trailers', 'loads.csv', '300,1', '300,0.5'],
  ['load a→k→l→z does not fit its trailers', 'summary.json', '1000', '799'],
  ['load a→k→l→z is too light to go direct', 'summary.json', '0.75', '0.801'],
  ['load a→k→l→z is too light to go direct', 'summary.json', '0.75', '"none"'],
  ["lane k→l does not carry its loads' trailers", 'lanes.csv', '600,2,0', '600,1,1'],
  ['lane k→l is 600 miles long, not 599', 'lanes.csv', '600', '599'],
  ['lane z→a has a count that is negative or not whole', 'lanes.csv', '0,2,1', '0,2,1.5'],
  ['lane k→l has too few trucks', 'lanes.csv', '600,2,0', '600,2,1'],
  ['lane z→a has empties, which are not to be routed', 'summary.json', 'balanced', 'none'],
  ['trailers do not balance at z', 'lanes.csv', '0,2,1', '0,1,1'],
  ['tractors do not balance at z', 'lanes.csv', '0,2,1', '0,2,2'],
  ['the sorting cost is 225, not 224', 'summary.json', '225', '224'],
  ['the loaded cost is 1725, not 1724', 'summary.json', '1725', '1724'],
  ['the total cost is 3383.2', 'summary.json', '3383.26', '3383.2'],
  ['the lower bound is above the loaded cost', 'summary.json', '1700', '1726'],
])('it finds that %s', (fault, file, sound, broken) => {
  const faults = checkPlanFiles(network, { ...plan, [file]: plan[file].replace(sound, broken) });
  expect(faults).toContainEqual(expect.stringContaining(fault));
});

test.each([
  ['stepwise', true],
  ['combined', false],
])('under %s, an empty needs a truck of its own: %s', (empties, needsOwnTruck) => {
  const faults = checkPlanFiles(network, {
    ...plan,
    'lanes.csv': plan['lanes.csv'].replace('600,2,0', '600,1,1'),
    'summary.json': plan['summary.json'].replace('balanced', empties),
  });
  expect(faults.includes('lane k→l has too few trucks')).toBe(needsOwnTruck);
});

// The lane k→l goes through m instead, where the 300 packages are sorted again. They take 15 + 48 + 5.7 of 70 hours.
const withThirdHub = {
  ...network,
  'hubs.csv': 'id,latitude,longitude,sort_cost,sort_capacity\nk,0,1,0.5,\nl,0,9,,\nm,0,5,,300',
  'distances.csv': 'from,to,miles\na,k,100\nk,m,300\nm,l,300\nl,z,50',
  'lane_terms.csv': 'from,to,truck_cost,hours,closed\nk,m,500,6,\nk,l,,,false',
  'promises.csv': 'origin,destination,hours\na,z,70',
};
const relayed = {
  ...plan,
  'routes.csv': 'origin,destination,packages,route,via,loads\na,z,800,8,,1\na,z,300,8,,2 3 4 5',
  'loads.csv':
    'from,to,via_1,via_2,packages,trailers,load,via_3,via_4\na,z,k,m,800,1,1,l,\na,k,,,300,1,2,,\nk,m,,,300,1,3,,\nm,l,,,300,1,4,,\nl,z,,,300,1,5,,',
  'lanes.csv': plan['lanes.csv'].replace('k,l,600,2,0,1', 'k,m,300,2,0,1\nm,l,300,2,0,1'),
  'summary.json': JSON.stringify({
    parameters: { ...JSON.parse(plan['summary.json']).parameters, relays: 'on-time' },
    cost: { sorting: 300, loaded: 1700, total: 3358.26 },
    service_level: 1,
  }),
};

function faultsWith(...changes) {
  const files = { ...withThirdHub, ...relayed };
  for (const [file, sound, broken] of changes) files[file] = files[file].replace(sound, broken);
  return checkPlanFiles(files, files);
}

test('a sound plan with relays breaks no rule', () => {
  expect(checkPlanFiles(withThirdHub, relayed)).toEqual([]);
});

test.each([
  ['a→z may not take route 8', 'summary.json', 'on-time', 'none'],
  ['a→z may not take route 8', 'routes.csv', '2 3 4 5', '2 4 5'],
  ['a→z may not take route 8', 'loads.csv', '1,1,l,', '1,1,k,l'],
  ['a→z lists loads that it does not ride', 'routes.csv', '300,8', '300,7'],
  ['a→z is relayed, and late', 'promises.csv', '70', '68'],
  ['a→z is relayed, and late', 'lane_terms.csv', '500,6', '500,8'],
  ['the service level is 0.72', 'promises.csv', '70', '68'],
  ['m has no room to sort relays', 'hubs.csv', '300', '299'],
  ['lane k→m is closed', 'lane_terms.csv', '500,6,', '500,6,true'],
  ['the loaded cost is 1800', 'lane_terms.csv', '500', ''],
])('with relays, it finds that %s', (fault, ...change) => {
  expect(faultsWith(change)).toContainEqual(expect.stringContaining(fault));
});

test.each([
  ['summary.json', 'on-time', 'any'],
  ['lane_terms.csv', 'false', 'true'],
])('a relay may be late where %s has, for %s, %s', (...change) => {
  expect(faultsWith(['promises.csv', '70', '68'], change)).toEqual([expect.stringContaining('the service level is')]);
});

// The hub k is in a's building, and a standing plan loads a's freight straight to z: 1,100 packages, in 2,500 of cube.
const standing = {
  ...network,
  'hubs.csv': 'id,latitude,longitude,terminal\nk,0,0,a\nl,0,9,',
  'shipments.csv': 'origin,destination,packages,cube,date\na,z,1100,2500,2026-01-05\na,z,9,9,2026-01-06',
  'distances.csv': 'from,to,miles\na,z,700',
  'load_plan.csv': 'at,destination,next\na,z,z',
};
const standingPlan = {
  'assignments.csv': plan['assignments.csv'],
  'routes.csv': 'origin,destination,packages,route,via,loads\na,z,1100,6,k,1',
  'loads.csv': 'from,to,packages,trailers,load\nk,z,1100,3,1',
  'lanes.csv': 'from,to,miles,loaded_trailers,empty_trailers,trucks\nk,z,700,3,0,2\nz,k,700,0,3,2',
  'summary.json': JSON.stringify({
    parameters: { ...JSON.parse(plan['summary.json']).parameters, planning: 'standing', trailer_cube: 1200 },
    cost: { sorting: 0, loaded: 2800, total: 5600 },
  }),
};

test('a sound standing plan from a building breaks no rule on its date', () => {
  expect(checkPlanFiles(standing, standingPlan, '2026-01-05')).toEqual([]);
});

test.each([
  ['a is not on the hub in its building', 'assignments.csv', 'a,k,k', 'a,l,l'],
  ['load k→z is over in cube', 'summary.json', '1200', '800'],
  ['a→z lists loads that it does not ride', 'load_plan.csv', 'a,z,z', 'a,z,l'],
  ['a→z may not take route 6', 'load_plan.csv', 'a,z,z', 'a,z,l\nl,z,k'],
  ["lane z→a does not go by its building's hub", 'lanes.csv', 'z,k', 'z,a'],
])('in a standing plan it finds that %s', (fault, file, sound, broken) => {
  const files = { ...standing, ...standingPlan };
  expect(
    checkPlanFiles(standing, { ...standingPlan, [file]: files[file].replace(sound, broken) }, '2026-01-05'),
  ).toContain(fault);
});
