import { InputError } from '../engine/inputError';

/** What a planner can settle about an import, with the values that each takes. Each is a flag of the command too. */
export const SETTINGS = {
  'read-as': ['terminals', 'hubs', 'shipments', 'distances', 'parameters', 'nothing'],
  'header-row': 'NUMBER',
  column: 'FIELD=HEADER',
  'distances-in': ['miles', 'kilometres', 'metres'],
  decimal: ['point', 'comma'],
  encoding: 'NAME',
  'matrix-rows': ['origins', 'destinations'],
  'blank-origins': ['repeat'],
  coordinates: ['as-written', 'swapped', 'west'],
  place: 'ID=PLACE',
  unknown: ['leave-out'],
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

/** A fault that the planner can settle without changing the files: by a button in the studio, or by a flag. */
export class Question extends InputError {
  constructor(
    message: string,
    readonly choices: readonly Choice[],
  ) {
    super(message);
  }
}
