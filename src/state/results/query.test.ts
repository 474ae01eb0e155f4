import { expect, it } from 'vitest';
import { QueryCache } from './query';

function byHand(kept = 2) {
  const make = new QueryCache().kind<string>(kept);
  const jobs = [];
  const query = (key) =>
    make(key, (signal, report) => new Promise((resolve, reject) => jobs.push({ signal, report, resolve, reject })));
  return { query, jobs };
}

it('shares work and its progress between all who ask, and then answers from the cache', async () => {
  const { query, jobs } = byHand();
  const heard = [];
  const first = query('a').request();
  jobs[0].report({ done: 0.5 });
  const second = query('a').request({ onProgress: ({ done }) => heard.push(done) });
  jobs[0].resolve('A');
  expect([await first, await second, await query('a').request(), query('a').cached()]).toEqual(['A', 'A', 'A', 'A']);
  expect([jobs.length, heard]).toEqual([1, [0.5]]);
});

it('stops the work only when nobody waits for it', async () => {
  const { query, jobs } = byHand();
  for (const stop of [0, 1]
    .map(() => new AbortController())
    .map((each) => ({ each, asked: query('a').request({ signal: each.signal }) }))) {
    expect(jobs[0].signal.aborted).toBe(false);
    stop.each.abort();
    await expect(stop.asked).rejects.toMatchObject({ name: 'AbortError' });
  }
  expect(jobs[0].signal.aborted).toBe(true);
  void query('a').request();
  expect(jobs).toHaveLength(2);
});

it('keeps the work of a request that is withdrawn and made again at once', async () => {
  const { query, jobs } = byHand();
  const stop = new AbortController();
  const withdrawn = query('a').request({ signal: stop.signal });
  stop.abort();
  const again = query('a').request();
  await expect(withdrawn).rejects.toMatchObject({ name: 'AbortError' });
  jobs[0].resolve('A');
  expect([await again, jobs[0].signal.aborted]).toEqual(['A', false]);
});

it('caches no fault, and forgets the result used longest ago', async () => {
  const { query, jobs } = byHand();
  const failing = query('a').request();
  jobs[0].reject(new Error('crashed'));
  await expect(failing).rejects.toThrow('crashed');
  for (const key of ['a', 'b', 'c']) {
    const asked = query(key).request();
    jobs.at(-1).resolve(key);
    await asked;
  }
  expect(['a', 'b', 'c'].map((key) => query(key).cached())).toEqual([undefined, 'b', 'c']);
});
