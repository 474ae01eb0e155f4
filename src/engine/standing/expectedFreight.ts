import { DAY_SPREAD, hasRealDays, reportedDays } from '../network/days';
import type { Model } from '../network/model';
import type { Shipments } from '../network/network';
import { representativeDays } from '../network/scaledDays';

/** The figures kept for each flow: its mean packages, its mean cube, and the variance that is its own, in trailers. */
export const FIGURES = 3;

/** The freight of a standing plan, as means and spreads. */
export interface ExpectedFreight {
  /** At `FIGURES * (origin * terminalCount + destination)`. */
  readonly flows: Float64Array;
  readonly packages: number;
  /** What flows vary by together, as a share of their load: by how many of the load's two ends are terminals. */
  readonly sharedSpread: readonly [number, number, number];
  /** Thin freight has days off. */
  readonly isDated: boolean;
}

/** On seeded days a hub's freight is spread over terminals of unequal size: about as if it had six alike. */
const SHARE_OF_A_TERMINAL = 1 / 6;

/** From these real days; without any, from the rules by which days are seeded. */
function expectedFreight({ network, terminalCount }: Model, days: readonly Shipments[]): ExpectedFreight {
  const { trailer_capacity: capacity, trailer_cube } = network.parameters;
  const flows = new Float64Array(FIGURES * terminalCount * terminalCount);
  const totals = (days.length > 0 ? days : [network.shipments]).map(({ origin, destination, packages, cube }) => {
    const weight = 1 / (days.length || 1);
    for (let at = 0; at < packages.length; at++) {
      const flow = FIGURES * (origin[at] * terminalCount + destination[at]);
      flows[flow] += weight * packages[at];
      if (cube) flows[flow + 1] += weight * cube[at];
    }
    return packages.reduce((sum, amount) => sum + amount, 0);
  });
  const packages = totals.reduce((sum, total) => sum + total, 0) / totals.length;
  if (days.length === 0) {
    const { origin, destination, packages: means, deviation } = network.shipments;
    let ownShare = 0;
    deviation?.forEach((spread, at) => {
      flows[FIGURES * (origin[at] * terminalCount + destination[at]) + 2] = (spread * spread) / (capacity * capacity);
      if (spread > 0) ownShare += means[at] / packages;
    });
    const spreadAt = (ends: number): number =>
      (1 - ownShare) * DAY_SPREAD * Math.sqrt(ends + (2 - ends) * SHARE_OF_A_TERMINAL);
    return { flows, packages, sharedSpread: [spreadAt(0), spreadAt(1), spreadAt(2)], isDated: false };
  }

  // Each flow is its mean times how busy the day is, plus a rest of its own. Sizes are in whichever measure fills trailers.
  const cubeRoom = trailer_cube === 'none' ? Infinity : trailer_cube;
  const allCube = flows.reduce((sum, amount, at) => (at % FIGURES === 1 ? sum + amount : sum), 0);
  const [figure, room] = allCube / cubeRoom > packages / capacity ? [1, cubeRoom] : [0, capacity];
  const busyness = totals.map((total) => total / (packages || 1));
  const meanSquare = busyness.reduce((sum, busy) => sum + busy * busy, 0) / days.length;
  days.forEach(({ origin, destination, packages: counts, cube }, day) => {
    (figure === 1 && cube ? cube : counts).forEach((amount, at) => {
      const flow = FIGURES * (origin[at] * terminalCount + destination[at]);
      flows[flow + 2] += (amount * (amount - 2 * busyness[day] * flows[flow + figure])) / days.length;
    });
  });
  for (let flow = 0; flow < flows.length; flow += FIGURES) {
    const mean = flows[flow + figure];
    flows[flow + 2] = Math.max(0, flows[flow + 2] + meanSquare * mean * mean) / (room * room);
  }
  const spread = Math.sqrt(Math.max(0, meanSquare - 1));
  return { flows, packages, sharedSpread: [spread, spread, spread], isDated: true };
}

/** The freight on which a table is chosen: that of dates on which it is not reported, if the history has enough. */
export const freightForSearch = (model: Model): ExpectedFreight =>
  expectedFreight(model, hasRealDays(model.network) ? representativeDays(model.network, Infinity, 'spareDays') : []);

export const reportedFreight = (model: Model): ExpectedFreight =>
  expectedFreight(model, hasRealDays(model.network) ? reportedDays(model.network) : []);
