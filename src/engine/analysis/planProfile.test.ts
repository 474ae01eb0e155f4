import { expect, test } from 'vitest';
import { routeEmpties } from '../empties/routeEmpties';
import { hubVolumes } from '../plan/hubVolumes';
import { paperPlan } from '../testing/paperPlan';
import { co2Tonnes } from './fleet';
import { planProfile } from './planProfile';
import { directTrailersByDistance, fillOf } from './trailers';

const { model, loadPlan } = paperPlan();
const { lanes } = routeEmpties(model, loadPlan.lanes, { empties: 'balanced', effort: 'normal' });
const { mix, trailers, fleet, mileage } = planProfile(model, { loadPlan, lanes });

test('each package counts under its route, and under its number of sorts', () => {
  expect(mix).toEqual({ byRoute: [1000, 0, 0, 900, 900, 5, 350, 0], bySorts: [1000, 1805, 350, 0] });
});

test('direct trailers are told apart by their ends, and measured from end to end', () => {
  expect(trailers).toMatchObject({
    terminalToTerminal: { trailers: 1, packages: 1000 },
    terminalToHub: { trailers: 1, packages: 900 },
    hubToTerminal: { trailers: 1, packages: 900 },
    meanDirectMiles: (650 + 620 + 620) / 3,
  });
  expect(directTrailersByDistance(trailers, 310, 4)).toEqual([0, 2, 1, 0]);
  expect(directTrailersByDistance(trailers, 100, 2)).toEqual([0, 3]);
});

test('fill is the share of the trailers’ room that is taken', () => {
  expect(fillOf(trailers.direct, 1000)).toBe(2800 / 3000);
  expect(fillOf(trailers.default, 1000)).toBe(2860 / 8000);
  expect(fillOf({ trailers: 0, packages: 0 }, 1000)).toBeUndefined();
});

test('five trailers leave terminals and L sends out one more than it gets; four tractors leave, and no hub is short', () => {
  expect(fleet).toEqual({ trailers: 6, tractors: 4 });
});

test('one tractor returns from C to A by the short way through B, on top of 2,250 loaded miles', () => {
  // C's two spare trailers go to A with it and to L; K's one goes to A.
  expect(mileage).toEqual({
    truckMiles: 2250 + 620,
    emptyTruckMiles: 500 + 120,
    loadedTrailerMiles: 3550,
    emptyTrailerMiles: 620 + 50 + 50,
  });
  expect(co2Tonnes(mileage, 1.6)).toBeCloseTo(4.592);
});

test('hubs rank by what they sort, against a capacity where they have one', () => {
  expect(hubVolumes(model.network, loadPlan)).toEqual([
    { hub: 1, sorted: 2150 },
    { hub: 0, sorted: 355, capacity: 500, use: 0.71 },
  ]);
});
