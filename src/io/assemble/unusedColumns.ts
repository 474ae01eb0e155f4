// Columns that were not read. Most get a note, and those that would change the figures beside them are doubts.
import { listed, quote } from '../../wording/text';
import { foldText } from '../foldText';
import type { Table } from '../recognise/table';
import { wordsOf } from '../units';
import { warn, type ImportContext } from './context';

const SAMPLE = 200;
const PERIOD = /^(per |a |each )?(day|daily|week|weekly|month|monthly|year|yearly|annual(ly)?)$/;

/** What was done without a column, from the words of its header and its different texts. */
function consequenceOf(table: Table, words: string, texts: readonly string[]): string | undefined {
  const { kind, columns } = table;
  if (texts.length === 0) return undefined;
  if (kind === 'shipments' && columns.date === undefined && !table.dayColumns && !table.setting('days-covered')) {
    const namesPeriods = texts.every((text) => PERIOD.test(text)) && texts.some((text) => !/da(y|ily)/.test(text));
    if (namesPeriods || /\b(days|times) (per|a) (week|month|year)\b/.test(words))
      return "every amount was read as one day's. Give a day's amounts, or the days covered";
  }
  if (kind === 'shipments' && /^(scenario|forecast version)$/.test(words) && texts.length > 1)
    return 'the rows of all its values were added up. Keep those of one';
  if ((columns.truck_cost ?? columns.cost_per_distance) === undefined) return undefined;
  if (/^(min|minimum)( (charge|rate|cost|price))?$/.test(words) && texts.some((text) => /[1-9]/.test(text)))
    return "no truck's cost was raised to a minimum. Give the whole cost of a truck where that applies";
  if (texts.some((text) => /^round ?trip$/.test(text))) return 'every cost was read as that of one way';
  return undefined;
}

export function noteUnusedColumns(table: Table, context: ImportContext): void {
  const { sheet, headers, headerRow, columns, dayColumns = [] } = table;
  const used = new Set([...Object.values(columns), ...dayColumns].map((column) => headers[column]));
  const unused = [...new Set(headers)].filter((header) => header !== '' && !used.has(header));
  if (unused.length === 0) return;
  context.notes.push(
    `${sheet.label}: not used: ${unused.length === 1 ? 'column' : 'columns'} ${listed(unused.map(quote), 8)}.`,
  );
  for (const column of unused.map((header) => headers.indexOf(header))) {
    const texts = sheet.variety(column, headerRow, SAMPLE).map(foldText);
    const consequence = consequenceOf(table, wordsOf(headers[column]), texts);
    if (consequence) warn(context, `${table.at(undefined, column)} was not used, so ${consequence}.`);
  }
}
