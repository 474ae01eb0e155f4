import { hasRealDays } from '../network/days';
import type { LoadTable } from '../network/loadTable';
import type { Model } from '../network/model';
import type { Network } from '../network/network';
import { sampleOf } from '../network/sampledDays';
import { isStanding } from '../network/usedParameters';
import type { Plan, RoutingSettings } from '../plan/plan';

/** A network with no table of its own is searched from the usual way, unless the settings say otherwise. */
export const isSearched = (
  network: Pick<Network, 'parameters' | 'loadPlan'>,
  { searchesTable }: RoutingSettings,
): boolean => isStanding(network) && (searchesTable ?? !network.loadPlan?.table);

/** The network with the table that its finished plan follows, where a search or an edit of the hubs has changed that. */
export const asPlanned = (network: Network, plan: Pick<Plan, 'table'> | undefined): Network =>
  plan?.table ? { ...network, loadPlan: { table: plan.table } } : network;

export const withTable = (model: Model, table: LoadTable): Model => ({
  ...model,
  network: asPlanned(model.network, { table }),
});

/** Whether a table is chosen without sight of the days on which it is reported. Seeded days are never seen. */
export function isChosenOnOtherDays(network: Network): boolean {
  const sample = network.history ? sampleOf(network.history) : network.sampledDays;
  return !hasRealDays(network) || sample!.spareDays[0].date !== sample!.allDays[0].date;
}
