import { useEffect, useEffectEvent, useState } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { messageOf } from '../wording/text';
import { studio, useResults } from './page';
import type { Query } from './results/query';
import { isAbort } from './view/notices';
import type { Study } from './work/study';

interface Asked {
  /** From 0 to 1 over them all, once there is any progress to show. */
  readonly done?: number;
  readonly fault?: string;
  readonly cancelled?: boolean;
  readonly cancel: () => void;
  /** After a Cancel or a fault. */
  readonly retry: () => void;
}

type News = Pick<Asked, 'done' | 'fault' | 'cancelled'> & { readonly about?: string };

/**
 * Asks for the queries' results for as long as the component is shown, and gives them in step: never one that belongs to
 * an earlier query. They need no memoising, since their keys stand for them.
 */
export function useQueries<Result>(
  queries: readonly (Query<Result> | undefined)[],
): Asked & { readonly values: readonly (Result | undefined)[] } {
  const values = useStore(
    studio.cache.version,
    useShallow(() => queries.map((query) => query?.cached())),
  );
  const missing = queries.flatMap((query, index) => (query && values[index] === undefined ? [query] : []));
  const about = missing.at(0)?.key;
  const [latest, setNews] = useState<News>({});
  const { done, fault, cancelled } = latest.about === about ? latest : ({} as News);
  const wantedKeys = cancelled || fault !== undefined ? '' : missing.map(({ key }) => key).join();

  const request = useEffectEvent((signal: AbortSignal) => {
    const tell = (news: News): void => void (signal.aborted || setNews({ ...news, about }));
    for (const query of missing) {
      query.request({ signal, onProgress: ({ done: share }) => tell({ done: share }) }).then(
        () => studio.cache.announce(),
        (error: unknown) => isAbort(error) || tell({ fault: messageOf(error) }),
      );
    }
  });
  useEffect(() => {
    const wanted = new AbortController();
    if (wantedKeys) request(wanted.signal);
    return () => wanted.abort();
  }, [wantedKeys]);

  const ready = queries.length - missing.length;
  return {
    values,
    done: ready === 0 && done === undefined ? undefined : (ready + (done ?? 0)) / queries.length,
    fault,
    cancelled,
    cancel: () => setNews({ about, cancelled: true }),
    retry: () => setNews({}),
  };
}

export function useQuery<Result>(query: Query<Result> | undefined): Asked & { readonly value?: Result } {
  const { values, ...asked } = useQueries([query]);
  return { value: values[0], ...asked };
}

/** Asks about the study on show, once its terminals are assigned. */
export function useLayoutQuery<Result>(queryOf: (study: Study) => Query<Result>): Asked & { readonly value?: Result } {
  const study = useResults((results) => results.assignment && results.study);
  return useQuery(study && queryOf(study));
}
