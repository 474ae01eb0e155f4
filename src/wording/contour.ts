// How the contour and its stars are named, on the map, in pictures and by the command.
import type { Network } from '../engine/network/network';
import type { Format } from './numbers';
import { listed } from './text';

export const STAR_NAMES = { best: 'Best place', nearby: 'Best nearby' } as const;

/** What the contour's grey means. It is not the same as closing the hub, which also saves its fixed cost. */
export const idleWords = (isMove: boolean): string => (isMove ? 'Left with no terminal' : 'Serves no terminal');

/** For a hub in the hand that serves nobody. */
export const idleMoveWords = (fixedCost: number, format: Format): string =>
  fixedCost > 0
    ? `serves no terminal, but still costs ${format.money(fixedCost)} a day`
    : 'serves no terminal: same as closing it';

/** For a star that saves only by leaving these hubs idle. */
export const replacesWords = (names: readonly string[]): string =>
  `It takes all the terminals of ${listed(names, 3)}, so consider moving ${names.length === 1 ? 'that hub' : 'one of those hubs'} instead`;

export const noStarWords = (isMove: boolean): string =>
  isMove ? 'No move of this hub gives a clear saving' : 'No new hub gives a clear saving';

/** Every hub has a fixed cost of its own, while a new one would take the parameter's, which is nothing. */
export const newHubLooksFree = ({ hubs, parameters }: Network): boolean =>
  parameters.hub_fixed_cost === 0 && hubs.length > 0 && hubs.every(({ fixedCost = 0 }) => fixedCost > 0);

/** Where `newHubLooksFree`. With full stops. */
export function freeHubWarning(network: Network, format: Format): string | undefined {
  if (!newHubLooksFree(network)) return undefined;
  const mean = network.hubs.reduce((sum, { fixedCost = 0 }) => sum + fixedCost, 0) / network.hubs.length;
  return `A new hub is priced with no fixed cost, though today’s hubs average ${format.money(mean)} a day.`;
}

export const FREE_HUB_REMEDY = 'Set “Hub fixed cost” under Data to count it.';
