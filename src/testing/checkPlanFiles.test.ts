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
      sort_cost: 0.25,
      road_factor: 1.2,
      direct_load_factor: 0.75,
      dual_assignment: false,
      empties: 'balanced',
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
