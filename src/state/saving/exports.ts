import { runAndClose } from '../../../workers/studioWorkers';
import type { ExportOrder } from '../../io/export/exportFile';
import { download } from '../files/download';
import type { Workspace } from '../work/workspace';
import { finishedPlans } from './finishedPlans';
import type { SavingContext } from './status';

function fileName(name: string, extension: string): string {
  return `${
    name
      .replace(/[\\/:*?"<>|]+/g, '-')
      .slice(0, 120)
      .trim() || 'network'
  }.${extension}`;
}

export async function saveStudioFile(
  { workers }: SavingContext,
  name: string,
  work: object,
  version?: unknown,
): Promise<void> {
  download(fileName(name, 'linehaul'), await runAndClose(workers.files(), (api) => api.writeStudioFile(work, version)));
}

/** A network with all its scenarios and their plans: the open one, unless another is given. */
export async function downloadStudioFile(
  studio: SavingContext,
  workspace: Workspace = studio.work.workspace,
): Promise<void> {
  try {
    await saveStudioFile(studio, workspace.baseline.name, { workspace, plans: finishedPlans(studio.plans, workspace) });
  } catch (error) {
    studio.notices.showFailure('The studio file could not be saved', error);
  }
}

export async function downloadExport(
  { workers }: SavingContext,
  name: string,
  order: ExportOrder,
  signal: AbortSignal,
): Promise<void> {
  download(fileName(name, order.format), await runAndClose(workers.files(), (api) => api.exportFile(order), signal));
}
