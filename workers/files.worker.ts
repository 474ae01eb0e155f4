import type { AddedFreight } from '../src/engine/scenario/scenario';
import type { dockWorkbook } from '../src/io/export/instructionTables';
import { expose } from 'comlink';
import type { Correction } from '../src/io/corrections';
import type { ExportOrder } from '../src/io/export/exportFile';
import { servedGazetteer, type Gazetteer } from '../src/io/gazetteer/gazetteer';
import { importFreight, type Receiver } from '../src/io/importFreight';
import { importSites, type ImportedSites } from '../src/io/importSites';
import { checkSize } from '../src/io/limits';
import { previewImport, problemOf, type ImportPreview, type Problem } from '../src/io/previewImport';
import { openFiles, type InputFile, type OnProgress, type OpenedFiles } from '../src/io/sheets/openFiles';
import type { writeStudioFile } from '../src/io/studio/studioFile';

export interface PreviewRequest {
  /** Differs for each set of files. */
  readonly batch: number;
  readonly files: readonly File[];
  readonly corrections: readonly Correction[];
  readonly pageUrl: string;
}

let gazetteer: Gazetteer | undefined;
/** A correction needs no new parse, unless it is one of encoding. */
let held: { readonly key: string; readonly opened: OpenedFiles } | undefined;

function readAll(files: readonly File[]): Promise<InputFile[]> {
  checkSize(
    files.length === 1 ? files[0].name : 'These files',
    files.reduce((sum, { size }) => sum + size, 0),
  );
  return Promise.all(files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })));
}

/** Reads and writes the planner's files off the page's thread. */
const api = {
  async preview(
    { batch, files, corrections, pageUrl }: PreviewRequest,
    onProgress: OnProgress,
  ): Promise<ImportPreview> {
    const key = JSON.stringify([batch, corrections.filter(({ setting }) => setting === 'encoding')]);
    try {
      if (held?.key !== key) held = { key, opened: await openFiles(await readAll(files), corrections, onProgress) };
      return await previewImport(held.opened, { corrections, gazetteer: (gazetteer ??= servedGazetteer(pageUrl)) });
    } catch (error) {
      return { tables: [], problem: problemOf(error) };
    }
  },

  sites: async (files: readonly File[], pageUrl: string): Promise<ImportedSites> =>
    importSites(await readAll(files), { gazetteer: servedGazetteer(pageUrl) }),

  async freight(
    { files, corrections, pageUrl }: Omit<PreviewRequest, 'batch'>,
    receiver: Receiver,
  ): Promise<{ readonly freight?: Omit<AddedFreight, 'name'>; readonly problem?: Problem }> {
    try {
      const options = { corrections, gazetteer: servedGazetteer(pageUrl) };
      return { freight: await importFreight(await readAll(files), receiver, options) };
    } catch (error) {
      return { problem: problemOf(error) };
    }
  },

  exportFile: async (order: ExportOrder): Promise<Blob> =>
    (await import('../src/io/export/exportFile')).exportFile(order),

  dockSheets: async (...given: Parameters<typeof dockWorkbook>): Promise<Blob> =>
    (await import('../src/io/export/instructionTables')).dockWorkbook(...given),
  writeStudioFile: async (...work: Parameters<typeof writeStudioFile>): Promise<Blob> =>
    (await import('../src/io/studio/studioFile')).writeStudioFile(...work),
};

export type FilesApi = typeof api;

expose(api);
