// Which column holds the amount of freight, and which its unit.
import { parseWritten } from '../numbers';
import { freightUnitIn, KILOGRAMS, wordsOf } from '../units';
import type { Table } from './table';
import { meaningsInPairTable } from './vocabulary';

const MONEY_SIGN = /[$€£¥₺₹]|\b(USD|EUR|GBP|CAD|AUD|CHF|INR|TRY)\b/;
const MONEY_WORD =
  /\b(usd|eur|gbp|cad|aud|chf|inr|dollars?|euros?|bill|invoiced?|paid|spend|fees?|revenue|costs?|rates?|price|charges?)\b/;
const NUMBERING = /\b(id|no|nr|num|nbr|number|nummer|numero|ref|reference|seq)$/;
/** The bounds of a tariff's band. */
const BOUND = /^(weight|wt|kg|lbs?|gewicht) (from|to|von|bis|ab)\b|^(from|to|up to|bis|ab) (weight|wt|kg|lbs?)\b/;
const PLURAL = /^\w+[^s]s\b/;
/** These head a sum of money as readily as an amount of freight. */
const MAY_BE_MONEY = /^(total )?(freight( amount| amt| total| value)?|amount|value|total|wert|valor|valeur)$/;
/** Singular: these head a column of serial numbers as readily as one of amounts. */
const MAY_BE_SERIAL = /^(load|package|pkg|parcel|pallet|shipment|paket|colis|koli)$/;

/** Numbers that count up by one, or that are long and lie close together. */
function looksSerial(cells: readonly string[]): boolean {
  if (!cells.every((text) => /^\d+$/.test(text))) return false;
  const numbers = [...new Set(cells)].map(Number).sort((first, second) => first - second);
  const [least, span] = [numbers[0], numbers[numbers.length - 1] - numbers[0]];
  if (numbers.length < 2 || numbers.length < cells.length / 4) return false;
  const countsUp = span === numbers.length - 1 && numbers.length === cells.length && cells.length > 3;
  return countsUp || least >= 1e8 || (least >= 1000 && span < least / 20);
}

export const isHeadedAsNumbering = (header: string): boolean =>
  /\p{L} ?#$/u.test(header) || NUMBERING.test(wordsOf(header));

/** Whether a column holds serial numbers, money or bounds. `isNamed`: its header is a word for freight. */
export function isNoAmount(header: string, cells: readonly string[], isNamed: boolean): boolean {
  const words = wordsOf(header);
  if (BOUND.test(words)) return true;
  if (MONEY_SIGN.test(header) || MONEY_WORD.test(words) || cells.some((text) => MONEY_SIGN.test(text))) return true;
  if (MAY_BE_MONEY.test(words) && cells.length > 0 && cells.every((text) => /[.,]\d\d$/.test(text))) return true;
  const isNumbering = isHeadedAsNumbering(header);
  // "Load #" numbers the loads, while "Pallets #" may count the pallets.
  if (isNumbering && !PLURAL.test(words)) return true;
  return (isNumbering || !isNamed || MAY_BE_SERIAL.test(words)) && looksSerial(cells);
}

const UNIT_HEADER = /\b(units?|uom|um|u m|measure|einheit|unite|unidad)\b|(?<=[a-z])(uom|unit|einheit)$/;
export const WEIGHT_HEADER = /weight|wt|wgt|gewicht|poids|peso/;

/** The column that gives each amount's unit: beside it with units in its cells, or headed like `Weight UOM`. */
export function findUnitColumn({ sheet, headers, headerRow, columns }: Table, amount: number): number | undefined {
  const amountWords = wordsOf(headers[amount] ?? '');
  const taken = Object.values(columns);
  const column = headers.findIndex((header, at) => {
    const cells = taken.includes(at) ? [] : sheet.sample(at, headerRow, 200);
    if (cells.length === 0 || cells.some(parseWritten)) return false;
    const words = wordsOf(header);
    const isAboutAmount =
      words.split(' ').some((word) => amountWords.split(' ').includes(word)) ||
      (WEIGHT_HEADER.test(words) && WEIGHT_HEADER.test(amountWords));
    const isBeside = at === amount + 1 && !freightUnitIn(amountWords);
    const isGeneral = /^(units?|uom)( (code|type))?$/.test(words) && !freightUnitIn(amountWords);
    const isMixed = isBeside && /^(uom|u m)$/.test(words) && new Set(cells).size > 1;
    if (UNIT_HEADER.test(words))
      return isAboutAmount || isMixed || ((isBeside || isGeneral) && cells.some(freightUnitIn));
    // Beside a weight, "pallet" or "carton" says how it is packed.
    const isUnit = (text: string): boolean =>
      WEIGHT_HEADER.test(amountWords) ? (freightUnitIn(text) ?? '') in KILOGRAMS : !!freightUnitIn(text);
    return isBeside && cells.every(isUnit);
  });
  return column < 0 ? undefined : column;
}

/** Beside a count such as `Pieces`, the unused column that weighs the same freight, in `unit` if it names one. */
export function findWeightBeside(table: Table, unit?: string): number | undefined {
  const { sheet, headers, headerRow, columns } = table;
  const isWeight = (header: string): boolean =>
    (freightUnitIn(header) ?? '') in KILOGRAMS || WEIGHT_HEADER.test(wordsOf(header));
  const taken = headers[columns.packages ?? -1];
  if (!taken || taken === 'packages' || isWeight(taken) || table.isChosen('packages') || columns.unit !== undefined)
    return undefined;
  const weights = [...headers.keys()].filter((column) => {
    const [header, cells] = [headers[column], sheet.sample(column, headerRow, 200)];
    return (
      isWeight(header) &&
      !Object.values(columns).includes(column) &&
      meaningsInPairTable(header).some(({ field }) => field === 'packages') &&
      (!unit || (freightUnitIn(header) ?? unit) === unit) &&
      !/\b(per|avg|average|mean)\b/.test(wordsOf(header)) &&
      !isNoAmount(header, cells, true) &&
      cells.filter(parseWritten).length > cells.length / 2
    );
  });
  const isForBilling = (column: number): boolean => /\b(bill|charg|dim|rated|vol)/.test(wordsOf(headers[column]));
  return weights.find((column) => !isForBilling(column)) ?? weights[0];
}

/** Where freight is counted by weight, takes the weight for the amount; and with `hasCube`, a `Volume` for the cube. */
export function preferWeight(table: Table, freightUnit: string, hasCube: boolean): void {
  if (!(freightUnit in KILOGRAMS) || table.kind !== 'shipments') return;
  const { columns, headers } = table;
  const weight = findWeightBeside(table, freightUnit);
  if (weight !== undefined) {
    columns.packages = weight;
    const unit = table.isChosen('unit') ? undefined : findUnitColumn(table, weight);
    if (unit !== undefined) columns.unit = unit;
  }
  const volume = headers.findIndex((header, at) => at !== columns.packages && /^vol(umen?)?$/.test(wordsOf(header)));
  if (hasCube && volume >= 0 && !table.isChosen('cube') && !table.dayColumns) columns.cube ??= volume;
}
