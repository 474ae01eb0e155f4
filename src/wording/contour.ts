// How the contour and its stars are named, on the map, in pictures and by the command.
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
