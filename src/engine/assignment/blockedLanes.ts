import { hasWayRound } from '../network/closedLanes';
import { isClosedBetween, siteOfHub, type Model } from '../network/model';
import type { HubChoice } from './rules';
import { RECEIVED, SENT, TOTALS, type Traffic } from './traffic';

/** Laid out as `Traffic.lanes`: 1 where the lane is closed and no relay can go round it. None if there is no such lane. */
export function blockedLanes(model: Model): Uint8Array | undefined {
  if (!model.rates.mayBeClosed) return undefined;
  const { hubCount, parameters } = model;
  const blocked = Uint8Array.from({ length: hubCount * hubCount }, (_, pair) => {
    const [from, to] = [Math.floor(pair / hubCount), pair % hubCount].map((hub) => siteOfHub(model, hub));
    const isClosed = from !== to && isClosedBetween(model, from, to);
    return Number(isClosed && (parameters.relays === 'none' || !hasWayRound(model, [from, to])));
  });
  return blocked.includes(1) ? blocked : undefined;
}

/** The packages to and from a terminal that would need a blocked lane if it took this choice. */
export function blockedFreight(
  { model: { hubCount }, exchanged }: Traffic,
  blocked: Uint8Array,
  terminal: number,
  { outbound, inbound }: HubChoice,
): number {
  let packages = 0;
  for (let hub = 0, cell = terminal * hubCount * TOTALS; hub < hubCount; hub++, cell += TOTALS) {
    packages +=
      exchanged[cell + SENT] * blocked[outbound * hubCount + hub] +
      exchanged[cell + RECEIVED] * blocked[hub * hubCount + inbound];
  }
  return packages;
}
