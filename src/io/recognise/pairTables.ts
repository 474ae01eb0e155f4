import { parseWritten } from '../numbers';
import { distanceUnitIn } from '../units';
import { findUnitColumn, isNoAmount } from './amountColumns';
import { findDateColumn, findDayColumns } from './dayColumns';
import { columnsOfEnd, ENDS, FIELDS, labelColumn, namesSite, ONE_PER_ROW, type Columns, type End } from './fields';
import { findHeader, type Header } from './header';
import { findMatrix, looseLabel } from './matrix';
import { labelsIn } from './siteTables';
import type { Table } from './table';
import { hintFrom } from './tableNames';
import { besidesEnd, endsIn, meaningsInPairTable } from './vocabulary';

const OTHER_MEASURE = /cost|price|rate|time|hour|minute|duration/i;
const PAIR_FIELDS = [...FIELDS.shipments, 'distance', 'value'] as const;

export function findPairHeader(table: Table): Header {
  return findHeader(table, { fields: PAIR_FIELDS, meanings: meaningsInPairTable });
}

export function hasBothEnds(columns: Columns): boolean {
  return ENDS.every((end) => namesSite(columnsOfEnd(columns, end)));
}

/** What the planner, or else the table's name, says that it is. */
function declaredKind(table: Table): 'shipments' | 'distances' | 'other' | undefined {
  const kind = table.setting('read-as') ?? table.hint.kind;
  return kind === 'shipments' || kind === 'distances' || kind === 'other' ? kind : undefined;
}

/** Takes the table as a list of origins, destinations and amounts. While its kind is `pairs`, the amount is `value`. */
export function takeAsList(table: Table, header: Header): void {
  const { packages, distance, value, ...rest } = header.columns;
  const declared = declaredKind(table);
  const chosen = table.setting('read-as') !== undefined;
  // Rows with a load's or a shipment's number are freight, even where miles are all that they measure.
  const isOfShipments = rest.shipment !== undefined && declared !== 'other';
  Object.assign(table, header);
  const take = (kind: Table['kind'], field: 'packages' | 'distance' | 'value', column: number | undefined): void => {
    table.kind = kind;
    table.columns = column === undefined ? rest : { ...rest, [field]: column };
  };
  const dayColumns = declared === 'distances' || declared === 'other' ? undefined : findDayColumns(table);
  if (dayColumns) Object.assign(table, { kind: 'shipments', columns: rest, dayColumns });
  else if (declared === 'distances' && (chosen || distance !== undefined || packages === undefined))
    take('distances', 'distance', distance ?? value);
  else if (packages !== undefined) take('shipments', 'packages', packages);
  else if (isOfShipments || (declared === 'shipments' && (chosen || value !== undefined || distance === undefined)))
    take('shipments', 'packages', value);
  else if (distance !== undefined) take('distances', 'distance', distance);
  else if (declared === 'other' || (value === undefined && header.headers.some((text) => OTHER_MEASURE.test(text))))
    table.leaveOut('it holds neither freight nor distances');
  else if (value !== undefined) take('pairs', 'value', value);
  else take('shipments', 'packages', undefined);
  if (table.kind === 'distances' || table.kind === 'nothing' || dayColumns) return;
  const amount = table.columns.packages ?? table.columns.value ?? ONE_PER_ROW;
  const unit = table.isChosen('unit') || amount === ONE_PER_ROW ? undefined : findUnitColumn(table, amount);
  if (unit !== undefined) table.columns.unit = unit;
  const date = table.isChosen('date') ? undefined : findDateColumn(table);
  if (date !== undefined) table.columns.date = date;
}

/** Takes the table as a matrix, if it is one. */
export function takeAsMatrix(table: Table, known: ReadonlySet<string>): boolean {
  const { sheet } = table;
  const givenRow = table.setting('header-row');
  const matrix = findMatrix(sheet, known, givenRow === undefined ? undefined : Number(givenRow) - 1);
  if (!matrix) return false;
  const headerRow = matrix.labelRows[matrix.labelRows.length - 1];
  Object.assign(table, { matrix, headerRow, headers: sheet.row(matrix.labelRows[0]), columns: {}, rivals: {} });
  const corner = cornerOf(table).join(' ');
  const kind = declaredKind(table) ?? hintFrom([table.title, corner]).kind ?? (distanceUnitIn(corner) && 'distances');
  if (kind === 'other') table.leaveOut('it holds neither freight nor distances');
  else table.kind = kind === 'shipments' || kind === 'distances' ? kind : 'pairs';
  return true;
}

/** The texts of a matrix that stand above its row labels. */
export function cornerOf({ sheet, matrix }: Table): string[] {
  return (
    matrix?.labelRows.flatMap((row) => matrix.labelColumns.map((column) => sheet.text(row, column))).filter(Boolean) ??
    []
  );
}

/** Finds, by their cells alone, two columns of known sites and one of amounts: for headers that are missing or foreign. */
export function guessPairColumns(table: Table, header: Header, known: ReadonlySet<string>): Header | undefined {
  const { sheet } = table;
  const all = header.headers.map((_, column) => column);
  const mostly = (column: number, test: (text: string) => unknown): boolean => {
    const texts = sheet.sample(column, header.headerRow, 50);
    return texts.length > 0 && texts.filter(test).length >= 0.8 * texts.length;
  };
  const [origin, destination, ...more] = all.filter((column) => mostly(column, (text) => known.has(looseLabel(text))));
  const amounts = all.filter((column) => column !== origin && column !== destination && mostly(column, parseWritten));
  if (destination === undefined || more.some((column) => !amounts.includes(column)) || amounts.length === 0)
    return undefined;
  const given = header.columns;
  const isHeaded = (column: number, end: End): boolean =>
    given[end] === column || endsIn(header.headers[column]).join() === end;
  const [from, to] =
    isHeaded(destination, 'origin') || isHeaded(origin, 'destination') ? [destination, origin] : [origin, destination];
  const [first] = amounts;
  const isAmount =
    !OTHER_MEASURE.test(header.headers[first]) &&
    !isNoAmount(header.headers[first], sheet.sample(first, header.headerRow, 200), false);
  const value = amounts.length === 1 && isAmount ? { value: first } : {};
  const named = given.packages !== undefined || given.distance !== undefined;
  return { ...header, columns: { ...given, ...(named ? {} : value), origin: from, destination: to } };
}

/** Finds the ends under two headers that differ only in their end, such as `Origin KMA` and `Dest KMA`. */
export function twinColumns(header: Header): Header | undefined {
  const [origins, destinations] = ENDS.map((end) => header.headers.map((text) => besidesEnd(text, end)));
  const origin = origins.findIndex((rest) => rest && destinations.includes(rest));
  if (origin < 0) return undefined;
  return { ...header, columns: { ...header.columns, origin, destination: destinations.indexOf(origins[origin]) } };
}

/** The loose labels of the sites that a table names, as far as a sample shows. */
export function endLabels(table: Table): string[] {
  const { matrix, sheet, columns } = table;
  if (!matrix)
    return labelsIn(
      table,
      ENDS.map((end) => labelColumn(columnsOfEnd(columns, end))),
    );
  const across = matrix.columns.map((column) => sheet.text(matrix.labelRows[0], column));
  return [...labelsIn(table, matrix.labelColumns), ...across.map(looseLabel)];
}
