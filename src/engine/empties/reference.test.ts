import { expect, test } from 'vitest';
import { isAbsent, NO_SHARED_DATA, referenceFor, sharedNetwork } from '../../testing/sharedData';
import { buildModel, withParameters } from '../network/model';
import { instantPlan } from '../pairs/instant';
import { givenAssignment } from '../testing/networks';
import { routeEmpties } from './routeEmpties';

// With no direct loads there is one load plan, so these empties and the reference's start from the same lanes.
test.for(['tiny', 'small', 'turkey', 'us-food', 'national'])(
  'balanced empties on %s cost no more than the reference',
  async (name, { skip }) => {
    skip(isAbsent(name), NO_SHARED_DATA);
    const { loaded, total } = referenceFor(name, 'current', 'none')!;
    const model = withParameters(buildModel(await sharedNetwork(name)), { direct_load_factor: 'none' });
    const { lanes, cost } = instantPlan(model, givenAssignment(model.network));
    expect(Math.round(cost.loaded)).toBe(loaded);
    expect(routeEmpties(model, lanes, { empties: 'balanced', effort: 'normal' }).cost).toBeLessThanOrEqual(
      total - loaded,
    );
  },
);
