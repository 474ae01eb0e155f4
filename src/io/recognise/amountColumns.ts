// Which column holds the amount of freight, and which its unit.
import { parseWritten } from '../numbers';
import { freightUnitIn, KILOGRAMS, wordsOf } from '../units';
import type { Table } from './table';

const MONEY_SIGN = /[$€£¥₺₹]|\b(USD|EUR|GBP|CAD|AUD|CHF|INR|TRY)\b/;
const MONEY_WORD =
  /\b(usd|eur|gbp|cad|aud|chf|inr|dollars?|euros?|bill|invoiced?|paid|spend|fees?|revenue|costs?|rates?|price|charges?)\b/;
const NUMBERING = /\b(id|no|nr|num|nbr|number|nummer|numero|ref|reference|seq)$/;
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

/** Whether a column holds serial numbers or money. `isNamed`: its header is a word for freight. */
export function isNoAmount(header: string, cells: readonly string[], isNamed: boolean): boolean {
  const words = wordsOf(header);
  if (MONEY_SIGN.test(header) || MONEY_WORD.test(words) || cells.some((text) => MONEY_SIGN.test(text))) return true;
  if (MAY_BE_MONEY.test(words) && cells.length > 0 && cells.every((text) => /[.,]\d\d$/.test(text))) return true;
  const isNumbering = /\p{L} ?#$/u.test(header) || NUMBERING.test(words);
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
    if (UNIT_HEADER.test(words)) return isAboutAmount || ((isBeside || isGeneral) && cells.some(freightUnitIn));
    // Beside a weight, "pallet" or "carton" says how it is packed.
    const isUnit = (text: string): boolean =>
      WEIGHT_HEADER.test(amountWords) ? (freightUnitIn(text) ?? '') in KILOGRAMS : !!freightUnitIn(text);
    return isBeside && cells.every(isUnit);
  });
  return column < 0 ? undefined : column;
}
