import { InputError, isInputError } from '../../engine/inputError';
import { PARAMETER_RULES, parseParameter } from '../../engine/network/parameterRules';
import {
  DEFAULT_PARAMETERS,
  PARAMETER_NAMES,
  type ParameterName,
  type Parameters,
} from '../../engine/network/parameters';
import { FROM_KILOMETRES } from '../../wording/parameters';
import { listed, quote } from '../../wording/text';
import { choice, Question } from '../corrections';
import { parseDay } from '../dates';
import { isBlank, parseWritten } from '../numbers';
import { range } from '../recognise/matrix';
import { goesByKilometres, OTHER_SETTINGS, otherSettingNamed, parameterNamed } from '../recognise/parameterNames';
import type { Table } from '../recognise/table';
import { isTotalLabel } from '../recognise/vocabulary';
import { distanceUnitIn, freightUnitIn } from '../units';
import type { ImportContext } from './context';
import { dataRows, noteRows } from './dataRows';
import { nearMatches } from './nearMatches';
import { NumberReader } from './numberReader';

/** One parameter as written, and the cell of its value. */
interface Entry {
  readonly label: string;
  readonly unit: string;
  readonly row: number;
  readonly column: number;
}

function entriesOf(table: Table, context: ImportContext): Entry[] {
  const { sheet, headers, headerRow, columns } = table;
  const { name, value: column, unit } = columns;
  if (name === undefined || column === undefined) {
    const further = range(headerRow + 2, sheet.rowCount - 1).filter((row) => sheet.filled(row) > 0);
    noteRows(table, further, 'for coming after the row of values', context);
    return headers.map((label, at) => ({ label, unit: '', row: headerRow + 1, column: at }));
  }
  return Array.from(dataRows(table, undefined, context).rows, (row) => ({
    label: sheet.text(row, name),
    unit: sheet.text(row, unit),
    row,
    column,
  }));
}

function unitWord(word: string): string | undefined {
  return /^(h|hrs?|hours?|days?)$/.test(word) ? word : (distanceUnitIn(word) ?? freightUnitIn(word));
}

function valueOf(
  table: Table,
  name: ParameterName,
  entry: Entry,
  all: readonly Entry[],
  context: ImportContext,
): string | number {
  const { label, unit, row, column } = entry;
  const text = table.sheet.text(row, column);
  const { kind } = PARAMETER_RULES[name];
  if (kind.type === 'text' || kind.type === 'time') return text;
  if (name === 'distance_unit') return distanceUnitIn(text) ?? text;
  if (kind.type !== 'number' || !parseWritten(text)) return text.replace(/\.$/, '').replace(/[ _]/g, '-');
  // Of the two meanings of 1.645, only one may be in range.
  const { point = NaN, comma = NaN, unit: word, per = '' } = parseWritten(text) ?? {};
  const inRange = [point, comma].filter(
    (value) => value >= kind.least && value <= kind.most && (!kind.whole || Number.isInteger(value)),
  );
  const shape = {
    columns: [...new Set(all.map((one) => one.column))],
    rows: new Set(all.map((one) => one.row)),
    nature: 'measure',
    unitOf: unitWord,
    isMoney: name.includes('cost'),
  } as const;
  const numbers = new NumberReader(table, shape, context);
  const value = inRange.length === 1 && !word && !table.setting('decimal') ? inRange[0] : numbers.read(row, column);
  const isMetric = name in FROM_KILOMETRES && (per ? [per] : [label, unit, word ?? '']).some(goesByKilometres);
  if (isMetric) context.units.distance_unit = 'kilometres';
  return isMetric
    ? value * (FROM_KILOMETRES[name] ?? 1)
    : /%|percent/i.test(unit + label) && !text.includes('%') && value > 1
      ? value / 100
      : value;
}

function readSynthetic(table: Table, { row, column }: Entry, { provenance, notes }: ImportContext): void {
  provenance.synthetic = /^(true|yes|on|1)$/i.test(table.sheet.text(row, column));
  if (provenance.synthetic)
    notes.push(`${table.at(row)} marks the freight as synthetic. Delete that row if the freight is your own.`);
}

function readDayChoice(table: Table, name: string, { row, column }: Entry, { dayChoice }: ImportContext): void {
  const { sheet, columns } = table;
  const [text, where] = [sheet.text(row, column), table.at(row, column)];
  if (isBlank(text)) return;
  if (name === 'days_left_out') {
    const beside = columns.name === undefined ? [] : sheet.row(row).slice(column + 1);
    for (const list of [text, ...beside.filter((cell) => parseDay(cell))])
      dayChoice.leftOut.push({ text: list, where });
  } else if ((dayChoice.planningDay ??= { text, where }).text !== text)
    throw new InputError(`${where}: ${name} is given twice, as ${dayChoice.planningDay.text} and ${text}. Delete one.`);
}

/** The parameters that the tables give. */
export function readParameters(tables: readonly Table[], context: ImportContext): Partial<Parameters> {
  const given: Partial<Record<ParameterName, unknown>> = {};
  for (const table of tables) {
    const entries = entriesOf(table, context).filter(({ label }) => label !== '' && !isTotalLabel(label));
    for (const entry of entries) {
      const { label, row, column } = entry;
      const name = parameterNamed(label);
      const text = table.sheet.text(row, column);
      const other = otherSettingNamed(label);
      if (other === 'synthetic') readSynthetic(table, entry, context);
      else if (other) readDayChoice(table, other, entry, context);
      else if (!name) {
        const near = nearMatches(label, [...PARAMETER_NAMES, ...OTHER_SETTINGS]);
        const fault = `${table.at(row)}: unknown parameter ${quote(label)}.${near.length > 0 ? ` Did you mean ${listed(near, 3, 'or')}?` : ''}`;
        if (!table.setting('unknown') && (near.length > 0 || table.hint.plain))
          throw new Question(fault, [choice('Leave unknown parameters out', table.sheet, 'unknown', 'leave-out')]);
        context.notes.push(`${fault} It was left out.`);
      } else if (
        (isBlank(text) && text.toLowerCase() !== 'none' && PARAMETER_RULES[name].kind.type !== 'text') ||
        text === ''
      ) {
        context.notes.push(`${table.at(row, column)}: ${name} has no value, so it keeps its default.`);
      } else {
        const written = valueOf(table, name, entry, entries, context);
        try {
          const value = parseParameter(name, written);
          if ((given[name] ??= value) !== value)
            throw new InputError(`${name} is given twice, as ${given[name]} and ${value}. Delete one.`);
          // An export marks its placeholders. One that has been typed over since is given, though its mark is still there.
          const isPlaceholder = table.sheet.row(row).includes('placeholder') && value === DEFAULT_PARAMETERS[name];
          if (!isPlaceholder) context.provenance.givenParameters.push(name);
        } catch (error) {
          throw isInputError(error) ? new InputError(`${table.at(row, column)}: ${error.message}`) : error;
        }
      }
    }
  }
  return given as Partial<Parameters>;
}
