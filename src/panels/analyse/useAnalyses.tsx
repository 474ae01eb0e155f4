import { useEffect, useEffectEvent, useMemo, useState, type ReactElement } from 'react';
import { cachedAnalysis, requestAnalysis, type Analysis } from '../../state/analyses';
import { isAbort, messageOf } from '../../state/notices';
import { Stopped, Waiting } from './Pending';

interface Analysed<Result> {
  /** In the order asked for; undefined until each is ready. */
  readonly results: readonly (Result | undefined)[];
  /** While any is missing: progress with Cancel, or why the work stopped and a way to start it again. */
  readonly pending?: ReactElement;
}

interface News {
  readonly key?: string;
  readonly done?: number;
  readonly cancelled?: boolean;
  readonly fault?: string;
}

/** Works through the analyses, one at a time, for as long as the component is shown. Memoise them. */
export function useAnalyses<Result>(label: string, analyses: readonly Analysis<Result>[]): Analysed<Result> {
  const [latest, setNews] = useState<News>({});
  const [finished, setFinished] = useState(0);
  // oxlint-disable-next-line react/exhaustive-deps -- `finished` counts the changes to the cache
  const results = useMemo(() => analyses.map(cachedAnalysis), [analyses, finished]);
  const next = analyses[results.indexOf(undefined)] as Analysis<Result> | undefined;
  const key = next?.key;
  const { done, cancelled, fault } = latest.key === key ? latest : ({} as News);
  const stopped = cancelled || fault !== undefined;

  const start = useEffectEvent((signal: AbortSignal) => {
    const onProgress = (share: number): void => void (signal.aborted || setNews({ key, done: share }));
    requestAnalysis(next!, { signal, onProgress }).then(
      () => setFinished((count) => count + 1),
      (error: unknown) => isAbort(error) || setNews({ key, fault: messageOf(error) }),
    );
  });
  useEffect(() => {
    if (key === undefined || stopped) return;
    const wanted = new AbortController();
    start(wanted.signal);
    return () => wanted.abort();
  }, [key, stopped]);

  if (!next) return { results };
  const pending = stopped ? (
    <Stopped tone={cancelled ? 'info' : 'error'} onRetry={() => setNews({})}>
      {cancelled ? 'Cancelled.' : `The analysis failed: ${fault}`}
    </Stopped>
  ) : (
    <Waiting label={label} done={done} onCancel={() => setNews({ key, cancelled: true })} />
  );
  return { results, pending };
}
