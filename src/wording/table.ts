import { dayCount, hasRealDays } from '../engine/network/days';
import { sitesOf, type Network } from '../engine/network/network';
import type { TableChange } from '../engine/standing/bestChanges';
import type { Instruction } from '../engine/standing/instructions';
import { isChosenOnOtherDays } from '../engine/standing/plannedTable';
import { formatCount, share, type Format } from './numbers';
import { listed, siteName } from './text';

// How a standing plan and its changes are put.

/** By `PlanningChoice`. */
export const PLANNING_NAMES = {
  table: 'Standing plan',
  searched: 'Standing plan, searched',
  none: 'Each day: seven routes',
  'on-time': 'Each day: on-time relays',
  any: 'Each day: any relays',
};

/** Gives "Memphis" for a site's id, from the first of the networks that has the site. */
export function siteNamer(...networks: readonly Pick<Network, 'terminals' | 'hubs'>[]): (id: string) => string {
  const sites = new Map(
    networks
      .toReversed()
      .flatMap(sitesOf)
      .map((site) => [site.id, site]),
  );
  return (id) => siteName(sites.get(id) ?? { name: id });
}

/** "At Tyler, load Houston, Laredo and 4 more to Houston instead of Dallas". `earlier` names hubs that have since closed. */
export function instructionWords(network: Network, { at, next, via, rows }: Instruction, earlier = network): string {
  const [nameOf, nameThen] = [siteNamer(network), siteNamer(earlier, network)];
  const way = via.length > 0 ? `through ${listed(via.map(nameOf))} unopened` : 'straight';
  if (rows.every(({ was }) => was === next)) return `At ${nameOf(at)}, send the ${nameOf(next)} trailers ${way}`;
  const terminalOf = (id: string, { hubs }: Network): string => hubs.find((hub) => hub.id === id)?.terminal ?? id;
  const moved = rows.flatMap(({ destination, was }) => (was === undefined || was === next ? [] : { destination, was }));
  // Freight for a hub's own building is direct only if it is all that leaves that load.
  const wasDirect = (stop: string): boolean =>
    moved.every(({ destination, was }) => was !== stop || terminalOf(was, earlier) === destination);
  const others = [...new Set(moved.map(({ was }) => (wasDirect(was) ? 'direct' : nameThen(was))))];
  const destinations = listed(
    rows.map(({ destination }) => nameOf(destination)),
    rows.length > 3 ? 2 : 3,
  );
  const isDirect = rows.length === 1 && rows[0].destination === terminalOf(next, network);
  return [
    `At ${nameOf(at)}, load ${destinations} ${isDirect ? 'direct' : `to ${nameOf(next)}`}`,
    via.length > 0 && `(${way})`,
    others.length > 0 && `instead of ${isDirect ? 'to ' : ''}${listed(others, others.length > 3 ? 2 : 3, 'or')}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** "nobody slower", or "1,200 lb a day slower" */
export const slowerWords = ({ slower }: Pick<TableChange, 'slower'>, format: Format): string =>
  slower === 0 ? 'nobody slower' : `${format.freight(Math.ceil(slower))} a day slower`;

/** "saves $610 a day; nobody slower" */
export function changeEffectWords(change: TableChange, format: Format): string {
  const amount = format.money(Math.abs(change.saving));
  return `${change.saving < 0 ? 'costs' : 'saves'} ${amount} a day; ${slowerWords(change, format)}`;
}

/** A list's saving is the sum of its figures as they are written. */
export const listSaving = (changes: readonly TableChange[]): number =>
  changes.reduce((sum, { saving }) => sum + Math.round(saving), 0);

/** With a full stop. */
export function shareOfSearchWords(saving: number, wholeSaving: number, format: Format): string {
  return saving >= wholeSaving
    ? 'A search of the whole table finds no more than that.'
    : `That is ${share(saving / wholeSaving)} of the ${format.money(wholeSaving)} that a search of the whole table saves.`;
}

/** Whether what is reported was also what the choice was made on. With a full stop. */
export function choiceOfDaysWords(network: Network): string {
  const days = formatCount(dayCount(network), hasRealDays(network) ? 'date' : 'seeded day');
  return isChosenOnOtherDays(network)
    ? `Savings are means over ${days} that played no part in the choice.`
    : `The history is too short to choose on some dates and report on others. Savings are means over the same ${days}, and may be a little lower on new ones.`;
}

export const SEARCH_OFFER = 'Search for a standing plan';

export const unchangingTableWords = (setting: string): string =>
  `Your load plan is priced as it stands, so it is the same at every ${setting}. A searched plan shows what another would do.`;
