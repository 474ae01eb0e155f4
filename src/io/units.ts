import { KILOMETRES_PER_MILE } from '../engine/network/distance';
import { foldText } from './foldText';

export const UNITS_PER_MILE = { miles: 1, kilometres: KILOMETRES_PER_MILE, metres: 1000 * KILOMETRES_PER_MILE };
export type DistanceUnit = keyof typeof UNITS_PER_MILE;

const DISTANCE_UNITS: Record<DistanceUnit, RegExp> = {
  miles: /\b(miles?|mi|mileage|meilen|millas|mph)\b/,
  kilometres: /\b(kms?|kilomet\w*|kmh|kph)\b/,
  metres: /\b(met(er|re)s?)\b|(?<=^|(dist|distance) )m$/,
};

const FREIGHT_UNITS: Record<string, RegExp> = {
  packages: /\b(packages?|pkgs?|pakete|colis|paquetes|paket|koli)\b/,
  parcels: /\bparcels?\b/,
  pieces: /\b(pieces?|pcs|stuck|stk|adet)\b/,
  pallets: /\b(pallets?|plts?|paletten|palettes|palets?|skids?)\b/,
  cartons: /\b(cartons?|ctns?|boxes|cases)\b/,
  kg: /\b(kg[sm]?|kilos?|kilogram\w*)\b/,
  lb: /\b(lb[sr]?|pounds?)\b/,
  tonnes: /\b(tonnes?|tonnen|toneladas)\b|^t$/,
  tons: /\btons?\b/,
  'm³': /\b(m3|cbm)\b/,
  units: /^units?$/,
};

/** In each unit of weight that means one thing everywhere, as a ton does not. */
export const KILOGRAMS: Record<string, number> = { kg: 1, lb: 0.45359237, tonnes: 1000 };

const CUBE_UNITS = {
  'cubic feet': /\b(cu ?ft|cft|ft3|cf|cu(bic)? ?(feet|foot|ft))\b/,
  'cubic metres': /\b(m3|cbm|cu(bic)? ?(m|met(er|re)s?)|kubikmeter)\b/,
  'cubic inches': /\b(in3|cu(bic)? ?(in|inch(es)?))\b/,
  litres: /\b(lit(er|re)s?|dm3)\b/,
};
export type CubeUnit = keyof typeof CUBE_UNITS;

export const CUBIC_FEET: Record<CubeUnit, number> = {
  'cubic feet': 1,
  'cubic metres': 1 / 0.3048 ** 3,
  'cubic inches': 1 / 12 ** 3,
  litres: 0.001 / 0.3048 ** 3,
};

const CURRENCIES: Record<string, RegExp> = { EUR: /€|\bEUR\b/, GBP: /£|\bGBP\b/, TRY: /₺|\bTRY\b/, INR: /₹|\bINR\b/ };

/** Of a header's words. */
export const IN_THOUSANDS = /\b(thousands|000s?|tsd|tausend)\b/;

// prettier-ignore
const DOLLARS: Record<string, string | undefined> = { US: 'USD', C: 'CAD', CA: 'CAD', A: 'AUD', AU: 'AUD', NZ: 'NZD', MX: 'MXN', R: 'BRL' };
const CURRENCY_CODES = /\b(USD|CAD|MXN|BRL|EUR|GBP|CHF|SEK|NOK|DKK|PLN|CZK|HUF|RON|TRY|INR|CNY|JPY|AUD|NZD|ZAR)\b/;
const FOR_A_TRUCK =
  /^(flat|fixed|lump sum|all in|pauschale?)( (rate|fee|charge|price))?$|^(flat )?(per |a |pro |je )?(truck|truckload|trip|load|schedule|move|ftl|tl|fahrt|lkw)( rate)?$/;

/** Folded, with `senderLatitude` and `tons2017` taken apart into their words. */
export function wordsOf(text: string): string {
  return foldText(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/(\p{L})(\d{2,})/gu, '$1 $2'));
}

function named<Unit extends string>(units: Record<Unit, RegExp>, text: string): Unit | undefined {
  const found = (Object.keys(units) as Unit[]).filter((unit) => units[unit].test(text));
  return found.length === 1 ? found[0] : undefined;
}

/** These give the unit that a header, a title or a cell names, if it names just one. */
export function distanceUnitIn(text: string): DistanceUnit | undefined {
  return named(DISTANCE_UNITS, wordsOf(text));
}

export function freightUnitIn(text: string): string | undefined {
  return named(FREIGHT_UNITS, wordsOf(text));
}

export function cubeUnitIn(text: string): CubeUnit | undefined {
  return named(CUBE_UNITS, wordsOf(text));
}

export function currencyIn(text: string): string | undefined {
  return named(CURRENCIES, text);
}

/** The currency that a text names by its sign or its code. A bare `$` could be any of several, and is given as it is. */
export function currencyMarkIn(text: string): string | undefined {
  return (
    CURRENCY_CODES.exec(text)?.[0] ??
    currencyIn(text) ??
    DOLLARS[/\b([A-Z]+)\$/.exec(text)?.[1] ?? ''] ??
    /[$¥]/.exec(text)?.[0]
  );
}

/** What a rate is for, by a text such as `Flat` or `Per Mile`; nothing for any other basis, such as a weight. */
export function basisIn(text: string): 'truck' | DistanceUnit | undefined {
  const words = wordsOf(text);
  return FOR_A_TRUCK.test(words) ? 'truck' : /^(rpm|cpm|pm)$/.test(words) ? 'miles' : distanceUnitIn(text);
}
