import type { ChangedFreight, ServiceChanges, SlowerAndFaster } from '../engine/analysis/transitDays';
import type { Parameters } from '../engine/network/parameters';
import type { GivenPromise } from '../engine/network/terms';
import { figure, formatCount, formatNumber, share, type Format } from './numbers';

/** `2 days` or `36 h`; undefined where nothing is promised. */
export const promiseWords = ({ hours, days }: GivenPromise): string | undefined =>
  days !== undefined ? formatCount(days, 'day') : hours === undefined ? undefined : `${figure(hours)} h`;

/** What freight with no promise of its own is promised. */
export function promiseByDistance(
  { next_day_miles, promise_hours, promise_miles }: Parameters,
  format: Format,
): string {
  const band = `for each started ${format.distance(promise_miles)}`;
  return next_day_miles === 'none'
    ? `${figure(promise_hours)} hours ${band}`
    : `1 day up to ${format.distance(next_day_miles)}, and 1 more ${band} beyond`;
}

/** Counted from 0, with the last band for all the rest. */
export const bandOfDays = (days: number, bandCount: number): number => Math.min(bandCount, Math.max(1, days)) - 1;

export const dayBandName = (band: number, bandCount: number): string =>
  band === bandCount - 1 ? `${bandCount} or more days` : formatCount(band + 1, 'day');

/** The shares in 1, 2, 3 and more days. */
export const inFourBands = (transitDays: readonly number[]): number[] => [
  ...[0, 1, 2].map((band) => transitDays[band] ?? 0),
  transitDays.slice(3).reduce((sum, part) => sum + part, 0),
];

/** For the label beside a dragged hub. */
export const slowerAndFasterWords = ({ slower, faster }: SlowerAndFaster): string =>
  slower + faster === 0
    ? 'This move changes no transit days'
    : `This move makes ${share(slower)} of freight slower, ${share(faster)} faster`;

/** Without a full stop. */
export function serviceChangeFinding({ slower, faster, packages }: ServiceChanges, format: Format): string {
  const amount = (changed: ChangedFreight): string =>
    `${format.freight(changed.packages)} a day (${share(changed.packages / packages)}) on ${formatCount(changed.pairs, 'pair')}`;
  if (slower.packages === 0)
    return faster.packages === 0
      ? 'No freight changes its transit days'
      : `Nobody gets slower, and ${amount(faster)} get faster`;
  const gain =
    faster.packages === 0
      ? 'none get faster'
      : `${formatNumber(faster.packages)} on ${formatCount(faster.pairs, 'pair')} get faster`;
  return `${amount(slower)} get slower, and ${gain}`;
}

/** Without a full stop; undefined where no freight loses it. */
export function nextDayLoss({ slower, faster }: ServiceChanges, format: Format): string | undefined {
  const gain = faster.nextDay > 0 ? `, and ${formatNumber(faster.nextDay)} gain it` : '';
  return slower.nextDay > 0 ? `${format.freight(slower.nextDay)} a day lose next-day service${gain}` : undefined;
}

/** The transit days from or to one terminal, by the other terminal's index. Its own are 0. */
export interface ServiceMap {
  readonly terminal: number;
  readonly direction: 'from' | 'to';
  readonly days: readonly number[];
  /** In a what-if, the baseline's; undefined for a terminal that it lacks. */
  readonly daysBefore?: readonly (number | undefined)[];
}

/** 1 where the other terminal has become slower, -1 where it has become faster, and otherwise 0. */
export const slowerOrFaster = ({ days, daysBefore }: ServiceMap, other: number): number =>
  Math.sign(days[other] - (daysBefore?.[other] ?? days[other]));

/** A price of lateness, with the decimals that it has: $10, $0.05. */
export function priceWords(price: number, format: Format): string {
  const decimals = [0, 2, 3, 4, 5].find((count) => Number(price.toFixed(count)) === price);
  return format.money(price, decimals ?? 6);
}

/** What a load plan makes as low as it can. */
export const minimisedName = ({ parameters }: { readonly parameters: Parameters }): string =>
  parameters.late_cost > 0 ? 'loaded cost with lateness' : 'loaded cost';
