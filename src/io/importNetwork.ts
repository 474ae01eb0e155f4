import { InputError } from '../engine/inputError';
import type { Network } from '../engine/network/network';
import { assemble } from './assemble/assemble';
import type { DoubtfulPlace, ImportContext } from './assemble/context';
import type { Correction } from './corrections';
import type { Gazetteer } from './gazetteer/gazetteer';
import { recognise, tablesOf } from './recognise/recognise';
import type { Table } from './recognise/table';
import { openFiles, type InputFile, type OnProgress } from './sheets/openFiles';
import { listed } from './wording';

export type { InputFile };

export interface ImportOptions {
  /** What to call the network. */
  readonly name?: string;
  readonly corrections?: readonly Correction[];
  /** Without one, sites need coordinates. */
  readonly gazetteer?: Gazetteer;
  readonly onProgress?: OnProgress;
}

export interface Imported {
  readonly network: Network;
  /** What was assumed, changed or left out, in sentences fit to show. */
  readonly notes: readonly string[];
  /** Told in the notes too. */
  readonly doubts: readonly DoubtfulPlace[];
}

/** Reads a network from tables, and leaves in each what it was taken for, also when it throws. */
export async function importTables(
  tables: readonly Table[],
  otherFiles: readonly string[],
  { name = 'Network', corrections = [], gazetteer }: ImportOptions,
): Promise<Imported> {
  if (tables.length === 0) {
    const what =
      otherFiles.length > 0 ? `There are no tables in ${listed(otherFiles)}.` : 'There are no files to read.';
    throw new InputError(`${what} A network is read from CSV, TSV or Excel (.xlsx) files.`);
  }
  const context: ImportContext = { corrections, gazetteer, notes: [], doubts: [], marks: new Map(), units: {} };
  recognise(tables, context.notes);
  const network = await assemble(name, tables, context);
  const notes = [
    ...context.notes,
    ...tables.flatMap(({ kind, sheet, reason }) =>
      kind === 'nothing' ? `${sheet.label} was left out: ${reason}.` : sheet.notes,
    ),
    ...(otherFiles.length > 0 ? [`Left out for holding no tables: ${listed(otherFiles)}.`] : []),
  ];
  return { network, notes, doubts: context.doubts };
}

/** Reads a network from any mix of CSV, TSV and Excel files, or rejects with an InputError that names the cause. */
export async function importNetwork(files: readonly InputFile[], options: ImportOptions = {}): Promise<Imported> {
  const { corrections = [], onProgress } = options;
  const { sheets, others } = await openFiles(files, corrections, onProgress);
  return importTables(tablesOf(sheets, corrections), others, options);
}
