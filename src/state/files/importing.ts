// An import under way. The open work is not touched until the planner accepts the result.
import { proxy } from 'comlink';
import { create } from 'zustand';
import type { FilesApi } from '../../../workers/files.worker';
import type { WorkerPool } from '../../../workers/pool';
import type { Correction } from '../../io/corrections';
import type { ImportPreview } from '../../io/previewImport';
import { messageOf } from '../../wording/text';
import { isAbort } from '../view/notices';

export interface Importing {
  readonly batch: number;
  readonly files: readonly File[];
  readonly corrections: readonly Correction[];
  /** While `progress` is set, that of the request before. */
  readonly preview?: ImportPreview;
  readonly progress?: { readonly file?: string; readonly done?: number };
}

function correctionsOf(files: readonly File[], corrections: readonly Correction[]): Correction[] {
  return corrections.filter(({ table }) => files.some(({ name }) => table === name || table?.startsWith(`${name}/`)));
}

export class Importer {
  readonly store = create<Importing | undefined>(() => undefined);
  private batches = 0;
  private latest = new AbortController();

  constructor(
    private readonly worker: WorkerPool<FilesApi>,
    private readonly pageAddress: string,
  ) {}

  private async read(request: Omit<Importing, 'progress'>): Promise<void> {
    this.latest.abort();
    this.latest = new AbortController();
    const { signal } = this.latest;
    const { batch, files, corrections } = request;
    const show = (changes: Partial<Importing>): void =>
      void (signal.aborted || this.store.setState({ ...request, progress: undefined, ...changes }, true));
    let isOver = false;
    show({ progress: {} });
    const onProgress = proxy((progress: Importing['progress']) => isOver || show({ progress }));
    const preview = await this.worker
      .run((api) => api.preview({ batch, files, corrections, pageUrl: this.pageAddress }, onProgress), { signal })
      .catch((error: unknown) =>
        isAbort(error)
          ? undefined
          : { tables: [], problem: { message: `The files could not be read: ${messageOf(error)}`, choices: [] } },
      );
    isOver = true;
    show({ preview });
  }

  /** Starts an import, or adds to the one under way. A file dropped again, once mended, replaces its namesake. */
  addFiles(added: readonly File[]): void {
    if (added.length === 0) return;
    const { files = [], corrections = [] } = this.store.getState() ?? {};
    const kept = files.filter(({ name }) => !added.some((file) => file.name === name));
    void this.read({
      batch: ++this.batches,
      files: [...kept, ...added],
      corrections: correctionsOf(kept, corrections),
    });
  }

  removeFile(removed: File): void {
    const { files = [], corrections = [] } = this.store.getState() ?? {};
    const kept = files.filter((file) => file !== removed);
    if (kept.length === 0) this.end();
    else void this.read({ batch: ++this.batches, files: kept, corrections: correctionsOf(kept, corrections) });
  }

  /** A correction replaces an earlier one of the same thing. An empty value only withdraws that. */
  correct(added: readonly Correction[]): void {
    const importing = this.store.getState();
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
    void this.read({
      ...importing,
      corrections: [
        ...importing.corrections.filter((old) => !isOutdated(old)),
        ...added.filter(({ value }) => value !== ''),
      ],
    });
  }

  dropCorrections(): void {
    const importing = this.store.getState();
    if (importing) void this.read({ ...importing, corrections: [] });
  }

  end(): void {
    this.latest.abort();
    this.worker.close();
    this.store.setState(undefined, true);
  }
}
