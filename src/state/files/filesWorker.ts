import type { Remote } from 'comlink';
import type { FilesApi } from '../../../workers/files.worker';
import { webWorkers, WorkerPool } from '../../../workers/pool';
import type { ImportedSites } from '../../io/importSites';

export function newFilesWorker(): WorkerPool<FilesApi> {
  return new WorkerPool(
    1,
    webWorkers(() => new Worker(new URL('../../../workers/files.worker.ts', import.meta.url), { type: 'module' })),
  );
}

/** Runs one job on a worker of its own, whose memory is given back afterwards. */
export async function withFilesWorker<Result>(
  job: (api: Remote<FilesApi>) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const worker = newFilesWorker();
  try {
    return await worker.run(job, { signal });
  } finally {
    worker.close();
  }
}

/** Reads a list of sites as hubs, such as the candidates for a search. */
export function readSiteList(files: readonly File[], signal?: AbortSignal): Promise<ImportedSites> {
  return withFilesWorker((api) => api.sites(files, document.baseURI), signal);
}
