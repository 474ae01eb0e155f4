import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { HubsApi } from '../../workers/hubs.worker';
import { webWorkers, WorkerPool } from '../../workers/pool';
import type { Layout } from '../../workers/study.worker';
import { isAbort, messageOf } from './notices';
import { layoutOf } from './quickAnswers';
import { currentResults, useResults } from './results';

export const hubsWorker = (): WorkerPool<HubsApi> =>
  new WorkerPool<HubsApi>(
    1,
    webWorkers(() => new Worker(new URL('../../workers/hubs.worker.ts', import.meta.url), { type: 'module' })),
  );

/** For answers that take a moment; and for those that take long enough to be worth ending their worker. */
const workers = { quick: hubsWorker(), slow: hubsWorker() };

export type Question<Value> = (api: Remote<HubsApi>, layout: Layout) => Promise<Value>;

export interface Answer<Value> {
  readonly value?: Value;
  readonly fault?: string;
}

/**
 * Asks a worker about the network and assignment on show, and again when they or the question change, so memoise it.
 * Until then there is no value: an answer about another assignment is never given.
 */
export function useHubAnswer<Value>(question: Question<Value>, pace: keyof typeof workers = 'quick'): Answer<Value> {
  const layoutKey = useResults(({ study, assignment }) => assignment && study.layoutKey);
  const [answered, setAnswered] = useState<Answer<Value> & { layoutKey: string; question: Question<Value> }>();
  useEffect(() => {
    const { study, assignment } = currentResults();
    if (!layoutKey || !assignment) return;
    const drop = new AbortController();
    const settle = (answer: Answer<Value>): unknown =>
      drop.signal.aborted || setAnswered({ ...answer, layoutKey, question });
    workers[pace]
      .run(async (api) => (drop.signal.aborted ? undefined : question(api, layoutOf(study, assignment))), {
        signal: pace === 'slow' ? drop.signal : undefined,
      })
      .then(
        (value) => settle({ value }),
        (error: unknown) => isAbort(error) || settle({ fault: messageOf(error) }),
      );
    return () => drop.abort();
  }, [layoutKey, question, pace]);
  return answered && answered.layoutKey === layoutKey && answered.question === question ? answered : {};
}
