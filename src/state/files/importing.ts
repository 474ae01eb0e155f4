// An import under way. The open work is not touched until the planner accepts the result.
import { proxy } from 'comlink';
import { create } from 'zustand';
import type { Correction } from '../../io/corrections';
import type { ImportPreview } from '../../io/previewImport';
import { isAbort, messageOf } from '../notices';
import { newFilesWorker } from './filesWorker';

export interface Importing {
  readonly batch: number;
  readonly files: readonly File[];
  readonly corrections: readonly Correction[];
  /** While `progress` is set, that of the request before. */
  readonly preview?: ImportPreview;
  readonly progress?: { readonly file?: string; readonly done?: number };
}

export const useImporting = create<Importing | undefined>(() => undefined);

const worker = newFilesWorker();
let batches = 0;
let latest = new AbortController();

async function read(request: Omit<Importing, 'progress'>): Promise<void> {
  latest.abort();
  latest = new AbortController();
  const { signal } = latest;
  const { batch, files, corrections } = request;
  const show = (changes: Partial<Importing>): void =>
    void (signal.aborted || useImporting.setState({ ...request, progress: undefined, ...changes }, true));
  let isOver = false;
  show({ progress: {} });
  const onProgress = proxy((progress: Importing['progress']) => isOver || show({ progress }));
  const preview = await worker
    .run((api) => api.preview({ batch, files, corrections, pageUrl: document.baseURI }, onProgress), { signal })
    .catch((error: unknown) =>
      isAbort(error)
        ? undefined
        : { tables: [], problem: { message: `The files could not be read: ${messageOf(error)}`, choices: [] } },
    );
  isOver = true;
  show({ preview });
}

/** Starts an import, or adds to the one under way. A file dropped again, once mended, replaces its namesake. */
export function addFiles(added: readonly File[]): void {
  if (added.length === 0) return;
  const { files = [], corrections = [] } = useImporting.getState() ?? {};
  const kept = files.filter(({ name }) => !added.some((file) => file.name === name));
  void read({ batch: ++batches, files: [...kept, ...added], corrections: correctionsOf(kept, corrections) });
}

export function removeFile(removed: File): void {
  const { files = [], corrections = [] } = useImporting.getState() ?? {};
  const kept = files.filter((file) => file !== removed);
  if (kept.length === 0) endImport();
  else void read({ batch: ++batches, files: kept, corrections: correctionsOf(kept, corrections) });
}

function correctionsOf(files: readonly File[], corrections: readonly Correction[]): Correction[] {
  return corrections.filter(({ table }) => files.some(({ name }) => table === name || table?.startsWith(`${name}/`)));
}

/** A correction replaces an earlier one of the same thing. An empty value only withdraws that. */
export function correct(added: readonly Correction[]): void {
  const importing = useImporting.getState();
  if (!importing) return;
  const subject = ({ table, setting, value }: Correction): string =>
    JSON.stringify([
      table,
      setting,
      setting === 'column' ? value.split('=')[0] : setting === 'place' && value.replace(/=[^=]*$/, ''),
    ]);
  // Columns were chosen for what the table was, and under the header that it had.
  const isOutdated = (old: Correction): boolean =>
    added.some(
      (one) =>
        subject(one) === subject(old) ||
        (one.table === old.table && old.setting === 'column' && /^(read-as|header-row)$/.test(one.setting)),
    );
  void read({
    ...importing,
    corrections: [
      ...importing.corrections.filter((old) => !isOutdated(old)),
      ...added.filter(({ value }) => value !== ''),
    ],
  });
}

export function dropCorrections(): void {
  const importing = useImporting.getState();
  if (importing) void read({ ...importing, corrections: [] });
}

export function endImport(): void {
  latest.abort();
  worker.close();
  useImporting.setState(undefined, true);
}
