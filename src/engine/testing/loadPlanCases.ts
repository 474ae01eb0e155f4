import fc from 'fast-check';
import type { Assignment } from '../assignment/assignment';
import type { Network } from '../network/network';
import type { DirectLoadFactor } from '../network/parameters';
import { seededRandom } from '../random';
import { givenAssignment, randomNetwork } from './networks';

export interface LoadPlanCase {
  readonly network: Network;
  readonly assignment: Assignment;
}

export function atFactor(network: Network, direct_load_factor: DirectLoadFactor): Network {
  return { ...network, parameters: { ...network.parameters, direct_load_factor } };
}

/** Random networks at any factor, trailer size and truck length, some with dual assignment. */
export function loadPlanCases(most: {
  terminals: number;
  hubs: number;
  trailersInAShipment: number;
}): fc.Arbitrary<LoadPlanCase> {
  return fc
    .record({
      seed: fc.noBias(fc.nat()),
      terminals: fc.noBias(fc.integer({ min: 2, max: most.terminals })),
      hubs: fc.noBias(fc.integer({ min: 1, max: most.hubs })),
      trailers: fc.constantFrom(0.3, 1, most.trailersInAShipment),
      dual: fc.boolean(),
      trailer_capacity: fc.constantFrom(1000, 26),
      trailers_per_truck: fc.constantFrom(2, 1, 3),
      direct_load_factor: fc.constantFrom<DirectLoadFactor>(0.75, 0.4, 0.1, 0, 1, 'none'),
    })
    .map(({ seed, terminals, hubs, trailers, dual, ...parameters }) => {
      const cost_per_mile = parameters.trailer_capacity / 1000;
      const network = randomNetwork(seed, {
        terminals,
        hubs,
        largest: trailers * parameters.trailer_capacity,
        parameters: { ...parameters, cost_per_mile },
      });
      const assignment = givenAssignment(network);
      const random = seededRandom(seed);
      return {
        network,
        assignment: {
          ...assignment,
          inbound: assignment.inbound.map((hub) => (dual && random() < 0.3 ? (hub + 1) % hubs : hub)),
        },
      };
    });
}
