import { Worker } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import type { StartThread } from './pool';

/** Node's worker threads, for a pool. */
export function workerThreads(script: URL | string): StartThread {
  return (crashed) => {
    const worker = new Worker(script);
    worker.on('error', (error) => crashed(error.message));
    worker.on('exit', (code) => crashed(`it stopped with code ${code}`));
    return { endpoint: nodeEndpoint(worker), end: () => void worker.terminate() };
  };
}
