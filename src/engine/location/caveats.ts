import { greatCircleMiles } from '../network/distance';
import type { Hub, Network } from '../network/network';

/** Ways in which new hubs are priced more kindly than those of `network`, in sentences fit to show. */
export function caveatsFor(network: Network, hubs: readonly Hub[]): string[] {
  const open = new Set(network.hubs.map((hub) => hub.id));
  const added = hubs.filter((hub) => !open.has(hub.id));
  if (added.length === 0) return [];
  const { parameters } = network;
  const lacks = (figure: 'fixedCost' | 'sortCost' | 'sortCapacity', standard: number): boolean =>
    added.some((hub) => hub[figure] === undefined) && network.hubs.some((hub) => (hub[figure] ?? -Infinity) > standard);
  return [
    lacks('fixedCost', parameters.hub_fixed_cost) &&
      'New hubs pay the standard hub fixed cost, which is less than some present hubs pay. That flatters them.',
    lacks('sortCost', parameters.sort_cost) &&
      'New hubs sort at the standard sort cost, which is less than some present hubs pay. That flatters them.',
    parameters.sort_capacity_policy !== 'ignore' &&
      lacks('sortCapacity', -1) &&
      'New hubs have no sort capacity until they are given one.',
    distanceCaveat(network, added),
  ].filter((caveat) => typeof caveat === 'string');
}

function distanceCaveat(
  { distances, terminals, hubs, parameters }: Network,
  added: readonly Hub[],
): string | undefined {
  if (!distances) return undefined;
  const { ids, miles } = distances;
  const rowOf = new Map(ids.map((id, row) => [id, row]));
  const given = (from: string, to: string): number => {
    const [row, column] = [rowOf.get(from), rowOf.get(to)];
    if (row === undefined || column === undefined) return NaN;
    return miles[row * ids.length + column] || miles[column * ids.length + row];
  };
  const isEstimated = added.some((hub) => {
    const lender = hub.distancesFrom ?? hub.id;
    return terminals.some(({ id }) => id !== lender && Number.isNaN(given(lender, id)));
  });
  if (!isEstimated) return undefined;

  let [road, straight] = [0, 0];
  for (const hub of hubs) {
    for (const terminal of terminals.filter(({ id }) => given(id, hub.id) > 0)) {
      road += given(terminal.id, hub.id);
      straight += greatCircleMiles(terminal, hub);
    }
  }
  const against =
    straight > 0 ? `; those given for the present hubs average ${(road / straight).toFixed(2)} times` : '';
  return (
    `Some distances to new hubs are not given, and are estimated at ${parameters.road_factor} times the straight line` +
    `${against}. A saving may come from the estimate alone.`
  );
}
