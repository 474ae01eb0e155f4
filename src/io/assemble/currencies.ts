// The studio converts no money, so all costs have to be in one currency.
import { listed, quote } from '../../wording/text';
import { choiceFor, Question } from '../corrections';
import { isBlank } from '../numbers';
import { costColumnsOf } from '../recognise/qualifiers';
import type { Table } from '../recognise/table';
import { currencyMarkIn } from '../units';
import type { ImportContext } from './context';

/** The currencies that a bare sign can stand for. */
const SIGNS: Record<string, RegExp | undefined> = { $: /^(USD|CAD|MXN|BRL|AUD|NZD)$/, '¥': /^(JPY|CNY)$/ };

/** Each currency that a table's costs name, in a cell, a column of currencies or a header, with where it first does. */
function currenciesIn(table: Table): [currency: string, where: string][] {
  const { sheet, headers, headerRow, columns } = table;
  const found = new Map<string, string>();
  for (const column of costColumnsOf(table)) {
    const headed = currencyMarkIn(headers[column] ?? '');
    for (let row = headerRow + 1; row < sheet.rowCount; row++) {
      const [text, beside] = [sheet.text(row, column), sheet.text(row, columns.currency)];
      if (!/\d/.test(text)) continue;
      const isBeside = !isBlank(beside);
      const currency = isBeside ? (currencyMarkIn(beside) ?? beside.toUpperCase()) : (currencyMarkIn(text) ?? headed);
      if (currency && !found.has(currency)) found.set(currency, table.at(row, isBeside ? columns.currency : column));
    }
  }
  return [...found];
}

/** Takes the currency from the tables' costs, and asks where they are in several. */
export function settleCurrency(tables: readonly Table[], { units }: ImportContext): void {
  const read = tables.filter((table) => table.kind !== 'nothing' && !table.setting('currencies'));
  const found = new Map(read.flatMap(currenciesIn).toReversed());
  const currencies = [...found.keys()]
    .filter((one) => ![...found.keys()].some((other) => SIGNS[one]?.test(other)))
    .sort();
  if (currencies.length > 1)
    throw new Question(
      `The costs are in more than one currency: ${listed(currencies.map((one) => `${quote(one)} (${found.get(one)})`))}. Convert them to one.`,
      [
        choiceFor(
          'They are all in one: take them as they stand',
          read.filter((table) => costColumnsOf(table).length > 0).map(({ sheet }) => sheet),
          'currencies',
          'alike',
        ),
      ],
    );
  if (/^[A-Z]{3}$/.test(currencies[0] ?? '')) units.currency = currencies[0];
}
