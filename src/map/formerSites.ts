import type { Hub } from '../engine/network/network';
import type { Scene } from './scene';

/** The baseline's hubs that stand elsewhere in this scene, and the closed ones. */
export function formerSites({ network, baselineHubs = [], closedHubs = [] }: Scene): Hub[] {
  const hasMoved = (was: Hub): boolean =>
    network.hubs.some((hub) => hub.id === was.id && (hub.latitude !== was.latitude || hub.longitude !== was.longitude));
  return [...baselineHubs.filter(hasMoved), ...closedHubs];
}
