import { InputError, isInputError } from '../../engine/inputError';
import type { Position } from '../../engine/network/network';
import { quote } from '../../wording/text';
import { Question, type Choice } from '../corrections';
import { parseAddress } from '../gazetteer/address';
import { parseAngle, parseCoordinates } from '../gazetteer/coordinates';
import { isBlank, looksNumeric } from '../numbers';
import { labelColumn, type Columns, type PlaceField } from '../recognise/fields';
import type { Table } from '../recognise/table';
import type { ImportContext } from './context';
import { NumberReader } from './numberReader';

/** Why a site cannot be used as its row has it. That stops the import only if the network needs the site. */
export interface SiteFault {
  readonly message: string;
  /** `unknown`: the row only lacks a position. `position`: it gives a wrong one. Placing the site mends both. */
  readonly about: 'unknown' | 'position' | 'row';
  readonly choices?: readonly Choice[];
}

/** A fault in one row as a value. A question is about the whole table, and is thrown on. */
export function faultOf(error: unknown, about: SiteFault['about']): SiteFault {
  if (!isInputError(error) || error instanceof Question) throw error;
  return { message: error.message, about };
}

/** What one row says about a site. What it does not say is empty. */
export interface Mention {
  readonly table: Table;
  readonly row: number;
  readonly column?: number;
  readonly id: string;
  readonly name: string;
  readonly city?: string;
  readonly state?: string;
  readonly country?: string;
  readonly zip?: string;
  /** The `zip` is the first three digits of a US ZIP code. */
  readonly zipIsPrefix?: boolean;
  /** As written, and not yet checked. */
  readonly position?: Position;
  readonly fault?: SiteFault;
}

/** `Jackson, TN`, from whichever of its parts are there. */
export function addressOf({ city, state, country, zip }: Mention): string {
  return city ? [city, state || country].filter(Boolean).join(', ') : zip || state || country || '';
}

export function labelOf(mention: Mention): string {
  const { id, name, position } = mention;
  return id || name || addressOf(mention) || (position ? `${position.latitude}, ${position.longitude}` : '');
}

export function whereIs({ table, row, column }: Mention): string {
  return table.at(row, column);
}

function positionReader(
  table: Table,
  columns: Columns,
  rows: Uint32Array,
  context: ImportContext,
): (row: number) => Position | undefined {
  const { sheet } = table;
  const { latitude: north, longitude: east, coordinates } = columns;
  if (north === undefined || east === undefined) {
    return (row) => {
      const text = sheet.text(row, coordinates);
      const position = parseCoordinates(text);
      if (position || isBlank(text)) return position;
      throw new InputError(
        `${table.at(row, coordinates)}: ${quote(text)} is no position. Write the latitude and then the longitude, such as "35.61, -88.81".`,
      );
    };
  }
  const numbers = new NumberReader(table, { columns: [north, east], rows, nature: 'degrees' }, context);
  const degrees = (row: number, column: number): number => {
    const text = sheet.text(row, column);
    const angle = looksNumeric(text) || text.length > 40 ? undefined : parseAngle(text);
    if (
      angle?.axis &&
      angle.axis !== (column === north ? 'latitude' : 'longitude') &&
      table.setting('coordinates') !== 'swapped'
    ) {
      throw new InputError(
        `${table.at(row, column)}: ${quote(text)} is a ${angle.axis}. The coordinates look swapped.`,
      );
    }
    return angle?.degrees ?? numbers.read(row, column);
  };
  return (row) => {
    const [latitude, longitude] = [degrees(row, north), degrees(row, east)];
    if (Number.isNaN(latitude) === Number.isNaN(longitude))
      return Number.isNaN(latitude) ? undefined : { latitude, longitude };
    const [column, missing] = Number.isNaN(latitude) ? [north, 'latitude'] : [east, 'longitude'];
    const written = sheet.text(row, column);
    throw new InputError(
      `${table.at(row, column)}: the ${missing} is ${written ? quote(written) : 'missing'}. Give both coordinates in degrees, or neither.`,
    );
  };
}

/** Reads what the given columns say about a site, row by row. */
export function mentionReader(
  table: Table,
  columns: Columns,
  rows: Uint32Array,
  context: ImportContext,
): (row: number) => Mention {
  const positionIn = positionReader(table, columns, rows, context);
  const swapped = table.setting('coordinates') === 'swapped';
  const isWest =
    table.setting('coordinates') === 'west' || /\b(w|west)\b/i.test(table.headers[columns.longitude ?? -1] ?? '');
  const zipIsPrefix = /3|three|prefix/i.test(table.headers[columns.zip ?? -1] ?? '');
  const zerosAreRight = table.setting('coordinates') === 'as-written';
  const placeIn = (row: number, label: string): Pick<Mention, 'position' | 'fault'> => {
    let written: Position | undefined;
    try {
      written = positionIn(row);
    } catch (error) {
      return { fault: faultOf(error, 'position') };
    }
    if (written?.latitude === 0 && written.longitude === 0 && !zerosAreRight) {
      const message = `${table.at(row, columns.latitude ?? columns.coordinates)}: ${quote(label)} has latitude 0 and longitude 0: zeros stand for a position that is not known.`;
      return { fault: { message, about: 'unknown' } };
    }
    const inOrder = written && swapped ? { latitude: written.longitude, longitude: written.latitude } : written;
    return { position: inOrder && isWest ? { ...inOrder, longitude: -Math.abs(inOrder.longitude) } : inOrder };
  };
  return (row) => {
    const text = (field: PlaceField): string => table.sheet.text(row, columns[field]);
    const column = labelColumn(columns);
    const address = text('city') || text('zip') ? undefined : parseAddress(text('address'));
    return {
      table,
      row,
      column,
      id: text('id'),
      name: text('name'),
      city: address?.city ?? text('city'),
      state: text('state') || (address?.state ?? ''),
      country: text('country'),
      zip: address?.zip ?? text('zip'),
      zipIsPrefix,
      ...placeIn(row, table.sheet.text(row, column)),
    };
  };
}
