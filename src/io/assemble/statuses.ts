// Rows whose status says that their freight, or their truck, never moved.
import { formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { choice } from '../corrections';
import { foldText } from '../foldText';
import { isDetailOfCancelling, meaningOfStatus } from '../recognise/statuses';
import type { Table } from '../recognise/table';
import type { ImportContext } from './context';
import { noteRows } from './dataRows';

const MOST_CHOICES = 5;

/** The rows that count. Cancelled ones do not, and a status that is not understood is offered to be left out. */
export function rowsByStatus(table: Table, rows: Uint32Array, context: ImportContext): Uint32Array {
  const {
    sheet,
    headers,
    columns: { status: column },
  } = table;
  if (column === undefined) return rows;
  const counts = new Map<string, number>();
  for (const row of rows) {
    const text = sheet.text(row, column);
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  const texts = [...counts.keys()].sort((first, second) => (counts.get(first) ?? 0) - (counts.get(second) ?? 0));
  const meaning = (wanted: string | undefined): string[] =>
    texts.filter((text) => meaningOfStatus(headers[column], text) === wanted);
  const chosen = table.setting('statuses-out')?.split(',').map(foldText);
  const out = chosen ? texts.filter((text) => chosen.includes(foldText(text))) : meaning('cancelled');
  const where = table.at(undefined, column);
  const lacking = chosen?.filter((word) => word !== 'none' && !out.some((text) => foldText(text) === word)) ?? [];
  if (lacking.length > 0) context.notes.push(`${where} has no ${listed(lacking.map(quote), 5, 'or')} to leave out.`);
  const unknown = chosen || texts.length - out.length < 2 ? [] : meaning(undefined);
  if (unknown.length > 0)
    context.offers.push({
      message: `${where} has ${listed(unknown.map((text) => `${quote(text)} (${formatCount(counts.get(text) ?? 0, 'row')})`))}, which were counted. Did they all move?`,
      choices: unknown
        .slice(0, MOST_CHOICES)
        .map((text) => choice(`Leave out ${quote(text)}`, sheet, 'statuses-out', [...out, text].map(foldText).join())),
    });
  if (out.length === 0) return rows;
  const outs = new Set(out);
  const isOut = (row: number): boolean => outs.has(sheet.text(row, column));
  const why = !chosen && isDetailOfCancelling(headers[column]) ? 'having an entry' : listed(out.map(quote), 5, 'or');
  noteRows(table, [...rows.filter(isOut)], `for ${why} in column ${table.columnName(column)}`, context);
  return rows.filter((row) => !isOut(row));
}
