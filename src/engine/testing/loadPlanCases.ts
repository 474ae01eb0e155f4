import fc from 'fast-check';
import type { Assignment } from '../network/assignment';
import { siteIds, type Network } from '../network/network';
import type { DirectLoadFactor } from '../network/parameters';
import type { LaneTerms } from '../network/terms';
import { seededRandom } from '../random';
import { givenAssignment, randomNetwork, withPromiseTable, withTermTable } from './networks';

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

/**
 * The network with terms on about a third of its lanes, each direction its own, and promises for about half its
 * shipments. `closedShare` of the lanes that `mayClose` allows are closed.
 */
export function withRandomTerms(
  network: Network,
  seed: number,
  closedShare: number,
  mayClose: (from: number, to: number) => boolean = () => true,
): Network {
  const random = seededRandom(seed + 1);
  const sometimes = (share: number, most: number): number | undefined =>
    random() < share ? Math.round(most * random() ** 2) : undefined;
  const { terminals, parameters } = network;
  const ids = siteIds(network);
  const [terms, promises]: [Record<string, LaneTerms>, Record<string, number>] = [{}, {}];
  ids.forEach((fromId, from) =>
    ids.forEach((toId, to) => {
      if (from === to) return;
      terms[`${fromId}>${toId}`] = {
        truckCost: sometimes(0.3, 2000 * parameters.cost_per_mile),
        hours: sometimes(0.3, 30),
        closed: random() < closedShare && mayClose(from, to),
      };
      if (Math.max(from, to) < terminals.length && random() < 0.5)
        promises[`${fromId}>${toId}`] = 1 + Math.round(80 * random());
    }),
  );
  const cost_per_trip = sometimes(0.5, 300 * parameters.cost_per_mile) ?? 0;
  return withPromiseTable(withTermTable({ ...network, parameters: { ...parameters, cost_per_trip } }, terms), promises);
}

/** The same cases with a price on lateness and promises that many routes miss. Half have lanes of their own speed. */
export function withLateness(cases: fc.Arbitrary<LoadPlanCase>): fc.Arbitrary<LoadPlanCase> {
  return fc
    .tuple(cases, fc.constantFrom(0.1, 0.5, 4), fc.constantFrom(20, 33), fc.constantFrom(16, 4), fc.noBias(fc.nat()))
    .map(([{ network, assignment }, late_cost, promise_hours, sort_hours, seed]) => {
      const priced = { ...network, parameters: { ...network.parameters, late_cost, promise_hours, sort_hours } };
      return { network: seed % 2 === 0 ? priced : withRandomTerms(priced, seed, 0), assignment };
    });
}
