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

export const formatPercentChange = (share: number, decimals = 1): string =>
  write(share, { style: 'percent', signDisplay: 'exceptZero', ...fixed(decimals) });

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
