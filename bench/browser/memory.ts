import { spawnSync } from 'node:child_process';
import type { Browser, CDPSession } from '@playwright/test';

/** In bytes, after a collection in every thread. */
export interface Memory {
  /** The heaps and buffers of the page and of all its workers. */
  readonly heaps: number;
  /** All that the page's process holds: also compiled code, WebAssembly and what the allocator has not given back. NaN on Windows. */
  readonly process: number;
}

interface HeapUsage {
  readonly usedSize: number;
  readonly backingStorageSize: number;
}

/** Playwright gives no session for a worker, so the commands go by way of the browser's. */
async function heapOf(browserSession: CDPSession, targetId: string): Promise<number> {
  const { sessionId } = await browserSession.send('Target.attachToTarget', { targetId, flatten: false });
  const ask = <Answer>(id: number, method: string): Promise<Answer> =>
    new Promise((resolve, reject) => {
      const listen = (event: { sessionId: string; message: string }): void => {
        const reply: { id?: number; result: Answer; error?: { message: string } } = JSON.parse(event.message);
        if (event.sessionId !== sessionId || reply.id !== id) return;
        browserSession.off('Target.receivedMessageFromTarget', listen);
        if (reply.error) reject(new Error(reply.error.message));
        else resolve(reply.result);
      };
      browserSession.on('Target.receivedMessageFromTarget', listen);
      browserSession
        .send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) })
        .catch(reject);
    });
  await ask(1, 'HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await ask<HeapUsage>(2, 'Runtime.getHeapUsage');
  await browserSession.send('Target.detachFromTarget', { sessionId });
  return usedSize + backingStorageSize;
}

/** For a browser with one page open. */
export async function memoryOf(browser: Browser): Promise<Memory> {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  const threads = targetInfos.filter(({ type }) => type === 'page' || type === 'worker');
  if (!threads.some(({ url }) => url.includes('solver.worker')))
    throw new Error('The solvers are missing from the count.');
  let heaps = 0;
  for (const { targetId } of threads) heaps += await heapOf(session, targetId);
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const residentBytes = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => 1024 * Number(String(spawnSync('ps', ['-o', 'rss=', '-p', String(id)]).stdout)));
  return { heaps, process: Math.max(...residentBytes) };
}
