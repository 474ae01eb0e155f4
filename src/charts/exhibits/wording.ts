import type { Network } from '../../engine/network/network';
import { formatNumber, formatPercent, type Format } from '../../state/format';
import type { Exhibit } from '../chart';

/** What every exhibit is worded for. */
export interface Subject {
  readonly network: Network;
  readonly format: Format;
}

/** A share in a sentence: whole percentages, but never rounded to all or nothing. */
export function share(part: number): string {
  if (part > 0 && part < 0.001) return 'under 0.1%';
  if (part < 1 && part > 0.999) return 'over 99.9%';
  return formatPercent(part, part > 0 && part < 1 && Math.abs(part - 0.5) > 0.48 ? 1 : 0);
}

export function ratio(part: number, whole: number): number {
  return whole > 0 ? part / whole : 0;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "3.1% more", "3.1% less" or "the same", as a change from 1. */
export function moreOrLess(change: number): string {
  return Math.abs(change) < 0.0005 ? 'the same' : `${formatPercent(Math.abs(change))} ${change > 0 ? 'more' : 'less'}`;
}

/** "no terminal changes hub", "1 terminal changes hub", "7 terminals change hub" */
export function terminalsChange(count: number): string {
  return count > 1 ? `${formatNumber(count)} terminals change hub` : `${count || 'no'} terminal changes hub`;
}

/** Decimals enough to show three digits of a small amount. */
export function decimalsFor(amount: number): number {
  return Math.min(6, Math.max(2, 2 - Math.floor(Math.log10(Math.abs(amount) || 1))));
}

/** "500–1,000", in the planner's distance unit. */
export function distanceRange(fromMiles: number, toMiles: number, format: Format): string {
  return [fromMiles, toMiles].map((miles) => formatNumber(format.inDistanceUnit(miles))).join('–');
}

/** Builds the exhibit where there is freight, and otherwise says that there is none. */
export function givenFreight(
  { network }: Subject,
  id: string,
  title: string,
  build: () => Omit<Exhibit, 'id' | 'title'>,
): Exhibit {
  return {
    id,
    title,
    ...(network.shipments.packages.length > 0 ? build() : { finding: 'The network has no freight.' }),
  };
}
