import type { ExportOrder } from '../../io/export/exportFile';
import { download } from '../download';
import { notifyFailure } from '../notices';
import { finishedPlans } from '../saving/finishedPlans';
import { currentWorkspace } from '../workspace';
import { withFilesWorker } from './filesWorker';

function fileName(name: string, extension: string): string {
  return `${
    name
      .replace(/[\\/:*?"<>|]+/g, '-')
      .slice(0, 120)
      .trim() || 'network'
  }.${extension}`;
}

export async function saveStudioFile(name: string, work: object, version?: unknown): Promise<void> {
  download(fileName(name, 'linehaul'), await withFilesWorker((api) => api.writeStudioFile(work, version)));
}

/** The open network with all its scenarios and their plans. */
export async function downloadStudioFile(): Promise<void> {
  const workspace = currentWorkspace();
  try {
    await saveStudioFile(workspace.baseline.name, { workspace, plans: finishedPlans(workspace) });
  } catch (error) {
    notifyFailure('The studio file could not be saved', error);
  }
}

export async function downloadExport(name: string, order: ExportOrder, signal: AbortSignal): Promise<void> {
  download(fileName(name, order.format), await withFilesWorker((api) => api.exportFile(order), signal));
}
