import type { ReactElement } from 'react';
import type { Query } from '../../state/results/query';
import { useQueries } from '../../state/useQuery';
import { AwaitingPlan, Stopped, Waiting } from './Pending';

interface Analysed<Result> {
  /** In the order asked for; undefined until each is ready. */
  readonly results: readonly (Result | undefined)[];
  /** While any is missing: progress with Cancel, or why the work stopped and a way to start it again. */
  readonly pending?: ReactElement;
}

/** Works through the analyses for as long as the component is shown. One that is undefined waits for the plan. */
export function useAnalyses<Result>(label: string, analyses: readonly (Query<Result> | undefined)[]): Analysed<Result> {
  const { values: results, done, fault, cancelled, cancel, retry } = useQueries(analyses);
  if (analyses.includes(undefined)) return { results, pending: <AwaitingPlan /> };
  if (!results.includes(undefined)) return { results };
  const pending =
    cancelled || fault !== undefined ? (
      <Stopped tone={cancelled ? 'info' : 'error'} onRetry={retry}>
        {cancelled ? 'Cancelled.' : `The analysis failed: ${fault}`}
      </Stopped>
    ) : (
      <Waiting label={label} done={done} onCancel={cancel} />
    );
  return { results, pending };
}
