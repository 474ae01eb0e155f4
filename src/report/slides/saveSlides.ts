import type { SlidesApi } from './slides.worker';
import { webWorkers, WorkerPool } from '../../../workers/pool';
import type { Parameters } from '../../engine/network/parameters';
import { download } from '../../state/files/download';
import type { DrawnReport } from '../page/page';

const SLIDES_TYPE = 'application/vnd.openxmlformats-officedocument.presentationml.presentation';

const worker = new WorkerPool<SlidesApi>(
  1,
  webWorkers(() => new Worker(new URL('./slides.worker.ts', import.meta.url), { type: 'module' })),
);

export async function saveSlides(report: DrawnReport, parameters: Parameters, signal: AbortSignal): Promise<void> {
  const bytes = await worker.run((api) => api.writeSlides(report, parameters), { signal });
  download(`${report.fileName}.pptx`, new Blob([bytes as Uint8Array<ArrayBuffer>], { type: SLIDES_TYPE }));
}
