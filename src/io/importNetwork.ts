import { InputError, isInputError } from '../engine/inputError';
import type { Network } from '../engine/network/network';
import type { ParameterName } from '../engine/network/parameters';
import { listed } from '../wording/text';
import { assemble } from './assemble/assemble';
import type { DoubtfulPlace, FreightSource, ImportContext } from './assemble/context';
import type { Correction, Offer } from './corrections';
import type { Gazetteer } from './gazetteer/gazetteer';
import { checkChosenColumns } from './recognise/checkColumns';
import { describeHeaders } from './recognise/header';
import { recognise, tablesOf } from './recognise/recognise';
import { PART_OF_A_PLAN, type Table } from './recognise/table';
import { openFiles, type InputFile, type OnProgress, type OpenedFiles } from './sheets/openFiles';
import type { SavedWork } from './studio/savedWork';

export type { InputFile };

export interface ImportOptions {
  /** What to call the network. */
  readonly name?: string;
  readonly corrections?: readonly Correction[];
  /** Without one, sites need coordinates. */
  readonly gazetteer?: Gazetteer;
  readonly onProgress?: OnProgress;
  /** The road factor is set elsewhere, so none is fitted to the given distances. */
  readonly keepsRoadFactor?: boolean;
  /** The freight's unit is set elsewhere. It chooses among the columns of amounts. */
  readonly freightUnit?: string;
}

export interface Imported {
  readonly network: Network;
  /** What was assumed, changed or left out, in sentences fit to show. */
  readonly notes: readonly string[];
  /** Told in the notes too. */
  readonly doubts: readonly DoubtfulPlace[];
  readonly offers: readonly Offer[];
  /** Those of the notes that hint at a fault in the files. */
  readonly warnings?: readonly string[];
  /** Only from tables. */
  readonly source?: FreightSource;
  /** The tables mark the freight as made up. */
  readonly synthetic?: boolean;
  /** Those that the tables give, whatever their values. */
  readonly givenParameters?: readonly ParameterName[];
  /** From a studio file: all that it holds. `network` is then its baseline. */
  readonly saved?: SavedWork;
}

export function newContext({
  corrections = [],
  gazetteer,
  keepsRoadFactor,
  freightUnit,
}: ImportOptions): ImportContext {
  const places = new Map(
    corrections
      .filter(({ setting }) => setting === 'place')
      .map(({ value }) => [value.replace(/=[^=]*$/, ''), /=([^=]*)$/.exec(value)?.[1].trim() ?? '']),
  );
  const gathered = {
    notes: [],
    warnings: [],
    doubts: [],
    offers: [],
    dayChoice: { leftOut: [] },
    marks: new Map(),
    units: {},
  };
  const provenance = { synthetic: false, givenParameters: [] };
  const source = { rows: 0, areBills: false, daysCovered: 1, leftOut: [] };
  return { corrections, gazetteer, places, source, keepsRoadFactor, freightUnit, provenance, ...gathered };
}

/** A table that was not understood is often the real cause of a fault found in another. */
function withUnusedTables(error: unknown, tables: readonly Table[]): never {
  if (!isInputError(error)) throw error;
  for (const table of tables.filter(
    ({ isUnrecognised, sheet }) => isUnrecognised && !error.message.includes(sheet.label),
  ))
    error.message += `\n${table.sheet.label} could not be used: ${table.reason}. ${describeHeaders(table)}`;
  throw error;
}

const whyLeftOut = ({ sheet, reason }: Table): string => `${sheet.label} was left out: ${reason}.`;

async function openStudioFile({ studioFiles, sheets }: OpenedFiles): Promise<Imported> {
  if (studioFiles.length + sheets.length > 1) {
    throw new InputError(`${studioFiles[0].name} is a studio file, which holds a whole network. Open it by itself.`);
  }
  const { readStudioFile } = await import('./studio/studioFile');
  const { work, notes } = readStudioFile(studioFiles[0]);
  return { network: work.workspace.baseline, notes, doubts: [], offers: [], saved: work };
}

/** Reads a network from opened files, and leaves in each of their `tables` what it was taken for, also if it throws. */
export async function importOpened(
  opened: OpenedFiles,
  tables: readonly Table[],
  options: ImportOptions,
): Promise<Imported> {
  const { others, studioFiles } = opened;
  if (studioFiles.length > 0) return openStudioFile(opened);
  if (tables.length === 0) {
    const what = others.length > 0 ? `There are no tables in ${listed(others)}.` : 'There are no files to read.';
    throw new InputError(`${what} A network is read from CSV, TSV or Excel (.xlsx) files.`);
  }
  const context = newContext(options);
  recognise(tables, context.notes);
  checkChosenColumns(tables, context.corrections, context.notes);
  const network = await assemble(options.name ?? 'Network', tables, context).catch((error: unknown) =>
    withUnusedTables(error, tables),
  );
  const unused = tables.filter(({ kind }) => kind === 'nothing');
  const notes = [
    ...context.notes.filter((note) => !unused.some(({ sheet }) => note.startsWith(`${sheet.label}: `))),
    ...tables.flatMap((table) => (table.kind === 'nothing' ? whyLeftOut(table) : table.sheet.notes)),
    ...(others.length > 0 ? [`Left out for holding no tables: ${listed(others)}.`] : []),
  ];
  const { doubts, offers, source } = context;
  const isOfNoAccount = ({ sheet, reason }: Table): boolean =>
    (sheet.isEmpty && sheet.sheet !== undefined) || reason === PART_OF_A_PLAN;
  source.leftOut.push(...unused.flatMap((table) => (isOfNoAccount(table) ? [] : table.sheet.label)));
  const missed = unused.filter(
    (table) =>
      /\b((load|flow) ?plan|routing|actuals)\b/.test(table.called) &&
      !table.setting('read-as') &&
      !isOfNoAccount(table),
  );
  const warnings = [...context.warnings.filter((warning) => notes.includes(warning)), ...missed.map(whyLeftOut)];
  return { network, notes, doubts, offers, warnings, source, ...context.provenance };
}

/** Reads a network from any mix of CSV, TSV and Excel files, or rejects with an InputError that names the cause. */
export async function importNetwork(files: readonly InputFile[], options: ImportOptions = {}): Promise<Imported> {
  const { corrections = [], onProgress } = options;
  const opened = await openFiles(files, corrections, onProgress);
  return importOpened(opened, tablesOf(opened.sheets, corrections), options);
}
