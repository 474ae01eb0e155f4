// Columns that change what another column means. They are judged by their cells, since their headers may be anything.
import { timeUnitIn } from '../durations';
import { isBlank } from '../numbers';
import { basisIn, currencyMarkIn, distanceUnitIn, freightUnitIn, KILOGRAMS, wordsOf } from '../units';
import { WEIGHT_HEADER } from './amountColumns';
import { FIELDS, type Field } from './fields';
import { isYesOrNo, moreColumns } from './header';
import {
  isDetailOfCancelling,
  isFlagOfCancelling,
  isHeadedAsStatus,
  marksCancelled,
  meaningOfStatus,
} from './statuses';
import type { Table } from './table';

const SAMPLE = 2000;
/** A column with more different values than this holds names or remarks. */
const MOST_VALUES = 30;

const COST_FIELDS = ['truck_cost', 'cost_per_distance', 'cost', 'empty_cost', 'sort_cost', 'fixed_cost'] as const;

export const costColumnsOf = ({ columns }: Table): number[] => COST_FIELDS.flatMap((field) => columns[field] ?? []);

/** Whether some texts say what rates are for. */
export const areBases = (texts: readonly string[]): boolean =>
  texts.some((text) => /^(flat\b|per |(pro|je) km|[rc]pm$|cwt$|pauschal)|\/ ?(mi|km)/i.test(text));

const isWord = (text: string): boolean => text.length < 20 && !/\d/.test(text);

/** Of a column's different texts and the words of its header. Of a field's tests, the earlier is the surer. */
type Test = (texts: readonly string[], words: string, table: Table) => boolean;

const TESTS: readonly (readonly [Field, Test])[] = [
  [
    'status',
    (texts, words) =>
      !isDetailOfCancelling(words) &&
      !/reason|remark|comment|note|name|customer|pay/.test(words) &&
      texts.some((text) => meaningOfStatus(words, text) === 'cancelled'),
  ],
  ['status', (texts, words) => isHeadedAsStatus(words) || (isFlagOfCancelling(words) && isYesOrNo(texts))],
  ['status', (texts) => texts.filter((text) => /^(actuals?|forecast|budget|plan(ned)?)$/i.test(text)).length > 1],
  ['status', (texts) => texts.some((text) => /^(delivered|in transit|quot(e|ation)|inactive)$/i.test(text))],
  ['status', (texts, words) => /^(is )?(active|shipped|valid)( flag)?$/.test(words) && isYesOrNo(texts)],
  [
    'basis',
    (texts, words, { columns }) =>
      (columns.truck_cost ?? columns.cost_per_distance) !== undefined &&
      !/fuel|fsc|surcharge/.test(words) &&
      texts.length > 0 &&
      texts.every((text) => !/^\W*\d/.test(text)) &&
      (areBases(texts) ||
        /\b(basis|(rate|cost|price) (unit|uom|per))\b|^per$/.test(words) ||
        (/\b(type|unit|uom)\b/.test(words) && !/\bdist/.test(words) && texts.every(basisIn))),
  ],
  [
    'currency',
    (texts, words, table) =>
      costColumnsOf(table).length > 0 &&
      texts.length > 0 &&
      (/\b(currency|curr?|ccy|wahrung|devise|moneda)\b/.test(words) ||
        texts.every((text) => text.length <= 3 && currencyMarkIn(text))),
  ],
  [
    'time_unit',
    (texts, _, { columns, headers }) =>
      (columns.hours ?? columns.promise) !== undefined &&
      ![columns.hours, columns.promise].some((column = -1) => timeUnitIn(headers[column] ?? '')) &&
      texts.length > 0 &&
      texts.every(isWord) &&
      texts.filter(timeUnitIn).length > texts.length / 2,
  ],
  [
    'unit',
    (texts, _, { kind, columns, headers }) => {
      const header = headers[columns.packages ?? columns.distance ?? -1] ?? '';
      if (texts.length === 0 || !texts.every(isWord)) return false;
      if (kind === 'distances') return !distanceUnitIn(header) && texts.every(distanceUnitIn);
      // Beside a weight, "pallet" or "carton" says how it is packed.
      const isUnit = (unit = ''): boolean => (WEIGHT_HEADER.test(wordsOf(header)) ? unit in KILOGRAMS : unit !== '');
      return header !== '' && !freightUnitIn(header) && texts.map(freightUnitIn).every(isUnit);
    },
  ],
];

/** Gives a list's unused columns the fields that their cells show, or that the planner chose. */
export function findQualifiers(table: Table): void {
  const { kind, sheet, headers, headerRow, columns } = table;
  if (table.matrix || kind === 'nothing' || kind === 'parameters') return;
  const possible: readonly Field[] = FIELDS[kind === 'pairs' ? 'shipments' : kind];
  const tests = TESTS.filter(([field]) => possible.includes(field));
  const fields = tests.map(([field]) => field);
  Object.assign(columns, moreColumns(table, table, { fields, meanings: () => [] }).columns);
  const isFree = (column: number): boolean =>
    !Object.values(columns).includes(column) && !table.dayColumns?.includes(column);
  const marks = headers.findIndex((_, column) => isFree(column) && marksCancelled(table, column));
  const candidates = [...headers.keys()]
    .filter(isFree)
    .map((column) => ({ column, texts: sheet.variety(column, headerRow, SAMPLE).filter((text) => !isBlank(text)) }))
    .filter(({ texts }) => texts.length <= MOST_VALUES);
  for (const [field, test] of tests) {
    if (columns[field] !== undefined || table.isChosen(field)) continue;
    const found = candidates.find(
      ({ column, texts }) => isFree(column) && test(texts, wordsOf(headers[column]), table),
    );
    if (found) columns[field] = found.column;
    // Only a status that says "cancelled" is surer than a date of cancelling.
    else if (field === 'status' && marks >= 0) columns.status = marks;
  }
}
