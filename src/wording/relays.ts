import type { RelaySummary } from '../engine/analysis/relays';
import { formatNumber, type Format } from './numbers';

/** What relays carry in a plan, as a whole sentence. */
export function relayFinding(
  { packages, sortedAgain, longhaulBefore, longhaulAfter }: RelaySummary,
  format: Format,
): string {
  if (packages === 0) return 'No relay is worth making in this network.';
  const sorted = sortedAgain > 0 ? `, of which ${formatNumber(sortedAgain)} are sorted once more` : '';
  return `Relays carry ${format.freight(packages)} by way of other hubs${sorted}, and ${formatNumber(longhaulAfter.lanes)} longhaul lanes run in place of ${formatNumber(longhaulBefore.lanes)}.`;
}
