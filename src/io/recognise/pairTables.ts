import { parseWritten } from '../numbers';
import { distanceUnitIn, wordsOf } from '../units';
import { findUnitColumn, isNoAmount } from './amountColumns';
import { findDateColumn, findDayColumns } from './dayColumns';
import { columnsOfEnd, ENDS, FIELDS, labelColumn, ONE_PER_ROW, type End } from './fields';
import { findHeader, type Header } from './header';
import { findMatrix, looseLabel } from './matrix';
import { labelsIn } from './siteTables';
import { OF_NO_USE, type Table } from './table';
import { hintFrom } from './tableNames';
import { findTermColumns, takeAsTermList, takeAsTermMatrix } from './termTables';
import { besidesEnd, endsIn, meaningsInActuals, meaningsInPairTable } from './vocabulary';

const OTHER_MEASURE = /cost|price|rate|time|hour|minute|duration/i;
const PAIR_FIELDS = [...FIELDS.shipments, 'distance', 'value'] as const;

/** A cube is the amount of freight where there is no other. */
export function findPairHeader(table: Table): Header {
  const header = findHeader(table, { fields: PAIR_FIELDS, meanings: meaningsInPairTable });
  if (header.columns.cube === undefined || header.columns.packages !== undefined || table.isChosen('cube'))
    return header;
  const fields = PAIR_FIELDS.filter((field) => field !== 'cube');
  const withoutCube = findHeader(table, { fields, meanings: meaningsInPairTable });
  return withoutCube.columns.packages === undefined ? header : withoutCube;
}

/** What the planner, or else the table's name, says that it is. */
function declaredKind(table: Table): 'shipments' | 'distances' | 'other' | undefined {
  const kind = table.setting('read-as') ?? table.hint.kind;
  return kind === 'shipments' || kind === 'distances' || kind === 'other' ? kind : undefined;
}

/** Takes the table as a list of origins, destinations and amounts. While its kind is `pairs`, the amount is `value`. */
export function takeAsList(table: Table, header: Header): void {
  if (takeAsTermList(table, header)) return;
  const { packages, distance, value, cube, deviation, ...rest } = header.columns;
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
    table.leaveOut(OF_NO_USE);
  else if (value !== undefined) take('pairs', 'value', value);
  else take('shipments', 'packages', undefined);
  if (table.kind === 'distances')
    Object.assign(table.columns, findTermColumns(table, { ...header, columns: table.columns }));
  if (table.kind === 'distances' || table.kind === 'nothing' || dayColumns) return;
  Object.assign(table.columns, cube !== undefined && { cube }, deviation !== undefined && { deviation });
  const amount = table.columns.packages ?? table.columns.value ?? ONE_PER_ROW;
  const unit = table.isChosen('unit') || amount === ONE_PER_ROW ? undefined : findUnitColumn(table, amount);
  if (unit !== undefined) table.columns.unit = unit;
  const date = table.isChosen('date') ? undefined : findDateColumn(table);
  if (date !== undefined) table.columns.date = date;
}

/** Takes the table as a matrix, if it is one. */
export function takeAsMatrix(table: Table, known: ReadonlySet<string>): boolean {
  const matrix = findMatrix(table, known, 'amounts');
  if (!matrix) return false;
  table.setMatrix(matrix);
  const corner = cornerOf(table).join(' ');
  if (takeAsTermMatrix(table, corner)) return true;
  const kind = declaredKind(table) ?? hintFrom([table.title, corner]).kind ?? (distanceUnitIn(corner) && 'distances');
  if (kind === 'other') table.leaveOut(OF_NO_USE);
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

function columnsMostly({ sheet }: Table, { headers, headerRow }: Header, test: (text: string) => unknown): number[] {
  return [...headers.keys()].filter((column) => {
    const texts = sheet.sample(column, headerRow, 50);
    return texts.length > 0 && texts.filter(test).length >= 0.8 * texts.length;
  });
}

export const columnsOfSites = (table: Table, header: Header, known: ReadonlySet<string>): number[] =>
  columnsMostly(table, header, (text) => known.has(looseLabel(text)));

/** Finds, by their cells alone, two columns of known sites and one of amounts: for headers that are missing or foreign. */
export function guessPairColumns(table: Table, header: Header, known: ReadonlySet<string>): Header | undefined {
  const { sheet } = table;
  const [origin, destination, ...more] = columnsOfSites(table, header, known);
  const amounts = columnsMostly(table, header, parseWritten).filter(
    (column) => column !== origin && column !== destination,
  );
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

/** The two ends of `MEM-DEN`, `MEM > DEN` or `Memphis, TN to Denver, CO`. */
export function endsOfLane(text: string): string[] | undefined {
  return [/ ?(?:-?>|→) ?/, / (?:to|[-–/]) /i, /[-–_/]/]
    .map((joint) => text.split(joint))
    .find((ends) => ends.length === 2);
}

/** Finds a column of lanes, which is then that of both ends. */
export function laneColumn({ sheet }: Table, header: Header): Header | undefined {
  const lane = header.headers.findIndex(
    (text, column) =>
      /^(lane|route|relation|o ?d)( (name|id|pair))?$/.test(wordsOf(text)) &&
      sheet.sample(column, header.headerRow, 20).every(endsOfLane),
  );
  const hasAmount =
    (header.columns.packages ?? header.columns.distance) !== undefined ||
    header.headers.some((text) => meaningsInActuals(text).some(({ field }) => field === 'trucks'));
  return lane >= 0 && hasAmount
    ? { ...header, columns: { ...header.columns, origin: lane, destination: lane } }
    : undefined;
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
