// What goes with the amount of freight: its cube, and the deviation of an undated pair's day.
import { SHIPMENT_MEASURES, type Shipments } from '../../engine/network/network';
import type { Parameters } from '../../engine/network/parameters';
import { figure, formatCount } from '../../wording/numbers';
import { quote } from '../../wording/text';
import { choice, Question } from '../corrections';
import { isBlank } from '../numbers';
import { CUBIC_FEET, cubeUnitIn, type CubeUnit } from '../units';
import type { ImportContext } from './context';
import type { Flows } from './freightHistory';
import { NumberReader } from './numberReader';
import type { PairRows } from './pairRows';

type Measure = (typeof SHIPMENT_MEASURES)[number];

/** For each pair of a table; 0 where its row gives none. */
export type Measures = Partial<Record<Measure, Float64Array>>;

function readMeasure(pairs: PairRows, measure: Measure, column: number, context: ImportContext): Float64Array {
  const { table, count } = pairs;
  const { sheet } = table;
  const rows = pairs.row.subarray(0, count);
  const unitOf = measure === 'cube' ? cubeUnitIn : undefined;
  const numbers = new NumberReader(
    table,
    { columns: [column], rows, nature: 'measure', unitOf, isLenient: true },
    context,
  );
  const values = new Float64Array(count);
  let lacking = 0;
  for (let pair = 0; pair < count; pair++) {
    const value = numbers.read(rows[pair], column);
    if (value >= 0) values[pair] = value;
    else if (table.setting('unknown') || isBlank(sheet.text(rows[pair], column))) lacking++;
    else {
      const text = quote(sheet.text(rows[pair], column));
      throw new Question(
        value < 0
          ? `${table.at(rows[pair], column)}: ${text} is negative. Correct it, or leave it empty.`
          : numbers.notANumber(rows[pair], column),
        [
          choice(`Such rows have no ${measure}`, sheet, 'unknown', 'leave-out'),
          choice('Leave the column out', sheet, 'column', `${measure}=`),
        ],
      );
    }
  }
  if (measure !== 'cube') return values;
  const header = table.headers[column] ?? '';
  const unit =
    (numbers.unit as CubeUnit | undefined) ?? cubeUnitIn(header) ?? cubeUnitIn(sheet.text(table.headerRow + 1, column));
  const isConverted = !!unit && unit !== 'cubic feet';
  if (isConverted) context.cubeConvertedFrom = unit;
  const how = isConverted ? `, and converted from ${unit} to cubic feet` : '';
  if (header !== 'cube' || isConverted)
    context.notes.push(`${sheet.label}: column ${table.columnName(column)} was read as the freight's cube${how}.`);
  if (lacking > 0 && lacking < count)
    context.notes.push(
      `${table.at(undefined, column)} has no cube in ${formatCount(lacking, 'row')}, whose freight takes no space.`,
    );
  return isConverted ? values.map((value) => value * CUBIC_FEET[unit]) : values;
}

/** A column with nothing in it counts as none. */
export function readMeasures(pairs: PairRows, isDated: boolean, context: ImportContext): Measures {
  const { table } = pairs;
  const measures: Measures = {};
  for (const measure of SHIPMENT_MEASURES) {
    const column = table.columns[measure];
    if (column === undefined) continue;
    if (measure === 'deviation' && isDated) {
      context.notes.push(`${table.at(undefined, column)} was not used, since the dates show how the freight varies.`);
      continue;
    }
    const values = readMeasure(pairs, measure, column, context);
    if (values.some((value) => value > 0)) measures[measure] = values;
  }
  return measures;
}

/**
 * Gives a day's shipments the measures of their rows, which `rowsOf` lists for each table. A cube follows its amount
 * through rounding, and the variances of one pair's rows add up.
 */
export function measurer(
  tables: readonly Flows[],
  terminalCount: number,
): (shipments: Shipments, rowsOf: (table: number) => Iterable<number>) => Shipments {
  const [hasCube, hasDeviation] = SHIPMENT_MEASURES.map((measure) => tables.some(({ measures }) => measures[measure]));
  if (!hasCube && !hasDeviation) return (shipments) => shipments;
  const shipmentAt = new Int32Array(terminalCount ** 2).fill(-1);
  return (shipments, rowsOf) => {
    const { origin, destination, packages } = shipments;
    const cellOf = (shipment: number): number => origin[shipment] * terminalCount + destination[shipment];
    const [given, cube, variance] = [0, 1, 2].map(() => new Float64Array(packages.length));
    for (const shipment of packages.keys()) shipmentAt[cellOf(shipment)] = shipment;
    tables.forEach(({ pairs, cells, daysCovered, measures }, table) => {
      for (const pair of rowsOf(table)) {
        const shipment = cells[pair] < 0 ? -1 : shipmentAt[cells[pair]];
        if (shipment < 0) continue;
        given[shipment] += pairs.amount[pair] / daysCovered;
        if (measures.cube) cube[shipment] += measures.cube[pair] / daysCovered;
        if (measures.deviation) variance[shipment] += measures.deviation[pair] ** 2;
      }
    });
    for (const shipment of packages.keys()) shipmentAt[cellOf(shipment)] = -1;
    return {
      ...shipments,
      ...(hasCube && { cube: cube.map((space, at) => space * (packages[at] / given[at])) }),
      ...(hasDeviation && { deviation: variance.map(Math.sqrt) }),
    };
  };
}

/** No trailer holds as few cubic feet as this, or as many cubic metres. */
const CUBE_OF_NO_TRAILER = 200;

/** The trailer's cube, where it has to follow the freight's into cubic feet. */
export function settleTrailerCube(
  { cube }: Shipments,
  given: Parameters['trailer_cube'] | undefined,
  { notes, cubeConvertedFrom }: ImportContext,
): Partial<Parameters> {
  if (cube && given === undefined)
    notes.push('The freight has a cube. Until trailer_cube is set, trailers are filled by the amount alone.');
  if (cubeConvertedFrom !== 'cubic metres' || typeof given !== 'number' || given >= CUBE_OF_NO_TRAILER) return {};
  const trailer_cube = given * CUBIC_FEET[cubeConvertedFrom];
  notes.push(
    `trailer_cube was read in cubic metres, as the freight was, and converted to ${figure(trailer_cube)} cubic feet.`,
  );
  return { trailer_cube };
}
