import { LaneRates } from '../../engine/network/laneRates';
import { sitesOf, type Network } from '../../engine/network/network';
import { endsOfPair, lanesWithTerms, pairsWithPromises } from '../../engine/network/termLists';
import { promiseReader } from '../../engine/network/terms';
import { csvOf } from './csv';
import type { OutputTable } from './table';

/** The terms as they are in force: for a moved hub, as its move changed them. */
function laneTermsTable(network: Network): OutputTable {
  const [sites, rates] = [sitesOf(network), new LaneRates(network)];
  const forEachRow: OutputTable['forEachRow'] = (visit) => {
    for (const pair of lanesWithTerms(network)) {
      const [from, to] = endsOfPair(network, pair).map((site) => sites[site]);
      const { truckCost, hours, closed } = rates.termsOf(from, to);
      visit([from.id, to.id, truckCost, hours, closed ? 'true' : undefined]);
    }
  };
  return { name: 'lane_terms', header: ['from', 'to', 'truck_cost', 'hours', 'closed'], forEachRow };
}

function promisesTable(network: Network): OutputTable {
  const [sites, promiseOf] = [sitesOf(network), promiseReader(network.promises)];
  const hasDays = !!network.promises?.dayTable || !!network.promises?.edits?.some(({ days }) => days);
  const forEachRow: OutputTable['forEachRow'] = (visit) => {
    for (const pair of pairsWithPromises(network)) {
      const [origin, destination] = endsOfPair(network, pair).map((site) => sites[site].id);
      const { hours, days } = promiseOf(origin, destination);
      visit([origin, destination, hours, ...(hasDays ? [days] : [])]);
    }
  };
  return { name: 'promises', header: ['origin', 'destination', 'hours', ...(hasDays ? ['days'] : [])], forEachRow };
}

/** Each only where the network has any. */
export function termTables(network: Network): OutputTable[] {
  return [
    ...(network.laneTerms ? [laneTermsTable(network)] : []),
    ...(network.promises ? [promisesTable(network)] : []),
  ];
}

/** With ids exactly as they are. */
export const laneTermsCsv = (network: Network): string => csvOf(laneTermsTable(network), { exactIds: true });
