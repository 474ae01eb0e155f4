import { InputError } from '../../engine/inputError';
import { listed, quote } from '../../wording/text';
import { appliesTo, choice, Question, type Choice, type Correction } from '../corrections';
import { parseWritten } from '../numbers';
import { columnLetters } from '../sheets/sheet';
import { distanceUnitIn } from '../units';
import { isNoAmount } from './amountColumns';
import { columnsOfEnd, ENDS, labelColumn, namesSite, TERM_FIELDS, type Field } from './fields';
import { columnCalled, describeHeaders } from './header';
import type { Table } from './table';
import { listsClosedLanes } from './termTables';

const MOST_CHOICES = 6;
/** Two columns for one of these would give two different networks. */
const DECISIVE =
  /^(packages|distance|value|origin|destination|next|trucks|cost|sort_\w+|fixed_cost|current_hub|\w*latitude|\w*longitude)$/;

export function takeColumn(table: Table, field: Field, column: number): Choice {
  const header = table.headers[column];
  const isDistinct = header && table.headers.filter((other) => other === header).length === 1;
  const value = `${field}=${isDistinct ? header : `#${columnLetters(column)}`}`;
  return choice(
    `Use column ${isDistinct ? table.columnName(column) : columnLetters(column)}`,
    table.sheet,
    'column',
    value,
  );
}

function missing(table: Table, field: Field, what: string, more: Choice[] = []): Question {
  const { sheet, headers, headerRow } = table;
  const isAmount = /packages|distance|trucks|itude/.test(field);
  const free = headers
    .map((_, column) => column)
    .filter((column) => !Object.values(table.columns).includes(column))
    .filter((column) => field !== 'packages' || !isNoAmount(headers[column], sheet.sample(column, headerRow, 20), true))
    .filter((column) => sheet.sample(column, headerRow, 5).some((text) => !isAmount || parseWritten(text)));
  return new Question(
    `${table.at(headerRow < 0 ? undefined : headerRow)}: no column for ${what}. ${describeHeaders(table)} Head one "${field}", or choose it.`,
    [
      ...free.slice(0, MOST_CHOICES).map((column) => takeColumn(table, field, column)),
      ...more,
      choice('Leave this table out', sheet, 'read-as', 'nothing'),
    ],
  );
}

/** Throws unless the table has the columns that its kind needs, each beyond doubt. */
export function checkColumns(table: Table): void {
  const { kind, columns, sheet } = table;
  if (kind === 'nothing') return;
  if (sheet.fault) throw new InputError(sheet.fault);
  if (sheet.isEmpty)
    throw new Question(`${sheet.label} is empty. Save or export it again.`, [
      choice('Leave it out', sheet, 'read-as', 'nothing'),
    ]);
  if (table.matrix || kind === 'parameters') return;

  for (const [field, rival] of Object.entries(table.rivals) as [Field, number][]) {
    const taken = columns[field];
    if (taken === undefined || !DECISIVE.test(field)) continue;
    const [unit, rivalUnit] = [taken, rival].map((column) => distanceUnitIn(table.headers[column]));
    if (field === 'distance' && unit && rivalUnit && unit !== rivalUnit) continue;
    const names = [taken, rival].map((column) => `${columnLetters(column)} (${table.columnName(column)})`);
    throw new Question(
      `${table.at(table.headerRow)}: columns ${listed(names)} could both be "${field}", and they differ. If two tables share the sheet, give each its own.`,
      [
        ...[taken, rival].map((column) => takeColumn(table, field, column)),
        choice('Leave this table out', sheet, 'read-as', 'nothing'),
      ],
    );
  }
  const isSites = kind === 'terminals' || kind === 'hubs';
  for (const prefix of isSites ? ([''] as const) : (['origin_', 'destination_'] as const)) {
    const [north, east] = [`${prefix}latitude`, `${prefix}longitude`] as const;
    if (columns[north] === undefined && columns[east] !== undefined) throw missing(table, north, 'the latitude');
    if (columns[east] === undefined && columns[north] !== undefined) throw missing(table, east, 'the longitude');
  }
  if (isSites) {
    if (labelColumn(columns) === undefined) throw missing(table, 'id', "the sites' ids or names");
    return;
  }
  for (const end of ENDS) if (!namesSite(columnsOfEnd(columns, end))) throw missing(table, end, `the ${end}`);
  if (kind === 'distances' && columns.distance === undefined) throw missing(table, 'distance', 'the distance');
  if (kind === 'load-plan' && columns.next === undefined) throw missing(table, 'next', 'the next stop');
  if (kind === 'actuals' && columns.trucks === undefined && !table.dayColumns)
    throw missing(table, 'trucks', 'the trucks that ran', [
      choice('Count each row as one truck', sheet, 'column', 'trucks=one-per-row'),
    ]);
  if (kind === 'promises' && columns.hours === undefined) throw missing(table, 'hours', 'the time promised');
  if (
    kind === 'lane-terms' &&
    [...TERM_FIELDS, 'promise' as const].every((field) => columns[field] === undefined) &&
    !listsClosedLanes(table)
  )
    throw missing(table, 'truck_cost', "a truck's cost, the hours, or whether the lane is closed");
  if (kind === 'shipments' && columns.packages === undefined && !table.dayColumns) {
    throw missing(table, 'packages', 'the amount of freight', [
      choice('Count each row as one package', sheet, 'column', 'packages=one-per-row'),
      choice('It is a load plan', sheet, 'read-as', 'load-plan'),
      choice('It holds the trucks that ran', sheet, 'read-as', 'actuals'),
      choice('It holds promises', sheet, 'read-as', 'promises'),
      choice("It holds lanes' costs or times", sheet, 'read-as', 'lane-terms'),
    ]);
  }
}

/** Throws where the planner chose a column that no table has, and tells why one that exists was not used. */
export function checkChosenColumns(
  tables: readonly Table[],
  corrections: readonly Correction[],
  notes: string[],
): void {
  for (const correction of corrections.filter(({ setting }) => setting === 'column')) {
    const [, field, called] = /^([^=]*)=(.+)$/s.exec(correction.value) ?? [];
    if (!called || called === 'one-per-row') continue;
    const meant = tables.filter(({ sheet }) => appliesTo(correction, sheet));
    const having = meant.filter(({ headers }) => columnCalled(headers, called) >= 0);
    if (having.length === 0) {
      const lack = meant.length === 1 ? `${meant[0].sheet.label} has no column` : 'No table has a column';
      throw new InputError(
        `${lack} ${quote(called)} to be ${field}. ${meant.length === 1 ? describeHeaders(meant[0]) : ''}`.trim(),
      );
    }
    if (having.some(({ kind, columns }) => kind !== 'nothing' && columns[field as Field] !== undefined)) continue;
    const [table] = having;
    const reason = table.kind === 'nothing' ? 'the table was left out' : `a table of ${table.kind} has none`;
    notes.push(`${table.at(undefined, columnCalled(table.headers, called))} was not used as ${field}: ${reason}.`);
  }
}
