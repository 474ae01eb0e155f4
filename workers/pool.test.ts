import { createRequire } from 'node:module';
import { afterEach, expect, test } from 'vitest';
import { WorkerFault, WorkerPool } from './pool';
import { workerThreads } from './threads';

const resolve = createRequire(import.meta.url).resolve;
const source = `
  import { createRequire } from 'node:module';
  import { parentPort, threadId } from 'node:worker_threads';
  const require = createRequire(${JSON.stringify(resolve('comlink'))});
  require('./comlink.js').expose(
    { thread: () => threadId, hang() { for (;;); }, die: () => process.exit(3), fail() { throw new Error('no memory'); } },
    require('./node-adapter.js')(parentPort),
  );`;
const script = (text: string) => workerThreads(new URL(`data:text/javascript,${encodeURIComponent(text)}`));

let pool: WorkerPool<{ thread(): number; hang(): void; die(): void; fail(): void }>;
const thread = () => pool.run((api) => api.thread());
afterEach(() => pool.close());

test('jobs share the workers, which are kept between them', async () => {
  pool = new WorkerPool(2, script(source));
  expect(new Set(await Promise.all(Array.from({ length: 9 }, thread))).size).toBe(2);
});

test.each([
  ['hang', 'it stopped answering', 0.2],
  ['die', 'it stopped with code 3', 60],
  ['fail', 'no memory', 60],
] as const)('a worker told to %s is replaced, and the next job runs', async (method, cause, timeoutSeconds) => {
  pool = new WorkerPool(1, script(source));
  const first = await thread();
  const [faulty, next] = [pool.run((api) => api[method](), { timeoutSeconds }), thread()];
  await expect(faulty).rejects.toThrow(cause);
  expect(await faulty.catch(({ name }) => name === 'TimeoutError')).toBe(method === 'hang');
  expect(await next).not.toBe(first);
});

test('aborting rejects the running and the waiting jobs of that signal alone', async () => {
  pool = new WorkerPool(1, script(source));
  const wanted = new AbortController();
  const hanging = [1, 2].map(() => pool.run((api) => api.hang(), { signal: wanted.signal }).catch((reason) => reason));
  const other = thread();
  wanted.abort('superseded');
  expect(await Promise.all(hanging)).toEqual(['superseded', 'superseded']);
  expect(await other).toBeGreaterThan(0);
});

test.each([
  ['thread', 60, true],
  ['hang', 0.05, false],
] as const)(
  'with a grace, an aborted %s job is rejected at once; given %d s, its worker is kept: %s',
  async (method, grace, kept) => {
    pool = new WorkerPool(1, script(source), grace);
    const first = await thread();
    const wanted = new AbortController();
    const aborted = pool.run(async (api) => void (await api[method]()), { signal: wanted.signal });
    wanted.abort('superseded');
    await expect(aborted).rejects.toBe('superseded');
    expect((await thread()) === first).toBe(kept);
  },
);

test('a worker that cannot load rejects its job', async () => {
  pool = new WorkerPool(1, script('throw new Error("broken script")'));
  await expect(thread()).rejects.toThrow(new WorkerFault('broken script'));
});
