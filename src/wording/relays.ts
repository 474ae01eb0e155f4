import type { RelaySummary } from '../engine/analysis/relays';
import { formatNumber, type Format } from './numbers';

/** What relays do in a plan, as whole sentences. */
export function relayFinding(
  { packages, sortedAgain, longhaulBefore, longhaulAfter, saving }: RelaySummary,
  format: Format,
): string {
  if (packages === 0) return 'No relay is worth making in this network.';
  const sorted = sortedAgain > 0 ? `, of which ${formatNumber(sortedAgain)} are sorted once more` : '';
  const worth =
    saving === undefined
      ? 'Closed lanes leave no plan without relays.'
      : `Relays take ${format.money(saving)} off the planning day.`;
  return `${worth} They carry ${format.freight(packages)} by way of other hubs${sorted}, and ${formatNumber(longhaulAfter.lanes)} longhaul lanes run in place of ${formatNumber(longhaulBefore.lanes)}.`;
}
