import type { DeckApi } from '../../../workers/deck.worker';
import { webWorkers, WorkerPool } from '../../../workers/pool';
import type { Parameters } from '../../engine/network/parameters';
import { download } from '../../state/download';
import type { DrawnReport } from '../page/page';

const DECK_TYPE = 'application/vnd.openxmlformats-officedocument.presentationml.presentation';

const worker = new WorkerPool<DeckApi>(
  1,
  webWorkers(() => new Worker(new URL('../../../workers/deck.worker.ts', import.meta.url), { type: 'module' })),
);

export async function saveDeck(report: DrawnReport, parameters: Parameters, signal: AbortSignal): Promise<void> {
  const bytes = await worker.run((api) => api.writeDeck(report, parameters), { signal });
  download(`${report.fileName}.pptx`, new Blob([bytes as Uint8Array<ArrayBuffer>], { type: DECK_TYPE }));
}
