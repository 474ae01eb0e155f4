import { KILOMETRES_PER_MILE } from '../engine/network/distance';
import type { DirectLoadFactor, Parameters } from '../engine/network/parameters';

/** Writes figures in the planner's units. */
export interface Format {
  /** $1,234,567; with `decimals` for unit costs. */
  money(amount: number, decimals?: number): string;
  /** $1.23M */
  shortMoney(amount: number): string;
  /** −$4,210 */
  moneyChange(amount: number): string;
  /** +$1.2M */
  shortMoneyChange(amount: number): string;
  /** 1,234 mi, or 1,986 km */
  distance(miles: number): string;
  /** The bare number in the distance unit, for an axis or a table. */
  inDistanceUnit(miles: number): number;
  readonly distanceUnit: 'mi' | 'km';
  /** 1,234 packages */
  freight(amount: number): string;
  readonly freightUnit: string;
}

const LOCALE = 'en-US';
const numberFormats = new Map<string, Intl.NumberFormat>();

function write(value: number, options: Intl.NumberFormatOptions): string {
  const key = JSON.stringify(options);
  const format = numberFormats.get(key) ?? new Intl.NumberFormat(LOCALE, { signDisplay: 'negative', ...options });
  numberFormats.set(key, format);
  return format.format(value).replace('-', '−');
}

const fixed = (decimals: number): Intl.NumberFormatOptions => ({
  minimumFractionDigits: decimals,
  maximumFractionDigits: decimals,
});

/** 1,234 */
export const formatNumber = (value: number, decimals = 0): string => write(value, fixed(decimals));

/** 0.123 as 12.3% */
export const formatPercent = (share: number, decimals = 1): string =>
  write(share, { style: 'percent', ...fixed(decimals) });

export const formatFactor = (factor: DirectLoadFactor): string => (factor === 'none' ? 'none' : factor.toFixed(2));

/** 1 hub, 24 hubs */
export const formatCount = (count: number, one: string, many = `${one}s`): string =>
  `${formatNumber(count)} ${count === 1 ? one : many}`;

/** The "s" of "pallets". Units such as "boxes", whose singular is more than that, are left as the planner wrote them. */
const PLAIN_PLURAL = /(?<![xi]e|[cs]he|s)s$/;

export function formatFor({ currency, distance_unit, freight_unit }: Parameters): Format {
  const isCode = /^[a-z]{3}$/i.test(currency);
  const money = (amount: number, options: Intl.NumberFormatOptions): string =>
    isCode
      ? write(amount, { style: 'currency', currency, currencyDisplay: 'narrowSymbol', ...options })
      : write(amount, options).replace(/\d/, (digit) => currency + (/\p{L}$/u.test(currency) ? '\u00a0' : '') + digit);
  const short: Intl.NumberFormatOptions = { notation: 'compact', maximumSignificantDigits: 3 };
  const distanceUnit = distance_unit === 'miles' ? 'mi' : 'km';
  const inDistanceUnit = (miles: number): number => (distanceUnit === 'mi' ? miles : miles * KILOMETRES_PER_MILE);
  return {
    money: (amount, decimals = 0) => money(amount, fixed(decimals)),
    shortMoney: (amount) => money(amount, short),
    moneyChange: (amount) => money(amount, { ...fixed(0), signDisplay: 'exceptZero' }),
    shortMoneyChange: (amount) => money(amount, { ...short, signDisplay: 'exceptZero' }),
    distance: (miles) => `${formatNumber(inDistanceUnit(miles))} ${distanceUnit}`,
    inDistanceUnit,
    distanceUnit,
    freight: (amount) => formatCount(amount, freight_unit.replace(PLAIN_PLURAL, ''), freight_unit),
    freightUnit: freight_unit,
  };
}

/** A share in a sentence: whole percentages, but never rounded to all or nothing. */
export function share(part: number): string {
  if (part > 0 && part < 0.001) return 'under 0.1%';
  if (part < 1 && part > 0.999) return 'over 99.9%';
  return formatPercent(part, part > 0 && part < 1 && Math.abs(part - 0.5) > 0.48 ? 1 : 0);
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

/** The change between two shares in percentage points, such that it is the difference of the two as they are written. */
export function pointsBetween(before: number, after: number): number {
  return (Math.round(1000 * after) - Math.round(1000 * before)) / 10;
}

export function signed(value: number, decimals = 0): string {
  const text = formatNumber(value, decimals);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

/** The size of a change in cost as a share, with a second decimal where one would say nothing. */
export function shareOfChange(change: number, whole: number): string {
  const part = Math.abs(change) / (whole || 1);
  return part > 0 && part < 0.00005 ? 'under 0.01%' : formatPercent(part, part < 0.001 ? 2 : 1);
}

/** For messages: up to two decimals, and only where the amount has them. */
export const figure = (value: number): string => value.toLocaleString(LOCALE, { maximumFractionDigits: 2 });

/** 12.5K, for an axis. */
export const formatCompact = (value: number): string =>
  write(value, { notation: 'compact', maximumSignificantDigits: 4 });

export function formatSeconds(seconds: number): string {
  return seconds < 0.9995 ? `${formatNumber(1000 * seconds)} ms` : `${formatNumber(seconds, 1)} s`;
}
