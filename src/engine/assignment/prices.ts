import { NO_HUB } from '../network/pins';
import type { Costing } from '../plan/networkCost';
import { trucksAtRate } from '../plan/trucks';
import type { HubChoice } from './rules';
import { RECEIVED, SENT, TOTALS, type Traffic } from './traffic';

export function shuttleCost(traffic: Traffic, terminal: number, outbound: number, inbound: number): number {
  const { hubCount, costToHub, costFromHub } = traffic.model;
  const out = terminal * hubCount + outbound;
  const back = terminal * hubCount + inbound;
  return outbound === inbound
    ? (costToHub[out] + costFromHub[out]) * Math.max(traffic.trucksOut[terminal], traffic.trucksIn[terminal])
    : (costToHub[out] + costFromHub[out]) * traffic.trucksOut[terminal] +
        (costToHub[back] + costFromHub[back]) * traffic.trucksIn[terminal];
}

/** The sorts that the terminal adds at its own hubs. Those at its partners' hubs are the same whichever it takes. */
export function ownSortingCost(traffic: Traffic, terminal: number, outbound: number, inbound: number): number {
  const { sortCost } = traffic.model;
  return (
    sortCost[outbound] * traffic.sortsForSending(terminal, outbound) +
    sortCost[inbound] * traffic.sortsForReceiving(terminal, inbound)
  );
}

export function localCost(traffic: Traffic, terminal: number, outbound: number, inbound: number): number {
  const cost = shuttleCost(traffic, terminal, outbound, inbound) + ownSortingCost(traffic, terminal, outbound, inbound);
  return traffic.lateness ? cost + traffic.lateness.of(terminal, outbound, inbound) : cost;
}

/** The terminal's own freight between hubs, in fractions of trucks. */
export function smoothLonghaulCost(traffic: Traffic, terminal: number, outbound: number, inbound: number): number {
  const { hubCount, costBetweenHubs } = traffic.model;
  const { exchanged } = traffic;
  let atATruckEach = 0;
  for (let hub = 0, cell = terminal * hubCount * TOTALS; hub < hubCount; hub++, cell += TOTALS) {
    atATruckEach +=
      exchanged[cell + SENT] * costBetweenHubs[outbound * hubCount + hub] +
      exchanged[cell + RECEIVED] * costBetweenHubs[hub * hubCount + inbound];
  }
  return atATruckEach * traffic.trucksPerPackage;
}

/** The greedy estimate. Between two choices it differs by exactly what the network's smooth cost does. */
export function smoothEstimate(traffic: Traffic, terminal: number, { outbound, inbound }: HubChoice): number {
  return localCost(traffic, terminal, outbound, inbound) + smoothLonghaulCost(traffic, terminal, outbound, inbound);
}

/** The change in the network cost, in whole trucks, if the terminal took this choice. */
export function wholeTruckChange(traffic: Traffic, terminal: number, { outbound, inbound }: HubChoice): number {
  const wasOut = traffic.outbound[terminal];
  const wasIn = traffic.inbound[terminal];
  const { hubCount } = traffic.model;
  let longhaul = 0;
  if (outbound !== wasOut) {
    longhaul += longhaulChange(traffic, terminal, SENT, outbound * hubCount, 1, 1);
    if (wasOut !== NO_HUB) longhaul += longhaulChange(traffic, terminal, SENT, wasOut * hubCount, 1, -1);
  }
  if (inbound !== wasIn) {
    longhaul += longhaulChange(traffic, terminal, RECEIVED, inbound, hubCount, 1);
    if (wasIn !== NO_HUB) longhaul += longhaulChange(traffic, terminal, RECEIVED, wasIn, hubCount, -1);
  }
  if (outbound !== wasOut && inbound !== wasIn) {
    longhaul +=
      overlap(traffic, terminal, outbound, 1, inbound, 1) +
      overlap(traffic, terminal, outbound, 1, wasIn, -1) +
      overlap(traffic, terminal, wasOut, -1, inbound, 1) +
      overlap(traffic, terminal, wasOut, -1, wasIn, -1);
  }
  const before = wasOut === NO_HUB ? 0 : localCost(traffic, terminal, wasOut, wasIn);
  return longhaul + (localCost(traffic, terminal, outbound, inbound) - before);
}

/** Adds (`sign` 1) or removes (-1) one of the terminal's totals on the lanes `first + hub * step`. */
function longhaulChange(
  traffic: Traffic,
  terminal: number,
  total: number,
  first: number,
  step: number,
  sign: number,
): number {
  const { hubCount, costBetweenHubs } = traffic.model;
  const { exchanged, lanes, trucksPerPackage } = traffic;
  let longhaul = 0;
  let cell = terminal * hubCount * TOTALS + total;
  for (let hub = 0, lane = first; hub < hubCount; hub++, lane += step, cell += TOTALS) {
    const now = lanes[lane];
    longhaul +=
      costBetweenHubs[lane] *
      (trucksAtRate(now + sign * exchanged[cell], trucksPerPackage) - trucksAtRate(now, trucksPerPackage));
  }
  return longhaul;
}

/** A lane that both the sent and the received freight change was priced for each alone: this is what that missed. */
function overlap(
  traffic: Traffic,
  terminal: number,
  from: number,
  sendSign: number,
  to: number,
  receiveSign: number,
): number {
  if (from === to || from === NO_HUB || to === NO_HUB) return 0;
  const { hubCount, costBetweenHubs } = traffic.model;
  const { exchanged, trucksPerPackage } = traffic;
  const now = traffic.lanes[from * hubCount + to];
  const sent = sendSign * exchanged[(terminal * hubCount + to) * TOTALS + SENT];
  const received = receiveSign * exchanged[(terminal * hubCount + from) * TOTALS + RECEIVED];
  return (
    costBetweenHubs[from * hubCount + to] *
    (trucksAtRate(now + sent + received, trucksPerPackage) -
      trucksAtRate(now + sent, trucksPerPackage) -
      trucksAtRate(now + received, trucksPerPackage) +
      trucksAtRate(now, trucksPerPackage))
  );
}

/**
 * The network cost both ways, from the running totals. Every terminal must have its hubs. With a price on lateness it
 * adds that at both ends of each shipment, so that a terminal's move changes it by what the move is expected to cost.
 */
export function trafficCost(traffic: Traffic): Record<Costing, number> {
  const { terminalCount, hubCount, costBetweenHubs, sortCost } = traffic.model;
  const { lanes, trucksPerPackage } = traffic;
  let shared = 0;
  for (let terminal = 0; terminal < terminalCount; terminal++) {
    shared += shuttleCost(traffic, terminal, traffic.outbound[terminal], traffic.inbound[terminal]);
    shared += traffic.lateness?.of(terminal, traffic.outbound[terminal], traffic.inbound[terminal]) ?? 0;
  }
  for (let hub = 0; hub < hubCount; hub++) shared += traffic.sorted[hub] * sortCost[hub];
  let inWholeTrucks = 0;
  let atATruckEach = 0;
  for (let lane = 0; lane < lanes.length; lane++) {
    inWholeTrucks += costBetweenHubs[lane] * trucksAtRate(lanes[lane], trucksPerPackage);
    atATruckEach += costBetweenHubs[lane] * lanes[lane];
  }
  return { 'whole-trucks': shared + inWholeTrucks, smooth: shared + atATruckEach * trucksPerPackage };
}
