import { InputError } from '../engine/inputError';
import type { Site } from '../engine/network/network';
import { TABLE_KINDS } from './recognise/fields';

/** What a planner can settle about an import, with the values that each takes. Each is a flag of the command too. */
export const SETTINGS = {
  'read-as': [...TABLE_KINDS, 'nothing'],
  'header-row': 'NUMBER',
  column: 'FIELD=HEADER',
  'distances-in': ['miles', 'kilometres', 'metres'],
  'times-in': ['hours', 'minutes', 'days', 'seconds'],
  decimal: ['point', 'comma'],
  encoding: 'NAME',
  'matrix-rows': ['origins', 'destinations'],
  'blank-origins': ['repeat'],
  coordinates: ['as-written', 'swapped', 'west'],
  place: 'ID=PLACE',
  unknown: ['leave-out'],
  transfers: ['hubs'],
  'two-places': ['two-sites', 'one-site'],
  gather: ['nearest', 'town', 'zip3'],
  'weights-in': ['kg', 'lb'],
  legs: ['join', 'separate'],
  repeats: ['once', 'each'],
  'statuses-out': 'LIST',
  'shared-days': ['add', 'leave-out'],
  currencies: ['alike'],
  'hidden-rows': ['read', 'leave-out'],
  dates: ['day-first', 'month-first'],
  periods: ['days'],
  'days-covered': 'NUMBER',
} as const;

export type Setting = keyof typeof SETTINGS;

export interface Correction {
  readonly setting: Setting;
  readonly value: string;
  /** A file's name, a sheet's name or `file/sheet`. Without one, the correction holds for every table. */
  readonly table?: string;
}

export interface TableName {
  readonly file: string;
  /** Only in a workbook. */
  readonly sheet?: string;
}

export function tableKey({ file, sheet }: TableName): string {
  return sheet === undefined ? file : `${file}/${sheet}`;
}

export function appliesTo({ table }: Correction, name: TableName): boolean {
  return table === undefined || [tableKey(name), name.file, name.sheet].includes(table);
}

/** The values given for a setting of one table, in order. */
export function valuesFor(corrections: readonly Correction[], name: TableName, setting: Setting): string[] {
  return corrections.filter((one) => one.setting === setting && appliesTo(one, name)).map(({ value }) => value);
}

export interface Choice {
  readonly label: string;
  readonly corrections: readonly Correction[];
}

export function choice(label: string, name: TableName | undefined, setting: Setting, value: string): Choice {
  return { label, corrections: [{ setting, value, table: name && tableKey(name) }] };
}

/** One answer for several tables. */
export function choiceFor(label: string, names: Iterable<TableName>, setting: Setting, value: string): Choice {
  return { label, corrections: [...new Set(names)].map((name) => ({ setting, value, table: tableKey(name) })) };
}

/** A doubt that does not stop the import, with the other ways to read the files. */
export interface Offer {
  readonly message: string;
  readonly choices: readonly Choice[];
}

export type KnownSite = Omit<Site, 'timezone'>;

/** The sites for which a `place` is an answer, and those that have a position already. */
export interface Unplaced {
  readonly ids: readonly string[];
  readonly known: readonly KnownSite[];
}

/** A fault that the planner can settle without changing the files: by a button in the studio, or by a flag. */
export class Question extends InputError {
  constructor(
    message: string,
    readonly choices: readonly Choice[],
    readonly unplaced?: Unplaced,
  ) {
    super(message);
  }
}
