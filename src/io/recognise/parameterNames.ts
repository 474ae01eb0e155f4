import { PARAMETER_RULES } from '../../engine/network/parameterRules';
import { PARAMETER_NAMES, type ParameterName } from '../../engine/network/parameters';
import { distanceUnitIn, wordsOf } from '../units';
import { HEADER_ROWS, type Header } from './header';
import type { Table } from './table';

const keyOf = (text: string): string =>
  wordsOf(text.replace(/[([].*/, ''))
    .replace(/\b(kms?|kilomet\w*|miles?)\b/, 'mile')
    .replace(/^(?:average )?speed\b.*/, 'speed')
    .replaceAll(' ', '');

const BY_KEY = new Map(
  PARAMETER_NAMES.flatMap((name) => [
    [keyOf(PARAMETER_RULES[name].label), name],
    [keyOf(name), name],
  ]),
);

/** The parameter that a cell names, by its name or its label in any case; `cost per km` is `cost_per_mile`. */
export function parameterNamed(text: string): ParameterName | undefined {
  return text.length < 60 ? BY_KEY.get(keyOf(text)) : undefined;
}

/** What a table of parameters may hold besides the parameters. */
export const OTHER_SETTINGS = ['planning_day', 'days_left_out', 'synthetic'] as const;

export function otherSettingNamed(text: string): (typeof OTHER_SETTINGS)[number] | undefined {
  return OTHER_SETTINGS.find((name) => keyOf(name) === keyOf(text));
}

export function goesByKilometres(text: string): boolean {
  return distanceUnitIn(text) === 'kilometres';
}

/** Finds parameters in a column, with their values beside them. Those in a row have no `name` column. */
export function findParameters({ sheet }: Table): Header | undefined {
  if (sheet.rowCount > 500) return undefined;
  for (let row = 0; row < Math.min(HEADER_ROWS, sheet.rowCount); row++) {
    const texts = sheet.row(row).slice(0, 60);
    const named = texts.filter(parameterNamed).length;
    if (named === 0) continue;
    if (
      named > 1 &&
      named > sheet.filled(row) / 2 &&
      new Set(texts.map(parameterNamed)).size > 2 - Number(named === texts.length)
    ) {
      return { headerRow: row, headers: texts, columns: {}, rivals: {} };
    }
    const name = texts.findIndex(parameterNamed);
    const columnHeaded = (at: number, pattern: RegExp): number =>
      sheet.row(at).findIndex((text) => pattern.test(wordsOf(text)));
    const VALUE = /^(values?|wert|valeur|valor|deger)$/;
    let headerRow = row - 1;
    while (headerRow >= 0 && columnHeaded(headerRow, VALUE) < 0) headerRow--;
    if (headerRow < 0) {
      const value = texts.findIndex((text, column) => column > name && text !== '');
      return { headerRow: row - 1, headers: [], columns: { name, value: value < 0 ? name + 1 : value }, rivals: {} };
    }
    const unit = columnHeaded(headerRow, /^units?$/);
    const columns = { name, value: columnHeaded(headerRow, VALUE), ...(unit < 0 ? {} : { unit }) };
    return { headerRow, headers: sheet.row(headerRow), columns, rivals: {} };
  }
  return undefined;
}
