import { expect, test } from 'vitest';
import { buildModel } from '../network/model';
import { siteIds } from '../network/network';
import { networkCost } from '../plan/networkCost';
import { seededRandom } from '../random';
import { givenAssignment, randomNetwork, sketchNetwork } from '../testing/networks';
import { smoothEstimate, trafficCost, wholeTruckChange } from './prices';
import { Traffic } from './traffic';
import { whyThisHub } from './whyThisHub';

test.each([1, 2, 3, 4])(
  'every incremental cost agrees with a full recompute, on one-way distances (seed %i)',
  (seed) => {
    const random = seededRandom(seed);
    const network = randomNetwork(seed, {
      terminals: 14,
      hubs: 5,
      largest: 2600,
      parameters: { trailers_per_truck: 1 + (seed % 3), cost_per_mile: 1.7 },
    });
    const ids = siteIds(network);
    const model = buildModel({
      ...network,
      distances: { ids, miles: Float64Array.from({ length: ids.length ** 2 }, () => 500 * random()) },
    });
    const traffic = new Traffic(model, givenAssignment(network));
    const recomputed = (costing) => networkCost(model, traffic.assignment(), costing).total;
    const pick = (count) => Math.floor(count * random());
    for (let move = 0; move < 200; move++) {
      const [terminal, outbound] = [pick(14), pick(5)];
      const choice = { outbound, inbound: random() < 0.5 ? outbound : pick(5) };
      const whole = recomputed('whole-trucks') + wholeTruckChange(traffic, terminal, choice);
      const smooth =
        recomputed('smooth') +
        smoothEstimate(traffic, terminal, choice) -
        smoothEstimate(traffic, terminal, traffic.choiceOf(terminal));
      traffic.assign(terminal, choice);
      expect(whole).toBeCloseTo(recomputed('whole-trucks'), 6);
      expect(smooth).toBeCloseTo(recomputed('smooth'), 6);
      expect(trafficCost(traffic)['whole-trucks']).toBeCloseTo(whole, 6);
      expect(trafficCost(traffic).smooth).toBeCloseTo(smooth, 6);
    }
    expect(traffic).toEqual(new Traffic(model, traffic.assignment()));
  },
);

test('"why this hub?" prices each candidate, and says what rules the others out', () => {
  const model = buildModel(
    sketchNetwork({
      terminals: [{ id: 'Ocala' }, { id: 'partner' }],
      hubs: [
        { id: 'own' },
        { id: 'far' },
        { id: 'theirs' },
        { id: 'full', sortCapacity: 10 },
        { id: 'east', timezone: 'America/New_York' },
      ],
      shipments: [
        ['Ocala', 'partner', 1400],
        ['partner', 'Ocala', 600],
      ],
      miles: [
        ['Ocala', 'own', 100],
        ['Ocala', 'theirs', 300],
        ['Ocala', 'full', 50],
        ['Ocala', 'east', 390],
        ['own', 'theirs', 250],
      ],
      otherMiles: 900,
      parameters: { sort_capacity_policy: 'cheapest', max_hours_to_sort: 8 },
    }),
  );
  const hubs = Int32Array.of(0, 2);
  const traffic = new Traffic(model, { outbound: hubs, inbound: hubs });
  expect(whyThisHub(traffic, 0)).toMatchObject([
    {
      hub: 0,
      isOwn: true,
      shuttle: 200,
      longhaul: 250,
      sorting: 500,
      total: 950,
      change: 0,
      ruledOut: undefined,
    },
    {
      hub: 2,
      shuttle: 600,
      longhaul: 0,
      sorting: 250,
      total: 850,
      ruledOut: undefined,
    },
    { hub: 3, ruledOut: 'full' },
    { hub: 4, ruledOut: 'sort-time' },
    { hub: 1, ruledOut: 'drive' },
  ]);
  expect(whyThisHub(traffic, 0, 'inbound')[1]).toMatchObject({
    choice: { outbound: 0, inbound: 2 },
    shuttle: 800,
    longhaul: 175,
    sorting: 350,
  });
});
